// A splice replaces a span of a text. They are kept in order and never overlap, so all can be applied in one pass.
import type { Span } from "../text/spans";

export interface Splice extends Span {
  text: string;
}

/** How many of the splices end at or before an offset. */
function countBefore(splices: readonly Splice[], offset: number): number {
  let [low, high] = [0, splices.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((splices[middle] as Splice).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The index at which a span belongs among the splices. Undefined if it overlaps one. */
export function placeAmong(splices: readonly Splice[], { start, end }: Span): number | undefined {
  const index = countBefore(splices, start);
  return (splices[index]?.start ?? end) < end ? undefined : index;
}

export function applySplices(text: string, splices: readonly Splice[]): string {
  const parts = splices.map((splice, i) => text.slice(splices[i - 1]?.end ?? 0, splice.start) + splice.text);
  return parts.join("") + text.slice(splices.at(-1)?.end ?? 0);
}

/** Gives the place of a span after an edit, or undefined if the edit touched it. */
export type Tracker = (span: Span) => Span | undefined;

export function trackerOf(splices: readonly Splice[]): Tracker {
  const shifts = [0];
  for (const { start, end, text } of splices) shifts.push((shifts.at(-1) ?? 0) + text.length - (end - start));
  return (span) => {
    const shift = shifts[placeAmong(splices, span) ?? -1];
    return shift === undefined ? undefined : { start: span.start + shift, end: span.end + shift };
  };
}

/** The smallest splice that turns one text into another. */
export function difference(before: string, after: string): Splice {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}
