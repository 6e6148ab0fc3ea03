import { memo } from "../../basics/collections";
import type { Entity } from "../../campaign/entity";
import { spanAt, type Span } from "../../text/spans";
import type { Note } from "../../vault/note";
import type { Evidence } from "./finding";

/** How far a quote reaches to each side. */
const REACH = 160;
/** A dismissal holds a fingerprint of its quotes, so a change to where they end would bring findings back. */
const SENTENCE_END = /[.!?]["”’)]* (?=[\p{Lu}["“*])/gu;
const ABBREVIATION = /\b(Mrs?|Ms|Dr|St|Lt|Sgt|Capt|Prof|\p{Lu})$/u;

const linesOf = memo(({ text }: Note): (Span & { number: number })[] => {
  let start = 0;
  return text.split("\n").map((line, index) => ({ start, end: (start += line.length + 1), number: index + 1 }));
});

/** Without its line ending. */
export function lineAround({ text }: Note, offset: number): Span {
  const start = offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0;
  const next = text.indexOf("\n", offset);
  const end = next === -1 ? text.length : next;
  return { start, end: text[end - 1] === "\r" ? end - 1 : end };
}

/** The sentence that holds an offset, within its line. One that runs on is cut between words. */
export function sentenceAround({ text }: Note, offset: number): Span {
  const from = Math.max(0, offset - REACH);
  const near = text.slice(from, offset + REACH);
  const at = offset - from;
  let start = at > 0 ? near.lastIndexOf("\n", at - 1) + 1 : 0;
  if (start === 0 && from > 0) start = Math.min(near.indexOf(" ") + 1, at);
  let end = near.indexOf("\n", at);
  if (end === -1) end = offset + REACH >= text.length ? near.length : Math.max(near.lastIndexOf(" "), at + 1);
  for (const { index, 0: stop } of near.matchAll(SENTENCE_END)) {
    if (index < start || index >= end || ABBREVIATION.test(near.slice(0, index))) continue;
    if (index + stop.length <= at) start = index + stop.length;
    else end = index + stop.length - 1;
  }
  return { start: from + start, end: from + end };
}

export function textIn({ text }: Note, { start, end }: Span): string {
  return text.slice(start, end);
}

export function atOffset({ note, path }: Entity, offset: number): Evidence {
  const quote = textIn(note, sentenceAround(note, offset)).replace(/<!--\s*QA-DISMISSED.*?(-->|$)/, "");
  return { path, line: spanAt(linesOf(note), offset)?.number, quote: quote.trim() };
}

const fieldLines = memo((_: Note) => new Map<string, number | undefined>());

/** `holding` picks the line of one entry in a list. */
export function inField({ note, path }: Entity, field: string, holding = ""): Evidence {
  const known = fieldLines(note);
  if (!known.has(field)) known.set(field, note.lineOfField(field));
  const first = linesOf(note)[(known.get(field) ?? 0) - 1];
  if (!first) return { path, field };
  const found = note.text.indexOf(holding, first.start);
  const line = (found < note.bodyStart && spanAt(linesOf(note), found)) || first;
  return { path, line: line.number, field, quote: textIn(note, line).trim() };
}

/** A place in a note: a property, or a stretch of its body. */
export interface Spot {
  source: Entity;
  field?: string;
  span?: Span;
}

export function atSpot({ source, field, span }: Spot, holding?: string): Evidence {
  if (span) return atOffset(source, span.start);
  return field ? inField(source, field, holding) : { path: source.path };
}
