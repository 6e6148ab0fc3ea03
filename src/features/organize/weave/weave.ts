import { learnAudience } from "../../../audience/questions";
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import { readClaims } from "../../../campaign/claims/table";
import type { Entity } from "../../../campaign/entity";
import type { Proposal } from "../../../vault/draft";
import { judgeMention } from "./judge";
import type { LinkStyle } from "./link-style";
import { linkProposals } from "./links";
import { findMentions } from "./mentions";
import type { StatedRelationship } from "./relationships";
import { statedRelationships } from "./stated-relationships";

export interface Weaving {
  links: Proposal[];
  claims: StatedRelationship[];
  /** The notes that were read, and those passed over because they cannot be rewritten. */
  read: Entity[];
  unreadable: Entity[];
}

/** The links that the notes in scope lack, and the relationships that their words state. */
export async function weaveNotes(
  campaign: Campaign,
  { style, inScope, pace }: { style: LinkStyle; inScope: (entity: Entity) => boolean; pace: Pace },
): Promise<Weaving> {
  const found = await findMentions(campaign, pace);
  if ([...found.byNote.values()].some(({ length }) => length > 0)) await learnAudience(campaign, pace);
  await readClaims(campaign, pace);
  const weaving: Weaving = { links: [], claims: [], read: [], unreadable: [] };
  for (const [entity, mentions] of found.byNote) {
    if (!inScope(entity)) continue;
    await pace();
    weaving[entity.note.problem ? "unreadable" : "read"].push(entity);
    if (entity.note.problem) continue;
    const readings = mentions.flatMap((mention) => judgeMention(campaign, found, entity, mention) ?? []);
    for (const link of linkProposals(campaign, style, entity, readings)) weaving.links.push(link);
    for (const claim of statedRelationships(campaign, entity, readings)) weaving.claims.push(claim);
  }
  return weaving;
}
