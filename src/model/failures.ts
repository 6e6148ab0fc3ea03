import { UserError } from "../basics/errors";

/** A request that got no usable answer. */
export class ModelError extends UserError {
  constructor(
    message: string,
    /** How far the failure reaches: this request alone, every request to this model, or the whole run. */
    readonly scope: "request" | "model" | "run" = "request",
    /** What came back, for the GM to inspect. */
    readonly reply?: unknown,
  ) {
    super(message);
  }
}

/** The request was exported, or this is a dry run. It is no failure: the command stops here and says so. */
export class Unanswered extends UserError {
  constructor() {
    super("A request is waiting for its answer.");
  }
}

const SETTINGS = "the plugin's settings";

export function missingKey(keyPlace = SETTINGS): ModelError {
  return new ModelError(`Claude needs an API key, and there is none. Put one in ${keyPlace}.`, "run");
}

/** These come as 400 or 429, but neither another request nor waiting a minute helps. */
const ACCOUNT_TROUBLE = /credit balance|API usage limits|spend_limit_reached|organization_on_hold/i;

export function statusFailure(
  status: number,
  model: string,
  said: string,
  reply: unknown,
  keyPlace = SETTINGS,
): ModelError {
  const failure = (scope: ModelError["scope"], cause: string, remedy: string): ModelError =>
    new ModelError(`${cause} (${status}${said && `: ${said}`}). ${remedy}`, scope, reply);
  if (status === 401) return failure("run", "The API key was refused", `Check the key in ${keyPlace}.`);
  if (status === 402 || status === 403 || ACCOUNT_TROUBLE.test(JSON.stringify(reply)))
    return failure(
      "run",
      "The account may not make this call",
      "Check its credit, its limits and the key's permissions.",
    );
  if (status === 404) {
    const what = model ? `the model "${model}"` : "a list of models";
    return failure("model", `The server does not have ${what}`, "Check the model's name and the base URL.");
  }
  if (status === 413) return failure("request", "The request is too large", "Split the note or file that it is about.");
  if (JSON.stringify(reply)?.includes("schema_compilation_rate_limit_exceeded"))
    return failure(
      "request",
      "The API cannot prepare more answer formats just now",
      "Wait a minute, and run it again.",
    );
  if (status === 429)
    return failure(
      "request",
      "The rate limit was reached",
      "Wait a minute or lower the concurrency, and run it again.",
    );
  if (status === 529) return failure("request", "The API is overloaded", "Run the command again in a few minutes.");
  if (status >= 500) return failure("request", "The server had a fault", "Run the command again in a few minutes.");
  return failure("request", "The server rejected the request", "Check that the model supports structured output.");
}

/** The API's reason for stopping when the model's output would not fit the schema. The same request may then succeed. */
export const SCHEMA_NOT_MET = "schema_enforcement_failed";

export const STOP_FAILURES: Record<string, string> = {
  [SCHEMA_NOT_MET]:
    "The model twice failed to answer in the form that was asked for. Run the command again, or choose another model.",
  refusal: "The model refused to answer. Reword the text that it was given, or write this part yourself.",
  max_tokens: "The answer was cut off at its token limit. Run the command again, or choose another model.",
  model_context_window_exceeded: "The answer was cut off: the request is too long for this model. Choose a larger one.",
};

export const NOT_JSON =
  "The answer is not valid JSON. Run the command again, or choose a model that supports structured output.";
