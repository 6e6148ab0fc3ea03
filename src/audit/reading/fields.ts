// Properties, under whichever of their usual keys the GM chose.
import { follow, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { isRecord, unique } from "../../vault/collections";
import { findLinks } from "../../vault/links";
import { wordsOf } from "../../vault/text";
import { fieldOf, itemsOf, keyOf, textOf, textsOf } from "../../vault/values";
import type { Spot } from "../evidence";

/** The first of the keys that has a value, as the note spells it. */
export function keyIn({ note: { data } }: Entity, ...keys: string[]): string | undefined {
  const key = keys.find((candidate) => fieldOf(data, candidate) !== undefined);
  return key === undefined || key in data ? key : Object.keys(data).find((own) => keyOf(own) === keyOf(key));
}

/** The folded words of the first of the properties that has a value. */
export function wordsIn({ note }: Entity, ...keys: string[]): string {
  const text = textOf(fieldOf(note.data, ...keys));
  return text ? wordsOf(text) : "";
}

/** The link targets in a text, or else the text less any remark in brackets, as in "Maud (witness)". */
export function targetsIn(text: string): string[] {
  const links = text.includes("[") ? findLinks(text) : [];
  return links.length > 0 ? links.map(({ target }) => target) : [text.replace(/\s*\(.*\)$/, "")];
}

export function targetsOf(value: unknown): string[] {
  const inner = (item: unknown): unknown => (isRecord(item) ? fieldOf(item, "target", "name", "to") : item);
  return itemsOf(value).map(inner).flatMap(textsOf).flatMap(targetsIn).filter(Boolean);
}

/** The notes that any of the properties refers to. */
export function linkedIn(campaign: Campaign, { note, path }: Entity, ...keys: string[]): Entity[] {
  const values = keys.map((key) => fieldOf(note.data, key)).filter((value) => value !== undefined);
  if (values.length === 0) return [];
  return unique(values.flatMap(targetsOf).flatMap((target) => follow(campaign, target, path) ?? []));
}

export function canonSpot(source: Entity): Spot {
  return { source, field: keyIn(source, "canon_status", "source_confidence", "confidence") };
}
