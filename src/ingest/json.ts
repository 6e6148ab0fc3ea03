import { Ajv, type SchemaObject } from "ajv";
import { UserError } from "../vault/errors";
import type { Source } from "./table";

let ajv: Ajv | undefined;

/** The source's JSON, with numbers in quotes made numbers, once it is known to fit the schema. */
export function validated<T>(source: Source, schema: SchemaObject, json = source.json): T {
  ajv ??= new Ajv({ coerceTypes: true, allowUnionTypes: true, meta: false, validateSchema: false });
  const validate = ajv.compile<T>(schema);
  if (validate(json)) return json;
  const [error] = validate.errors ?? [];
  throw mistake(source, error?.instancePath || "/", error?.message ?? "is not valid");
}

export function mistake(source: Source, place: string, problem: string): UserError {
  return new UserError(`${source.path}: ${place} ${problem}. Correct it or export it again.`);
}
