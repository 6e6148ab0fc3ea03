// Finds the few words that matter in a great deal of text, asking about each of the others only now and then.
import type { Span } from "../../text/spans";
import { advance } from "../names/mentions";

/** Moves the cursor to the first wanted word after its end. False if there is none. */
export type WordSieve = (text: string, cursor: Span) => boolean;

/** Six bits for an ASCII letter or digit, the same in either case, and 0 for any other character. */
const CODES = Uint8Array.from({ length: 128 }, (_, code) => parseInt(String.fromCharCode(code), 36) + 1 || 0);
/** Two numbers spell a word of this many letters in full, so that no wanted word can pass for an unwanted one. */
const MOST_LETTERS = 10;
const SLOT_BITS = 15;

/** `isWanted` must be blind to case. */
export function createWordSieve(isWanted: (word: string) => boolean): WordSieve {
  const unwanted = new Int32Array(2 << SLOT_BITS);
  const others = new Map<string, boolean>();

  /** Passes over short ASCII words that are not wanted. Gives the offset from which to look more closely. */
  function skip(text: string, from: number): number {
    const [{ length }, codes, known] = [text, CODES, unwanted];
    let start = from;
    let high = 0;
    let low = 0;
    for (let at = from; at < length; at++) {
      const character = text.charCodeAt(at);
      if (character > 127) break;
      const code = codes[character] as number;
      if (code !== 0) {
        high = (high << 6) | (low >> 24);
        low = ((low & 0xffffff) << 6) | code;
        continue;
      }
      if (at - start > MOST_LETTERS) break;
      const slot = (Math.imul(low ^ Math.imul(high, 0x85ebca6b), 0x9e3779b1) >>> (32 - SLOT_BITS)) << 1;
      if (at > start && (known[slot] !== low || known[slot + 1] !== high)) {
        if (isWanted(text.slice(start, at))) break;
        known[slot] = low;
        known[slot + 1] = high;
      }
      start = at + 1;
      high = low = 0;
    }
    return start;
  }

  return (text, cursor) => {
    for (;;) {
      cursor.end = skip(text, cursor.end);
      if (!advance(text, cursor)) return false;
      const word = text.slice(cursor.start, cursor.end);
      let wanted = others.get(word);
      if (wanted === undefined) others.set(word, (wanted = isWanted(word)));
      if (wanted) return true;
    }
  };
}
