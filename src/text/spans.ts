import { countWhile } from "../basics/collections";

/** A stretch of a note's text, by offsets from the start of the file. */
export interface Span {
  start: number;
  end: number;
}

export function inOrder<S extends Span>(spans: readonly S[]): S[] {
  return [...spans].sort((a, b) => a.start - b.start);
}

/** Sorted, with overlaps joined. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const { start, end } of inOrder(spans)) {
    const last = merged.at(-1);
    if (last && start <= last.end) last.end = Math.max(last.end, end);
    else merged.push({ start, end });
  }
  return merged;
}

/** `spans` must be sorted and must not overlap. */
export function spanAt<S extends Span>(spans: readonly S[], offset: number): S | undefined {
  let low = 0;
  let high = spans.length - 1;
  while (low <= high) {
    const middle = (low + high) >> 1;
    const span = spans[middle] as S;
    if (offset < span.start) high = middle - 1;
    else if (offset >= span.end) low = middle + 1;
    else return span;
  }
  return undefined;
}

/** Whether one of the sorted spans holds the offset and began before it. */
export function isWithin(spans: readonly Span[], offset: number): boolean {
  return (spanAt(spans, offset)?.start ?? offset) < offset;
}

/** What is left of `whole` without the merged spans `cuts`. */
export function subtractSpans(whole: Span, cuts: readonly Span[]): Span[] {
  const kept: Span[] = [];
  let start = whole.start;
  for (let index = countWhile(cuts, ({ end }) => end <= whole.start); index < cuts.length; index++) {
    const cut = cuts[index] as Span;
    if (cut.start >= whole.end) break;
    if (cut.start > start) kept.push({ start, end: cut.start });
    start = Math.max(start, cut.end);
  }
  return start < whole.end ? [...kept, { start, end: whole.end }] : kept;
}
