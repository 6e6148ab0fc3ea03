import { memo } from "../vault/collections";
import type { Span } from "../vault/spans";
import { fold } from "../vault/text";
import { ofType, type Campaign } from "./campaign";
import { FUNCTION_WORDS, isPastTense, WORD_NAMES } from "./english";
import { createMatcher, isCapitalized, opensSentence, wordsIn } from "./mentions";
import { GM, IGNORED, playersOf, type Player } from "./players";

export interface RealName extends Span {
  replacement: string;
  /** It may be a word or a character instead, so it is left as it is and reported. */
  doubtful: boolean;
}

export type RealNameFinder = (text: string) => RealName[];

const CHARACTER = Symbol("character");

/** `characters` are the names of the story's own people and places, which are never taken for real ones. */
export function createRealNameFinder(players: readonly Player[], characters: readonly string[]): RealNameFinder {
  if (players.length === 0) return () => [];
  const characterWords = new Set(characters.flatMap((name) => wordsIn(name).map(({ text }) => fold(text))));
  const spellings = players.flatMap((player) => {
    const words = player.handle.split(/\s+/);
    const parts =
      words.length > 1 && words.every(isCapitalized) ? words.filter((word) => /^\p{L}.*\p{L}$/u.test(word)) : [];
    // In lower case a name is found in any case. A name that is also a word is found only with its capital.
    const asWritten = (name: string): string => (WORD_NAMES.has(fold(name)) ? name.toUpperCase() : name.toLowerCase());
    return [player.handle, ...parts].map((name) => [asWritten(name), player] as const);
  });
  const realWords = new Set(spellings.flatMap(([name]) => wordsIn(name).map(({ text }) => fold(text))));
  const overlapping = characters.filter((name) => wordsIn(name).some(({ text }) => realWords.has(fold(text))));
  const match = createMatcher<Player | typeof CHARACTER>([
    ...spellings,
    ...overlapping.map((name) => [name, CHARACTER] as const),
  ]);

  return (text) => {
    const found: RealName[] = [];
    for (const { start, end, matches } of match(text)) {
      const player = matches.find((candidate) => candidate !== CHARACTER);
      if (!player || start < (found.at(-1)?.end ?? 0)) continue;
      const name = fold(text.slice(start, end));
      const next = /^ (\p{L}[\p{L}-]*)/u.exec(text.slice(end, end + 40))?.[1] ?? "";
      const isSurname =
        /^\p{Lu}\p{Ll}/u.test(next) &&
        !name.includes(" ") &&
        !characterWords.has(fold(next)) &&
        !FUNCTION_WORDS.has(fold(next));
      const actsAsName =
        isSurname || isPastTense(next) || /^(['’]s\b|:| and\b| is\b| has\b)/.test(text.slice(end, end + 5));
      const mayBeWord = WORD_NAMES.has(name) && opensSentence(text, start) && !actsAsName;
      const mayBeCharacter = matches.includes(CHARACTER) || (characterWords.has(name) && !isSurname);
      const replacement =
        player.character === GM
          ? "the GM"
          : player.character === IGNORED || !player.character
            ? "a guest"
            : player.character;
      found.push({
        start,
        end: isSurname ? end + 1 + next.length : end,
        replacement,
        doubtful: mayBeWord || mayBeCharacter,
      });
    }
    return found;
  };
}

export function replaceRealNames(text: string, find: RealNameFinder): string {
  let replaced = "";
  let from = 0;
  for (const { start, end, replacement, doubtful } of find(text)) {
    if (doubtful) continue;
    replaced += text.slice(from, start) + replacement;
    from = end;
  }
  return replaced + text.slice(from);
}

export const realNamesIn = memo((campaign: Campaign): RealNameFinder => {
  const players = playersOf(campaign);
  return createRealNameFinder(players, players.length > 0 ? ofType(campaign, "entity").map(({ name }) => name) : []);
});
