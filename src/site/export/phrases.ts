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
const ENTITY = /&(amp;)?\w{2,6};/y;
/** From here on, scripts are mostly written without spaces, and each character counts as a word. */
const IDEOGRAPHS = 0x3040;

function kindOf(code: number): Kind {
  if (code < 192) return KINDS[code] ?? Kind.Gap;
  return (code >= 0x2000 && code < IDEOGRAPHS) || code >= 0xd800 ? Kind.Gap : Kind.Letter;
}

/** Calls `visit` with each phrase's number and its place. Letter case, punctuation and Markdown's marks do not count. */
export function eachPhrase(
  text: string,
  stopAtEdges: boolean,
  visit: (key: number, start: number, end: number) => void,
): void {
  const starts = new Int32Array(8);
  let words = 0;
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let at = 0; at < text.length;) {
    let code = text.charCodeAt(at);
    const kind = kindOf(code);
    if (kind !== Kind.Letter) {
      if (kind === Kind.Digit || (kind === Kind.Edge && stopAtEdges)) words = 0;
      if (kind === Kind.Entity) ENTITY.lastIndex = at;
      at = kind === Kind.Entity && ENTITY.test(text) ? ENTITY.lastIndex : at + 1;
      continue;
    }
    starts[words & 7] = at;
    let word = 0x811c9dc5 | 0;
    const standsAlone = code >= IDEOGRAPHS;
    do {
      word = Math.imul(word ^ (code < 128 ? code | 32 : code), 0x01000193);
      code = ++at < text.length ? text.charCodeAt(at) : 0;
    } while (!standsAlone && code < IDEOGRAPHS && kindOf(code) === Kind.Letter);
    if (++words >= WORDS_IN_PHRASE) {
      const key =
        (Math.imul(a, 0x9e3779b1) +
          Math.imul(b, 0x85ebca6b) +
          Math.imul(c, 0xc2b2ae35) +
          Math.imul(d, 0x27d4eb2f) +
          word) |
        0;
      visit(key || 1, starts[(words - WORDS_IN_PHRASE) & 7] ?? 0, at);
    }
    a = b;
    b = c;
    c = d;
    d = word ^ (word >>> 15);
  }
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
  function slotOf(key: number): number {
    let slot = (key ^ (key >>> 15)) & (slots.length - 1);
    while (slots[slot] !== 0 && slots[slot] !== key) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
  function add(key: number): void {
    const slot = slotOf(key);
    if (slots[slot] === key) return;
    slots[slot] = key;
    if (++size < slots.length * 0.7) return;
    const old = slots;
    slots = new Int32Array(old.length * 2);
    for (const known of old) if (known !== 0) slots[slotOf(known)] = known;
  }
  return { add, has: (key) => slots[slotOf(key)] === key };
}
