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
  writes: { path: string; from: string | null; text?: string | null; base64?: string; movedFrom?: string }[];
}

/** Writes a record that holds one long list as JSON, in steps. In one go, a large change set would freeze the app. */
async function withList(recordJson: string, key: string, list: object[], breathe: Pace): Promise<string> {
  const items = await flatMapPaced(list, breathe, (item) => JSON.stringify(item));
  await breathe();
  return `${recordJson.slice(0, -1)},"${key}":[${items.join()}]}`;
}

/**
 * Adds each change to `done` as it lands. Where the storage can rename, a note that moves gets its new text where it
 * stands, and is renamed once all text is written. Obsidian, which updates links on a rename, then finds none to update.
 */
async function applyAll(storage: Storage, changes: Change[], done: Change[], breathe: Pace): Promise<void> {
  const removals = new Map(changes.flatMap((change) => (change.after === null ? [[change.path, change]] : [])));
  const renames: [from: string, arrival: Change][] = [];
  const apply = async (change: Change): Promise<void> => {
    if (change.before !== change.after) await applyChange(storage, change);
    done.push(change);
    await breathe();
  };
  for (const change of changes.filter(({ after }) => after !== null)) {
    const leaving = storage.rename && removals.get(change.movedFrom ?? "");
    await apply(leaving ? { ...leaving, after: change.after } : change);
    if (!leaving) continue;
    removals.delete(leaving.path);
    renames.push([leaving.path, change]);
  }
  for (const [from, arrival] of renames) {
    await storage.rename?.(from, arrival.path);
    done.push(arrival, { path: from, before: arrival.after as string, after: null });
    await breathe();
  }
  for (const removal of removals.values()) await apply(removal);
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
    await applyAll(storage, changes, done, breathe);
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

function toWrite({ path, before, after, movedFrom }: Change): Pending["writes"][number] {
  const content = after === null || typeof after === "string" ? { text: after } : { base64: toBase64(after) };
  return { path, from: fingerprint(before), movedFrom, ...content };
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
    const arrivals = new Map(pending.writes.map(({ movedFrom, text = null }) => [movedFrom, text]));
    for (const { path, from, text = null, base64 } of pending.writes) {
      const content = base64 === undefined ? text : fromBase64(base64);
      // A note that was about to be renamed holds its new text already.
      if (whole && arrivals.has(path)) await replaceIf(storage, path, fingerprint(arrivals.get(path) ?? null), null);
      // A removal may be half of a move whose other half did not land.
      if (content !== null || whole) whole = (await replaceIf(storage, path, from, content)) && whole;
    }
    await storage.write(stepPath(pending.run, pending.number), JSON.stringify(pending.step));
  }
  await storage.remove(PENDING_PATH);
}
