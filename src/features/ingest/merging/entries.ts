// Says which entry of an export is which entry of an older export, or of the vault. Few entries have ids, and any of
// their values may have been corrected, so they are paired by what they still have in common.
import { groupBy } from "../../../basics/collections";
import { hash } from "../../../text/bytes";
import { markOf, recall, remember, type Ledger } from "../../../vault/ledger";
import type { Export } from "../export";

/**
 * The values by which an entry is recognised. They are stored, so none holds a name in plain text. `at` is its time.
 */
export type Keys = Record<string, string | undefined>;

/** The `at` of an entry with no date and no session. */
export const UNDATED = "-";

/** One round of matching, as a list of keys. Two entries match if both have all of these keys, with the same values. */
export type Pass = string[];

export interface EntryKind {
  name: string;
  sure: Pass[];
  /** Looser rounds, tried only between two editions of one export, where a slightly different entry is a correction. */
  loose: Pass[];
}

type Edition = Pick<Export, "format" | "origin" | "asOf">;

export interface Entry {
  keys: Keys;
  /** Undefined for what the GM wrote by hand. */
  from?: Edition;
}

export interface ExportEntry<T> extends Entry {
  value: T;
  from: Export;
}

export interface FiledEntry extends Entry {
  id: string;
}

/** Pairs in order, one to one, so that two identical kills stay two. */
function pairUp<A extends Entry, B extends Entry>(pairs: Map<A, B>, offers: A[], known: B[], passes: Pass[]): void {
  const taken = new Set(pairs.values());
  for (const pass of passes) {
    const open = offers.filter((offer) => !pairs.has(offer));
    if (open.length === 0) return;
    const keyOf = ({ keys }: Entry): string | undefined =>
      pass.every((name) => keys[name] !== undefined) ? pass.map((name) => keys[name]).join("\n") : undefined;
    const waiting = groupBy(known.filter((entry) => !taken.has(entry)).reverse(), keyOf);
    waiting.delete(undefined);
    for (const offer of open) {
      const match = waiting.get(keyOf(offer))?.pop();
      if (!match) continue;
      pairs.set(offer, match);
      taken.add(match);
    }
  }
}

interface Comparison<T, K> {
  pairs: Map<ExportEntry<T>, K>;
  /** Known entries that fall within the export's range but are no longer in it. */
  missing: K[];
}

/** Adds one file's corrections to `pairs`, which holds what the sure passes found, and gives what it lacks. */
function compareWith<T, K extends Entry>(
  file: Export,
  offers: ExportEntry<T>[],
  known: K[],
  kind: EntryKind,
  pairs: Map<ExportEntry<T>, K>,
): K[] {
  const overlaps = new Set(offers.map((offer) => pairs.get(offer)?.from?.origin));
  const times = offers.flatMap(({ keys }) => keys.at ?? []).sort();
  const isSpanned = ({ keys: { at } }: K): boolean =>
    at !== undefined && at >= (times[0] ?? "~") && at <= (times.at(-1) ?? "");
  const taken = new Set(pairs.values());
  const earlier = known.filter(
    (entry) =>
      !taken.has(entry) &&
      entry.from?.format === file.format &&
      (entry.from.origin === file.origin || overlaps.has(entry.from.origin)),
  );
  // An entry that had no time may have been given one since.
  const wasUndated = ({ from, keys }: K): boolean =>
    keys.at === UNDATED && from?.origin === file.origin && overlaps.has(file.origin);
  // A party file lists every kill so far. Other exports may hold only the latest weeks.
  const isCovered = (entry: K): boolean => file.format === "party" || isSpanned(entry) || wasUndated(entry);
  pairUp(pairs, offers, earlier.filter(isCovered), kind.loose);

  const paired = new Set(pairs.values());
  const isSameFile = ({ from, keys }: K): boolean =>
    from?.origin === file.origin && (overlaps.has(file.origin) || !keys.at);
  return earlier.filter(
    (entry) => !paired.has(entry) && (isCovered(entry) || isSameFile(entry)) && !isOlder(file, entry),
  );
}

function compare<T, K extends Entry>(
  offers: ExportEntry<T>[],
  known: K[],
  kind: EntryKind,
  files: readonly Export[],
): Comparison<T, K> {
  const pairs = new Map<ExportEntry<T>, K>();
  pairUp(pairs, offers, known, kind.sure);
  const byFile = groupBy(offers, ({ from }) => from);
  const formats = new Set(known.map(({ from }) => from?.format));
  const editions = files.filter(({ format }) => formats.has(format));
  const missing = new Set(editions.flatMap((file) => compareWith(file, byFile.get(file) ?? [], known, kind, pairs)));
  for (const entry of pairs.values()) missing.delete(entry);
  return { pairs, missing: [...missing] };
}

/** A file saved again under its name is the newer, unless it says when it was exported. */
function isOlder(file: Export, { from }: Entry, asOf = file.asOf): boolean {
  return from?.format === file.format && asOf < from.asOf && (from.origin !== file.origin || !!file.exportedAt);
}

/** Each entry once, as the newest export that covers it has it. `exports` come oldest first. */
export function newestEntries<T>(
  exports: readonly Export[],
  kind: EntryKind,
  entriesOf: (file: Export) => [T, Keys][],
): ExportEntry<T>[] {
  let current: ExportEntry<T>[] = [];
  for (const from of exports) {
    const offers = entriesOf(from).map(([value, keys]) => ({ value, keys, from }));
    if (offers.length === 0) continue;
    const { pairs, missing } = compare(offers, current, kind, [from]);
    const replaced = new Set([...pairs.values(), ...missing]);
    current = [...current.filter((older) => !replaced.has(older)), ...offers];
  }
  return current;
}

const [KIND_SLOT, KEYS_SLOT, FROM_SLOT] = ["@entry", "@keys", "@from"];

/** Every entry of a kind that was ever filed, those that the GM has deleted too. */
export function filedEntries(ledger: Ledger, kind: EntryKind): FiledEntry[] {
  return [...ledger.notes].flatMap(([id, slots]) => {
    if (slots[KIND_SLOT] !== kind.name) return [];
    const [format = "", origin = "", asOf = ""] = slots[FROM_SLOT]?.split(" ") ?? [];
    return { id, keys: Object.fromEntries(new URLSearchParams(slots[KEYS_SLOT])), from: { format, origin, asOf } };
  });
}

/** The date moves on only when the entry changes, so that a weekly export does not rewrite the whole ledger. */
export function rememberEntry<T>(
  ledger: Ledger,
  kind: EntryKind,
  id: string,
  { keys, from, value }: ExportEntry<T>,
  asOf = from.asOf,
): void {
  const [, , since, said] = recall(ledger, id, FROM_SLOT)?.split(" ") ?? [];
  const says = markOf(value);
  const defined = Object.entries(keys).filter((entry): entry is [string, string] => entry[1] !== undefined);
  remember(ledger, id, KIND_SLOT, kind.name);
  remember(ledger, id, KEYS_SLOT, new URLSearchParams(defined).toString());
  remember(ledger, id, FROM_SLOT, [from.format, from.origin, said === says ? since : asOf, says].join(" "));
}

export interface Reconciled<T, K> {
  /** What to file, each under the id of its match or a new one. Entries of an outdated export are left out. */
  updates: { offer: ExportEntry<T>; match?: K; id: string }[];
  orphans: K[];
}

export function reconcile<T, K extends FiledEntry>(
  ledger: Ledger,
  kind: EntryKind,
  { offers, known, files }: { offers: ExportEntry<T>[]; known: K[]; files: readonly Export[] },
  asOf: (offer: ExportEntry<T>) => string = ({ from }) => from.asOf,
): Reconciled<T, K> {
  const { pairs, missing } = compare(offers, known, kind, files);
  const used = new Set([...ledger.notes.keys(), ...known.map(({ id }) => id)]);
  function newId({ keys }: ExportEntry<T>): string {
    const base = `${kind.name}-${hash(JSON.stringify(keys)).slice(-10)}`;
    let id = base;
    for (let nth = 2; used.has(id); nth++) id = `${base}-${nth}`;
    used.add(id);
    return id;
  }
  const updates = offers.flatMap((offer) => {
    const match = pairs.get(offer);
    return match && isOlder(offer.from, match, asOf(offer)) ? [] : { offer, match, id: match?.id || newId(offer) };
  });
  return { updates, orphans: missing };
}

export function orphanWarning(place: string, what: string): string {
  return `ORPHAN ${place}: ${what} is no longer in the export. It is kept; delete it if it should go.`;
}
