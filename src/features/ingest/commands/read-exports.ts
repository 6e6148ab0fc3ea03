// Reads the files of one run. One that is broken is reported, and the others go on.
import { Cancelled, UserError } from "../../../basics/errors";
import { isTranscript } from "../../../campaign/sessions/transcript-file";
import type { InputFile } from "../../../commands/command";
import { checkFileSize } from "../../../commands/input";
import type { Job } from "../../../commands/job";
import { decodeText } from "../../../text/decode";
import { isImagePath, isNotePath } from "../../../vault/paths";
import { pathBeforeConflict } from "../../../vault/sync-copies";
import type { Export } from "../export";
import { readExport } from "../reading/read";

const FORMATS =
  "party, session log, dicex, XP log or inventory JSON, Foundry actors or chat, D&D Beyond or Pathbuilder JSON, a Roll20 chat archive, or a CSV or .xlsx sheet with a column of characters and one of rolls or kills";

/** The command for a file that is no export. */
function commandFor({ bytes }: InputFile): string | undefined {
  const start = decodeText(bytes.subarray(0, 20_000)) ?? String.fromCharCode(...bytes.subarray(0, 4));
  if (start.startsWith("%PDF")) return "sheet";
  return isTranscript(start) ? "transcript" : undefined;
}

/** Images, the lock file of an open workbook, and the folder of scripts and styles that a browser saves beside a page. */
function isCompanion(path: string): boolean {
  return isImagePath(path) || /_files\/|(^|\/)(thumbs\.db|desktop\.ini|~\$[^/]*)$/i.test(path);
}

const RECORDING = /\.(mp[34]|m4[av]|wav|flac|og[agv]|opus|aac|aiff?|wm[av]|mkv|mov|avi|webm|flv|aup3)(\.zip)?$/i;

/** Why a file is passed over without being read, if it is. */
function reasonNotToRead(path: string): string | undefined {
  if (RECORDING.test(path))
    return `${path} is a recording, so it was passed over. To use it, give its transcript to the transcript command.`;
  const original = pathBeforeConflict(path);
  return original && `${path} is a sync's copy, so it was passed over. Delete it, or put it in place of ${original}.`;
}

export async function readGiven(job: Job, file: InputFile): Promise<Export | undefined> {
  return job.attempt(async () => {
    const read = await readExport(file.path, file.bytes, job.pace);
    if (read) return read;
    const command = commandFor(file);
    const remedy = command ? `Use the ${command} command for it` : `Expected ${FORMATS}`;
    throw new UserError(`${file.path} is not an export that Campaign Vault knows. ${remedy}.`);
  });
}

/** `quietly` is for a run that only wants the names in them. */
export async function readRawFolder(job: Job, quietly = false): Promise<Export[]> {
  const { config } = await job.campaign();
  const paths = (await job.storage.list(config.raw_folder)).map(({ path }) => path).sort();
  const exports: Export[] = [];
  for (const [done, path] of paths.entries()) {
    job.progress("Reading the table's exports", done, paths.length);
    const reason = reasonNotToRead(path);
    if (reason && !quietly) job.warn(reason);
    if (reason || isCompanion(path)) continue;
    try {
      checkFileSize(path, (await job.storage.size?.(path)) ?? 0);
      const bytes = await job.storage.read(path);
      const read = bytes && (await readExport(path, bytes, job.pace));
      if (read) exports.push(read);
      else if (bytes && !quietly && !isNotePath(path) && !commandFor({ path, bytes }))
        job.warn(`${path} is not an export that Campaign Vault knows, so it was passed over. Expected ${FORMATS}.`);
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof Cancelled) throw error;
      if (!quietly) job.fail(error.message);
    }
  }
  return exports;
}
