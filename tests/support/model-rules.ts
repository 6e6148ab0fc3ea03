// What the Messages API answers with status 400, written from its documentation and apart from the client's code.
const PARAMETERS = "model max_tokens messages system output_config metadata stop_sequences stream thinking".split(" ");
const KEYWORDS =
  "type properties required additionalProperties items enum const anyOf allOf $ref $defs description title default format";

function schemaRejection(schema, at = "schema") {
  const unsupported = Object.keys(schema).find((key) => !KEYWORDS.split(" ").includes(key));
  if (unsupported) return `${at}: '${unsupported}' is not supported`;
  if ([schema.type].flat().includes("object") && schema.additionalProperties !== false)
    return `${at}: for 'object' type, 'additionalProperties' must be explicitly set to false`;
  if (schema.enum?.length === 0) return `${at}: 'enum' must not be empty`;
  const { properties, $defs, anyOf, allOf, items } = schema;
  return [properties, $defs, anyOf, allOf, items && { items }]
    .flatMap((group) => Object.entries(group ?? {}))
    .map(([name, inner]) => schemaRejection(inner, `${at}.${name}`))
    .find(Boolean);
}

/** Why the API would reject this body, if it would. */
export function rejectionOf(body) {
  const { max_tokens, messages = [], system, thinking, output_config = {} } = body;
  const extra = Object.keys(body).find((key) => !PARAMETERS.includes(key));
  if (extra) return `${extra}: not permitted for this model`;
  if (!Number.isInteger(max_tokens) || max_tokens < 1) return "max_tokens: a positive integer is required";
  if (thinking?.budget_tokens) return "thinking.budget_tokens: not supported for this model";
  if (messages[0]?.role !== "user") return "messages: the first message must use the user role";
  if (messages.at(-1).role !== "user") return "This model does not support assistant message prefill";

  const blocks = [system ?? [], ...messages.map(({ content }) => content)].flat();
  if (blocks.some((block) => (block.text ?? block) === "")) return "text content blocks must be non-empty";
  if (blocks.filter((block) => block.cache_control).length > 4) return "at most 4 blocks may have cache_control";
  if (JSON.stringify(body).match(/\\ud[89a-f][\da-f]{2}/)) return "The request body is not valid JSON: lone surrogate";

  const { effort = "high", format } = output_config;
  if (!["low", "medium", "high", "xhigh", "max"].includes(effort)) return "output_config.effort: not a valid value";
  if (format && format.type !== "json_schema") return "output_config.format.type: must be json_schema";
  return format && schemaRejection(format.schema);
}
