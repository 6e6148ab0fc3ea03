// A place in a note, and the line and the sentence around it.
import { sentenceStarts } from "../../../text/sentences";
import type { Span } from "../../../text/spans";
import type { Note } from "../../../vault/note";
import type { Entity } from "../../entity";

/** A place in a note: a property, or a stretch of its body. */
export interface NotePlace {
  source: Entity;
  field?: string;
  span?: Span;
}

/** A quote holds at most this many characters on each side of its place. */
const QUOTE_RADIUS = 160;

/** The line that holds an offset, without its line ending. */
export function lineAround({ text }: Note, offset: number): Span {
  const start = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
  const next = text.indexOf("\n", offset);
  const end = next === -1 ? text.length : next;
  return { start, end: text[end - 1] === "\r" ? end - 1 : end };
}

/** The line that holds an offset. A long one is cut between words. */
function nearbyText({ text }: Note, offset: number): Span {
  const from = Math.max(0, offset - QUOTE_RADIUS);
  const near = text.slice(from, offset + QUOTE_RADIUS);
  const at = offset - from;
  let start = at > 0 ? near.lastIndexOf("\n", at - 1) + 1 : 0;
  if (start === 0 && from > 0) start = Math.min(near.indexOf(" ") + 1, at);
  let end = near.indexOf("\n", at);
  if (end === -1) end = offset + QUOTE_RADIUS >= text.length ? near.length : Math.max(near.lastIndexOf(" "), at + 1);
  return { start: from + start, end: from + end };
}

/** The sentence that holds an offset, within its line. */
export function sentenceAround(note: Note, offset: number, startsIn = sentenceStarts): Span {
  const nearby = nearbyText(note, offset);
  const starts = startsIn(textIn(note, nearby)).map((start) => nearby.start + start);
  const start = starts.findLast((one) => one <= offset) ?? nearby.start;
  const end = starts.find((one) => one > offset) ?? nearby.end;
  return { start, end: start + textIn(note, { start, end }).trimEnd().length };
}

export function textIn({ text }: Note, { start, end }: Span): string {
  return text.slice(start, end);
}

/** The same for two places in one line of one note. */
export function lineKey({ source: { note }, span }: NotePlace): string {
  return `${note.path} ${note.lineAt(span?.start ?? 0)}`;
}
