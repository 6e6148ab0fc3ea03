// Properties are typed by hand, so each reader takes whatever shape a GM might give a value.
import { cached } from "../basics/collections";
import { asLink, displayOf, restoreLink } from "../markdown/links";
import type { Properties } from "./yaml";

export function isEmpty(value: unknown): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return value === undefined || value === null || (typeof value === "string" && value.trim() === "");
}

/** One value or a list, as a list. */
export function itemsOf(value: unknown): unknown[] {
  if (isEmpty(value)) return [];
  const restored = restoreLink(value);
  return Array.isArray(restored) ? restored.map(restoreLink).filter((item) => !isEmpty(item)) : [restored];
}

/** Every text, number or boolean in a value, as written. */
export function textsOf(value: unknown): string[] {
  if (typeof value === "string") return value.trim() ? [value.trim()] : [];
  return itemsOf(value)
    .filter((item) => typeof item === "string" || typeof item === "number" || typeof item === "boolean")
    .map((item) => String(item).trim());
}

/** The first text of a value, with a link read as what it shows. */
export function textOf(value: unknown): string | undefined {
  if (value === undefined) return undefined;
  const text = textsOf(value)[0];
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
export const keyOf = cached((key) => key.toLowerCase().replace(/[\s_-]/g, ""));

/** The first of the given properties that has a value, however its key is spelled. */
export function fieldOf(data: Properties, ...keys: string[]): unknown {
  for (const key of keys) {
    const value = valueUnder(data, keyOf(key));
    if (value !== undefined) return value;
  }
  return undefined;
}

function valueUnder(data: Properties, wanted: string): unknown {
  let value: unknown;
  for (const key in data) {
    if (keyOf(key) === wanted && !isEmpty(data[key])) value = data[key];
  }
  return value;
}
