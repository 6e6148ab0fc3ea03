// A title for a session, cut from the words in which its record brings in a place or a person. It knows only English.
import { FUNCTION_WORDS, isPastTense } from "../../../text/english";
import { capitalize } from "../../../text/phrasing";
import type { Sentence } from "../sentences";
import { deedIn, isHedged } from "./epithets";
import { line, type Line } from "./line";

const LONGEST = 50;
const THING =
  /\b(?:the|an?) ((?:\p{Ll}+ )?\p{Ll}+) (?:of|in|at|on|under|beneath|below|above|behind|near|to|from)(?: the)? $/iu;
const WHERE = /\b(?:(?:at|in|into|to|under|beneath|up|down|across|through|towards?|beyond)(?: the)?|the) $/i;
const NO_THING = /^(party|group|\p{Ll}+ing|way|back|rest|end)$/u;

/** Finds a phrase such as "the noises under Wether Mill". For a person it would find "the key to Maud", which is wrong. */
function thingAtPlace(before: string, name: string): string | undefined {
  const [phrase, noun = ""] = THING.exec(before) ?? [];
  const isNoun = (word: string): boolean => !isPastTense(word) && !FUNCTION_WORDS.has(word) && !NO_THING.test(word);
  return phrase && noun.split(" ").every(isNoun) ? phrase + name : undefined;
}

/** The name with the small words before it, as in "Under Wether Mill" or "The Drowned Abbey". */
function withPreposition(before: string, name: string, isPlace: boolean): string | undefined {
  const [words] = (isPlace ? WHERE : /\bthe $/i).exec(before) ?? [];
  return words && words + name;
}

/** From the sentences that name it, the fullest phrase that is short enough. */
export function headline(story: readonly Sentence[], name: string, isPlace: boolean): Line | undefined {
  const naming = story.filter(({ text }) => text.includes(name) && !isHedged(text.split(name)[0] ?? ""));
  const phrasings: ((sentence: Sentence, before: string) => string | false | undefined)[] = [
    (_, before) => isPlace && thingAtPlace(before, name),
    (sentence) => {
      const deed = deedIn(sentence, name, LONGEST - name.length - 1);
      return deed && `${name} ${deed}`;
    },
    (_, before) => withPreposition(before, name, isPlace),
  ];
  for (const phrasing of phrasings) {
    for (const sentence of naming) {
      const [before = "", after = ""] = sentence.text.split(name);
      const phrase = !/^(['’]s|\p{L})/u.test(after) && phrasing(sentence, before);
      if (phrase && phrase.length <= LONGEST) return line(capitalize(phrase), sentence.text);
    }
  }
  return undefined;
}
