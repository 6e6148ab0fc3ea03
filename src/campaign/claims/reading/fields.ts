// Properties, under whichever of their usual keys the GM chose.
import { isRecord, unique } from "../../../basics/collections";
import { findLinks } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { fieldOf, itemsOf, keyOf, textOf, textsOf } from "../../../vault/values";
import { follow, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { propertiesOf } from "../../sessions/references";
import type { NotePlace } from "./place";

/** The first of the keys that has a value, spelled as in the note. */
export function keyIn(entity: Entity, ...keys: string[]): string | undefined {
  const data = propertiesOf(entity);
  const key = keys.find((candidate) => fieldOf(data, candidate) !== undefined);
  return key === undefined || key in data ? key : Object.keys(data).find((own) => keyOf(own) === keyOf(key));
}

/** The folded words of the first of the properties that has a value. */
export function wordsIn(entity: Entity, ...keys: string[]): string {
  const text = textOf(fieldOf(propertiesOf(entity), ...keys));
  return text ? wordsOf(text) : "";
}

/** The link targets in a text, or else the text less any remark in brackets, as in "Maud (witness)". */
export function targetsIn(text: string): string[] {
  const links = text.includes("[") ? findLinks(text) : [];
  return links.length > 0 ? links.map(({ target }) => target) : [text.replace(/\s*\(.*\)$/, "")];
}

export function targetsOf(value: unknown): string[] {
  const targets: string[] = [];
  for (const item of itemsOf(value)) {
    for (const text of textsOf(isRecord(item) ? fieldOf(item, "target", "name", "to") : item))
      targets.push(...targetsIn(text));
  }
  return targets.filter(Boolean);
}

export function notesNamed(campaign: Campaign, from: Entity, targets: readonly string[]): Entity[] {
  return targets.map((target) => follow(campaign, target, from.path)).filter((entity) => entity !== undefined);
}

/** The notes that any of the properties refers to. */
export function linkedIn(campaign: Campaign, from: Entity, ...keys: string[]): Entity[] {
  const values = keys.map((key) => fieldOf(propertiesOf(from), key)).filter((value) => value !== undefined);
  return values.length > 0 ? unique(notesNamed(campaign, from, values.flatMap(targetsOf))) : [];
}

export function canonStatusPlace(source: Entity): NotePlace {
  return { source, field: keyIn(source, "canon_status", "source_confidence", "confidence") };
}
