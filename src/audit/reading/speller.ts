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

function addShortenings(hashes: number[], text: string, from: number, seed: number, spare: number): number[] {
  let hash = seed;
  for (let i = from; i < text.length && i < PREFIX; i++) {
    if (spare > 0) addShortenings(hashes, text, i + 1, hash, spare - 1);
    hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  }
  hashes.push(hash);
  return hashes;
}

const shortenings = (text: string): number[] => addShortenings([], text, 0, 1, text.length > 5 ? 2 : 1);

export interface Speller {
  add(text: string): void;
  /** The added texts that differ from this one by no more than its length allows, nearest first. */
  near(text: string): string[];
}

/** `size` is about how many texts it will hold. */
export function createSpeller(size: number): Speller {
  const texts: string[] = [];
  const shift = Math.clz32(size * 32 + 1);
  // A chained hash table in flat arrays, which is several times as fast as a Map of this size.
  const heads = new Int32Array(2 ** (32 - shift));
  let entries = new Int32Array(3 * (size * 56 + 64));
  let used = 3;
  const slotOf = (hash: number): number => Math.imul(hash, 0x9e3779b1) >>> shift;

  return {
    add(text) {
      const hashes = shortenings(text);
      if (used + 3 * hashes.length > entries.length) {
        const larger = new Int32Array(entries.length * 2);
        larger.set(entries);
        entries = larger;
      }
      for (const hash of hashes) {
        const slot = slotOf(hash);
        entries[used] = hash;
        entries[used + 1] = texts.length;
        entries[used + 2] = heads[slot] ?? 0;
        heads[slot] = used;
        used += 3;
      }
      texts.push(text);
    },
    near(text) {
      const candidates = new Set<string>();
      for (const hash of shortenings(text)) {
        let at = heads[slotOf(hash)] ?? 0;
        for (let step = 0; at > 0 && step < LONGEST_CHAIN; step++, at = entries[at + 2] ?? 0) {
          if (entries[at] === hash) candidates.add(texts[entries[at + 1] ?? 0] ?? "");
        }
      }
      return [...candidates]
        .filter((other) => other !== text && editsBetween(text, other) <= editsAllowed(text, other))
        .sort((a, b) => editsBetween(text, a) - editsBetween(text, b));
    },
  };
}

export function spellerOf(texts: readonly string[]): Speller {
  const speller = createSpeller(texts.length);
  for (const text of texts) speller.add(text);
  return speller;
}
