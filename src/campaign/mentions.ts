import type { Span } from "../vault/spans";
import { fold } from "../vault/text";

export interface Word extends Span {
  text: string;
}

/** A run of letters, or one character of a script that is written without spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー])[\p{L}\p{N}\p{M}])+/gu;
const LATIN_WORD = /[A-Za-z0-9]+/g;
/** What may stand between two words of one name. */
const GAP = /^(?:[ \u00a0'’.\-_&,・]{0,3})$/;

export function wordsIn(text: string): Word[] {
  const pattern = /[^\s!-~]/.test(text) ? WORD : LATIN_WORD;
  const words: Word[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    words.push({ text: match[0], start: match.index, end: pattern.lastIndex });
  }
  return words;
}

export function isCapitalized(word: string): boolean {
  return word.charAt(0) !== word.charAt(0).toLowerCase();
}

/** Whether a word at `offset` would have a capital whatever it is. */
export function opensSentence(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - 16), offset);
  return /(^|[.!?:;\n|—–]|\s-|^-)[\s"'“”‘’*_>#(\d.+-]*$/.test(offset > 16 ? `x${before}` : before);
}

export interface Mention<T> extends Span {
  /** Everything that goes by the name. */
  matches: T[];
}

interface Node<T> {
  next?: Map<string, Node<T>>;
  /** `capital` is the index of the word that must have a capital in the text, as it has in the name. */
  names?: { value: T; capital: number }[];
}

/**
 * Finds many names in one pass: whole words, longest first, blind to accents. A name that has a capital must have one
 * in the text too, so that the note "Hope" is not found in "they hope".
 */
export function createMatcher<T>(names: Iterable<readonly [name: string, value: T]>): (text: string) => Mention<T>[] {
  const root: Node<T> = {};
  for (const [name, value] of names) {
    const words = wordsIn(name);
    let node = root;
    for (const { text } of words) {
      node.next ??= new Map();
      const child = node.next.get(fold(text)) ?? {};
      node.next.set(fold(text), child);
      node = child;
    }
    const capital = words.findLastIndex(({ text }) => isCapitalized(text));
    if (words.length > 0 && !node.names?.some((known) => known.value === value))
      (node.names ??= []).push({ value, capital });
  }

  return (text) => {
    const words = wordsIn(text);
    const mentions: Mention<T>[] = [];
    for (let first = 0; first < words.length; first++) {
      let longest: { last: number; matches: T[] } | undefined;
      let node: Node<T> | undefined = root;
      for (let last = first; node && last < words.length; last++) {
        const word = words[last] as Word;
        if (last > first && !GAP.test(text.slice(words[last - 1]?.end, word.start))) break;
        node = node.next?.get(fold(word.text));
        const fitting = node?.names?.filter(
          ({ capital }) => capital < 0 || isCapitalized(words[first + capital]?.text ?? ""),
        );
        if (fitting?.length) longest = { last, matches: fitting.map(({ value }) => value) };
      }
      if (!longest) continue;
      mentions.push({ start: words[first]?.start ?? 0, end: words[longest.last]?.end ?? 0, matches: longest.matches });
      first = longest.last;
    }
    return mentions;
  };
}
