// Text as overlapping phrases of a few words, each reduced to a number, so that all of a site can be compared with
// all of a vault in one pass over each.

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

function flush(filled: number, visit: Visit): void {
  for (let i = 0; i < filled; i += 3) visit(batch[i] as number, batch[i + 1] as number, batch[i + 2] as number);
}

/**
 * Calls `visit` with each phrase's number and its place. Letter case, punctuation and Markdown's marks do not count.
 * It takes UTF-8, which is several times as fast to step through as a string.
 */
export function eachPhrase(bytes: Uint8Array, stopAtEdges: boolean, visit: Visit): void {
  const { length } = bytes;
  let filled = 0;
  let words = 0;
  let a = 0;
  let b = 0;
  let c = 0;
  let d = 0;
  for (let at = 0; at < length;) {
    let code = codeAt(bytes, at);
    const kind = kindOf(code);
    if (kind !== Kind.Letter) {
      if (kind === Kind.Digit || (kind === Kind.Edge && stopAtEdges)) words = 0;
      at += kind === Kind.Entity ? entitySize(bytes, at) : sizeOf(code);
      continue;
    }
    starts[words & 7] = at;
    let word = 0x811c9dc5 | 0;
    const standsAlone = code >= IDEOGRAPHS;
    do {
      word = Math.imul(word ^ (code < 128 ? code | 32 : code), 0x01000193);
      at += sizeOf(code);
      // Most letters are these, and need no decoding.
      while (!standsAlone && at < length && (code = bytes[at] as number) >= 97 && code <= 122) {
        word = Math.imul(word ^ code, 0x01000193);
        at++;
      }
      code = at < length ? codeAt(bytes, at) : 0;
    } while (!standsAlone && code < IDEOGRAPHS && kindOf(code) === Kind.Letter);
    if (++words >= WORDS_IN_PHRASE) {
      const early = (Math.imul(a, 0x9e3779b1) + Math.imul(b, 0x85ebca6b)) | 0;
      const late = (Math.imul(c, 0xc2b2ae35) + Math.imul(d, 0x27d4eb2f)) | 0;
      batch[filled++] = (early + late + word) | 0 || 1;
      batch[filled++] = starts[(words - WORDS_IN_PHRASE) & 7] as number;
      batch[filled++] = at;
    }
    if (filled === batch.length) {
      flush(filled, visit);
      filled = 0;
    }
    a = b;
    b = c;
    c = d;
    d = word ^ (word >>> 15);
  }
  flush(filled, visit);
}

/** The words of a phrase, to tell it from another with the same number. */
export function spellingOf(phrase: string): string {
  return phrase.replace(/&(amp;)?\w{2,6};|[^\p{L}]/gu, "").toLowerCase();
}

/** A set of millions of phrases' numbers, in far less memory than a `Set`. */
export function phraseSet(characters: number): { add: (key: number) => void; has: (key: number) => boolean } {
  const bits = Math.ceil(Math.log2(characters / 6 + 16));
  let slots = new Int32Array(2 ** bits);
  let size = 0;
  // One bit for each number. It fits the processor's cache, and spares most questions a look at the slots.
  const sieve = new Int32Array(1 << 18);
  function slotOf(key: number): number {
    let slot = (key ^ (key >>> 15)) & (slots.length - 1);
    while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
  function add(key: number): void {
    const slot = slotOf(key);
    if (slots[slot] === key) return;
    slots[slot] = key;
    sieve[key >>> 14] = (sieve[key >>> 14] ?? 0) | (1 << (key & 31));
    if (++size < slots.length * 0.7) return;
    const old = slots;
    slots = new Int32Array(old.length * 2);
    for (const known of old) if (known !== 0) slots[slotOf(known)] = known;
  }
  return { add, has: (key) => ((sieve[key >>> 14] ?? 0) & (1 << (key & 31))) !== 0 && slots[slotOf(key)] === key };
}
