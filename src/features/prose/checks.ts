// Checks that a model's prose has no name and no number that the request did not give it.
import type { PlayerView } from "../../audience/player-view";
import { isA } from "../../audience/prose/lookups";
import { nameWords } from "../../audience/prose/naming-sentences";
import { isRecord, memo, unique } from "../../basics/collections";
import { createMatcher, isCapitalized, opensSentence, wordsIn } from "../../campaign/names/mentions";
import type { RealNameFinder } from "../../campaign/people/real-names";
import { FUNCTION_WORDS, TITLES } from "../../text/english";
import { fold } from "../../text/fold";
import { numbersIn } from "../../text/numbers";
import type { Field } from "./transformer";

/** The words and numbers that a request gave the model. */
export interface SentData {
  words: Set<string>;
  numbers: Set<number>;
}

/** The numbers under these keys are not offered to the model as counts: session 7 does not justify "seven goblins". */
const NOT_A_COUNT = ["session", "chapter", "earlier_of_this_kind"];

function valuesIn(data: unknown): string[] {
  if (Array.isArray(data)) return data.flatMap(valuesIn);
  if (isRecord(data))
    return Object.entries(data).flatMap(([key, value]) => (NOT_A_COUNT.includes(key) ? [] : valuesIn(value)));
  return typeof data === "string" || typeof data === "number" ? [String(data)] : [];
}

const stemOf = (word: string): string => fold(word).replace(/'s$|(?:ies|e?s|[ey])$/, "");

export function readSentData(data: unknown, counts: number[]): SentData {
  const text = valuesIn(data).join("\n");
  return {
    words: new Set(wordsIn(text).map((word) => stemOf(word.text))),
    numbers: new Set([...numbersIn(text), ...counts]),
  };
}

/** The names that players know. In a title any word may have a capital, so only these can be recognised there. */
const knownNames = memo((view: PlayerView) => {
  const pages = [...view.pages.values()].filter((page) =>
    ["npc", "location", "faction", "item"].some((type) => isA(page, type)),
  );
  return createMatcher(pages.map(({ name }) => [name, name] as const));
});

function unknownNames(text: string, given: SentData, view: PlayerView, capitalsAreNames: boolean): string[] {
  const isGiven = (word: string): boolean => given.words.has(stemOf(word));
  const known = knownNames(view)(text).flatMap(({ matches }) => matches.slice(0, 1));
  const capitals = wordsIn(text).filter(({ text: word, start }) => {
    const isCommon = word.length < 3 || FUNCTION_WORDS.has(fold(word)) || TITLES.has(fold(word));
    // Only a dictionary could tell "Zorgath turned" from "Crowd turned", and a false alarm rejects a sound answer.
    const opens = opensSentence(text, start) || /["“«‘¿¡]$/.test(text.slice(0, start));
    return capitalsAreNames && isCapitalized(word) && !isCommon && !opens && !isGiven(word);
  });
  const strangers = known.filter(
    (name) => !nameWords(name).every((word) => wordsIn(word).every((part) => isGiven(part.text))),
  );
  return unique([
    ...strangers,
    ...capitals.map((word) => word.text).filter((word) => !strangers.join(" ").includes(word)),
  ]);
}

export interface Checker {
  view: PlayerView;
  given: SentData;
  realNames: RealNameFinder;
  language: string;
}

/** Whether a capital inside a sentence marks a name. German gives every noun one, and a title may give every word one. */
function capitalsMarkNames(text: string, { headline }: Field, language: string): boolean {
  if (/^(german|deutsch|de\b|luxemb)/i.test(language)) return false;
  const lower = wordsIn(text).filter((word) => /^\p{Ll}{4}/u.test(word.text) && !FUNCTION_WORDS.has(word.text));
  return !headline || lower.length > 0;
}

export function proseFaults(
  name: string,
  field: Field,
  text: string,
  { view, given, realNames, language }: Checker,
): string[] {
  if (realNames(text).some(({ doubtful }) => !doubtful))
    return [`${name} holds the name of a real person. Name only the characters of the story.`];
  const names = unknownNames(text, given, view, capitalsMarkNames(text, field, language));
  const numbers = unique(numbersIn(text.replace(/\b(the two|two of|nat(ural)? (20|1|twenty))\b/gi, ""))).filter(
    (number) => !given.numbers.has(number),
  );
  return [
    text.length > field.longest && `${name} must NOT have more than ${field.longest} characters.`,
    names.length > 0 && `${name} has names that are not in the slice: ${names.join(", ")}.`,
    numbers.length > 0 && `${name} has numbers that are not in the slice: ${numbers.join(", ")}.`,
    /\[\[|\]\(|<[a-z!/]|%%|\*\*|https?:/i.test(text) && `${name} must be plain text, without links or markup.`,
  ].filter((fault) => fault !== false);
}
