import type { SchemaObject } from "ajv";
import { memo } from "../vault/collections";
import { asLink, restoreLink } from "../vault/links";
import { fieldOf, flagOf, itemsOf, numberOf, textOf } from "../vault/values";
import type { Properties } from "../vault/yaml";
import { compileSchema } from "./json-schema";
import type { FieldKind, NoteType } from "./types";

export interface Violation {
  field: string;
  missing: boolean;
  /** Completes "It should be …". */
  expected: string;
}

const SCALAR = { type: ["string", "number", "boolean"] };

const KINDS: Record<Exclude<FieldKind, string[]>, { schema: SchemaObject; expected: string }> = {
  text: { schema: { anyOf: [SCALAR, { type: "array", items: SCALAR }] }, expected: "text" },
  number: { schema: { type: "number" }, expected: "a number" },
  date: { schema: { type: "string", pattern: "\\d" }, expected: "a date, such as 2026-04-19" },
  flag: { schema: { type: "boolean" }, expected: "true or false" },
  link: { schema: { anyOf: [SCALAR, { type: "array", items: SCALAR }] }, expected: 'a link, such as "[[Note]]"' },
  links: { schema: { type: "array", items: SCALAR }, expected: "a list of links" },
  list: { schema: { type: "array", items: SCALAR }, expected: "a list" },
  any: { schema: {}, expected: "filled in" },
};

function describe(kind: FieldKind): { schema: SchemaObject; expected: string } {
  if (!Array.isArray(kind)) return KINDS[kind];
  return { schema: { enum: kind.map((value) => value.toLowerCase()) }, expected: `one of ${kind.join(", ")}` };
}

function jsonSchemaOf(type: NoteType): SchemaObject {
  const properties = Object.entries(type.fields).map(([field, kind]) => [field, describe(kind).schema] as const);
  return { type: "object", required: type.required, properties: Object.fromEntries(properties) };
}

const validatorOf = memo((type: NoteType) => compileSchema(jsonSchemaOf(type), { allErrors: true, messages: false }));

/** Forgives what does no harm: letter case, a number in quotes, one value where a list may stand. */
function normalize(kind: FieldKind, value: unknown): unknown {
  if (Array.isArray(kind)) return textOf(value)?.toLowerCase() ?? value;
  if (kind === "list" || kind === "links") return itemsOf(value);
  if (kind === "number") return numberOf(value) ?? value;
  if (kind === "flag") return flagOf(value) ?? value;
  return Array.isArray(value) && !asLink(value) ? itemsOf(value) : restoreLink(value);
}

export function validateProperties(type: NoteType, data: Properties): Violation[] {
  const values: Properties = {};
  for (const field in type.fields) {
    const value = fieldOf(data, field);
    if (value !== undefined) values[field] = normalize(type.fields[field] ?? "any", value);
  }
  const validate = validatorOf(type);
  if (validate(values)) return [];
  const fields = (validate.errors ?? []).map(({ instancePath, params }) =>
    String(params.missingProperty ?? instancePath.split("/")[1]),
  );
  return [...new Set(fields)].map((field) => ({
    field,
    missing: values[field] === undefined,
    expected: describe(type.fields[field] ?? "any").expected,
  }));
}
