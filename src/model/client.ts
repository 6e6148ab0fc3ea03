// The one file that runs the SDK. Import it lazily: it is large.
import { BaseAnthropic } from "@anthropic-ai/sdk/client";
import { APIConnectionError, APIConnectionTimeoutError, APIError } from "@anthropic-ai/sdk/core/error";
import type { Message } from "@anthropic-ai/sdk/resources/messages/messages";
import type { ModelInfo } from "@anthropic-ai/sdk/resources/models";
import { isRecord } from "../basics/collections";
import { Cancelled, messageOf } from "../basics/errors";
import { count } from "../text/phrasing";
import type { Tokens } from "./cost";
import { missingKey, ModelError, statusFailure } from "./failures";
import type { MessageBody } from "./message";
import { DEFAULT_MODEL_SETTINGS, type ModelSettings } from "./model";

export interface Reply {
  text: string;
  stopReason: string;
  tokens: Tokens;
}

export interface Client {
  send(body: MessageBody): Promise<Reply>;
  /** The ids of the models that the key may use. */
  listModels(): Promise<string[]>;
}

function checkSettings({ baseUrl, apiKey, keyPlace }: ModelSettings): void {
  if (!/^https?:\/\/[^\s/@]+(\/\S*)?$/i.test(baseUrl))
    throw new ModelError(
      `The base URL is not an address such as ${DEFAULT_MODEL_SETTINGS.baseUrl}. Correct it.`,
      "run",
    );
  if (!apiKey && baseUrl.startsWith(DEFAULT_MODEL_SETTINGS.baseUrl)) throw missingKey(keyPlace);
  if (/[^!-~]/.test(apiKey ?? ""))
    throw new ModelError("The API key holds a space or a character that no key has. Paste it again.", "run");
}

function explain(error: unknown, model: string, { baseUrl, timeout, keyPlace }: ModelSettings): ModelError {
  if (error instanceof APIConnectionTimeoutError)
    return new ModelError(
      `The call timed out after ${count(timeout, "second")}. Run the command again, or raise the timeout.`,
    );
  if (error instanceof APIConnectionError)
    return new ModelError(`Could not reach ${baseUrl}. Check your connection and the base URL.`, "run");
  if (error instanceof APIError && typeof error.status === "number") {
    const body: unknown = error.error;
    const said = isRecord(body) && isRecord(body.error) ? String(body.error.message).slice(0, 300) : "";
    return statusFailure(error.status, model, said, body ?? error.message, keyPlace);
  }
  return new ModelError(`The server's reply could not be read (${messageOf(error)}). Check the base URL.`);
}

function toReply({ content, stop_reason, usage }: Message): Reply {
  return {
    text: content.map((block) => (block.type === "text" ? block.text : "")).join(""),
    stopReason: stop_reason ?? "",
    // A compatible server may leave out what it does not count.
    tokens: {
      input: usage?.input_tokens ?? 0,
      output: usage?.output_tokens ?? 0,
      cacheWrite: usage?.cache_creation_input_tokens ?? 0,
      cacheRead: usage?.cache_read_input_tokens ?? 0,
    },
  };
}

export function createClient(settings: ModelSettings, signal?: AbortSignal): Client {
  checkSettings(settings);
  // The bare client, since the full one with its resources is several times the size. Key, token and address are all
  // given, or the SDK would look for them in the environment. A local server needs no key.
  const sdk = new BaseAnthropic({
    apiKey: settings.apiKey || "none",
    authToken: null,
    baseURL: settings.baseUrl.replace(/(\/v1)?\/*$/, ""),
    timeout: settings.timeout * 1000,
    fetch: settings.fetch,
    // A redirect would carry the request to another address. Obsidian's requestUrl has no such setting.
    fetchOptions: { redirect: "error" },
    dangerouslyAllowBrowser: true,
    openTelemetry: false,
    logLevel: "off",
  });

  async function guarded<T>(model: string, work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (signal?.aborted) throw new Cancelled();
      const { message, scope, reply } = explain(error, model, settings);
      throw new ModelError(withoutKey(message), scope, withoutKey(JSON.stringify(reply) ?? ""));
    }
  }

  /** A server may quote the key that it refuses. */
  function withoutKey(text: string): string {
    const { apiKey = "" } = settings;
    return apiKey.length < 4 ? text : text.replaceAll(apiKey, "[key]");
  }

  return {
    send: (body) => guarded(body.model, async () => toReply(await sdk.post<Message>("/v1/messages", { body, signal }))),
    listModels: () =>
      guarded("", async () => {
        const { data } = await sdk.get<{ data: ModelInfo[] }>("/v1/models", { query: { limit: 1000 }, signal });
        return data.map(({ id }) => id);
      }),
  };
}
