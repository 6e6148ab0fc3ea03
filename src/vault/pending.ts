// A change set lands whole or not at all. It is written down before the first file is touched, so that the next run can
// finish what a crash cut short.
import { isRecord } from "../basics/collections";
import type { Pace } from "../basics/pace";
import { flatMapPaced } from "../basics/paced";
import { fromBase64, toBase64 } from "../text/bytes";
import { applyChange, fingerprint, replaceIf, type Change } from "./changes";
import { isStep, STATE_FOLDER, stepPath, type Step } from "./journal";
import { staysInside } from "./paths";
import { readJson, type Storage } from "./storage";

const PENDING_PATH = `${STATE_FOLDER}/pending.json`;

interface Pending {
  run: number;
  number: number;
  step: Step;
  writes: { path: string; from: string | null; text?: string | null; base64?: string }[];
}

/** Writes a record that holds one long list as JSON, in steps. In one go, a large change set would freeze the app. */
async function withList(recordJson: string, key: string, list: object[], breathe: Pace): Promise<string> {
  const items = await flatMapPaced(list, breathe, (item) => JSON.stringify(item));
  await breathe();
  return `${recordJson.slice(0, -1)},"${key}":[${items.join()}]}`;
}

export async function applyStep(
  storage: Storage,
  { run, number, step }: Omit<Pending, "writes">,
  changes: Change[],
  breathe: Pace,
): Promise<void> {
  const { files, ...heading } = step;
  const stepJson = await withList(JSON.stringify(heading), "files", files, breathe);
  const writes = await flatMapPaced(changes, breathe, toWrite);
  const pendingJson = await withList(`{"run":${run},"number":${number},"step":${stepJson}}`, "writes", writes, breathe);
  await breathe();
  await storage.write(PENDING_PATH, pendingJson);
  await breathe();
  const done: Change[] = [];
  try {
    for (const folder of step.folders) await storage.makeFolder(folder);
    for (const change of changes) {
      await applyChange(storage, change);
      done.push(change);
      await breathe();
    }
    await storage.write(stepPath(run, number), stepJson);
  } catch (error) {
    // If even this fails, the pending file stays, and the next run completes the change set instead.
    for (const { path, before, after } of done.reverse()) await replaceIf(storage, path, fingerprint(after), before);
    for (const folder of [...step.folders].reverse()) {
      if ((await storage.kind(folder)) === "folder") await storage.remove(folder);
    }
    await storage.remove(PENDING_PATH);
    throw error;
  }
  await storage.remove(PENDING_PATH);
}

function toWrite({ path, before, after }: Change): Pending["writes"][number] {
  const content = after === null || typeof after === "string" ? { text: after } : { base64: toBase64(after) };
  return { path, from: fingerprint(before), ...content };
}

function isPending(value: unknown): value is Pending {
  const isWrite = (write: unknown): boolean =>
    isRecord(write) &&
    typeof write.path === "string" &&
    staysInside(write.path) &&
    ("text" in write || "base64" in write);
  return isRecord(value) && isStep(value.step) && Array.isArray(value.writes) && value.writes.every(isWrite);
}

/** Completes the change set that a killed run had begun. A file edited since stays as it is. */
export async function finishPending(storage: Storage): Promise<void> {
  if ((await storage.kind(PENDING_PATH)) === null) return;
  const pending = await readJson(storage, PENDING_PATH);
  if (isPending(pending)) {
    for (const folder of pending.step.folders) await storage.makeFolder(folder);
    let whole = true;
    for (const { path, from, text = null, base64 } of pending.writes) {
      const content = base64 === undefined ? text : fromBase64(base64);
      // A removal may be half of a move whose other half did not land.
      if (content !== null || whole) whole = (await replaceIf(storage, path, from, content)) && whole;
    }
    await storage.write(stepPath(pending.run, pending.number), JSON.stringify(pending.step));
  }
  await storage.remove(PENDING_PATH);
}
