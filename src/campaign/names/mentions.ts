import { fold } from "../../text/fold";
import type { Span } from "../../text/spans";

export interface Word extends Span {
  text: string;
}

/** A run of letters, or one character of a script that is written without spaces. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー])[\p{L}\p{N}\p{M}])+/uy;
/** What may stand between two words of one name. */
const GAP = /^(?:[ \u00a0'’.\-_&,・]{0,3})$/;

/** For each ASCII character, the same number in either case if it belongs in a word, and 0 if not. */
const ASCII_WORD_CODES = Uint8Array.from({ length: 128 }, (_, code) =>
  /[a-z\d]/i.test(String.fromCharCode(code)) ? code | 32 : 0,
);

/** Moves the cursor to the first word after its end. False if there is none. */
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

/** An ASCII word's sketch is a number below this. It rules most words out with no string made. */
const SKETCHES = 1 << 22;

function addToSketch(sketch: number, code: number): number {
  return (Math.imul(sketch, 0x1f3d5b) + code) & (SKETCHES - 1);
}

/** Passes over the ASCII words whose sketch opens no name. Gives the offset from which to look more closely. */
function skipOthers(text: string, from: number, opensName: Int32Array): number {
  let start = from;
  let sketch = 0;
  for (let at = from; at < text.length; at++) {
    const character = text.charCodeAt(at);
    if (character > 127) return start;
    const code = ASCII_WORD_CODES[character] as number;
    if (code !== 0) {
      sketch = addToSketch(sketch, code);
    } else {
      if (at > start && (opensName[(sketch >> 5) & (opensName.length - 1)] as number) & (1 << sketch)) return start;
      start = at + 1;
      sketch = 0;
    }
  }
  return start;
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
  const root: Node<T> = { next: undefined, names: undefined };
  for (const [name, value] of names) {
    let node = root;
    let capital = -1;
    for (let at = { start: 0, end: 0 }, index = 0; advance(name, at); index++) {
      const word = name.slice(at.start, at.end);
      const key = fold(word);
      if (isCapitalized(word)) capital = index;
      let child = node.next?.get(key);
      if (!child) (node.next ??= new Map()).set(key, (child = { next: undefined, names: undefined }));
      node = child;
    }
    if (node === root || node.names?.some((known) => known.value === value)) continue;
    if (node.names) node.names.push({ value, capital });
    else node.names = [{ value, capital }];
  }

  // One bit for each sketch, and over a hundred for each name, so that few other words share one with a name.
  const opensName = new Int32Array(2 ** (34 - Math.clz32(root.next?.size ?? 0)));
  for (const word of root.next?.keys() ?? []) {
    let sketch = 0;
    for (let at = 0; at < word.length; at++) sketch = addToSketch(sketch, word.charCodeAt(at));
    const slot = (sketch >> 5) & (opensName.length - 1);
    opensName[slot] = (opensName[slot] as number) | (1 << sketch);
  }

  return (text) => {
    const mentions: Mention<T>[] = [];
    for (const at = { start: 0, end: 0 }; ;) {
      at.end = skipOthers(text, at.end, opensName);
      if (!advance(text, at)) return mentions;
      const mention = longestAt(root, text, { start: at.start, end: at.end });
      if (!mention) continue;
      mentions.push(mention);
      at.end = mention.end;
    }
  };
}

/** The longest name that starts with the word under the cursor. */
function longestAt<T>(root: Node<T>, text: string, at: Span): Mention<T> | undefined {
  const { start } = at;
  const words: string[] = [];
  let longest: Mention<T> | undefined;
  for (let node: Node<T> | undefined = root; ;) {
    const { end } = at;
    const word = text.slice(at.start, end);
    words.push(word);
    node = node.next?.get(fold(word));
    const fitting = node?.names?.filter(({ capital }) => capital < 0 || isCapitalized(words[capital] ?? ""));
    if (fitting?.length) longest = { start, end, matches: fitting.map(({ value }) => value) };
    if (!node?.next || !advance(text, at) || !GAP.test(text.slice(end, at.start))) return longest;
  }
}
