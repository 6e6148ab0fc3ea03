// What the words of a heading or a label say about the text below it.
import { cached } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import type { Language } from "../languages/language";
import { inAnyLanguage, wholeWords } from "../languages/languages";
import { SESSION } from "../session-number";

export type HeadingKind = keyof Language["headings"];

const wordsFor = (kind: HeadingKind): string => inAnyLanguage(({ headings }) => headings[kind]);
const QUALIFIER = `the|this|my|our|narrative|quick|brief|short|full|raw|player|players|game|story|${SESSION}`;
/** "Summary of the night" is a summary, and "The captain's log" is a scene. */
const opening = (kind: HeadingKind): RegExp => new RegExp(`^(?:(?:${QUALIFIER}) )*(?:${wordsFor(kind)})(?= |$)`);

const [PREP, LATER, TABLE] = [wholeWords(wordsFor("prep")), wholeWords(wordsFor("later")), opening("table")];
const [ACCOUNT, RECAP, NOTES] = [opening("account"), opening("recap"), opening("notes")];
const GAINS = opening("gains");
const FEEDBACK = /\bfeedback$/;
const EARLIER = wholeWords(wordsFor("earlier"));
const LOOKS_BACK = new RegExp(
  `^(?:(?:${wordsFor("earlier")})(?: (?:${SESSION}|time|week|on|mal|keer|gang|fois)\\b|$)|where we left)`,
);

/** Whether folded text opens as "Last time" or "Previously" does. */
export function opensLookingBack(words: string): boolean {
  return LOOKS_BACK.test(words) || /^previously\b/.test(words);
}

const NEXT_NIGHT = wholeWords(`${SESSION}|next (time|week|game)`);

/** Whether a few bare words, such as "for next session", head a plan though nothing marks them as a heading. */
export function headsNextNight(text: string): boolean {
  if (!/^[\p{L} ]{8,30}$/u.test(text)) return false;
  const key = wordsOf(text);
  return key.split(" ").length <= 4 && LATER.test(key) && NEXT_NIGHT.test(key);
}

/** A heading without its figures, so that "Scene 2" in one note is "Scene 3" in the next. */
export function headingKey(title: string): string {
  return wordsOf(title.replace(/<[^>]*>|`[^`]*`/g, ""))
    .replace(/\d+/g, "")
    .replace(/ +/g, " ")
    .trim();
}

export const kindOfHeading = cached((key): HeadingKind | undefined => {
  if (LATER.test(key)) return "later";
  if (PREP.test(key)) return "prep";
  if (TABLE.test(key) || FEEDBACK.test(key)) return "table";
  const isSummary = ACCOUNT.test(key) || RECAP.test(key);
  if (LOOKS_BACK.test(key) || (isSummary && EARLIER.test(key))) return "earlier";
  if (isSummary) return ACCOUNT.test(key) ? "account" : "recap";
  return NOTES.test(key) ? "notes" : GAINS.test(key) ? "gains" : undefined;
});

/** Whether the text under such a heading is never part of the record. */
export function isWithheldKind(kind: HeadingKind | undefined): boolean {
  return kind === "prep" || kind === "later" || kind === "table" || kind === "earlier";
}
