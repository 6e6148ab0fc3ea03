// Which notes an audit reads, and which parts of them.
import { wordsOf } from "../../../text/fold";
import { mergeSpans, spanAt, type Span } from "../../../text/spans";
import { hasType, storyNotes, typeIndex, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { indexNotes, selectNotes } from "../../name-cache";

const SET_ASIDE = /^[\d\W_z]*(archived?s?|inbox|trash|backups?)\/|\/_(archives?|inbox)\/|\.excalidraw\.md$/i;

/** Superseded notes are history, so nothing in them is a fault. */
export function isAudited({ canon, type, path }: Entity): boolean {
  return canon !== "SUPERSEDED" && type !== "meta" && !SET_ASIDE.test(path);
}

export const auditedNotes = selectNotes(storyNotes, isAudited);

const auditedOfType = indexNotes(auditedNotes, typeIndex);

export function notesOfType(campaign: Campaign, ...types: string[]): Entity[] {
  return ([] as Entity[]).concat(...types.map((type) => auditedOfType(campaign, type)));
}

export function hasAnyType(campaign: Campaign, entity: Entity | undefined, ...types: string[]): boolean {
  return types.some((type) => hasType(campaign, entity, type));
}

export const isNamedAsTimeline = ({ name }: Entity): boolean => /timeline|chronolog/i.test(name);

export function notesAt(campaign: Campaign, paths: Iterable<string>): Entity[] {
  return [...paths].map((path) => campaign.byPath.get(path)).filter((entity) => entity !== undefined);
}

/** The headings above an offset, nearest first, as written. */
export function headingsAt({ note }: Entity, offset: number): string[] {
  return note.blocks.sections
    .flatMap(({ start, end, title }) => (start <= offset && offset < end ? title : []))
    .reverse();
}

export function isUnderHeading(entity: Entity, offset: number, words: RegExp): boolean {
  return headingsAt(entity, offset).some((title) => words.test(wordsOf(title)));
}

export function secretsIn({ schema }: Campaign, { note }: Entity): Span[] {
  return note.secrets(schema.isSecretHeading).spans;
}

/** Whether an offset is in the note's running text, and not in code or a comment. */
export function isInText({ note }: Entity, offset: number): boolean {
  return offset >= note.bodyStart && !spanAt(note.code, offset) && !spanAt(note.comments, offset);
}

/** The matches of a global pattern in the running text. */
export function matchesIn(entity: Entity, pattern: RegExp): RegExpExecArray[] {
  const { text, bodyStart } = entity.note;
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = bodyStart;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (isInText(entity, match.index)) matches.push(match);
  }
  return matches;
}

/** The note with its properties, links, headings, code and comments blanked, so that offsets still hold. */
export function runningText({ note }: Entity): string {
  const { sections, code, comments } = note.blocks;
  const headings = sections.map(({ start, contentStart }) => ({ start, end: contentStart }));
  let text = "";
  for (const { start, end } of mergeSpans([
    { start: 0, end: note.bodyStart },
    ...note.links,
    ...headings,
    ...code,
    ...comments,
  ])) {
    text += note.text.slice(text.length, start) + "\n".repeat(end - start);
  }
  return text + note.text.slice(text.length);
}
