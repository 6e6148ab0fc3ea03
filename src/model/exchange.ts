// Requests and answers as files in a folder, for a GM who has a chat and no key.
import { UserError } from "../basics/errors";
import { count } from "../text/phrasing";
import { readText, type Storage } from "../vault/storage";
import { faultsOf, parseAnswer } from "./answer";
import { ModelError, Unanswered } from "./failures";
import { DATA_RULE } from "./message";
import type { Model, ModelRequest } from "./model";
import { IMPORTED, cacheAnswer, nameOf, readCached } from "./response-cache";

export interface Exchange extends Model {
  /** Writes the list of what is waiting, and says what happened. */
  finish(): Promise<{ summary: string[]; unused: string[]; waiting: string[]; imported: number }>;
}

export interface ExchangeFolder {
  storage: Storage;
  /** What to call it in messages. */
  location: string;
}

const ANSWER = ".answer.json";
const GUIDE = "HOW-TO-ANSWER.txt";

function guideText(waiting: string[]): string {
  const steps = [
    "1. Paste a request into a chat, or attach it, with the PDF of the same name if there is one.",
    `2. Save the reply beside it, under the same name but ending in ${ANSWER}.`,
    "3. Run the same command again, importing from this folder. That may add further requests here.",
  ];
  return `${[...steps, "", "Waiting for an answer:", ...(waiting.length > 0 ? waiting : ["nothing"])].join("\n")}\n`;
}

/** `vault` keeps the answers that were imported, so that later stages can build on them. */
export async function openExchange(folder: ExchangeFolder, vault: Storage, imports: boolean): Promise<Exchange> {
  const { storage, location } = folder;
  const kind = await storage.kind("");
  if (imports ? kind !== "folder" : kind === "file")
    throw new UserError(`${location} is not a folder. Give the folder for the exported requests.`);
  const files = imports ? await storage.list("") : [];
  const unused = new Set(files.map(({ path }) => path).filter((path) => path.endsWith(ANSWER)));
  const waiting = new Set<string>();
  let imported = 0;

  async function save(request: ModelRequest, name: string): Promise<void> {
    const { id, tier, prompt, context, slice, schema, pdf } = request;
    const content = { id, tier, prompt: `${prompt.trim()}\n\n${DATA_RULE}`, context, slice, schema };
    const file = `${name}.request.json`;
    await storage.write(file, `${JSON.stringify({ ...content, answer_file: name + ANSWER }, null, 2)}\n`);
    if (pdf) await storage.write(`${name}.pdf`, pdf);
    waiting.add(file);
  }

  async function read<Answer>(request: ModelRequest<Answer>, file: string): Promise<Answer> {
    const answer = parseAnswer((await readText(storage, file)) ?? "", request.schema);
    const faults = answer === undefined ? ["It is not valid JSON in UTF-8."] : faultsOf(request, answer);
    if (faults.length > 0)
      throw new ModelError(`${location}/${file} was rejected. ${faults.join(" ")} Correct it, and import again.`);
    await cacheAnswer(vault, request, { answer, by: IMPORTED, passed: true });
    imported++;
    return answer as Answer;
  }

  return {
    async ask<Answer>(request: ModelRequest<Answer>) {
      const name = nameOf(request);
      unused.delete(name + ANSWER);
      if (imports && (await storage.kind(name + ANSWER))) return read(request, name + ANSWER);
      const kept = await readCached(vault, request);
      if (kept?.passed && faultsOf(request, kept.answer).length === 0) return kept.answer as Answer;
      await save(request, name);
      throw new Unanswered();
    },
    async finish() {
      const names = [...waiting].sort();
      if (names.length > 0 || (await storage.kind(GUIDE))) await storage.write(GUIDE, guideText(names));
      const summary = imports ? [`Imported ${count(imported, "answer")}.`] : [];
      if (unused.size > 0) {
        const cause = "already applied, misnamed, or written for notes that have changed since";
        summary.push(`Passed over ${count(unused.size, "answer")} (${cause}), such as ${[...unused].sort()[0]}.`);
      }
      const requests = count(names.length, "request");
      const state = imports ? `Still to be answered: ${requests} in` : `Exported ${requests} to`;
      if (names.length > 0) summary.push(`${state} ${location}. ${GUIDE} there says what to do next.`);
      else if (!imports) summary.push("There was no request to export.");
      return { summary, unused: [...unused], waiting: names, imported };
    },
  };
}
