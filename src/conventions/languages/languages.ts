import { memo } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { DANISH } from "./danish";
import { DUTCH } from "./dutch";
import { ENGLISH } from "./english";
import { FINNISH } from "./finnish";
import { FRENCH } from "./french";
import { GERMAN } from "./german";
import { ITALIAN } from "./italian";
import type { Language } from "./language";
import { NORWEGIAN } from "./norwegian";
import { POLISH } from "./polish";
import { PORTUGUESE } from "./portuguese";
import { SPANISH } from "./spanish";
import { SWEDISH } from "./swedish";

export const LANGUAGES = [
  ENGLISH,
  GERMAN,
  FRENCH,
  SPANISH,
  ITALIAN,
  PORTUGUESE,
  DUTCH,
  POLISH,
  SWEDISH,
  DANISH,
  NORWEGIAN,
  FINNISH,
];

/** The alternatives of every language, for use inside a pattern. */
export function inAnyLanguage(pick: (language: Language) => string): string {
  return LANGUAGES.map(pick).join("|");
}

/** Matches folded text that holds one of the alternatives as whole words. */
export function wholeWords(alternatives: string): RegExp {
  return new RegExp(`(?:^| )(?:${alternatives})(?= |$)`);
}

const commonWords = memo(({ common }: Language) => new Set(common.split("|")));
const SAMPLE_LENGTH = 20_000;
const FEWEST_COMMON_WORDS = 3;

/** The language whose frequent words a text uses most. Undefined if the text is too short to tell. */
export function languageOf(text: string): Language | undefined {
  const words = wordsOf(text.slice(0, SAMPLE_LENGTH)).split(" ");
  let best: Language | undefined;
  let most = FEWEST_COMMON_WORDS - 1;
  for (const language of LANGUAGES) {
    const common = commonWords(language);
    const hits = words.filter((word) => common.has(word)).length;
    if (hits > most) [best, most] = [language, hits];
  }
  return best;
}
