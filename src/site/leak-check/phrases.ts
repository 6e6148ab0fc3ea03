// Reads a text as overlapping phrases of five words and reduces each to a number, so that a whole site can be compared
// with a whole vault in one pass over each. Letter case, punctuation and Markdown's marks make no difference.
import type { Span } from "../../text/spans";

const WORDS_IN_PHRASE = 5;
const LINE_BREAK = 10;
/** From this character code on, scripts are mostly written without spaces, so each character counts as a word. */
const FIRST_IDEOGRAPH = 0x3040;

/** For each character code, the code of its lower case if it is a letter or a digit, and otherwise 0. */
const LOWER_CASE = Uint16Array.from({ length: 0xd800 }, (_, code) => {
  if (code >= FIRST_IDEOGRAPH) return code;
  const character = String.fromCharCode(code);
  return /[\p{L}\p{N}\p{M}]/u.test(character) ? character.toLowerCase().charCodeAt(0) : 0;
});

export type PhraseVisitor = (hash: number, start: number, end: number) => void;

/** Calls `visit` for each phrase within a span of the text. A phrase stays within its line unless `acrossLines` is set. */
export function forEachPhrase(text: string, { start, end }: Span, visit: PhraseVisitor, acrossLines = false): void {
  // These hold the last few words, each at its count modulo the length of a phrase.
  const hashes = new Array<number>(WORDS_IN_PHRASE).fill(0);
  const starts = new Array<number>(WORDS_IN_PHRASE).fill(0);
  let words = 0;
  for (let at = start; at < end;) {
    const code = text.charCodeAt(at++);
    let word = LOWER_CASE[code] ?? 0;
    if (word === 0) {
      if (!acrossLines && code === LINE_BREAK) words = 0;
      continue;
    }
    starts[words % WORDS_IN_PHRASE] = at - 1;
    for (; at < end && code < FIRST_IDEOGRAPH; at++) {
      const letter = LOWER_CASE[text.charCodeAt(at)] ?? 0;
      if (letter === 0 || letter >= FIRST_IDEOGRAPH) break;
      word = Math.imul(word, 0x01000193) ^ letter;
    }
    hashes[words++ % WORDS_IN_PHRASE] = word;
    if (words < WORDS_IN_PHRASE) continue;
    let hash = 0;
    for (let i = words; i < words + WORDS_IN_PHRASE; i++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ (hashes[i % WORDS_IN_PHRASE] as number), 0x9e3779b1);
    visit(hash || 1, starts[words % WORDS_IN_PHRASE] as number, at);
  }
}

export const wholeOf = (text: string): Span => ({ start: 0, end: text.length });

/** Tells whether two phrases with one hash really are the same. */
export function isSamePhrase(one: string, other: string): boolean {
  const lettersOf = (phrase: string): string => phrase.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  return lettersOf(one) === lettersOf(other);
}
