// Finds a sentence's quotes in its source. The evidence is the whole of each sentence that is quoted, so that a quote
// cannot be cut short of a "not".
import { unique } from "../../basics/collections";
import { isCapitalized, opensSentence, wordsIn } from "../../campaign/names/mentions";
import { fold } from "../../text/fold";
import { sentencesOf } from "../../text/sentences";
import { nameWordsOf, termsOf, type Names, type Term } from "./words";

export interface SourceLine {
  text: string;
  speaker?: string;
}

/** One sentence of the source. */
export interface Passage {
  text: string;
  /** The speaker's name comes first, and stands in place of "I". */
  terms: Term[];
  isSpoken: boolean;
}

export interface Source {
  passages: Passage[];
  /** Every word of the source, in order, with the index of its passage. */
  words: { word: string; passage: number }[];
  /** The words that are known to be names, wherever they stand. */
  nameWords: Set<string>;
  known: string[][];
}

export function toPassage({ text, speaker }: SourceLine, names: Names): Passage {
  const who = termsOf(speaker ?? "", names).map((term) => ({ ...term, clause: -1 }));
  const name = who.find((term) => term.name)?.name;
  const terms = termsOf(text, names).map((term) => (term.word === "i" && name ? { ...term, name } : term));
  return { text: speaker ? `${speaker}: ${text}` : text, terms: [...who, ...terms], isSpoken: speaker !== undefined };
}

/** With `capitalsAreNames` off, as for German, only `knownNames` are names. */
export function readSource(
  lines: readonly SourceLine[],
  knownNames: readonly string[],
  capitalsAreNames: boolean,
): Source {
  const known = unique(knownNames).map(nameWordsOf);
  const capitals = lines.flatMap(({ text }) =>
    wordsIn(text).filter(({ text: word, start }) => isCapitalized(word) && !opensSentence(text, start)),
  );
  const nameWords = new Set([...known.flat(), ...(capitalsAreNames ? capitals.map(({ text }) => fold(text)) : [])]);
  const names = { known, isName: (word: string): boolean => nameWords.has(word) };
  const sentences = lines.flatMap(({ text, speaker }) =>
    sentencesOf(text).map((sentence, i) => ({ text: sentence, speaker, lead: i === 0 ? (speaker ?? "") : "" })),
  );
  const words = sentences.flatMap(({ text, lead }, passage) =>
    wordsIn(`${lead} ${text}`).map((word) => ({ word: fold(word.text), passage })),
  );
  return { passages: sentences.map((line) => toPassage(line, names)), words, nameWords, known };
}

/** A quote that stands in more places than this points to none of them. */
const MOST_PLACES = 3;

/** The indexes of the passages that hold a quote, ignoring case and punctuation. Empty if it is not there. */
export function findPassages({ words }: Source, quote: string): number[] {
  const places = quote.split(/…|\.{3}/).flatMap((part) => {
    const wanted = wordsIn(part).map(({ text }) => fold(text));
    if (wanted.length === 0) return [];
    const starts = words.flatMap((_, at) => (wanted.every((word, i) => words[at + i]?.word === word) ? [at] : []));
    return [
      starts.slice(0, MOST_PLACES).flatMap((at) => words.slice(at, at + wanted.length).map(({ passage }) => passage)),
    ];
  });
  return places.some(({ length }) => length === 0) ? [] : unique(places.flat());
}
