import { Ajv, type Options, type SchemaObject, type ValidateFunction } from "ajv";

// Tidying the code that ajv generates takes longer than it saves.
const DEFAULTS: Options = { allowUnionTypes: true, meta: false, validateSchema: false, code: { optimize: false } };

const instances = new Map<string, Ajv>();

/** The one way to ajv. Every schema here is our own or compiled by us, so ajv is spared checking the schema itself. */
export function compileSchema<T>(schema: SchemaObject, options: Options = {}): ValidateFunction<T> {
  const key = JSON.stringify(options);
  const ajv = instances.get(key) ?? new Ajv({ ...DEFAULTS, ...options });
  instances.set(key, ajv);
  return ajv.compile<T>(schema);
}
