import { FUNCTION_WORDS, TITLES, WORD_NAMES } from "../../../text/english";
import { fold } from "../../../text/fold";
import LIST from "./everyday-words.txt?raw";

const EVERYDAY = new Set([...LIST.split(/\s+/), ...FUNCTION_WORDS, ...TITLES, ...WORD_NAMES]);
const ABSTRACT_NOUN = /^\p{L}{3,}(tion|sion|ness|ment|ity|ics|ism|ance|ence|ology)$/u;

/** The singular of a folded word, as far as its ending tells. */
export function singularOf(word: string): string {
  if (word.length < 3 || /(ss|us|is)$|^(news|chaos|species|series)$/.test(word)) return word;
  return word
    .replace(/(el|dwar|wol)ves$/, "$1f")
    .replace(/^(zombie|faerie|pixie|selkie|lie)s$/, "$1")
    .replace(/(..)ies$/, "$1y")
    .replace(/(ss|x|ch|sh|hero)es$/, "$1")
    .replace(/([^s])s$/, "$1");
}

/** Whether a word is one of the English ones that GMs use as titles of notes. */
export function isEverydayWord(word: string): boolean {
  const folded = fold(word);
  const singular = singularOf(folded);
  return EVERYDAY.has(folded) || EVERYDAY.has(singular) || ABSTRACT_NOUN.test(singular);
}
