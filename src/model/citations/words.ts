// Cuts a sentence into the words and names that the checks compare.
import { isCapitalized, opensSentence, wordsIn } from "../../campaign/names/mentions";
import { FUNCTION_WORDS, TITLES } from "../../text/english";
import { fold } from "../../text/fold";
import { stemOf } from "../../text/stems";

/** A word, or all the words of one name. */
export interface Term {
  written: string;
  /** In lower case, without accents. */
  word: string;
  stem: string;
  /** Set for a name: the words that it goes by, which may be more than are written here. */
  name?: string[];
  owns?: boolean;
  opens: boolean;
  /** Which clause of the sentence it is in. */
  clause: number;
}

export interface Names {
  /** The words of each name that the campaign knows. */
  known: string[][];
  /** Whether a word with a capital is a name. `opens` says that it would have one anyway. */
  isName: (word: string, opens: boolean) => boolean;
}

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

const JOINING = wordSet("and but because so while when which where after before yet until though although");

export function mayBeInName(word: string): boolean {
  return word.length > 1 && !FUNCTION_WORDS.has(word) && !TITLES.has(word);
}

export function nameWordsOf(name: string): string[] {
  return wordsIn(name)
    .filter(({ text }) => isCapitalized(text))
    .map(({ text }) => fold(text))
    .filter(mayBeInName);
}

/** "Darrow" also goes by "Annick", unless two people are called Darrow. */
function allWordsOf(name: string[], known: string[][]): string[] {
  const fuller = known.filter((words) => name.every((word) => words.includes(word)));
  return fuller.length === 1 ? (fuller[0] as string[]) : name;
}

export function termsOf(sentence: string, { known, isName }: Names): Term[] {
  const text = sentence.replace(/\b(ca)n['’]t\b|n['’]t\b/gi, (_, can?: string) => (can ? "can not" : " not"));
  const terms: Term[] = [];
  let [clause, end] = [0, 0];
  for (const { text: written, start, end: next } of wordsIn(text)) {
    const [word, gap, last] = [fold(written), text.slice(end, start), terms.at(-1)];
    end = next;
    if (last && /^['’]$/.test(gap) && /^(s|d|m|ll|re|ve)$/.test(word)) {
      last.owns = word === "s";
      continue;
    }
    if (/[,;:.!?—–(]/.test(gap) || JOINING.has(word)) clause++;
    const opens = opensSentence(text, start) || /["“«‘¿¡]$/.test(gap);
    const isNamePart = isCapitalized(written) && mayBeInName(word) && isName(word, opens);
    if (isCapitalized(written) && TITLES.has(word) && /^\.? \p{Lu}/u.test(text.slice(end))) continue;
    if (isNamePart && last?.name && !last.owns && gap === " ") {
      last.name.push(word);
      last.written += ` ${written}`;
    } else terms.push({ written, word, stem: stemOf(word), name: isNamePart ? [word] : undefined, opens, clause });
  }
  return terms.map((term) => (term.name ? { ...term, name: allWordsOf(term.name, known) } : term));
}

export function isSameName(a: Term, b: Term): boolean {
  return a.name?.some((word) => b.name?.includes(word)) ?? false;
}

/** Whether a word says something by itself, as "bell" does and "with" does not. */
export function isContent({ word, name }: Term): boolean {
  return !name && word.length > 1 && !FUNCTION_WORDS.has(word) && word !== "party";
}
