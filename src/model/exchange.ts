// Requests and answers as files in a folder, for a GM who has a chat and no key. Each request has a file of its own,
// and one more file holds a round of them to paste at once.
import { UserError } from "../basics/errors";
import { count } from "../text/phrasing";
import { readText, type Storage } from "../vault/storage";
import { parseAnswer, respelled } from "./answer";
import { answersIn } from "./chat/reply";
import { composeRound } from "./chat/round";
import { ModelError, Unanswered } from "./failures";
import type { Importer, Waiting } from "./importer";
import { DATA_RULE } from "./message";
import type { Model, ModelRequest } from "./model";
import { nameOf } from "./response-cache";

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
const REQUEST = ".request.json";
const GUIDE = "HOW-TO-ANSWER.txt";
const ROUND = "1-COPY-INTO-CHAT.txt";
const REPLY = "2-PASTE-REPLY-HERE.txt";

function guideText(waiting: string[]): string {
  const steps = [
    `1. Copy all of ${ROUND} into a chat, or attach it, with the PDF that it names if there is one.`,
    `2. Paste the chat's reply into ${REPLY}, and save it.`,
    "3. Run the same command again, importing from this folder. If more is waiting, that writes the next round.",
    "",
    `Or answer the requests one by one: save each reply beside its request, under the same name but ending in ${ANSWER}.`,
  ];
  return `${[...steps, "", "Waiting for an answer:", ...(waiting.length > 0 ? waiting : ["nothing"])].join("\n")}\n`;
}

async function saveRequest(storage: Storage, request: ModelRequest, name: string): Promise<void> {
  const { id, tier, prompt, context, slice, schema, pdf } = request;
  const content = { id, tier, prompt: `${prompt.trim()}\n\n${DATA_RULE}`, context, slice, schema };
  await storage.write(name + REQUEST, `${JSON.stringify({ ...content, answer_file: name + ANSWER }, null, 2)}\n`);
  if (pdf) await storage.write(`${name}.pdf`, pdf);
}

async function readReply({ storage, location }: ExchangeFolder): Promise<Map<string, unknown>> {
  const text = (await storage.kind(REPLY)) ? await readText(storage, REPLY) : "";
  const answers = answersIn(text ?? "");
  if (answers.size === 0 && text?.trim() !== "")
    throw new UserError(
      `${location}/${REPLY} holds no answer that can be read. Paste the chat's whole reply and save it as plain text in UTF-8, or empty the file.`,
    );
  return answers;
}

export async function openExchange(folder: ExchangeFolder, importer: Importer, imports: boolean): Promise<Exchange> {
  const { storage, location } = folder;
  const kind = await storage.kind("");
  if (imports ? kind !== "folder" : kind === "file")
    throw new UserError(`${location} is not a folder. Give the folder for the exported requests.`);
  const files = imports ? await storage.list("") : [];
  const unused = new Set(files.map(({ path }) => path).filter((path) => path.endsWith(ANSWER)));
  const pasted = imports ? await readReply(folder) : new Map<string, unknown>();
  const unusedPasted = new Set(pasted.keys());
  const waiting = new Map<string, Waiting>();
  let imported = 0;

  /** What was pasted is newer than a file, which may be the very answer that it repairs. */
  async function given(request: ModelRequest, name: string): Promise<{ file: string; answer: unknown } | undefined> {
    if (pasted.has(name)) return { file: REPLY, answer: respelled(pasted.get(name), request.schema) };
    const file = name + ANSWER;
    if (!imports || !(await storage.kind(file))) return undefined;
    return { file, answer: parseAnswer((await readText(storage, file)) ?? "", request.schema) };
  }

  async function ask<Answer>(request: ModelRequest<Answer>): Promise<Answer> {
    const name = nameOf(request);
    unused.delete(name + ANSWER);
    unusedPasted.delete(name);
    const found = await given(request, name);
    const { answer, faults } = await (found ? importer.take(request, found.answer) : importer.kept(request));
    if (answer !== undefined) {
      if (found) imported++;
      return answer;
    }
    await saveRequest(storage, request, name);
    waiting.set(name + REQUEST, { request, faults });
    if (!found) throw new Unanswered();
    const what = found.file === REPLY ? `The answer for ${request.id}` : `${location}/${found.file}`;
    throw new ModelError(`${what} was rejected. ${faults.join(" ")} It is asked again in ${ROUND}.`);
  }

  /** Returns the line that says what to do next. */
  async function writeRound(): Promise<string> {
    const { text, requests, later } = composeRound([...waiting.values()]);
    await storage.write(ROUND, text);
    if (!(await storage.kind(REPLY))) await storage.write(REPLY, "");
    const share = later > 0 ? ` It holds ${requests} of them, and the rest follow.` : "";
    return `Copy ${ROUND} into any chat, paste the reply into ${REPLY}, and run this again, importing from that folder.${share}`;
  }

  return {
    ask,
    async finish() {
      const names = [...waiting.keys()].sort();
      if (names.length > 0 || (await storage.kind(GUIDE))) await storage.write(GUIDE, guideText(names));
      // A reply is kept for as long as some of it has not been read.
      if (pasted.size > 0 && unusedPasted.size === 0) await storage.write(REPLY, "");
      const summary = imports ? [`Imported ${count(imported, "answer")}.`] : [];
      const passedOver = [...unused, ...unusedPasted].sort();
      if (passedOver.length > 0) {
        const cause = "already applied, misnamed, or written for notes that have changed since";
        summary.push(`Passed over ${count(passedOver.length, "answer")} (${cause}), such as ${passedOver[0]}.`);
      }
      const requests = count(names.length, "request");
      const state = imports ? `Still to be answered: ${requests} in` : `Exported ${requests} to`;
      if (names.length > 0) summary.push(`${state} ${location}.`, await writeRound());
      else if (await storage.kind(ROUND)) await storage.remove(ROUND);
      if (names.length === 0 && !imports) summary.push("There was no request to export.");
      return { summary, unused: passedOver, waiting: names, imported };
    },
  };
}
