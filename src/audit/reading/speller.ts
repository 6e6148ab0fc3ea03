// Finds near spellings without comparing all pairs: two texts within two edits of each other are the same once each
// has lost up to two letters, so every such shortening is indexed by its hash.
import { distance } from "fastest-levenshtein";

/** Only this much of a text is indexed. */
const PREFIX = 10;
/** How many entries with one hash are looked at, so that thousands of like names cost linear time. */
const LONGEST_CHAIN = 200;

/** Levenshtein distance, but two letters that changed places are one edit. */
export function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** One edit makes another word of a short name, so the allowance grows with the length. */
export function editsAllowed(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  if (length < 4) return Number(Math.max(a.length, b.length) === 4 && a[0] === b[0]);
  return length > 7 || (length > 5 && a[0] === b[0]) ? 2 : 1;
}

/** The hashes of the text at hand: room for every way to drop up to two of its letters. */
const hashes = new Int32Array(1 + PREFIX + (PREFIX * (PREFIX - 1)) / 2);

function addShortenings(count: number, text: string, from: number, seed: number, spare: number): number {
  let hash = seed;
  let next = count;
  for (let i = from; i < text.length && i < PREFIX; i++) {
    if (spare > 0) next = addShortenings(next, text, i + 1, hash, spare - 1);
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  hashes[next] = hash;
  return next + 1;
}

/** Fills `hashes`, and says how far. */
const shorten = (text: string): number => addShortenings(0, text, 0, 1, text.length > 5 ? 2 : 1);

export interface Speller {
  add(text: string): void;
  /** The added texts that differ from this one by no more than its length allows, nearest first. */
  near(text: string): string[];
  /** `near`, and then `add`. */
  meet(text: string): string[];
}

/** `size` is about how many texts it will hold. */
export function createSpeller(size: number): Speller {
  const texts: string[] = [];
  const shift = Math.clz32(size * 64 + 1);
  // A chained hash table in flat arrays, which is several times as fast as a Map of this size.
  const heads = new Int32Array(2 ** (32 - shift));
  let entries = new Int32Array(3 * (size * 56 + 64));
  let used = 3;
  const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> shift;

  function insert(text: string, count: number): void {
    if (used + 3 * count > entries.length) {
      const larger = new Int32Array(entries.length * 2);
      larger.set(entries);
      entries = larger;
    }
    for (let i = 0; i < count; i++, used += 3) {
      const hash = hashes[i] ?? 0;
      entries[used] = hash;
      entries[used + 1] = texts.length;
      entries[used + 2] = heads[slotOf(hash)] ?? 0;
      heads[slotOf(hash)] = used;
    }
    texts.push(text);
  }

  function search(text: string, count: number): string[] {
    const candidates = new Set<number>();
    for (let i = 0; i < count; i++) {
      const hash = hashes[i] ?? 0;
      let at = heads[slotOf(hash)] ?? 0;
      for (let step = 0; at > 0 && step < LONGEST_CHAIN; step++, at = entries[at + 2] ?? 0) {
        if (entries[at] === hash) candidates.add(entries[at + 1] ?? 0);
      }
    }
    return Array.from(candidates, (index) => texts[index] ?? "")
      .filter((other) => other !== text && editsBetween(text, other) <= editsAllowed(text, other))
      .sort((a, b) => editsBetween(text, a) - editsBetween(text, b));
  }

  return {
    add: (text) => insert(text, shorten(text)),
    near: (text) => search(text, shorten(text)),
    meet(text) {
      const count = shorten(text);
      const near = search(text, count);
      insert(text, count);
      return near;
    },
  };
}

export function spellerOf(texts: readonly string[]): Speller {
  const speller = createSpeller(texts.length);
  for (const text of texts) speller.add(text);
  return speller;
}
