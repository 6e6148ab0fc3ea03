// The lines of a note that are read as sentences, each with the voice of what stands above it.
import { memo } from "../../../basics/collections";
import { spanAt, type Span } from "../../../text/spans";
import type { Note } from "../../../vault/note";
import type { Line } from "./sentence";
import { frameOf } from "./voice";

/** Headings and HTML hold no sentences, and a very long line is pasted data. */
const PROSE = /^(?![ \t>]*(?:#{1,6} |<\w|\[!))(?=.*\p{L}).{4,3000}$/gmu;
const COMMENT = /%%.*?(?:%%|$)|<!--.*?(?:-->|$)/g;
const BULLET = /^([ \t>]*)(?:[-*+]|\d+[.)]) /;

const proseIn = memo(({ text, bodyStart, code, comments }: Note): Span[] => {
  const lines: Span[] = [];
  PROSE.lastIndex = bodyStart;
  for (let match = PROSE.exec(text); match; match = PROSE.exec(text)) {
    const [start, end] = [match.index, match.index + match[0].length];
    if (!spanAt(comments, start) && (spanAt(code, start)?.end ?? 0) < end) lines.push({ start, end });
  }
  return lines;
});

const depthOf = (line: string): number => BULLET.exec(line)?.[1]?.replaceAll("\t", "    ").length ?? -1;

/** The bullets that a line is under, and a line such as "Osk says:" that leads in to its list. */
function parentsOf(text: string, lines: readonly Span[], index: number): string[] {
  const lineAt = (at: number): string => text.slice(lines[at]?.start, lines[at]?.end);
  const parents: string[] = [];
  for (let at = index - 1, depth = depthOf(lineAt(index)); at >= 0 && depth >= 0 && index - at < 40; at--) {
    const [line, own] = [lineAt(at), depthOf(lineAt(at))];
    const isAdjacent = !/\n\s*\n|\n#/.test(text.slice(lines[at]?.end, lines[at + 1]?.start));
    if (!isAdjacent && depth === 0) break;
    if (own < depth && (own >= 0 || /:\W*$/.test(line))) parents.push(line);
    depth = Math.min(depth, own);
  }
  return parents;
}

/** What a timeline says happened, and on which date. */
export interface Entry extends Span {
  when: string;
}

/** A table's row holds sentences only where it is an entry of a timeline, and then each cell is a line. */
function cellsIn({ text }: Note, { start, end, when }: Entry): Line[] {
  return Array.from(text.slice(start, end).matchAll(/(?:\[\[[^\]]*\]\]|[^|])+/g), ({ 0: cell, index }) => ({
    ...{ start: start + index, text: cell, when },
    frame: "narration",
  }));
}

const LEFT_OPEN = /^\W*(loose ends|(open|unresolved|dangling) (threads|questions|leads)|follow[ -]ups?)\W*$/i;

/** With `cue`, only the lines that match it or end one of the `entries` of a timeline. */
export function linesOf(note: Note, cue?: RegExp, entries: readonly Entry[] = []): Line[] {
  if (cue && entries.length === 0 && !cue.test(note.body)) return [];
  const lines = proseIn(note);
  const dates = new Map(entries.map(({ end, when }) => [end, when]));
  const inTables = entries.filter(({ start }) => spanAt(note.blocks.tables, start));
  const inProse = lines.flatMap(({ start, end }, index): Line[] => {
    const text = note.text.slice(start, end).replace(COMMENT, (comment) => " ".repeat(comment.length));
    // A row such as "| Maud | killed by the wyvern |" is read only in the story, where little else is in tables.
    const isRow = /^[ \t>]*\|/.test(text);
    if (isRow ? cue || inTables.length > 0 : cue && !dates.has(end) && !cue.test(text)) return [];
    const isAround = (span: Span): boolean => span.start <= start && start < span.end;
    const { sections, callouts } = note.blocks;
    // A first heading is the note's title, which is no guide: "Session 4: Bad Dreams".
    const titles = [...sections.filter((one, at) => at > 0 || one.level > 1), ...callouts].filter(isAround);
    const headings = titles.map(({ title }) => title).filter((title) => !/\d/.test(title));
    const parents = parentsOf(note.text, lines, index);
    const isLeftOpen = parents.length === 0 && LEFT_OPEN.test(headings.at(-1) ?? "") && !text.includes("~~");
    const next = note.text.slice(lines[index + 1]?.start ?? end, lines[index + 1]?.end ?? end);
    const below = depthOf(next) > depthOf(text) ? next : undefined;
    return [
      { start, text, frame: frameOf(headings, parents), parent: parents[0], below, when: dates.get(end), isLeftOpen },
    ];
  });
  return [...inProse, ...inTables.flatMap((entry) => cellsIn(note, entry))];
}
