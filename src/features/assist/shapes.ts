// Pieces of the schemas of answers, and of their checks.
import type { SchemaObject } from "ajv";
import { listOf } from "../../model/answer";

export { listOf, objectOf } from "../../model/answer";

export const TEXT: SchemaObject = { type: "string" };
export const WHOLE: SchemaObject = { type: "integer" };
export const TEXTS = listOf(TEXT);

export function oneOf(values: readonly string[]): SchemaObject {
  return { type: "string", enum: [...values] };
}

export function orNull(schema: SchemaObject): SchemaObject {
  return { anyOf: [schema, { type: "null" }] };
}

/** The fault, unless all is well. */
export function unless(isWell: unknown, fault: string): string[] {
  return isWell ? [] : [fault];
}
