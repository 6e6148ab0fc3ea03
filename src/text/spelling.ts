// Near spellings: how far apart two texts are, and which of many texts are near each other.
import { distance } from "fastest-levenshtein";
import { addTo, unique } from "../basics/collections";
import type { Pace } from "../basics/pace";

/** Only so many texts with the same third are compared, so that thousands of similar names still take linear time. */
const MOST_WITH_A_THIRD = 500;

/** The Levenshtein distance, except that a lone swap of two neighbouring letters is one edit. */
export function editsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits !== 2 || a.length !== b.length) return edits;
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2) ? 1 : 2;
}

/** How many edits still count as a misspelling. One edit turns a short name into another word, so longer ones get more. */
export function editsAllowed(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  if (length < 4) return Number(Math.max(a.length, b.length) === 4 && a[0] === b[0]);
  return length > 7 || (length > 5 && a[0] === b[0]) ? 2 : 1;
}

export interface SpellingIndex {
  add(text: string): void;
  /** The added texts that differ from this one by no more than `editsAllowed`, nearest first. */
  near(text: string): string[];
}

/** The key of one third of a text that has `length` letters, read from `text` at an offset of `shift` letters. */
function keyOfThird(text: string, length: number, third: number, shift = 0): string {
  const edge = (nth: number): number => Math.floor((nth * length) / 3) + shift;
  return `${length} ${third} ${text.slice(edge(third), edge(third + 1))}`;
}

/** The keys that a text within two edits of this one may have. */
function keysNear(text: string): string[] {
  return [-2, -1, 0, 1, 2].flatMap((longer) => {
    const length = text.length - longer;
    // If both outer thirds were edited, the middle one has moved by one letter at most.
    const shifts = [-1, 0, 1].filter((shift) => Math.abs(longer - shift) <= 1);
    const middles = shifts.map((shift) => keyOfThird(text, length, 1, shift));
    return [keyOfThird(text, length, 0), keyOfThird(text, length, 2, longer), ...middles];
  });
}

/** Two edits leave at least one third of a text whole, so only texts that share a third need to be compared. */
export function createSpellingIndex(known: readonly string[]): SpellingIndex {
  const texts: string[] = [];
  const positionsByThird = new Map<string, number[]>();

  function add(text: string): void {
    for (const third of [0, 1, 2]) addTo(positionsByThird, keyOfThird(text, text.length, third), texts.length);
    texts.push(text);
  }

  function near(text: string): string[] {
    const isNear = (other: string): boolean => other !== text && editsBetween(text, other) <= editsAllowed(text, other);
    const found: number[] = [];
    for (const key of keysNear(text)) {
      for (const position of positionsByThird.get(key)?.slice(-MOST_WITH_A_THIRD) ?? [])
        if (isNear(texts[position] as string)) found.push(position);
    }
    return unique(found.sort((a, b) => a - b))
      .map((position) => texts[position] as string)
      .sort((a, b) => editsBetween(text, a) - editsBetween(text, b));
  }

  known.forEach(add);
  return { add, near };
}

/** The pairs of texts that begin alike and are one edit apart, the earlier first. Texts with digits are meant to differ. */
export async function pairsOneEditApart(
  texts: Iterable<string>,
  shortest: number,
  pace: Pace,
): Promise<[string, string][]> {
  const earlier = createSpellingIndex([]);
  const pairs: [string, string][] = [];
  for (const text of texts) {
    if (text.length < shortest || text.length > 60 || /\d/.test(text)) continue;
    await pace();
    for (const other of earlier.near(text))
      if (other[0] === text[0] && editsBetween(other, text) === 1) pairs.push([other, text]);
    earlier.add(text);
  }
  return pairs;
}
