// Finds stretches of a text again in a later version of it, which may also have other line endings.
import { diffArrays } from "diff";
import { countWhile } from "../basics/collections";
import type { Span } from "./spans";

/** A comparison of more changed lines than this would take longer than a keystroke may. */
const MOST_CHANGED_LINES = 100;

interface Line extends Span {
  text: string;
}

function linesOf(whole: string): Line[] {
  return Array.from(whole.matchAll(/([^\r\n\ufeff]*)(?:\r\n?|\n|$)/g), ({ 0: line, 1: text = "", index }) => ({
    text,
    start: index,
    end: index + line.length,
  }));
}

/** A line that is being typed on, or cut back, is still that line. */
function isSameLine({ text: a }: Line, { text: b }: Line): boolean {
  return a === b || (a !== "" && b !== "" && (a.startsWith(b) || b.startsWith(a)));
}

/** The lines that are in both texts, each as it stood and as it stands. There are none if too much has changed. */
function keptLines(before: string, after: string): [Line, Line][] {
  const [old, now] = [linesOf(before), linesOf(after)];
  const changes = diffArrays(old, now, { comparator: isSameLine, maxEditLength: MOST_CHANGED_LINES }) ?? [];
  const kept: [Line, Line][] = [];
  let [oldAt, nowAt] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (added) nowAt += count;
    else if (removed) oldAt += count;
    else for (let nth = 0; nth < count; nth++) kept.push([old[oldAt++], now[nowAt++]] as [Line, Line]);
  }
  return kept;
}

/** Each span runs from the first to the last of its lines that are still there. One that has none is dropped. */
export function followEdits<S extends Span>(spans: readonly S[], before: string, after: string): readonly S[] {
  if (before === after || spans.length === 0) return spans;
  const kept = keptLines(before, after);
  const moved = (offset: number, [was, is]: [Line, Line]): number =>
    offset >= was.end ? is.end : is.start + Math.min(Math.max(0, offset - was.start), is.text.length);
  return spans.flatMap((span) => {
    const first = kept[countWhile(kept, ([was]) => was.end <= span.start)];
    const last = kept[countWhile(kept, ([was]) => was.start < span.end) - 1];
    if (!first || !last || first[0].start > last[0].start) return [];
    return { ...span, start: moved(span.start, first), end: moved(span.end, last) };
  });
}
