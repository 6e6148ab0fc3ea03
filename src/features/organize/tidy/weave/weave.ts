import { learnAudience } from "../../../../audience/questions";
import type { Pace } from "../../../../basics/pace";
import type { Campaign } from "../../../../campaign/campaign";
import type { Entity } from "../../../../campaign/entity";
import type { Proposal } from "../../../../vault/draft";
import { judge } from "./judge";
import type { LinkStyle } from "./link-style";
import { linkProposals } from "./links";
import type { Claim } from "./relationships";
import { findSightings } from "./sightings";
import { statedClaims } from "./stated";

export interface Weaving {
  links: Proposal[];
  claims: Claim[];
  /** The notes that were read, and those passed over because they cannot be rewritten. */
  read: Entity[];
  unreadable: Entity[];
}

/** The links that the notes in scope lack, and the relationships that their words state. */
export async function weaveNotes(
  campaign: Campaign,
  { style, inScope, pace }: { style: LinkStyle; inScope: (entity: Entity) => boolean; pace: Pace },
): Promise<Weaving> {
  const sightings = await findSightings(campaign, pace);
  if ([...sightings.byNote.values()].some(({ length }) => length > 0)) await learnAudience(campaign, pace);
  const weaving: Weaving = { links: [], claims: [], read: [], unreadable: [] };
  for (const [entity, mentions] of sightings.byNote) {
    if (!inScope(entity)) continue;
    await pace();
    weaving[entity.note.problem ? "unreadable" : "read"].push(entity);
    if (entity.note.problem) continue;
    const readings = mentions.flatMap((mention) => judge(campaign, sightings, entity, mention) ?? []);
    for (const link of linkProposals(campaign, style, entity, readings)) weaving.links.push(link);
    for (const claim of statedClaims(campaign, entity, readings)) weaving.claims.push(claim);
  }
  return weaving;
}
