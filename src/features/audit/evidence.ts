import { sentenceAround, textIn, type NotePlace } from "../../campaign/claims/reading/place";
import type { Entity } from "../../campaign/entity";
import { sentenceStarts } from "../../text/sentences";
import type { Note } from "../../vault/note";
import type { FaultEvidence, Evidence } from "./finding";

export function quoteAt(note: Note, offset: number, startsIn = sentenceStarts): string {
  return textIn(note, sentenceAround(note, offset, startsIn))
    .replace(/<!--\s*QA-DISMISSED.*?(-->|$)/, "")
    .trim();
}

export function atOffset({ note }: Entity, offset: number): FaultEvidence {
  return { path: note.path, line: note.lineAt(offset), quote: quoteAt(note, offset), offset };
}

/** `holding` picks the line of one entry in a list. */
export function inField({ note }: Entity, field: string, holding = ""): Evidence {
  const { path, text, bodyStart } = note;
  const first = note.lineOfField(field);
  if (!first) return { path, field };
  const lines = text.slice(0, bodyStart).split("\n");
  const index = Math.max(
    first - 1,
    lines.findIndex((line, i) => i >= first - 1 && line.includes(holding)),
  );
  return { path, line: index + 1, field, quote: lines[index]?.trim() };
}

export function evidenceAt(
  { source, field, span, byModel }: NotePlace & { byModel?: boolean },
  holding?: string,
): FaultEvidence {
  if (span) return { ...atOffset(source, span.start), byModel };
  return field
    ? inField(source, field, holding)
    : { path: source.note.path, line: source.part && source.note.lineAt(source.part.start) };
}
