import { isRecord } from "../basics/collections";
import { ChangedError, UserError } from "../basics/errors";
import { STATE_FOLDER } from "./journal";
import { readJson, readText, type Storage } from "./storage";

const LOCK_PATH = `${STATE_FOLDER}/lock.json`;
const STALE_MINUTES = 15;

/** The process or app window that runs a command. It can tell whether the holder of a lock is still alive. */
export interface Runner {
  id: string;
  /** Undefined where this host cannot tell. */
  isRunning(id: string): boolean | undefined;
}

export interface Lock {
  runner: string;
  operation: string;
  /** The run's number in the journal. */
  run: number;
  time: number;
}

function isLock(value: unknown): value is Lock {
  return (
    isRecord(value) && typeof value.runner === "string" && Number.isInteger(value.run) && Number.isInteger(value.time)
  );
}

/** Takes the vault's lock. `makeLock` is given the lock of a run that died, if it finds one. */
export async function takeLock(storage: Storage, runner: Runner, makeLock: (stale?: Lock) => Lock): Promise<Lock> {
  const busy = new UserError(
    `Another Campaign Vault command is changing this vault. Wait for it to finish. If none is running, delete ${LOCK_PATH}.`,
  );
  const text = await readText(storage, LOCK_PATH);
  const found = await readJson(storage, LOCK_PATH);
  const held = isLock(found) ? found : undefined;
  if (held && runner.isRunning(held.runner) !== false && Date.now() - held.time < STALE_MINUTES * 60_000) throw busy;

  const lock = makeLock(held);
  try {
    const unreadable = text === null && (await storage.kind(LOCK_PATH)) === "file";
    if (unreadable) await storage.remove(LOCK_PATH);
    await storage.write(LOCK_PATH, JSON.stringify(lock), text);
  } catch (error) {
    throw error instanceof ChangedError ? busy : error;
  }
  return lock;
}

/** Keeps a long run's lock from looking stale. */
export async function renewLock(storage: Storage, lock: Lock): Promise<void> {
  if (Date.now() - lock.time < 60_000) return;
  lock.time = Date.now();
  await storage.write(LOCK_PATH, JSON.stringify(lock));
}

export async function releaseLock(storage: Storage): Promise<void> {
  await storage.remove(LOCK_PATH);
  await storage.remove(STATE_FOLDER);
}
