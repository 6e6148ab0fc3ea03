import { readMapping } from "../../../campaign/people/mappings";
import { filesInput, listInput, type Input, type InputFile, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { count } from "../../../text/phrasing";
import { fingerprint } from "../../../vault/changes";
import { extensionOf, joinPath, safeFileName, stemOf } from "../../../vault/paths";
import type { Export } from "../export";
import { fileAll } from "./ingest";
import { readGiven, readRawFolder } from "./read-exports";

/** Nothing in the raw folder is replaced: a new edition takes the next free name. False if it is there already. */
async function copyToRaw(job: Job, { path: given, bytes }: InputFile): Promise<boolean> {
  const { config } = await job.campaign();
  const name = given.replaceAll("\\", "/");
  for (let nth = 1; ; nth++) {
    const stem = safeFileName(stemOf(name)) + (nth > 1 ? ` (${nth})` : "");
    const path = joinPath(config.raw_folder, `${stem}.${safeFileName(extensionOf(name) || "txt")}`);
    const there = await job.storage.read(path);
    if (there && fingerprint(there) === fingerprint(bytes)) return false;
    if (there) continue;
    await job.apply({ title: "Import the table's exports", changes: [{ path, before: null, after: bytes }] });
    return true;
  }
}

export async function importFiles(job: Job, input: Input): Promise<Outcome> {
  const mappings = listInput(input, "player").map(readMapping);
  const readable: Export[] = [];
  let copied = 0;
  for (const file of filesInput(input, "file")) {
    const read = await readGiven(job, file);
    if (read) readable.push(read);
    if (read && (await copyToRaw(job, file))) copied++;
  }
  if (readable.length === 0) return { summary: [] };
  const { config } = await job.campaign();
  const outcome = await fileAll(job, mappings, await readRawFolder(job));
  return { ...outcome, summary: [`Copied ${count(copied, "file")} to ${config.raw_folder}/.`, ...outcome.summary] };
}
