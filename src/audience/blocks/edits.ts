// The changes that turn a note into the copy from which its page is drawn.
import { countWhile } from "../../basics/collections";
import { tableCells } from "../../markdown/writing";
import type { Span } from "../../text/spans";
import { lineEnd } from "../../text/strings";
import { Note } from "../../vault/note";
import type { FoundBlock } from "./find";

export interface Edit extends Span {
  text: string;
}

const TABLE_RULE = /^[\s>|]*:?-+:?\s*\|/;

/** A fence's mark is a paragraph of its own, within the same quotes and lists. */
export function standIn({ margin }: FoundBlock, mark: string): string {
  if (margin === undefined) return mark;
  const blank = `${margin.replace(/[^\s>]/g, " ").trimEnd()}\n`;
  return `${/[^\s>]/.test(margin) ? "" : blank}${margin}${mark}\n${blank}`;
}

/** The table's row, if it is only a label and a value that this block gives. Without the block, "Age | years" is left. */
export function labelledRowOf({ text }: Note, block: Span): Span | undefined {
  const start = text.lastIndexOf("\n", block.start) + 1;
  const end = Math.min(lineEnd(text, block.start) + 1, text.length);
  const cells = tableCells(text.slice(start, end).replace(/^[\s>]*/, ""));
  const isInValue = cells[1]?.includes(text.slice(block.start, block.end));
  const isHead = TABLE_RULE.test(text.slice(end, lineEnd(text, end)));
  const isRow = /\|\s*$/.test(text.slice(start, end)) && cells.length === 2;
  return isRow && isInValue && !isHead ? { start, end } : undefined;
}

/** The spans where they stand once each edit is made, and the note then. No edit may cross the end of a span. */
export function edited(note: Note, spans: readonly Span[], edits: Edit[]): [Span[], Note] {
  const pieces = edits.map(({ start, text }, i) => note.text.slice(edits[i - 1]?.end ?? 0, start) + text);
  const shifts = [0];
  for (const { start, end, text } of edits) shifts.push((shifts.at(-1) ?? 0) + text.length - (end - start));
  const moved = (offset: number): number => offset + (shifts[countWhile(edits, ({ end }) => end <= offset)] ?? 0);
  return [
    spans.map(({ start, end }) => ({ start: moved(start), end: moved(end) })),
    new Note(note.path, pieces.join("") + note.text.slice(edits.at(-1)?.end ?? 0)),
  ];
}
