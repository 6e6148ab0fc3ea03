// Runs a command: takes the lock, upgrades the vault if need be, and collects what happened.
import { Cancelled, UserError } from "../basics/errors";
import { createPace, type Pace } from "../basics/pace";
import type { Campaign } from "../campaign/campaign";
import { migrate, needsMigration } from "../conventions/schema/migrations";
import { verbOf } from "../vault/changes";
import { createDraft } from "../vault/draft";
import { LEDGER_PATH } from "../vault/ledger";
import { memoryStorage } from "../vault/memory-storage";
import { beginRun, type Run } from "../vault/run";
import { writesWith, type Command, type Input, type Outcome } from "./command";
import { readCampaign, type Host, type Progress } from "./host";
import type { Job } from "./job";

export interface Result extends Outcome {
  warnings: string[];
  /** Empty if all went well. */
  errors: string[];
  changes: { path: string; change: ReturnType<typeof verbOf> }[];
}

/** The result of a command that could not start. */
export function failure(message: string): Result {
  return { summary: [], warnings: [], errors: [message], changes: [] };
}

export interface Controls {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** For work in the background, which gives way more often than a command that the GM waits for. */
  pace?: Pace;
  /** A reading of the vault that is known to be current. */
  campaign?: Campaign;
}

/** Runs a command. What the GM can put right is in the result's `errors`; only a defect throws. */
export async function perform(host: Host, command: Command, input: Input, controls: Controls = {}): Promise<Result> {
  const { signal = new AbortController().signal, onProgress } = controls;
  const dryRun = input["dry-run"] === true;
  const storage = dryRun ? memoryStorage({}, host.storage) : host.storage;
  const changes = new Map<string, ReturnType<typeof verbOf>>();
  const [warnings, errors] = [new Set<string>(), new Set<string>()];

  let run: Promise<Run> | undefined;
  const breathe = createPace(new AbortController().signal, host.breathe);
  const begin = (): Promise<Run> =>
    (run ??= beginRun(storage, {
      operation: command.id,
      title: command.logAs,
      date: host.today(),
      runner: host.runner,
      breathe,
    }));

  let current = controls.campaign;
  const job: Job = {
    host,
    input,
    storage,
    dryRun,
    signal,
    pace: controls.pace ?? createPace(signal, host.breathe),
    campaign: async () => (current ??= await readCampaign(host, job.pace, storage)),
    async apply(changeSet) {
      if (changeSet.changes.length === 0 && !changeSet.folders?.length) return;
      current = undefined;
      await (await begin()).apply(changeSet);
      for (const change of changeSet.changes) {
        if (change.path !== LEDGER_PATH && changes.get(change.path) !== "created")
          changes.set(change.path, verbOf(change));
      }
    },
    setUp: async () => (command.setUp ? (await (await command.setUp())(job, input)).summary : []),
    progress(label, done, total) {
      if (signal.aborted) throw new Cancelled();
      onProgress?.({ label, done, total });
    },
    warn: (message) => void warnings.add(message),
    fail: (message) => void errors.add(message),
    async attempt(work) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        errors.add(error.message);
        return undefined;
      }
    },
  };

  const outcome = await job.attempt(async () => {
    try {
      if (writesWith(command, input)) {
        await begin();
        if (command.id !== "undo") await upgrade(job);
      }
      const start = await command.load();
      return await start(job, input);
    } finally {
      await (await run?.catch(() => undefined))?.end();
    }
  });
  return {
    summary: [],
    ...outcome,
    warnings: [...warnings],
    errors: [...errors],
    changes: [...changes].map(([path, change]) => ({ path, change })),
  };
}

async function upgrade(job: Job): Promise<void> {
  const { vault, config } = await job.campaign();
  if (!needsMigration(config.format_version)) return;
  const draft = createDraft(vault);
  migrate(draft, config.format_version);
  await job.apply(draft.changeSet("Upgrade the vault's format"));
}
