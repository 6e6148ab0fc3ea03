// One request from start to finish: the call, the checks, one repair, and the keeping of what was paid for.
import type { Storage } from "../vault/storage";
import { faultsOf, leftOut, parseAnswer, soundPart } from "./answer";
import { createCallLimiter } from "./call-limiter";
import type { Client, Reply } from "./client";
import { addCall, chargeOf, estimateTokens, NO_USAGE, type Prices, type Usage } from "./cost";
import { ModelError, NOT_JSON, SCHEMA_NOT_MET, STOP_FAILURES } from "./failures";
import { toMessage, type MessageBody, type Repair } from "./message";
import { modelFor, type Model, type ModelRequest, type ModelSettings } from "./model";
import { forget, IMPORTED, cacheAnswer, saveFailure, readCached, type CachedAnswer } from "./response-cache";

export interface Claude extends Model {
  usage(): Usage;
}

/** After this many failed calls in a row, the rest would only fail too. */
const MOST_FAILURES = 6;

/** An answer that another model gave is not reused: the GM chose this one. */
export async function cachedFor(
  storage: Storage,
  request: ModelRequest,
  model: string,
): Promise<CachedAnswer | undefined> {
  const kept = await readCached(storage, request);
  return kept?.by === model || kept?.by === IMPORTED ? kept : undefined;
}

export function createClaude(
  client: Client,
  settings: ModelSettings,
  prices: Prices,
  storage: Storage,
  warn: (message: string) => void,
): Claude {
  const limiter = createCallLimiter(settings);
  let usage = NO_USAGE;
  let failuresInARow = 0;
  let stopped: ModelError | undefined;
  const unknownModels = new Map<string, ModelError>();

  function noteFailure(error: ModelError, model: string): void {
    if (error.scope === "run") stopped ??= error;
    else if (error.scope === "model") unknownModels.set(model, error);
    else if (++failuresInARow >= MOST_FAILURES)
      stopped ??= new ModelError(`Stopped after ${MOST_FAILURES} failed calls in a row. ${error.message}`, "run");
  }

  async function send(request: ModelRequest, body: MessageBody): Promise<Reply> {
    const { model, max_tokens: output } = body;
    const { input } = estimateTokens(request);
    const release = await limiter(chargeOf(prices, model, { input: 0, cacheWrite: input, cacheRead: 0, output }));
    let charge = 0;
    try {
      const known = stopped ?? unknownModels.get(model);
      if (known) throw new ModelError(known.message, known.scope);
      const reply = await client.send(body);
      failuresInARow = 0;
      usage = addCall(usage, prices, model, reply.tokens);
      charge = chargeOf(prices, model, reply.tokens);
      return reply;
    } catch (error) {
      if (error instanceof ModelError) noteFailure(error, model);
      throw error;
    } finally {
      release(charge);
    }
  }

  /**
   * Saves the details of a failure. One that reaches beyond its request keeps its message, so that it is reported once.
   */
  async function failure(request: ModelRequest, body: MessageBody, error: ModelError): Promise<ModelError> {
    const { message, scope, reply } = error;
    if (scope !== "request" && reply === undefined) return error;
    const path = await saveFailure(storage, request, { error: message, request: body, reply });
    return scope === "request"
      ? new ModelError(`${request.id}: ${message} The request and reply are in ${path}.`)
      : error;
  }

  async function call(request: ModelRequest, model: string, repair?: Repair): Promise<unknown> {
    const body = toMessage(request, model, repair);
    try {
      let reply = await send(request, body);
      if (reply.stopReason === SCHEMA_NOT_MET) reply = await send(request, body);
      const problem = STOP_FAILURES[reply.stopReason];
      const answer = problem ? undefined : parseAnswer(reply.text, request.schema);
      if (answer === undefined) throw new ModelError(problem ?? NOT_JSON, "request", reply);
      await cacheAnswer(storage, request, { answer, by: model });
      return answer;
    } catch (error) {
      throw error instanceof ModelError ? await failure(request, body, error) : error;
    }
  }

  async function judge<Answer>(request: ModelRequest<Answer>, answer: unknown): Promise<string[]> {
    const faults = faultsOf(request, answer);
    const second = faults.length === 0 && request.verify?.(answer as Answer);
    if (!second) return faults;
    const { claims } = await ask(second);
    await forget(storage, second);
    return claims
      .filter(({ finding }) => finding !== "supported")
      .map(({ claim, record_says }) => `The record does not bear out "${claim}". ${record_says}`);
  }

  function salvaged(request: ModelRequest, answer: unknown): unknown {
    const faults = faultsOf(request, answer);
    const part = faults.length > 0 ? soundPart(request, answer) : undefined;
    if (part !== undefined) warn(leftOut(request, faults));
    return part ?? answer;
  }

  async function ask<Answer>(request: ModelRequest<Answer>): Promise<Answer> {
    const model = modelFor(settings, request.tier);
    const kept = await cachedFor(storage, request, model);
    if (kept?.passed && faultsOf(request, kept.answer).length === 0) return kept.answer as Answer;

    let answer = kept ? kept.answer : await call(request, model);
    const repair = { answer, faults: await judge(request, answer) };
    if (repair.faults.length > 0) {
      answer = salvaged(request, await call(request, model, repair));
      const faults = await judge(request, answer);
      if (faults.length > 0) {
        await forget(storage, request);
        const message = `The answer was rejected, also after a repair. ${faults.join(" ")} Run the command again, or write this part yourself.`;
        throw await failure(request, toMessage(request, model, repair), new ModelError(message, "request", answer));
      }
    }
    await cacheAnswer(storage, request, { answer, by: model, passed: true });
    return answer as Answer;
  }

  return { ask, usage: () => usage };
}
