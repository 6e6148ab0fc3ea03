// Cuts text into words, and finds known names among them.
import { atOnce, type Steps } from "../../basics/paced";
import { fold } from "../../text/fold";
import type { Span } from "../../text/spans";
import { ASCII_WORD_CODES, createWordFilter } from "./word-filter";

export interface Word extends Span {
  text: string;
}

/** A run of letters, or one character of a script that is written without spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー])[\p{L}\p{N}\p{M}])+/uy;
/** What may stand between two words of one name. */
const GAP = /^(?:[ \u00a0'’.\-_&,・]{0,3})$/;

/** Moves the cursor to the first word after its end. Returns false if there is none. */
export function advance(text: string, cursor: Span): boolean {
  for (let start = cursor.end; start < text.length; start++) {
    let end = start;
    while (end < text.length && text.charCodeAt(end) < 128 && ASCII_WORD_CODES[text.charCodeAt(end)]) end++;
    if (end < text.length && text.charCodeAt(end) > 127) {
      WORD.lastIndex = start;
      if (WORD.test(text)) end = WORD.lastIndex;
      else if ((text.codePointAt(start) ?? 0) > 0xffff) end = ++start;
    }
    if (end > start) {
      cursor.start = start;
      cursor.end = end;
      return true;
    }
  }
  return false;
}

export function wordsIn(text: string): Word[] {
  const words: Word[] = [];
  for (const at = { start: 0, end: 0 }; advance(text, at);)
    words.push({ text: text.slice(at.start, at.end), start: at.start, end: at.end });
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

type Matcher<T> = (text: string) => Mention<T>[];

/** A tree of names, with one level for each of their words. */
interface NameTree<T> {
  next?: Map<string, NameTree<T>>;
  /** The names that end here. `capital` is the index of the word that must have a capital in the text too. */
  names?: { value: T; capital: number }[];
}

function addName<T>(root: NameTree<T>, name: string, value: T): void {
  const words = wordsIn(name).map(({ text }) => text);
  let node = root;
  for (const key of words.map((word) => fold(word))) {
    const child = node.next?.get(key) ?? {};
    (node.next ??= new Map()).set(key, child);
    node = child;
  }
  if (node === root || node.names?.some((known) => known.value === value)) return;
  (node.names ??= []).push({ value, capital: words.findLastIndex(isCapitalized) });
}

/**
 * Finds many names in one pass: whole words, longest first, blind to accents. A name that has a capital must have one
 * in the text too, so that the note "Hope" is not found in "they hope".
 */
export function createMatcher<T>(names: Iterable<readonly [name: string, value: T]>): Matcher<T> {
  return atOnce(creatingMatcher(names));
}

export function* creatingMatcher<T>(names: Iterable<readonly [name: string, value: T]>): Steps<Matcher<T>> {
  const root: NameTree<T> = {};
  for (const [name, value] of names) {
    addName(root, name, value);
    yield;
  }
  const skipToName = createWordFilter([...(root.next?.keys() ?? [])]);

  return (text) => {
    const mentions: Mention<T>[] = [];
    for (const at = { start: 0, end: 0 }; ;) {
      at.end = skipToName(text, at.end);
      if (!advance(text, at)) return mentions;
      const mention = longestAt(root, text, { start: at.start, end: at.end });
      if (!mention) continue;
      mentions.push(mention);
      at.end = mention.end;
    }
  };
}

/** The longest name that starts with the word under the cursor. */
function longestAt<T>(root: NameTree<T>, text: string, at: Span): Mention<T> | undefined {
  const { start } = at;
  const words: string[] = [];
  let longest: Mention<T> | undefined;
  for (let node: NameTree<T> | undefined = root; ;) {
    const { end } = at;
    const word = text.slice(at.start, end);
    words.push(word);
    node = node.next?.get(fold(word));
    const fitting = node?.names?.filter(({ capital }) => capital < 0 || isCapitalized(words[capital] ?? ""));
    if (fitting?.length) longest = { start, end, matches: fitting.map(({ value }) => value) };
    if (!node?.next || !advance(text, at) || !GAP.test(text.slice(end, at.start))) return longest;
  }
}
