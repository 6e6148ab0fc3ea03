// The one way in which a command gets a model. It shows the estimate before and the use after, and asks several at a time.
import { UserError } from "../basics/errors";
import { faultsOf } from "../model/answer";
import { ModelError, Unanswered } from "../model/failures";
import type { Model, ModelRequest, Tier } from "../model/model";
import { forget } from "../model/response-cache";
import { byHost } from "./by-host";
import type { Input, Outcome } from "./command";
import type { Job } from "./job";
import { chosenSettings } from "./model-choice";
import { EXPORT_OPTION, IMPORT_OPTION } from "./model-options";
import { openSource, type AnswerSource } from "./model-sources";

export interface ModelAccess extends Model {
  /**
   * Asks several at a time. Where a request failed (which is reported) or waits for its answer, the result has
   * undefined. `onAnswer` is called as each arrives, one at a time. It throws only what stops the whole run.
   */
  askEach<Answer>(
    requests: ModelRequest<Answer>[],
    onAnswer?: (answer: Answer, index: number) => Promise<void> | void,
  ): Promise<(Answer | undefined)[]>;
  /** As `askEach`, for a stage that the next one needs whole: if an answer is lacking, the command ends here. */
  askAll<Answer>(requests: ModelRequest<Answer>[]): Promise<Answer[]>;
  /** Shows one estimate for requests that will be asked in several steps. Asking does it for any that is left. */
  announce(requests: ModelRequest[]): Promise<void>;
  /** Drops the kept answer, so that the same request is asked anew next time. */
  forget(request: ModelRequest): Promise<void>;
  /** Who answers, for a note to say: a model's name, or "import". */
  writerOf(tier: Tier): string;
}

export function noModel({ host }: Pick<Job, "host">): string {
  const remedy = byHost(host, {
    plugin: "Choose Claude or any chat as the writer in the settings.",
    commandLine: "Add --writer claude, or --export DIR for a text to paste into any chat, and then --import DIR.",
  });
  return `This needs a model, and none is chosen. ${remedy}`;
}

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

/** For work that needs a model. With none chosen, the plugin offers any chat, and otherwise it fails. */
export async function withModel(
  job: Job,
  input: Input,
  work: (model: ModelAccess) => Promise<Outcome>,
): Promise<Outcome> {
  const folders = [
    { ...EXPORT_OPTION, ask: "Export requests to" },
    { ...IMPORT_OPTION, ask: "Import answers from" },
  ];
  const explanation =
    "Continue to copy and paste with any chat, or give a folder to use files. Claude is chosen in the settings.";
  const given = hasModel(job, input) ? undefined : await job.host.ask("No model is chosen", folders, explanation);
  const chosen = given ? { ...input, ...given, writer: "chat" } : input;
  return withOptionalModel(job, chosen, (model) => {
    if (!model) throw new UserError(noModel(job));
    return work(model);
  });
}

function hasModel(job: Job, input: Input): boolean {
  return Boolean(input.export) || Boolean(input.import) || chosenSettings(job, input).writer !== "plain";
}

function isOfferSound(request: ModelRequest): boolean {
  return request.offered !== undefined && faultsOf(request, request.offered).length === 0;
}

function createAccess(job: Job, source: AnswerSource, concurrency: number): ModelAccess {
  const announced = new Set<string>();

  async function announce(requests: ModelRequest[]): Promise<void> {
    const needed = requests.filter((request) => !isOfferSound(request));
    source.expect?.(needed);
    const fresh = needed.filter(({ id }) => !announced.has(id));
    for (const { id } of fresh) announced.add(id);
    await source.announce?.(fresh);
  }

  async function askOrReport<Answer>(request: ModelRequest<Answer>): Promise<Answer | undefined> {
    try {
      return isOfferSound(request) ? (request.offered as Answer) : await source.ask(request);
    } catch (error) {
      if (error instanceof ModelError && error.scope !== "run") job.fail(error.message);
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
        job.progress(source.doing, ++done, requests.length);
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
