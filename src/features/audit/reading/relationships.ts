// Relationships in one direction, so that "A employs B" and "B employed_by A" can be seen to be the same.
import { groupBy, memo } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { acrossNotes } from "../../../campaign/claims/reading/caches";
import type { Entity } from "../../../campaign/entity";
import { relationshipsOf, type Relationship } from "../../../campaign/graph";
import type { RelationshipType } from "../../../conventions/schema/relationships";
import { inField } from "../evidence";
import type { Evidence } from "../finding";

export interface Edge {
  written: Relationship;
  /** The type's own name, where its inverse was written. */
  type: string;
  definition?: RelationshipType;
  subject: Entity;
  object: Entity;
  symmetric: boolean;
}

/** Each relationship is cached with its target's path, since the target's Entity may have been replaced since. */
const allWritten = acrossNotes((campaign, entity) =>
  relationshipsOf(campaign, entity).map((written) => ({ written, path: written.to?.path ?? "" })),
);

export const auditedRelationships = memo((campaign: Campaign): Relationship[] =>
  allWritten(campaign).map(({ written, path }) => {
    const to = campaign.byPath.get(path);
    return to === written.to ? written : { ...written, to };
  }),
);

export const edgesOf = memo((campaign: Campaign): Edge[] => {
  const { relationships } = campaign.schema;
  const byInverse = new Map([...relationships.values()].map((type) => [type.inverse, type]));
  const edges: Edge[] = [];
  for (const written of auditedRelationships(campaign)) {
    const { from, to } = written;
    if (!to || to.canon === "SUPERSEDED") continue;
    const direct = relationships.get(written.type);
    // gm-apprentice lists names with no inverse, so a defined inverse says more than such a name does.
    const inverted = direct?.inverse ? undefined : byInverse.get(written.type);
    const definition = inverted ?? direct;
    const [subject, object] = inverted ? [to, from] : [from, to];
    const type = definition?.name ?? written.type;
    edges.push({
      written,
      type,
      definition,
      subject,
      object,
      symmetric: definition?.inverse === type || type === "married_to",
    });
  }
  return edges;
});

/** The relationships between each two notes that have more than one. */
export const edgesBetween = memo((campaign: Campaign): Edge[][] => {
  const keyOf = ({ subject: { path: a }, object: { path: b } }: Edge): string => (a < b ? `${a}\n${b}` : `${b}\n${a}`);

  return [...groupBy(edgesOf(campaign), keyOf).values()].filter((edges) => edges.length > 1);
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

/** The first two relationships of the same era that meet a test, in either order. */
export function findPair(edges: readonly Edge[], test: (a: Edge, b: Edge) => boolean): [Edge, Edge] | undefined {
  for (const [index, a] of edges.slice(0, 50).entries()) {
    const b = edges
      .slice(index + 1)
      .find((other) => a.written.details?.era === other.written.details?.era && (test(a, other) || test(other, a)));
    if (b) return [a, b];
  }
  return undefined;
}
