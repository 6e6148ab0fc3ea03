// Properties are typed by hand, so each reader takes whatever shape a GM might give a value.
import { asLink, displayOf, restoreLink } from "./links";
import type { Properties } from "./yaml";

export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** One value or a list, as a list. */
export function itemsOf(value: unknown): unknown[] {
  const restored = restoreLink(value);
  return (Array.isArray(restored) ? restored.map(restoreLink) : [restored]).filter((item) => !isEmpty(item));
}

/** Every text, number or boolean in a value, as written. */
export function textsOf(value: unknown): string[] {
  if (typeof value === "string") return value.trim() ? [value.trim()] : [];
  return itemsOf(value).flatMap((item) =>
    typeof item === "string" || typeof item === "number" || typeof item === "boolean" ? [String(item).trim()] : [],
  );
}

/** The first text of a value, with a link read as what it shows. */
export function textOf(value: unknown): string | undefined {
  const [text] = textsOf(value);
  const link = asLink(text);
  return link ? displayOf(link) : text;
}

export function numberOf(value: unknown): number | undefined {
  const number = typeof value === "string" && /^\s*[+-]?\d+(\.\d+)?\s*$/.test(value) ? Number(value) : value;
  return typeof number === "number" && Number.isFinite(number) ? number : undefined;
}

export function flagOf(value: unknown): boolean | undefined {
  const text = textOf(value)?.toLowerCase() ?? "";
  return /^(true|yes|on|1)$/.test(text) ? true : /^(false|no|off|never|0)$/.test(text) ? false : undefined;
}

/** `Session Number`, `session-number` and `sessionNumber` are one key. */
export function keyOf(key: string): string {
  return key.toLowerCase().replace(/[\s_-]/g, "");
}

const looseKeys = new WeakMap<Properties, Map<string, unknown>>();

/** The first of the given properties that has a value, however its key is spelled. */
export function fieldOf(data: Properties, ...keys: string[]): unknown {
  let loose = looseKeys.get(data);
  if (!loose) {
    loose = new Map();
    for (const key in data) if (!isEmpty(data[key])) loose.set(knownKey(key), data[key]);
    looseKeys.set(data, loose);
  }
  for (const key of keys) {
    const value = loose.get(knownKey(key));
    if (value !== undefined) return value;
  }
  return undefined;
}

// A vault has few distinct keys, and they are looked up for every note.
const knownKeys = new Map<string, string>();

function knownKey(key: string): string {
  let known = knownKeys.get(key);
  if (known === undefined) knownKeys.set(key, (known = keyOf(key)));
  return known;
}
