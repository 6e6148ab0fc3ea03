// Text as overlapping phrases of a few words, each reduced to a number, so that all of a site can be compared with
// all of a vault in one pass over each.
import { hasPhrase, passes, type PhraseSet } from "./phrase-set";

const WORDS_IN_PHRASE = 5;

const enum Kind {
  Gap,
  Letter,
  /** It ends a phrase in any text. */
  Digit,
  /** It ends a phrase in a site's file, where it sets our own words apart from a note's. */
  Edge,
  Entity,
}

const KINDS = Uint8Array.from({ length: 192 }, (_, code) => {
  const char = String.fromCharCode(code);
  if (/[a-z]/i.test(char)) return Kind.Letter;
  if (/\d/.test(char)) return Kind.Digit;
  if (char === "&") return Kind.Entity;
  return /[<>"\n·]/.test(char) ? Kind.Edge : Kind.Gap;
});
/** By byte: an ASCII letter in lower case, or else 0. */
const ASCII_LETTERS = Uint8Array.from({ length: 256 }, (_, code) => (KINDS[code] === Kind.Letter ? code | 32 : 0));
/** From here on, scripts are mostly written without spaces, and each character counts as a word. */
const IDEOGRAPHS = 0x3040;
const ENTITY = /^&(amp;)?\w{2,6};/;

function kindOf(code: number): Kind {
  if (code < 192) return KINDS[code] ?? Kind.Gap;
  return (code >= 0x2000 && code < IDEOGRAPHS) || code >= 0xd800 ? Kind.Gap : Kind.Letter;
}

function codeAt(bytes: Uint8Array, at: number): number {
  const first = bytes[at] ?? 0;
  if (first < 0x80) return first;
  const second = (bytes[at + 1] ?? 0) & 63;
  if (first < 0xe0) return ((first & 31) << 6) | second;
  // What lies beyond three bytes is no letter here.
  return first < 0xf0 ? ((first & 15) << 12) | (second << 6) | ((bytes[at + 2] ?? 0) & 63) : 0x10000;
}

function sizeOf(code: number): number {
  if (code < 0x800) return code < 0x80 ? 1 : 2;
  return code < 0x10000 ? 3 : 4;
}

function entitySize(bytes: Uint8Array, at: number): number {
  return ENTITY.exec(String.fromCharCode(...bytes.subarray(at, at + 12)))?.[0].length ?? 1;
}

type Visit = (key: number, start: number, end: number) => void;

// These are shared, so a `Visit` must not read phrases itself.
/** Where the last few words began. */
const starts = new Int32Array(8);
/** Phrases wait here, three numbers each. A look into a large set waits for memory, and a run of them waits together. */
const batch = new Int32Array(3 * 512);

function flush(filled: number, visit: Visit, among?: PhraseSet): void {
  for (let i = 0; i < filled; i += 3) {
    const key = batch[i] as number;
    if (!among || (passes(among.sieve, key) && hasPhrase(among, key)))
      visit(key, batch[i + 1] as number, batch[i + 2] as number);
  }
}

/**
 * Calls `visit` with each phrase's number and its place, or with those `among` a set. Letter case, punctuation and
 * Markdown's marks do not count. It takes UTF-8, which is several times as fast to step through as a string.
 */
export function eachPhrase(bytes: Uint8Array, stopAtEdges: boolean, visit: Visit, among?: PhraseSet): void {
  const [{ length }, kinds, letters, waiting, began] = [bytes, KINDS, ASCII_LETTERS, batch, starts];
  const stop = stopAtEdges ? Kind.Edge : Kind.Digit;
  let filled = 0;
  let words = 0;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let at = 0; at < length;) {
    let code = bytes[at] as number;
    const kind = code < 0x80 ? kinds[code] : kindOf((code = codeAt(bytes, at)));
    if (kind !== Kind.Letter) {
      if (kind === Kind.Digit || kind === stop) words = 0;
      at += kind === Kind.Entity ? entitySize(bytes, at) : code < 0x80 ? 1 : sizeOf(code);
      continue;
    }
    began[words & 7] = at;
    let word = 0x811c9dc5 | 0;
    for (const standsAlone = code >= IDEOGRAPHS; ;) {
      if (code >= 0x80) {
        word = Math.imul(word ^ code, 0x01000193);
        at += sizeOf(code);
        if (standsAlone) break;
      }
      // Most letters are these, and need no decoding.
      for (; at < length && (code = letters[bytes[at] as number] as number) !== 0; at++)
        word = Math.imul(word ^ code, 0x01000193);
      if (at >= length || (bytes[at] as number) < 0x80) break;
      code = codeAt(bytes, at);
      if (code >= IDEOGRAPHS || kindOf(code) !== Kind.Letter) break;
    }
    if (++words >= WORDS_IN_PHRASE) {
      const early = (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b)) | 0;
      const late = (Math.imul(c, 0xc2b2ae35) + Math.imul(d, 0x27d4eb2f)) | 0;
      waiting[filled++] = (early + late + word) | 0 || 1;
      waiting[filled++] = began[(words - WORDS_IN_PHRASE) & 7] as number;
      waiting[filled++] = at;
      if (filled === waiting.length) {
        flush(filled, visit, among);
        filled = 0;
      }
    }
    a = b;
    b = c;
    c = d;
    d = word ^ (word >>> 15);
  }
  flush(filled, visit, among);
}

/** The words of a phrase, to tell it from another with the same number. */
export function spellingOf(phrase: string): string {
  return phrase.replace(/&(amp;)?\w{2,6};|[^\p{L}]/gu, "").toLowerCase();
}
