import { wordsOf } from "../text/fold";
import { numberOf, textOf } from "../vault/values";
import { inAnyLanguage } from "./languages/languages";
import { withoutDates } from "./real-dates";

export const SESSION = inAnyLanguage(({ names }) => names.session);
const CHAPTER =
  "chapter|arc|act|season|capitulo|capitolo|chapitre|kapitel|rozdzial|arco|acto|atto|acte|akt|hoofdstuk|kapittel|luku";
const SPELLED = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
const NUMERAL = `(?!(?:19|20)\\d\\d)\\d{1,4}(?:p5)?|${SPELLED.join("|")}|[ivx]+`;
const SESSION_NUMBER = new RegExp(
  `(?:^| )(?:${SESSION})(?: (?:notes?|log|recap|prep|plan|no|nr|n))?(?: |(?=\\d))(?<after>${NUMERAL})[a-c]?(?= |$)` +
    `|^s(?<short>\\d{1,3})(?= |$)|^(?<before>\\d{1,3})(?:st|nd|rd|th|a|e)? ?(?:${SESSION})(?= [^\\d]|$)`,
);
const CHAPTER_NUMBER = new RegExp(`^(?:\\d+ )?(?:${CHAPTER})(?: |(?=\\d))(${NUMERAL})(?= |$)`);

/** Folded words without dates, in which "4.5" is still one number. */
function numberedWords(name: string): string {
  return wordsOf(withoutDates(name).replace(/(\d)\.5\b/, "$1p5")).replace(/[ºª]/g, "");
}

/** The number in "Session 19", "S01 …", "session-2-title" or "Sesión 4", and the words on either side of it. */
export function splitSessionName(name: string): { number: number; rest: string } | undefined {
  const words = numberedWords(name);
  const match = SESSION_NUMBER.exec(words);
  const { after, short, before } = match?.groups ?? {};
  const number = match ? readNumeral(after ?? short ?? before ?? "") : undefined;
  return match && number !== undefined ? { number, rest: words.replace(match[0], "").trim() } : undefined;
}

export function sessionNumberIn(name: string): number | undefined {
  return splitSessionName(name)?.number;
}

/** The number that opens "04 - The Heist". It is a session's only in a note known to be one. */
export function leadingNumberIn(name: string): number | undefined {
  return readNumeral(/^\d{1,3}(?:p5)?(?= |$)/.exec(numberedWords(name))?.[0] ?? "");
}

/** The number in "Chapter 2 - Title", "Arc II" or "Kapitel 3". */
export function chapterNumberIn(name: string): number | undefined {
  return readNumeral(CHAPTER_NUMBER.exec(numberedWords(name))?.[1] ?? "");
}

/** A session stamp reads `2`, `"2"`, `"Session 2"` or a link to the session. */
export function sessionStamp(value: unknown): number | undefined {
  return value === undefined ? undefined : (numberOf(value) ?? sessionNumberIn(textOf(value) ?? ""));
}

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100 };

/** A number in digits, Roman numerals or a small English word. */
export function readNumeral(text: string): number | undefined {
  if (/^\d+(p5)?$/.test(text)) return Number(text.replace("p", "."));
  if (SPELLED.includes(text)) return SPELLED.indexOf(text);
  if (!/^[ivxlc]+$/i.test(text)) return undefined;
  const values = [...text.toLowerCase()].map((letter) => ROMAN[letter] ?? 0);
  return values.reduce((total, value, i) => total + (value < (values[i + 1] ?? 0) ? -value : value), 0);
}

/** The name that the plugin gives to a session's note. */
export function sessionName(number: number): string {
  return `Session ${String(number).padStart(2, "0")}`;
}
