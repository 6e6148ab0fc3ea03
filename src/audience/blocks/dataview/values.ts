// The values that a query works with.

/**
 * What the reader may not know, such as a property that is not public, whether a note has it or not. Whatever is worked
 * out from it is unknown too, so that no row, figure or order can depend on it.
 */
export const UNKNOWN = Symbol("unknown");

/** Without `page` it leads to no note that the reader sees. */
export class LinkValue {
  constructor(
    readonly label: string,
    readonly page?: string,
  ) {}
}

/** A note, its `file`, a task or a group. */
export class Fields {
  constructor(readonly get: (name: string) => Value) {}
}

export type Value = null | boolean | number | string | LinkValue | Fields | Value[] | typeof UNKNOWN;

export function isUnknown(value: Value): boolean {
  return value === UNKNOWN || (Array.isArray(value) && value.some(isUnknown));
}

export function isTruthy(value: Value): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== UNKNOWN && Boolean(value);
}

export function asList(value: Value): Value[] {
  return Array.isArray(value) ? value : value === null ? [] : [value];
}

export function asText(value: Value): string {
  if (Array.isArray(value)) return value.map(asText).join(", ");
  if (value instanceof LinkValue) return value.label;
  // Sums of fractions leave a tail such as 0.30000000000000004.
  if (typeof value === "number") return Number.isFinite(value) ? String(Number(value.toPrecision(14))) : "";
  return typeof value === "string" || typeof value === "boolean" ? String(value) : "";
}

const BY_NAME = new Intl.Collator("en", { numeric: true });

/** Zero only for values that are the same. */
export function compare(a: Value, b: Value): number {
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);
  if (typeof a === "number" && typeof b === "number") return a - b;
  const byName = BY_NAME.compare(asText(a), asText(b));
  if (!(a instanceof LinkValue && b instanceof LinkValue) || !a.page || !b.page) return byName;
  return a.page === b.page ? 0 : byName || 1;
}

/** A property's text as YAML would have read it. */
export function typed(text: string): Value {
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  return String(Number(text)) === text && Number.isFinite(Number(text)) ? Number(text) : text;
}
