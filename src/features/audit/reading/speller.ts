// Finds near spellings without comparing all pairs: two edits leave one of a text's thirds whole, so each text is
// indexed by its thirds, and only those that share one are compared.
import { distance } from "fastest-levenshtein";
import { addTo, unique } from "../../../basics/collections";

/** How many texts with one third are looked at, so that thousands of like names cost linear time. */
const MOST_WITH_A_THIRD = 500;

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

/** The key of a third of any text of that length, if it stood in this text `shift` letters later. */
function keyOfThird(text: string, length: number, third: number, shift: number): number {
  const end = ((((third + 1) * length) / 3) | 0) + shift;
  let hash = 3 * length + third;
  for (let at = (((third * length) / 3) | 0) + shift; at < end; at++)
    hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  // A Map is quickest with small integers.
  return hash >> 2;
}

/** A bit is turned over for each letter, so that an edit turns two at most. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let at = 0; at < text.length; at++) letters ^= 1 << text.charCodeAt(at);
  return letters;
}

export interface Speller {
  add(text: string): void;
  /** The added texts that differ from this one by no more than its length allows, nearest first. */
  near(text: string): string[];
}

export function spellerOf(known: readonly string[]): Speller {
  const texts: string[] = [];
  /** By the key of a third: two numbers for each text that has it, its letters and its place among the texts. */
  const index = new Map<number, number[]>();

  function add(text: string): void {
    const letters = lettersOf(text);
    for (let third = 0; third < 3; third++) {
      const key = keyOfThird(text, text.length, third, 0);
      addTo(index, key, letters);
      addTo(index, key, texts.length);
    }
    texts.push(text);
  }

  function near(text: string): string[] {
    const own = lettersOf(text);
    const candidates: number[] = [];
    function look(key: number): void {
      const sharing = index.get(key);
      if (!sharing) return;
      for (let at = Math.max(0, sharing.length - 2 * MOST_WITH_A_THIRD); at < sharing.length; at += 2) {
        let turned = (sharing[at] as number) ^ own;
        // Two edits turn four bits at most.
        for (let allowed = 4; allowed > 0; allowed--) turned &= turned - 1;
        if (turned === 0) candidates.push(sharing[at + 1] as number);
      }
    }
    for (let longer = -2; longer <= 2; longer++) {
      const length = text.length - longer;
      look(keyOfThird(text, length, 0, 0));
      look(keyOfThird(text, length, 2, longer));
      // Failing those, one edit stands on each side of the middle.
      for (let shift = -1; shift <= 1; shift++)
        if (Math.abs(longer - shift) <= 1) look(keyOfThird(text, length, 1, shift));
    }
    if (candidates.length === 0) return [];
    return unique(candidates.sort((a, b) => a - b))
      .map((place) => texts[place] as string)
      .filter((other) => other !== text && editsBetween(text, other) <= editsAllowed(text, other))
      .sort((a, b) => editsBetween(text, a) - editsBetween(text, b));
  }

  known.forEach(add);
  return { add, near };
}
