// Finds the few words that matter in a great deal of text, asking about each of the others only now and then.
import type { Span } from "../vault/spans";
import { advance, ASCII_WORD_CODES } from "./mentions";

/** Moves the cursor to the first wanted word after its end. False if there is none. */
export type WordSieve = (text: string, cursor: Span) => boolean;

const SLOTS = 1 << 16;

export function createWordSieve(isWanted: (word: string) => boolean): WordSieve {
  /** By sketch, the last word that was not wanted. It is compared letter for letter, so no wanted one slips by. */
  const unwanted = new Array<string | undefined>(SLOTS);
  const others = new Map<string, boolean>();

  function isWantedAt(text: string, start: number, end: number, sketch: number): boolean {
    const known = unwanted[sketch >>> 16];
    if (known?.length === end - start && text.startsWith(known, start)) return false;
    const word = text.slice(start, end);
    if (isWanted(word)) return true;
    unwanted[sketch >>> 16] = word;
    return false;
  }

  /** Passes over unwanted ASCII words. Gives the offset from which to look more closely. */
  function skip(text: string, from: number): number {
    let start = from;
    let sketch = 0;
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 127) break;
      if (ASCII_WORD_CODES[code] !== 0) {
        sketch = Math.imul(sketch + code, 0x9e3779b1);
        continue;
      }
      if (at > start && isWantedAt(text, start, at, sketch)) break;
      start = at + 1;
      sketch = 0;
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
