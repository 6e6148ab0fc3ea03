import { isPrivate, isSecretAt, levelOf, isReadByPlayers } from "../../../audience/questions";
import { memo } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { hasType, type Campaign } from "../../../campaign/campaign";
import { linkTo } from "../../../campaign/editing/relink";
import type { Entity } from "../../../campaign/entity";
import { relationshipsOf } from "../../../campaign/graph";
import type { RelationshipType } from "../../../conventions/schema/relationships";
import type { Draft, Proposal } from "../../../vault/draft";
import { isEmpty, itemsOf, keyOf } from "../../../vault/values";
import { RANK } from "./judge";

/** A relationship that a note's words state. */
export interface StatedRelationship {
  from: Entity;
  to: Entity;
  type: string;
  confidence: Proposal["confidence"];
  source: Entity;
  offset: number;
  quote: string;
  /** False if the words may be a disguise, which must not be tied to the note in public. */
  plain: boolean;
  /** A sentence for the proposal's reason, if a model and not a fixed phrase found the relationship. */
  reader?: string;
}

/** Each relationship by its name and by its inverse's, with its ends as that name sees them. */
export const relationshipEnds = memo(({ schema }: Campaign) => {
  const ends = new Map<string, RelationshipType>();
  for (const type of schema.relationships.values()) {
    if (type.inverse) ends.set(type.inverse, { ...type, from: type.to, to: type.from });
    ends.set(type.name, type);
  }
  return ends;
});

/** The name of a relationship as its other end would write it. */
export function inverseOf(campaign: Campaign, name: string): string | undefined {
  const type = relationshipEnds(campaign).get(name);
  return type?.name === name ? type.inverse : type?.name;
}

/** The schema lets anything be part of anything, but "lives in" does not make Maud a part of her town. */
const USUAL_ENDS: Record<string, [from: string, to: string]> = {
  part_of: ["location", "location"],
  member_of: ["character", "faction"],
  leads: ["entity", "faction"],
  led_by: ["faction", "entity"],
};

/** Whether a relationship may join the two notes. */
export function canJoin(campaign: Campaign, from: Entity, to: Entity, name: string): boolean {
  const isOneOf = (entity: Entity, types: string[]): boolean =>
    hasType(campaign, entity, "entity") &&
    (types.length === 0 || types.some((type) => hasType(campaign, entity, type)));
  const ends = relationshipEnds(campaign).get(name);
  const [usualFrom = "entity", usualTo = "entity"] = USUAL_ENDS[name] ?? [];
  const isUsual = hasType(campaign, from, usualFrom) && hasType(campaign, to, usualTo);
  return from !== to && ends !== undefined && isUsual && isOneOf(from, ends.from) && isOneOf(to, ends.to);
}

/** A property is as public as its note, so what comes from more private words is marked secret. */
function mustBeSecret(campaign: Campaign, { from, source, offset, plain }: StatedRelationship): boolean {
  if (isSecretAt(campaign, source, offset)) return true;
  if (!plain && levelOf(campaign, from) === "full") return true;
  return source !== from && !isReadByPlayers(campaign, source, offset) && !isPrivate(campaign, from);
}

function addRelationship(draft: Draft, { from, to, type }: StatedRelationship, secret: boolean): void {
  const data = draft.properties(from.path);
  const wanted = secret ? "relationships" : type;
  const field = Object.keys(data).find((key) => keyOf(key) === keyOf(wanted)) ?? wanted;
  const link = linkTo(draft, to.path);
  if (secret && !isEmpty(data[field]) && !Array.isArray(data[field])) {
    throw new UserError(`${from.path}: ${field} is not a list. Make it one, or add the relationship by hand.`);
  }
  const values = [...itemsOf(data[field]), secret ? { target: link, type, secret } : link];
  draft.setProperties(from.path, { [field]: values.length === 1 && !secret ? link : values });
}

function toProposal(campaign: Campaign, claim: StatedRelationship): Proposal {
  const { from, to, type, source, quote, reader } = claim;
  const secret = mustBeSecret(campaign, claim);
  const where = source === from ? "The note" : source.name;
  const reasons = [`${where} says "${quote}".`, reader, secret && "Players cannot read that, so it is marked secret."];
  return {
    title: `Relate: ${from.name} ${type.replaceAll("_", " ")} ${to.name}`,
    reason: reasons.filter(Boolean).join(" "),
    confidence: secret && claim.confidence === "explicit" ? "inferred" : claim.confidence,
    path: from.path,
    apply: (draft) => addRelationship(draft, claim, secret),
  };
}

/** One proposal for each relationship that neither note has yet. */
export function relationshipProposals(campaign: Campaign, claims: StatedRelationship[]): Proposal[] {
  const ends = relationshipEnds(campaign);
  const keyFor = (a: Entity, b: Entity | undefined, type: string): string =>
    `${ends.get(type)?.name} ${[a.path, b?.path].sort().join(" ")}`;
  // A note is in one place, and has one holder.
  const isSingle = ({ from, type }: StatedRelationship): boolean =>
    campaign.schema.types.get(from.type ?? "")?.fields[type] === "link";
  const taken = new Set<string>();
  for (const entity of new Set(claims.flatMap(({ from, to }) => [from, to]))) {
    for (const { to, type } of relationshipsOf(campaign, entity))
      taken.add(keyFor(entity, to, type)).add(`${entity.path} ${type}`);
    for (const [field, value] of Object.entries(entity.note.data))
      if (!isEmpty(value)) taken.add(`${entity.path} ${field}`);
  }
  return [...claims]
    .sort((a, b) => RANK[a.confidence] - RANK[b.confidence])
    .flatMap((claim) => {
      const [pair, slot] = [keyFor(claim.from, claim.to, claim.type), `${claim.from.path} ${claim.type}`];
      if (claim.from.note.problem || taken.has(pair) || (isSingle(claim) && taken.has(slot))) return [];
      taken.add(pair).add(slot);
      return [toProposal(campaign, claim)];
    });
}
