import { isRecord, memo } from "../basics/collections";
import { asLink } from "../markdown/links";
import { itemsOf, keyOf, textOf } from "../vault/values";
import type { Properties } from "../vault/yaml";
import { follow, storyNotes, type Campaign } from "./campaign";
import type { Entity } from "./entity";

/** A relationship as it is written on `from`. */
export interface Relationship {
  from: Entity;
  /** Undefined if no note answers to `target`. */
  to?: Entity;
  target: string;
  /** As written, in snake case. It may be a type's inverse, or unknown to the schema. */
  type: string;
  /** The property that holds it. */
  field: string;
  /** The entry of a `relationships` list, with its tone, strength, description or era. */
  details?: Properties;
}

/** Each type's name and each inverse's, by loose key. */
export const relationshipNames = memo((schema: Campaign["schema"]) => {
  const names = [...schema.relationships.values()].flatMap(({ name, inverse }) => [name, inverse ?? name]);
  return new Map(names.map((name) => [keyOf(name), name]));
});

type Written = Omit<Relationship, "to"> & { linked: boolean };

/** An entity is made anew whenever its note or the schema changes. */
const written = new WeakMap<Entity, Written[]>();

/** What a note's properties say, before their targets are looked up. */
export function writtenRelationships(campaign: Campaign, from: Entity): Written[] {
  const known = written.get(from);
  if (known) return known;
  const names = relationshipNames(campaign.schema);
  const found: Written[] = [];
  const add = (field: string, type: string, value: unknown, details?: Properties): void => {
    for (const item of itemsOf(value)) {
      const link = asLink(item);
      const target = link?.target ?? textOf(item);
      if (target) found.push({ from, target, type, field, details, linked: link !== undefined });
    }
  };
  const { data } = from.note;
  for (const field in data) {
    const key = keyOf(field);
    const flat = names.get(key);
    if (flat) add(field, flat, data[field]);
    if (key !== "relationships") continue;
    for (const entry of itemsOf(data[field]).filter(isRecord)) {
      const type = textOf(entry.type) ?? "";
      add(field, names.get(keyOf(type)) ?? type.toLowerCase().replace(/[\s-]+/g, "_"), entry.target, entry);
    }
  }
  written.set(from, found);
  return found;
}

export function relationshipsOf(campaign: Campaign, from: Entity): Relationship[] {
  const found: Relationship[] = [];
  for (const { target, type, field, details, linked } of writtenRelationships(campaign, from)) {
    const to = follow(campaign, target, from.path);
    // Bare text that names no note, such as `rules: 5e`, is just a value.
    if (linked || to || details) found.push({ from, to, target, type, field, details });
  }
  return found;
}

export const allRelationships = memo((campaign: Campaign) =>
  storyNotes(campaign).flatMap((entity) => relationshipsOf(campaign, entity)),
);
