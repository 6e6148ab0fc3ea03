import { isPublishKey } from "../../../audience/publish-choice";
import type { Entity } from "../../../campaign/entity";
import { restoreLink } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { fieldOf, isEmpty, itemsOf, keyOf, textOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";

/** What describes the note and not its subject. Two values of these are no contradiction. */
const BOOKKEEPING =
  /^(type|name|title|heading|alias(es)?|tags?|cssclass(es)?|canonstatus|(source)?confidence|source|vaultid|(date)?(created|updated|modified).*|lastupdated|asofsession)$/;
/** These never pass from one note to another: the merged note is published only as far as all of them were. */
const NEVER_TAKEN = /^(visibility|alias(es)?|name|canonstatus|publishas)$/;

const sameness = (value: unknown): string => {
  const text = Array.isArray(restoreLink(value)) ? undefined : textOf(value);
  return text === undefined || /\d/.test(text) ? JSON.stringify(text ?? value) : wordsOf(text);
};
const isList = (value: unknown): boolean => Array.isArray(restoreLink(value));

export function compareProperties(a: Entity, b: Entity): { agreeing: string[]; differing: string[] } {
  const shared = Object.keys(a.note.data).filter((key) => {
    const values = [a.note.data[key], fieldOf(b.note.data, key)];
    return !BOOKKEEPING.test(keyOf(key)) && !values.some((value) => isEmpty(value) || isList(value));
  });
  const agrees = (key: string): boolean => sameness(a.note.data[key]) === sameness(fieldOf(b.note.data, key));
  return { agreeing: shared.filter(agrees), differing: shared.filter((key) => !agrees(key)) };
}

export interface MergedProperties {
  updates: Properties;
  /** The other note's values where the kept note has a different one. */
  disputed: Properties;
  /** The other note's values that would show on the kept note's page. */
  withheld: Properties;
}

export function mergeValues(
  kept: Properties,
  other: Properties,
  mayTake: (field: string) => boolean,
): MergedProperties {
  const merged: MergedProperties = { updates: {}, disputed: {}, withheld: {} };
  for (const [field, value] of Object.entries(other)) {
    const own = fieldOf(kept, field);
    if (isEmpty(value) || isPublishKey(field) || NEVER_TAKEN.test(keyOf(field))) continue;
    const known = new Set(itemsOf(own).map(sameness));
    const added = itemsOf(value).filter((item) => !known.has(sameness(item)));
    if (added.length === 0) continue;
    const joins = isList(own) || isList(value) || /^tags?$/i.test(field);
    if (own !== undefined && !joins) {
      if (!BOOKKEEPING.test(keyOf(field))) merged.disputed[field] = value;
    } else if (mayTake(field)) {
      merged.updates[field] = joins ? [...itemsOf(own), ...added] : restoreLink(value);
    } else {
      merged.withheld[field] = value;
    }
  }
  return merged;
}
