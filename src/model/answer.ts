// Reads a model's answer, and checks it against its schema.
import type { SchemaObject, ValidateFunction } from "ajv";
import { isRecord } from "../basics/collections";
import { compileSchema } from "../conventions/schema/json-schema";
import { lacksCitations } from "./citations/cited";
import type { ModelRequest } from "./model";

const NOT_ON_THE_WIRE =
  /^((min|max)(Length|Items|Properties|imum)|exclusiveM(in|ax)imum|multipleOf|pattern|uniqueItems)$/;

/** The API rejects limits as keywords, so it is told them in words. ajv still holds the answer to them. */
export function wireSchema(schema: SchemaObject): SchemaObject {
  const wire: SchemaObject = {};
  const limits: string[] = [];
  for (const [key, value] of Object.entries(schema) as [string, unknown][]) {
    if (NOT_ON_THE_WIRE.test(key)) limits.push(`${key}: ${String(value)}`);
    else if ((key === "properties" || key === "$defs") && isRecord(value)) {
      const named = Object.entries(value).map(([name, inner]) => [name, wireSchema(inner as SchemaObject)] as const);
      wire[key] = Object.fromEntries(named);
    } else if (key === "anyOf" || key === "allOf") wire[key] = (value as SchemaObject[]).map(wireSchema);
    else wire[key] = key === "items" ? wireSchema(value as SchemaObject) : value;
  }
  if (limits.length > 0) wire.description = `${String(schema.description ?? "")} (${limits.join(", ")})`.trim();
  return wire;
}

/** The API does not promise the letter case of an enum's value. */
export function respelled(value: unknown, { enum: choices, anyOf, items, properties }: SchemaObject = {}): unknown {
  if (anyOf) return (anyOf as SchemaObject[]).reduce(respelled, value);
  if (Array.isArray(value)) return value.map((item) => respelled(item, items as SchemaObject));
  if (isRecord(value)) {
    const schemas = properties as Record<string, SchemaObject> | undefined;
    return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, respelled(inner, schemas?.[key])]));
  }
  const isMeant = (choice: unknown): boolean => String(choice).toLowerCase() === String(value).toLowerCase();
  return (choices as unknown[] | undefined)?.find(isMeant) ?? value;
}

/** The JSON in a reply, which a chat or a local model may have wrapped in a fence or a remark. */
export function parseAnswer(text: string, schema: SchemaObject): unknown {
  const fenced = /```(?:json)?\s*\n([^]*)\n\s*```/.exec(text)?.[1] ?? "";
  for (const candidate of [text, fenced, text.slice(text.indexOf("{"), text.lastIndexOf("}") + 1)]) {
    try {
      return respelled(JSON.parse(candidate), schema);
    } catch {
      // Try the next reading.
    }
  }
  return undefined;
}

// By text, since requests build equal schemas again and again, and compiling one is slow.
const validators = new Map<string, ValidateFunction>();

const NOT_CITED =
  "It gives plain text, as the requests of version 0.1.0 asked. Each sentence must now come with the quotes that it " +
  "rests on, so the request has to be answered again.";

/** What the schema, and then the request's own check, find wrong with an answer. */
export function faultsOf<Answer>(request: ModelRequest<Answer>, answer: unknown): string[] {
  const key = JSON.stringify(request.schema);
  const validate = validators.get(key) ?? compileSchema(request.schema, { allErrors: true });
  validators.set(key, validate);
  if (validate(answer)) return request.check?.(answer as Answer) ?? [];
  if (lacksCitations(request.schema, answer)) return [NOT_CITED];
  return (validate.errors ?? []).slice(0, 5).map(({ instancePath, message, params }) => {
    const detail = [params.additionalProperty ?? params.allowedValues ?? []].flat().join(", ");
    return `${instancePath.slice(1) || "The answer"} ${message}${detail && ` (${detail})`}.`;
  });
}

/** The sound part of an answer that is at fault even after its repair. Undefined if no part can stand alone. */
export function soundPart<Answer>(request: ModelRequest<Answer>, answer: unknown): Answer | undefined {
  if (faultsOf({ ...request, check: undefined }, answer).length > 0) return undefined;
  const part = request.salvage?.(answer as Answer);
  return part !== undefined && faultsOf(request, part).length === 0 ? part : undefined;
}

export function leftOut({ id }: ModelRequest, faults: readonly string[]): string {
  return `${id}: what still failed the checks after a repair was left out. ${faults.join(" ")}`;
}
