// The one way in which an action gets a model. It settles who answers (Claude, a folder of files, or in a dry run
// nobody), shows the estimate before and the use after, and keeps to the GM's limits.
import { createClaude, keptFor } from "../model/claude";
import { addCall, describeUsage, estimateTokens, NO_USAGE, PRICES_PATH, readPrices } from "../model/cost";
import { openExchange } from "../model/exchange";
import { ModelError, Unanswered } from "../model/failures";
import { forget, IMPORTED, pruneKept } from "../model/kept";
import { modelFor, type Model, type ModelRequest, type ModelSettings, type Tier } from "../model/model";
import { Cancelled, UserError } from "../vault/errors";
import type { Input, Outcome } from "./action";
import type { Job } from "./job";
import { chosenFolder, chosenSettings } from "./model-choice";
import { EXPORT_OPTION, IMPORT_OPTION } from "./model-options";

export interface ModelAccess extends Model {
  /**
   * Asks several at a time. Where a request failed (which is reported) or waits for its answer, the result has
   * undefined. `onAnswer` is called as each arrives, one at a time. It throws only what stops the whole run.
   */
  askEach<Answer>(
    requests: ModelRequest<Answer>[],
    onAnswer?: (answer: Answer, index: number) => Promise<void> | void,
  ): Promise<(Answer | undefined)[]>;
  /** As `askEach`, for a stage that the next one needs whole: if an answer is lacking, the action ends here. */
  askAll<Answer>(requests: ModelRequest<Answer>[]): Promise<Answer[]>;
  /** Shows one estimate for requests that will be asked in several steps. Asking does it for any that is left. */
  announce(requests: ModelRequest[]): Promise<void>;
  /** Drops the kept answer, so that the same request is asked anew next time. */
  forget(request: ModelRequest): Promise<void>;
  /** Who answers, for a note to say: a model's name, or "import". */
  writerOf(tier: Tier): string;
}

/** Whoever answers in this run. */
interface Source extends Model {
  announce?(requests: ModelRequest[]): Promise<void>;
  writerOf: (tier: Tier) => string;
  report(): Promise<Outcome>;
}

export const NO_MODEL =
  "This needs a model, and none is chosen. Choose Claude as the writer (in the settings, or with --writer claude), " +
  "or export the requests (--export DIR), answer them in any chat, and import the answers (--import DIR).";

/** For work that can do without: `model` is undefined if none is chosen. */
export async function withOptionalModel(
  job: Job,
  input: Input,
  work: (model: ModelAccess | undefined) => Promise<Outcome>,
): Promise<Outcome> {
  const settings = chosenSettings(job, input);
  const source = await openSource(job, input, settings);
  if (!source) return work(undefined);

  let outcome: Outcome = { summary: [] };
  try {
    outcome = await work(createAccess(job, source, settings.concurrency));
  } catch (error) {
    if (!(error instanceof Unanswered)) {
      // What was spent is told even when the run stops.
      for (const line of (await source.report()).summary) job.warn(line);
      throw error;
    }
  }
  const { summary, data } = await source.report();
  return { ...outcome, summary: [...outcome.summary, ...summary], data: { ...outcome.data, ...data } };
}

/** For work that needs a model. With none chosen, the plugin offers export and import, and otherwise it fails. */
export async function withModel(
  job: Job,
  input: Input,
  work: (model: ModelAccess) => Promise<Outcome>,
): Promise<Outcome> {
  const folders = [
    { ...EXPORT_OPTION, ask: "Export requests to" },
    { ...IMPORT_OPTION, ask: "Import answers from" },
  ];
  const explanation = "Choose Claude in the settings, or use any chat: export the requests, then import its answers.";
  const given = hasModel(job, input) ? {} : await job.host.ask("No model is chosen", folders, explanation);
  return withOptionalModel(job, { ...input, ...given }, (model) => {
    if (!model) throw new UserError(NO_MODEL);
    return work(model);
  });
}

function hasModel(job: Job, input: Input): boolean {
  return Boolean(input.export) || Boolean(input.import) || chosenSettings(job, input).writer === "claude";
}

async function openSource(job: Job, input: Input, settings: ModelSettings): Promise<Source | undefined> {
  const folder = await chosenFolder(job, input);
  if (!folder) return settings.writer === "claude" ? paidSource(job, settings) : undefined;
  const exchange = await openExchange(folder, job.storage, folder.imports);
  return {
    ask: (request) => exchange.ask(request),
    writerOf: () => IMPORTED,
    async report() {
      const { summary, ...exchanged } = await exchange.finish();
      return { summary, data: { model: exchanged } };
    },
  };
}

async function paidSource(job: Job, settings: ModelSettings): Promise<Source> {
  const prices = readPrices((await job.campaign()).vault.notes.get(PRICES_PATH));
  const writerOf = (tier: Tier): string => modelFor(settings, tier);
  const client = job.dryRun ? undefined : (await import("../model/client")).createClient(settings, job.signal);
  const claude = client && createClaude(client, settings, prices, job.storage);
  let estimate = NO_USAGE;
  if (claude) await pruneKept(job.storage);

  return {
    writerOf,
    ask: (request) => claude?.ask(request) ?? Promise.reject(new Unanswered()),
    async announce(requests) {
      let part = NO_USAGE;
      for (const request of requests) {
        if (await keptFor(job.storage, request, writerOf(request.tier))) continue;
        const tokens = estimateTokens(request);
        for (let calls = request.verify ? 2 : 1; calls > 0; calls--) {
          part = addCall(part, prices, writerOf(request.tier), tokens);
          estimate = addCall(estimate, prices, writerOf(request.tier), tokens);
        }
      }
      if (part.calls === 0 || !claude) return;
      const line = `Estimate: ${describeUsage(part, prices)}`;
      job.progress(line);
      const { confirmAbove, spendLimit } = settings;
      if (confirmAbove === undefined || (part.cost === null ? part.calls === 1 : part.cost <= confirmAbove)) return;
      const explanation = `${line}. The run stops before it passes your limit of $${spendLimit}.`;
      if (!(await job.host.ask("Call the model?", [], explanation))) throw new Cancelled();
    },
    async report() {
      const used = claude?.usage() ?? NO_USAGE;
      const summary = [];
      if (!claude) summary.push(`A dry run calls no model. Estimate: ${describeUsage(estimate, prices)}.`);
      else if (used.calls > 0) summary.push(`Used ${describeUsage(used, prices)}.`);
      return { summary, data: { model: { estimate, used } } };
    },
  };
}

function createAccess(job: Job, source: Source, concurrency: number): ModelAccess {
  const announced = new Set<string>();

  async function announce(requests: ModelRequest[]): Promise<void> {
    const fresh = requests.filter(({ id }) => !announced.has(id));
    for (const { id } of fresh) announced.add(id);
    await source.announce?.(fresh);
  }

  async function askOrReport<Answer>(request: ModelRequest<Answer>): Promise<Answer | undefined> {
    try {
      return await source.ask(request);
    } catch (error) {
      if (error instanceof ModelError && error.reach !== "run") job.fail(error.message);
      else if (!(error instanceof Unanswered)) throw error;
      return undefined;
    }
  }

  const askEach: ModelAccess["askEach"] = async <Answer>(
    requests: ModelRequest<Answer>[],
    onAnswer?: (answer: Answer, index: number) => Promise<void> | void,
  ) => {
    await announce(requests);
    const answers = requests.map((): Answer | undefined => undefined);
    const queue = requests.entries();
    const stops: unknown[] = [];
    let delivered: Promise<void> = Promise.resolve();
    let done = 0;
    async function work(): Promise<void> {
      for (const [index, request] of queue) {
        if (stops.length > 0) return;
        await job.pace();
        const answer = (answers[index] = await askOrReport(request));
        if (answer !== undefined) await (delivered = delivered.then(() => onAnswer?.(answer, index)));
        job.progress("Asking the model", ++done, requests.length);
      }
    }
    // Calls under way are paid for, so they are awaited even when the run is stopping.
    const workers = Array.from({ length: Math.min(concurrency, requests.length) }, work);
    await Promise.all(workers.map((worker) => worker.catch((error: unknown) => stops.push(error))));
    if (stops.length > 0) throw stops[0];
    return answers;
  };

  return {
    announce,
    askEach,
    writerOf: source.writerOf,
    forget: (request) => forget(job.storage, request),
    async ask(request) {
      await announce([request]);
      return source.ask(request);
    },
    async askAll(requests) {
      const answers = (await askEach(requests)).filter((answer) => answer !== undefined);
      if (answers.length < requests.length) throw new Unanswered();
      return answers;
    },
  };
}
