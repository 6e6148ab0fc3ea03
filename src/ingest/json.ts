import type { SchemaObject } from "ajv";
import { compileSchema } from "../schema/json-schema";
import { UserError } from "../vault/errors";
import type { Source } from "./table";

/** The source's JSON, with numbers in quotes made numbers, once it is known to fit the schema. */
export function validated<T>(source: Source, schema: SchemaObject, json = source.json): T {
  const validate = compileSchema<T>(schema, { coerceTypes: true });
  if (validate(json)) return json;
  const [error] = validate.errors ?? [];
  throw mistake(source, error?.instancePath || "/", error?.message ?? "is not valid");
}

export function mistake(source: Source, place: string, problem: string): UserError {
  return new UserError(`${source.path}: ${place} ${problem}. Correct it or export it again.`);
}
