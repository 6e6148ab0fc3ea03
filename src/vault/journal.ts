// What each run changed, kept so that it can be undone. A run is a folder, and each of its change sets a file there.
import { groupBy, isRecord } from "../basics/collections";
import { UserError } from "../basics/errors";
import { fingerprint, replaceIf } from "./changes";
import { LEDGER_PATH } from "./ledger";
import { folderOf, staysInside } from "./paths";
import { readJson, type Storage } from "./storage";

export const STATE_FOLDER = ".campaign-vault";
export const LOG_PATH = "_meta/log.md";
const JOURNAL = `${STATE_FOLDER}/journal`;
const RUNS_KEPT = 30;

export interface JournalFile {
  path: string;
  /** Left out where it is what an earlier step of the same run wrote. */
  before?: string | null;
  /** The fingerprint of what the step wrote. */
  after: string | null;
}

export interface Step {
  operation: string;
  title: string;
  date: string;
  files: JournalFile[];
  /** Folders that the step made, outermost first. */
  folders: string[];
}

export interface JournalRun {
  number: number;
  /** The files of its steps, oldest first. */
  paths: string[];
}

const pad = (number: number): string => String(number).padStart(6, "0");

export function stepPath(run: number, step: number): string {
  return `${JOURNAL}/${pad(run)}/${pad(step)}.json`;
}

/** Oldest first. */
export async function listRuns(storage: Storage): Promise<JournalRun[]> {
  const paths = (await storage.list(JOURNAL)).map(({ path }) => path).filter((path) => /\/\d+\/\d+\.json$/.test(path));
  const runs = groupBy(paths.sort(), (path) => Number(path.split("/").at(-2)));
  return [...runs].map(([number, paths]) => ({ number, paths }));
}

export function isStep(value: unknown): value is Step {
  const isPath = (path: unknown): boolean => typeof path === "string" && staysInside(path);
  const isFile = (file: unknown): boolean => isRecord(file) && isPath(file.path) && file.after !== undefined;
  if (!isRecord(value) || !Array.isArray(value.files) || !Array.isArray(value.folders)) return false;
  return value.files.every(isFile) && value.folders.every(isPath);
}

async function forget(storage: Storage, run: JournalRun): Promise<void> {
  for (const path of [...run.paths].reverse()) await storage.remove(path);
  await storage.remove(folderOf(stepPath(run.number, 0)));
}

export async function pruneJournal(storage: Storage): Promise<void> {
  for (const run of (await listRuns(storage)).slice(0, -RUNS_KEPT)) await forget(storage, run);
}

export type RunSummary = Pick<Step, "operation" | "title" | "date">;

/** Newest first: the first is what Undo takes back. */
export async function recentRuns(storage: Storage, limit: number): Promise<RunSummary[]> {
  const runs = (await listRuns(storage)).slice(-limit).reverse();
  const steps = await Promise.all(runs.map(({ paths }) => readJson(storage, paths[0] ?? "")));
  return steps.filter(isStep).map(({ operation, title, date }) => ({ operation, title, date }));
}

export interface Undone extends RunSummary {
  restored: string[];
  /** The files that were edited after the run, and that Undo therefore leaves alone. */
  kept: string[];
}

/** What a file held before a run, or else after the last edit that the GM made to it between the run's steps. */
function textBefore(history: readonly JournalFile[]): string | null | undefined {
  const followsOn = ({ before }: JournalFile, index: number): boolean =>
    before === undefined || (index > 0 && fingerprint(before) === history[index - 1]?.after);
  return history.findLast((file, index) => !followsOn(file, index))?.before;
}

/** Takes back the last run. Undefined if there is none. */
export async function undoLastRun(storage: Storage): Promise<Undone | undefined> {
  const run = (await listRuns(storage)).at(-1);
  if (!run) return undefined;
  const steps = await Promise.all(run.paths.map((path) => readJson(storage, path)));
  if (!steps.every(isStep) || !steps[0]) {
    const folder = folderOf(stepPath(run.number, 0));
    throw new UserError(
      `The undo journal in ${folder} is damaged, so nothing was undone. Delete that folder to go on.`,
    );
  }

  const { operation, title, date } = steps[0];
  const undone: Undone = { operation, title, date, restored: [], kept: [] };
  const histories = groupBy(
    steps.flatMap((step) => step.files),
    (file) => file.path,
  );
  // Files come back before others go, so that a moved note is never missing from both places.
  const ordered = [...histories].sort(([, a], [, b]) => Number(a[0]?.before === null) - Number(b[0]?.before === null));
  for (const [path, history] of ordered) {
    const before = textBefore(history);
    const restored = before !== undefined && (await replaceIf(storage, path, history.at(-1)?.after ?? null, before));
    if (path !== LOG_PATH && path !== LEDGER_PATH) undone[restored ? "restored" : "kept"].push(path);
  }
  for (const folder of steps.flatMap((step) => step.folders).reverse()) {
    if ((await storage.kind(folder)) === "folder") await storage.remove(folder);
  }
  await forget(storage, run);
  return undone;
}
