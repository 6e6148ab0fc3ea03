// One command's writes: under one lock, with one line in the log, undone together.
import { unique } from "../basics/collections";
import { fullSpeed, type Pace } from "../basics/pace";
import { flatMapPaced } from "../basics/paced";
import { checkChange, fingerprint, type Change, type ChangeSet } from "./changes";
import { isStep, listRuns, LOG_PATH, pruneJournal, stepPath } from "./journal";
import { releaseLock, renewLock, takeLock, type Runner } from "./lock";
import { ancestorsOf } from "./paths";
import { applyStep, finishPending } from "./pending";
import { appendBlock } from "./regions";
import { readJson, readText, type Storage } from "./storage";

export interface Run {
  apply(changeSet: ChangeSet): Promise<void>;
  end(): Promise<void>;
}

export interface RunOptions {
  operation: string;
  /** For the log. Without it, the first change set's title is used. */
  title?: string;
  date: string;
  runner: Runner;
  /** Lets the app draw between files. It must not throw: a change set is never left half done. */
  breathe?: Pace;
}

export async function beginRun(storage: Storage, options: RunOptions): Promise<Run> {
  const { operation, date, runner, breathe = fullSpeed } = options;
  const next = ((await listRuns(storage)).at(-1)?.number ?? 0) + 1;
  // Running a killed command again continues its run, so that it is logged once and undone as one.
  const lock = await takeLock(storage, runner, (stale) => {
    const continues = stale?.operation === operation && stale.run >= next - 1;
    return { runner: runner.id, operation, run: continues ? stale.run : next, time: Date.now() };
  });
  try {
    await finishPending(storage);
  } catch (error) {
    await releaseLock(storage);
    throw error;
  }
  const runs = await listRuns(storage);
  if (lock.run === next && runs.at(-1)?.number === next && (await operationOf(storage, next)) !== operation) lock.run++;

  let steps = runs.find((run) => run.number === lock.run)?.paths.length ?? 0;
  const written = new Map<string, string | null>();

  async function apply(changeSet: ChangeSet): Promise<void> {
    const title = options.title ?? changeSet.title;
    if (changeSet.changes.length === 0 && (await missingFolders(storage, changeSet)).length === 0) return;
    for (const change of changeSet.changes) {
      await checkChange(storage, change);
      await breathe();
    }
    const log = steps === 0 ? await logLine(storage, `## [${date}] ${operation} | ${title.replace(/\s+/g, " ")}`) : [];
    // Removals come last, so that a moved note is never missing from both places.
    const changes = [...changeSet.changes, ...log].sort((a, b) => Number(a.after === null) - Number(b.after === null));

    const files = await flatMapPaced(changes, breathe, ({ path, before, after }) => ({
      path,
      before: written.has(path) && written.get(path) === fingerprint(before) ? undefined : before,
      after: fingerprint(after),
    }));
    const step = { operation, title, date, files, folders: await missingFolders(storage, { ...changeSet, changes }) };
    await renewLock(storage, lock);
    await applyStep(storage, { run: lock.run, number: steps + 1, step }, changes, breathe);
    steps++;
    for (const { path, after } of files) written.set(path, after);
  }

  let queue: Promise<unknown> = Promise.resolve();
  return {
    apply(changeSet) {
      const applied = queue.then(() => apply(changeSet));
      queue = applied.catch(() => undefined);
      return applied;
    },
    async end() {
      await queue;
      try {
        if (steps > 0) await pruneJournal(storage);
      } finally {
        await releaseLock(storage);
      }
    },
  };
}

async function operationOf(storage: Storage, run: number): Promise<string | undefined> {
  const step = await readJson(storage, stepPath(run, 1));
  return isStep(step) ? step.operation : undefined;
}

async function missingFolders(storage: Storage, { changes, folders = [] }: ChangeSet): Promise<string[]> {
  const created = changes.filter(({ before }) => before === null).map(({ path }) => path);
  const needed = unique([...folders.map((folder) => `${folder}/`), ...created].flatMap(ancestorsOf));
  const missing: string[] = [];
  for (const folder of needed) if ((await storage.kind(folder)) === null) missing.push(folder);
  return missing;
}

async function logLine(storage: Storage, line: string): Promise<Change[]> {
  const before = await readText(storage, LOG_PATH);
  if (before === null && (await storage.kind(LOG_PATH))) return [];
  return [{ path: LOG_PATH, before, after: appendBlock(before ?? "# Log\n", line) }];
}
