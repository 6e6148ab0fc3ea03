import type { SchemaObject, ValidateFunction } from "ajv";
import { memo } from "../../basics/collections";
import { asLink, restoreLink } from "../../markdown/links";
import { fieldOf, flagOf, isEmpty, itemsOf, keyOf, numberOf, textOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import { compileSchema } from "./json-schema";
import type { FieldKind, NoteType } from "./types";

export interface Violation {
  field: string;
  missing: boolean;
  /** Completes "It should be …". */
  expected: string;
}

const SCALAR = { type: ["string", "number", "boolean"] };
const SCALARS = { type: "array", items: SCALAR };
const ONE_OR_MORE = { anyOf: [SCALAR, SCALARS] };

const KINDS: Record<Exclude<FieldKind, string[]>, { schema: SchemaObject; expected: string }> = {
  text: { schema: ONE_OR_MORE, expected: "text" },
  number: { schema: { type: "number" }, expected: "a number" },
  date: { schema: { type: "string", pattern: "\\d" }, expected: "a date, such as 2026-04-19" },
  flag: { schema: { type: "boolean" }, expected: "true or false" },
  link: { schema: ONE_OR_MORE, expected: 'a link, such as "[[Note]]"' },
  links: { schema: SCALARS, expected: "a list of links" },
  list: { schema: SCALARS, expected: "a list" },
  any: { schema: {}, expected: "filled in" },
};

function describe(kind: FieldKind): { schema: SchemaObject; expected: string } {
  if (!Array.isArray(kind)) return KINDS[kind];
  return { schema: { enum: kind.map((value) => value.toLowerCase()) }, expected: `one of ${kind.join(", ")}` };
}

// One small validator for each kind that the vault uses compiles far quicker than a large one for each type.
const validators = new Map<string, ValidateFunction>();

function fits(kind: FieldKind, value: unknown): boolean {
  const key = Array.isArray(kind) ? `[${kind.join()}]` : kind;
  let validate = validators.get(key);
  if (!validate) validators.set(key, (validate = compileSchema(describe(kind).schema)));
  return validate(normalize(kind, value));
}

/** Forgives what does no harm: letter case, a number in quotes, one value where a list may stand. */
function normalize(kind: FieldKind, value: unknown): unknown {
  if (Array.isArray(kind)) return textOf(value)?.toLowerCase() ?? value;
  if (kind === "list" || kind === "links") return itemsOf(value);
  if (kind === "number") return numberOf(value) ?? value;
  if (kind === "flag") return flagOf(value) ?? value;
  return Array.isArray(value) && !asLink(value) ? itemsOf(value) : restoreLink(value);
}

const fieldsByKey = memo((type: NoteType) => new Map(Object.keys(type.fields).map((field) => [keyOf(field), field])));

/** What is missing, and then what is wrong, each in the order of the schema. */
export function validateProperties(type: NoteType, data: Properties): Violation[] {
  const fields = fieldsByKey(type);
  const kindOf = (field: string): FieldKind => type.fields[field] ?? "any";
  const missing = type.required.filter((field) => fieldOf(data, field) === undefined);
  const wrong: string[] = [];
  for (const key in data) {
    const field = fields.get(keyOf(key));
    if (field && !isEmpty(data[key]) && !fits(kindOf(field), data[key])) wrong.push(field);
  }
  if (missing.length + wrong.length === 0) return [];
  return [...missing, ...Object.keys(type.fields).filter((field) => wrong.includes(field))].map((field) => ({
    field,
    missing: missing.includes(field),
    expected: describe(kindOf(field)).expected,
  }));
}
