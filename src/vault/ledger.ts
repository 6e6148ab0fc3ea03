// Who owns a value. The ledger holds a fingerprint of what the plugin last wrote to each property or region; a value
// that differs is the GM's. With the ledger lost, everything is the GM's.
import { isRecord } from "../basics/collections";
import { UserError } from "../basics/errors";
import { fromUtf8, hash } from "../text/bytes";
import { compareText } from "../text/strings";
import type { Draft } from "./draft";
import { readRegion, writeRegion } from "./regions";
import type { Storage } from "./storage";
import { isEmpty } from "./values";
import type { Properties } from "./yaml";

export const LEDGER_PATH = "_meta/ledger.json";
/** This property identifies a note even after it has been renamed or moved. */
export const ID_FIELD = "vault_id";
/** The id of a note that the plugin drafted, and that the GM has yet to release, begins with this. */
export const DRAFT_ID_PREFIX = "draft-";

export interface Ledger {
  /** The file as it was read. */
  source: string | null;
  /** By note id, then by slot: a property's key, `#region`, or `@mark` for anything else worth remembering. */
  notes: Map<string, Record<string, string>>;
}

function entriesIn(json: string): [string, unknown][] | undefined {
  try {
    return Object.entries(JSON.parse(json) as Properties);
  } catch {
    return undefined;
  }
}

export async function loadLedger(storage: Storage): Promise<Ledger> {
  const bytes = await storage.read(LEDGER_PATH);
  const source = bytes && fromUtf8(bytes);
  if (bytes && source === null)
    throw new UserError(`${LEDGER_PATH} is damaged. Restore it from a backup, or delete it.`);
  // After a merge conflict the file is not valid JSON, but each line still is. A wrong fingerprint does no harm: it only
  // makes a value count as the GM's own.
  const entries =
    entriesIn(source ?? "{}") ??
    source?.split("\n").flatMap((line) => entriesIn(`{${line.replace(/,\s*$/, "")}}`) ?? []);
  const notes = entries?.filter((entry): entry is [string, Record<string, string>] => isRecord(entry[1]));
  return { source, notes: new Map(notes) };
}

/** Call it last, so that the ledger changes in the same change set as the notes that it describes. */
export function saveLedger(draft: Draft, ledger: Ledger): void {
  if (ledger.notes.size === 0) return;
  const sorted = <V>(entries: [string, V][]): [string, V][] => entries.sort(([a], [b]) => compareText(a, b));
  // Each note gets one line, which keeps merges in git small.
  const lines = sorted([...ledger.notes]).map(
    ([id, slots]) => `${JSON.stringify(id)}: ${JSON.stringify(Object.fromEntries(sorted(Object.entries(slots))))}`,
  );
  const after = `{\n${lines.join(",\n")}\n}\n`;
  if (after !== ledger.source?.replace(/\r\n/g, "\n")) draft.put({ path: LEDGER_PATH, before: ledger.source, after });
}

export function recall(ledger: Ledger, id: string, slot: string): string | undefined {
  return ledger.notes.get(id)?.[slot];
}

export function remember(ledger: Ledger, id: string, slot: string, mark: string | undefined): void {
  const slots = ledger.notes.get(id) ?? {};
  if (mark === undefined) delete slots[slot];
  else slots[slot] = mark;
  ledger.notes.set(id, slots);
}

/** A value's fingerprint. It does not change when Obsidian's editor quotes a number or trims the value. */
export function markOf(value: unknown): string {
  if (isEmpty(value)) return "";
  const text = typeof value === "string" || typeof value === "number" ? String(value) : JSON.stringify(value);
  return hash(text.trim()).slice(4);
}

/** Whether the plugin wrote the value that stands in a slot. */
export function isOurs(ledger: Ledger, id: string, slot: string, current: unknown): boolean {
  return !isEmpty(current) && recall(ledger, id, slot) === markOf(current);
}

/** Both the GM and the source changed a value. The GM's stands. */
export interface Conflict {
  path: string;
  slot: string;
  kept: unknown;
  offered: unknown;
}

/** A three-way merge of one slot. It records the offered value, so a conflict is reported only once. */
function merge(
  ledger: Ledger,
  id: string,
  slot: string,
  current: unknown,
  offered: unknown,
): "write" | "keep" | "conflict" {
  const [base, now, next] = [recall(ledger, id, slot) ?? "", markOf(current), markOf(offered)];
  remember(ledger, id, slot, next || undefined);
  if (now === next || next === base) return "keep";
  return now === base ? "write" : next === "" ? "keep" : "conflict";
}

/** Updates the properties that the plugin owns and keeps those that the GM changed or cleared. */
export function mergeProperties(
  draft: Draft,
  ledger: Ledger,
  id: string,
  path: string,
  offered: Properties,
): Conflict[] {
  const data = draft.properties(path);
  const updates: Properties = isEmpty(data[ID_FIELD]) ? { [ID_FIELD]: id } : {};
  const conflicts: Conflict[] = [];
  for (const [slot, value] of Object.entries(offered)) {
    const verdict = merge(ledger, id, slot, data[slot], value);
    if (verdict === "write") updates[slot] = isEmpty(value) ? undefined : value;
    if (verdict === "conflict") conflicts.push({ path, slot, kept: data[slot], offered: value });
  }
  if (Object.keys(updates).length > 0) draft.setProperties(path, updates);
  return conflicts;
}

export interface Region {
  name: string;
  content: string;
  /** Put above the region when it is first added. */
  heading?: string;
}

/** Updates a region unless the GM changed or removed it. */
export function mergeRegion(draft: Draft, ledger: Ledger, id: string, path: string, region: Region): Conflict[] {
  const slot = `#${region.name}`;
  const kept = readRegion(draft.read(path) ?? "", region.name);
  const verdict = merge(ledger, id, slot, kept, region.content);
  if (verdict === "write") draft.edit(path, (text) => writeRegion(text, region.name, region.content, region.heading));
  return verdict === "conflict" ? [{ path, slot, kept, offered: region.content }] : [];
}
