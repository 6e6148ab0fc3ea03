// Checks an export's JSON against a schema, after forgiving what people and other tools do to it.
import type { ErrorObject, SchemaObject } from "ajv";
import { isRecord, memo } from "../../../basics/collections";
import { compileSchema } from "../../../conventions/schema/json-schema";
import { flagOf, keyOf } from "../../../vault/values";
import type { ExportFile } from "../export";
import { mistake } from "./limits";
import { readNumber } from "./numbers";

export interface Shape extends SchemaObject {
  properties?: Record<string, Shape>;
  items?: Shape;
  additionalProperties?: Shape;
}

export const TEXT: Shape = { type: "string" };
/** A word that says what kind of thing something is. It is read in lower case, without a closing stop. */
export const KEYWORD: Shape = { type: "string" };
export const NUMBER: Shape = { type: "number" };
export const AMOUNT: Shape = { type: "number", minimum: 0 };
export const FLAG: Shape = { type: "boolean" };
export const listOf = (items: Shape): Shape => ({ type: "array", items });
/** An object whose keys are the export's own, such as ids. */
export const mapOf = (values: Shape): Shape => ({ type: "object", additionalProperties: values });
export const objectOf = (properties: Record<string, Shape>, ...required: string[]): Shape => ({
  type: "object",
  properties,
  required,
});

/** Whether a value is an object with one of the keys, in any spelling. */
export function hasKey(value: unknown, ...keys: string[]): value is Record<string, unknown> {
  return isRecord(value) && Object.keys(value).some((key) => keys.includes(keyOf(key)));
}

const spellingsIn = memo((properties: Record<string, Shape>) => {
  const known = Object.entries(properties).map(([key, shape]) => ({ key, shape }));
  return new Map(known.flatMap((entry) => [entry.key, keyOf(entry.key)].map((spelling) => [spelling, entry] as const)));
});

function tidyText(text: string, shape: Shape): unknown {
  const { type } = shape;
  if (shape === KEYWORD) return text.normalize("NFKC").trim().toLowerCase().replace(/\.$/, "") || undefined;
  if (type === "number") return /^\s*(null|n\/a|-)?\s*$/i.test(text) ? undefined : (readNumber(text) ?? text);
  if (type === "boolean") return flagOf(text) ?? (text.trim() || undefined);
  return type === "string"
    ? text
        .replace(/\p{Cc}+/gu, " ")
        .trim()
        .normalize("NFC") || undefined
    : text;
}

/** Respells keys as the shape has them, reads numbers and flags given as text, and takes null or "" for absent. */
function tidy(value: unknown, shape: Shape): unknown {
  if (typeof value === "string") return tidyText(value, shape);
  if (typeof value === "number" && shape.type === "string") return String(value);
  if (typeof value === "number" && shape.type === "boolean") return value !== 0;
  const { properties, items, additionalProperties } = shape;
  if (Array.isArray(value)) return items ? value.map((item) => tidy(item, items)) : value;
  if (!isRecord(value)) return value ?? undefined;
  if (additionalProperties)
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, tidy(inner, additionalProperties)]));
  if (!properties) return value;
  const spellings = spellingsIn(properties);
  const tidied: Record<string, unknown> = {};
  for (const given in value) {
    const known = spellings.get(given) ?? spellings.get(keyOf(given));
    if (known) tidied[known.key] ??= tidy(value[given], known.shape);
  }
  return tidied;
}

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
};

function expectation({ keyword, params, message }: ErrorObject): string {
  if (keyword === "required") return `expected a value for "${String(params.missingProperty)}"`;
  if (keyword !== "type") return `it ${message}`;
  const kinds = String(params.type).split(",");
  return `expected ${kinds.map((kind) => KINDS[kind]).join(" or ")}`;
}

const validatorOf = memo((shape: Shape) => compileSchema(shape));

/** The part of `json` that the shape describes, once it fits. `place` says where in the file `json` stands. */
export function validated<T>(source: ExportFile, shape: Shape, json = source.json, place = ""): T {
  const tidied = tidy(json, shape);
  const validate = validatorOf(shape);
  if (validate(tidied)) return tidied as T;
  const [error] = validate.errors as [ErrorObject];
  throw mistake(source.path, (place + error.instancePath).trim() || "/", expectation(error));
}
