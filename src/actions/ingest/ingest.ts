import { isSetUp } from "../../campaign/campaign";
import type { Player } from "../../campaign/players";
import { ingestStages } from "../../ingest/ingest";
import { joinTables, readExport } from "../../ingest/read";
import type { Table } from "../../ingest/table";
import { UserError } from "../../vault/errors";
import { isNotePath } from "../../vault/paths";
import { count } from "../../vault/text";
import { filesInput, listInput, type Input, type InputFile, type Outcome } from "../action";
import type { Job } from "../job";
import { init } from "../organize/init";

function readMapping(mapping: string): Player {
  const [, handle, character] = /^(.+)=(.+)$/.exec(mapping) ?? [];
  if (!handle || !character) throw new UserError(`--player "${mapping}" must have the form "HANDLE=Character".`);
  return { handle: handle.trim(), character: character.trim() };
}

async function rawFiles(job: Job, folder: string): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const path of (await job.storage.list(folder)).map((file) => file.path).sort()) {
    const bytes = await job.storage.read(path);
    if (bytes) files.push({ path, bytes });
  }
  return files;
}

export async function ingest(job: Job, input: Input): Promise<Outcome> {
  const chosen = listInput(input, "player").map(readMapping);
  const summary = isSetUp(await job.campaign()) ? [] : (await init(job)).summary;
  job.progress("Filing the table's exports");

  const { config } = await job.campaign();
  const given = filesInput(input, "file");
  const parts: Partial<Table>[] = [];
  for (const { path, bytes } of given.length > 0 ? given : await rawFiles(job, config.raw_folder)) {
    await job.attempt(async () => {
      const part = readExport(path, bytes);
      if (part) parts.push(part);
      else job.warn(`${path} is in no format that Campaign Vault knows, so it was passed over.`);
    });
  }
  if (parts.length === 0 && chosen.length === 0)
    return { summary: [...summary, `There are no exports in ${config.raw_folder}/.`] };

  let notes = 0;
  for (const stage of ingestStages(joinTables(parts), chosen)) {
    const { changeSet, warnings } = stage(await job.campaign());
    await job.apply(changeSet);
    for (const warning of warnings) job.warn(warning);
    notes += changeSet.changes.filter(({ path }) => isNotePath(path)).length;
  }
  return { summary: [...summary, `Read ${count(parts.length, "export")} and filed ${count(notes, "note")}.`] };
}
