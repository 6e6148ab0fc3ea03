// Who answers a run's requests: Claude, a chat, a folder of files, or in a dry run nobody.
import { Cancelled } from "../basics/errors";
import { openChat } from "../model/chat/conversation";
import { createClaude, cachedFor } from "../model/claude";
import { addCall, describeUsage, estimateTokens, NO_USAGE, PRICES_PATH, readPrices } from "../model/cost";
import { openExchange } from "../model/exchange";
import { Unanswered } from "../model/failures";
import { createImporter } from "../model/importer";
import { modelFor, type Model, type ModelRequest, type ModelSettings, type Tier } from "../model/model";
import { IMPORTED, pruneCache } from "../model/response-cache";
import type { Input, Outcome } from "./command";
import type { Job } from "./job";
import { chosenFolder } from "./model-choice";

export interface AnswerSource extends Model {
  /** The label of the progress bar. */
  doing: string;
  /** Is told of requests before they are asked, each time that they are built. */
  expect?(requests: ModelRequest[]): void;
  announce?(requests: ModelRequest[]): Promise<void>;
  writerOf: (tier: Tier) => string;
  report(): Promise<Outcome>;
}

/** Undefined if no model is chosen. */
export async function openSource(job: Job, input: Input, settings: ModelSettings): Promise<AnswerSource | undefined> {
  const folder = await chosenFolder(job, input);
  if (!folder) {
    if (settings.writer === "claude") return paidSource(job, settings);
    return settings.writer === "chat" ? chatSource(job) : undefined;
  }
  const exchange = await openExchange(
    folder,
    createImporter(job.storage, (message) => job.warn(message)),
    folder.imports,
  );
  return {
    doing: folder.imports ? "Importing answers" : "Exporting requests",
    ask: (request) => exchange.ask(request),
    writerOf: () => IMPORTED,
    async report() {
      const { summary, ...exchanged } = await exchange.finish();
      return { summary, data: { model: exchanged } };
    },
  };
}

function chatSource(job: Job): AnswerSource {
  const show = job.dryRun ? undefined : job.host.chat;
  const chat = openChat(
    createImporter(job.storage, (message) => job.warn(message)),
    async (round) => show?.(round),
  );
  return {
    doing: "Taking the chat's answers",
    ask: (request) => chat.ask(request),
    expect: (requests) => chat.expect(requests),
    writerOf: () => IMPORTED,
    report: async () => ({ summary: chat.summary() }),
  };
}

async function paidSource(job: Job, settings: ModelSettings): Promise<AnswerSource> {
  const prices = readPrices((await job.campaign()).vault.notes.get(PRICES_PATH));
  const writerOf = (tier: Tier): string => modelFor(settings, tier);
  const client = job.dryRun ? undefined : (await import("../model/client")).createClient(settings, job.signal);
  const claude = client && createClaude(client, settings, prices, job.storage, (message) => job.warn(message));
  let estimate = NO_USAGE;
  if (claude) await pruneCache(job.storage);

  return {
    doing: claude ? "Asking the model" : "Estimating",
    writerOf,
    ask: (request) => claude?.ask(request) ?? Promise.reject(new Unanswered()),
    async announce(requests) {
      let part = NO_USAGE;
      for (const request of requests) {
        if (await cachedFor(job.storage, request, writerOf(request.tier))) continue;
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
