import { distance } from "fastest-levenshtein";
import { addTo } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";

function swapsNeighbours(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, index) => letter !== b[index]);
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The pairs of texts that differ by one slip of the keyboard. Texts with digits are meant to differ. */
export async function nearSpellings(
  texts: Iterable<string>,
  shortest: number,
  pace: Pace,
): Promise<[string, string][]> {
  // Two such texts are equal once each has lost at most one letter, so no pair needs comparing that is not.
  const byRemainder = new Map<string, string[]>();
  const pairs: [string, string][] = [];
  for (const text of texts) {
    if (text.length < shortest || text.length > 60 || /\d/.test(text)) continue;
    await pace();
    const remainders = new Set([text]);
    for (let at = 1; at < text.length; at++) remainders.add(text.slice(0, at) + text.slice(at + 1));
    for (const other of new Set([...remainders].flatMap((remainder) => byRemainder.get(remainder) ?? []))) {
      if (distance(other, text) === 1 || swapsNeighbours(other, text)) pairs.push([other, text]);
    }
    for (const remainder of remainders) addTo(byRemainder, remainder, text);
  }
  return pairs;
}
