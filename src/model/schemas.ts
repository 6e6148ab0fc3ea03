// Building blocks for the JSON schemas of a model's answers, and for their checks.
import type { SchemaObject } from "ajv";

/** An object that has all of these properties and no other. */
export function objectOf(properties: Record<string, SchemaObject>): SchemaObject {
  return { type: "object", properties, required: Object.keys(properties), additionalProperties: false };
}

export function listOf(items: SchemaObject, maxItems?: number): SchemaObject {
  return { type: "array", items, ...(maxItems === undefined ? {} : { maxItems }) };
}

export const TEXT: SchemaObject = { type: "string" };
export const WHOLE: SchemaObject = { type: "integer" };
export const TEXTS = listOf(TEXT);

export function oneOf(values: readonly string[]): SchemaObject {
  return { type: "string", enum: [...values] };
}

export function orNull(schema: SchemaObject): SchemaObject {
  return { anyOf: [schema, { type: "null" }] };
}

/** For a check: no fault if the condition holds, and otherwise the given one. */
export function unless(condition: unknown, fault: string): string[] {
  return condition ? [] : [fault];
}
