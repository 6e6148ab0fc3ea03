// Brings a question that was typed in haste into the one wording that the patterns expect.
import { wordsOf } from "../../../../text/fold";
import { editsBetween } from "../../../../text/spelling";

const KEY_WORDS = "session happened quests summarize summary previous currently".split(" ");

const REWORDINGS: [RegExp, string][] = [
  [/\b(who|what|where|when)s\b/g, "$1 is"],
  [/^(?:(?:hey|ok|okay|so|um|and|quick|pls|plz|please|can you|could you|remind me|tell me(?! about)|give me) )+/, ""],
  [/(?: (?:pls|plz|please|again|now|right now|currently|at the moment|atm|these days|so far))+$/, ""],
  [/ (?:still|currently) /g, " "],
  [/\b(?:they|the (?:party|players|group|pcs|crew))\b/g, "we"],
  [/\b(?:sesh|game night)\b/g, "session"],
  [/^(who|where|what) (?!is |are )(.+) (is|are)$/, "$1 $3 $2"],
];

export function plainWording(question: string): string {
  const respelt = (word: string): string =>
    (word.length > 5 && KEY_WORDS.find((key) => key[0] === word[0] && editsBetween(key, word) === 1)) || word;
  const words = wordsOf(question).split(" ").map(respelt).join(" ");
  return REWORDINGS.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), words);
}
