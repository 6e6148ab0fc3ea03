// Relationships in one direction, so that "A employs B" and "B employed_by A" can be seen to be the same.
import { groupBy, memo } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { relationshipsOf, type Relationship } from "../../../campaign/graph";
import type { RelationshipType } from "../../../conventions/schema/relationships";
import { inField } from "../evidence";
import type { Evidence } from "../finding";
import { acrossNotes } from "./caches";

export interface Tie {
  written: Relationship;
  /** The type's own name, where its inverse was written. */
  type: string;
  definition?: RelationshipType;
  subject: Entity;
  object: Entity;
  symmetric: boolean;
}

/** With the path that `to` had, since that note may have changed since. */
const allWritten = acrossNotes((campaign, entity) =>
  relationshipsOf(campaign, entity).map((written) => ({ written, path: written.to?.path ?? "" })),
);

export const auditedRelationships = memo((campaign: Campaign): Relationship[] =>
  allWritten(campaign).map(({ written, path }) => {
    const to = campaign.byPath.get(path);
    return to === written.to ? written : { ...written, to };
  }),
);

export const relationshipsByType = memo((campaign: Campaign) =>
  groupBy(auditedRelationships(campaign), ({ type }) => type),
);

export const tiesOf = memo((campaign: Campaign): Tie[] => {
  const { relationships } = campaign.schema;
  const byInverse = new Map([...relationships.values()].map((type) => [type.inverse, type]));
  const ties: Tie[] = [];
  for (const written of auditedRelationships(campaign)) {
    const { from, to } = written;
    if (!to || to.canon === "SUPERSEDED") continue;
    const direct = relationships.get(written.type);
    // gm-apprentice lists names with no inverse, so a defined inverse says more than such a name does.
    const inverted = direct?.inverse ? undefined : byInverse.get(written.type);
    const definition = inverted ?? direct;
    const [subject, object] = inverted ? [to, from] : [from, to];
    const type = definition?.name ?? written.type;
    ties.push({
      written,
      type,
      definition,
      subject,
      object,
      symmetric: definition?.inverse === type || type === "married_to",
    });
  }
  return ties;
});

/** The ties between each two notes that have more than one. */
export const tiesBetween = memo((campaign: Campaign): Tie[][] => {
  const lower = ({ subject, object }: Tie): Entity => (subject.path < object.path ? subject : object);
  const keyOf = ({ subject: { path: a }, object: { path: b } }: Tie): string => (a < b ? `${a}\n${b}` : `${b}\n${a}`);
  // Most notes have one tie, and so need no key made of two paths.
  const crowded = new Set([...groupBy(tiesOf(campaign), lower).values()].filter((ties) => ties.length > 1).flat());
  const shared = tiesOf(campaign).filter((tie) => crowded.has(tie));
  return [...groupBy(shared, keyOf).values()].filter((ties) => ties.length > 1);
});

export function atRelationship({ from, field, target }: Relationship): Evidence {
  return inField(from, field, target);
}

export function describe({ from, type, to, target }: Relationship): string {
  return `${from.name} ${type} ${to?.name ?? target}`;
}

export function subjectOf({ from, type, target }: Relationship): string {
  return `${from.path} ${type} ${target}`;
}

/** The first two in a list that meet a test. The lists are of ties between two notes, and so are short. */
export function findTwo(ties: readonly Tie[], test: (a: Tie, b: Tie) => boolean): [Tie, Tie] | undefined {
  for (const [index, a] of ties.slice(0, 50).entries()) {
    const b = ties
      .slice(index + 1)
      .find((other) => a.written.details?.era === other.written.details?.era && (test(a, other) || test(other, a)));
    if (b) return [a, b];
  }
  return undefined;
}
