// A stand-in for the Anthropic API on loopback. It rejects what the real one is documented to reject.
import { createServer } from "node:http";
import { onTestFinished } from "vitest";
import { DEFAULT_MODEL_SETTINGS } from "../../src/model/model";
import { rejectionOf } from "./model-rules";

export const TEST_KEY = "sk-test-dummy-key";
export const TEST_MODELS = ["claude-opus-5-5", "claude-sonnet-5-5", "claude-haiku-5-5", "unpriced-model"];

const PLAY = Symbol("play");
/** What `answer` returns to play a failure: a status, "hang", "drop", "refusal", "truncated", "unfit" or "not json". */
export const failWith = (failure) => ({ [PLAY]: failure });

const ERROR_TYPES = {
  400: "invalid_request_error",
  401: "authentication_error",
  404: "not_found_error",
  429: "rate_limit_error",
  529: "overloaded_error",
};

const blocksOf = (content) => (typeof content === "string" ? [{ type: "text", text: content }] : (content ?? []));
const tokensOf = (value) => Math.ceil(JSON.stringify(value).length / 4);

/** The parts of a request as a test wants them. `faults` is set on a repair. */
function readCall(body, raw, headers) {
  const blocks = body.messages.flatMap(({ content }) => blocksOf(content));
  const data = (tag) => {
    const text = blocks.find((block) => block.text?.startsWith(`<${tag}>`))?.text;
    return text && JSON.parse(text.slice(tag.length + 2, -tag.length - 3));
  };
  return {
    model: body.model,
    prompt: blocksOf(body.system)[0]?.text ?? "",
    context: data("context"),
    slice: data("slice"),
    faults: data("faults"),
    shownSchema: data("schema"),
    schema: body.output_config?.format?.schema,
    pdf: blocks.find((block) => block.type === "document")?.source.data,
    tokens: tokensOf(body),
    body,
    raw,
    headers,
  };
}

/**
 * `answer(call, index)` gives the object to reply with, or `failWith(…)`, and may be async. The result has `calls`,
 * `rejected`, `mostAtOnce`, and for `testVault` `host`, and for `cli` `flags` and `env`.
 */
export async function modelServer(answer, closeWith = onTestFinished) {
  const state = { calls: [], rejected: [], mostAtOnce: 0 };
  const cached = new Set();
  let atOnce = 0;

  function usageOf(call, text) {
    const prefix = JSON.stringify([call.model, call.body.system, call.context]);
    const cacheable = call.raw.includes("cache_control") ? Math.min(tokensOf(prefix), call.tokens) : 0;
    const isHit = cached.has(prefix);
    cached.add(prefix);
    return {
      input_tokens: call.tokens - cacheable,
      cache_creation_input_tokens: isHit ? 0 : cacheable,
      cache_read_input_tokens: isHit ? cacheable : 0,
      output_tokens: tokensOf(text),
    };
  }

  async function serve(request, response) {
    const send = (status, body) =>
      response
        .writeHead(status, { "content-type": "application/json", "retry-after-ms": "1" })
        .end(JSON.stringify(body));
    const error = (status, message) =>
      send(status, { type: "error", error: { type: ERROR_TYPES[status] ?? "api_error", message } });
    const reject = (status, message) => {
      state.rejected.push(message);
      return error(status, message);
    };

    const raw = Buffer.concat(await request.toArray()).toString();
    const { headers, method, url } = request;
    const key = headers["x-api-key"] ?? headers.authorization?.replace(/^Bearer /, "");
    if (key !== TEST_KEY) return reject(401, `invalid key ${key}`);
    if (!headers["anthropic-version"]) return reject(400, "anthropic-version: header is required");
    if (method === "GET" && url.startsWith("/v1/models"))
      return send(200, { data: TEST_MODELS.map((id) => ({ type: "model", id })), has_more: false });
    if (method !== "POST" || url !== "/v1/messages") return reject(404, "Not found");
    const body = JSON.parse(raw);
    if (!TEST_MODELS.includes(body.model)) return reject(404, `model: ${body.model}`);
    const rejection = rejectionOf(body);
    if (rejection) return reject(400, rejection);

    const call = readCall(body, raw, headers);
    const given = await answer(call, state.calls.push(call) - 1);
    const failure = given?.[PLAY];
    if (typeof failure === "number") return error(failure, "A failure that the test asked for");
    if (failure === "hang") return undefined;
    if (failure === "drop") return request.socket.destroy();
    const text = failure ? '{"title": "Once upon' : JSON.stringify(given);
    return send(200, {
      id: `msg_${state.calls.length}`,
      type: "message",
      role: "assistant",
      model: body.model,
      content: [
        { type: "thinking", thinking: "", signature: "test" },
        { type: "text", text },
      ],
      stop_reason:
        { refusal: "refusal", truncated: "max_tokens", unfit: "schema_enforcement_failed" }[failure] ?? "end_turn",
      usage: usageOf(call, text),
    });
  }

  const server = createServer(async (request, response) => {
    state.mostAtOnce = Math.max(state.mostAtOnce, ++atOnce);
    // An error in the test's own `answer` becomes a reply that is not retried, and so shows in the result.
    await serve(request, response).catch((error) =>
      response.writeHead(400).end(JSON.stringify({ error: { message: String(error.stack) } })),
    );
    atOnce--;
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  closeWith(close);

  const url = `http://127.0.0.1:${server.address().port}`;
  const settings = { ...DEFAULT_MODEL_SETTINGS, writer: "claude", baseUrl: url, apiKey: TEST_KEY };
  return Object.assign(state, {
    url,
    close,
    settings,
    host: { model: () => settings },
    flags: ["--writer", "claude", "--base-url", url],
    env: { ANTHROPIC_API_KEY: TEST_KEY },
  });
}
