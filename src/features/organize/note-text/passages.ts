// Cuts a note into pieces that can be copied to another note without losing what made them secret.
import { UserError } from "../../../basics/errors";
import type { Schema } from "../../../conventions/schema/schema";
import type { Section } from "../../../markdown/blocks";
import { mergeSpans, spanAt, subtractSpans, type Span } from "../../../text/spans";
import { Note } from "../../../vault/note";
import { regionsIn } from "./regions";

/** A heading, paragraph, list item, table, callout or block of code. */
export interface Passage extends Span {
  /** With plain line ends, and without markers that open or close a secret. */
  text: string;
  /** What is left of it without its secrets. */
  open: string;
  heading?: Section;
  /** Whether it is secret only because of its place, so that a copy needs markers of its own. */
  secret: boolean;
  /** Whether any of it is secret, even if only a comment inside it. */
  hasSecret: boolean;
  /** Running text, which may be cut into sentences. */
  isProse: boolean;
}

/** A secret or a block of code that never closes would swallow whatever is put after it. */
export function checkClosed(schema: Schema, note: Note): void {
  const fence = note.blocks.fences.find(({ closed }) => !closed);
  const [open] = [...note.secrets(schema.isSecretHeading).unclosed, ...(fence ? [{ ...fence, marker: "```" }] : [])];
  if (!open) return;
  const where = `${note.path}, line ${note.lineAt(open.start)}`;
  throw new UserError(`${where}: ${open.marker} is never closed. Close it, then run the command again.`);
}

function openText(schema: Schema, note: Note, span: Span = { start: 0, end: note.text.length }): string {
  return subtractSpans(span, note.secrets(schema.isSecretHeading).spans)
    .map(({ start, end }) => note.text.slice(start, end))
    .join("")
    .trim();
}

const fragment = (markdown: string): Note => new Note("", `\n${markdown}`);

function withoutMarkers(schema: Schema, markdown: string): string {
  const { text, blocks } = fragment(markdown);
  const markers = blocks.comments.filter(({ start, end }) => {
    const opening = text.slice(start, end).replace(/^(<!--|%%)\s*(\/|end[\s-]+)/i, "$1");
    return fragment(opening).secrets(schema.isSecretHeading).unclosed.length > 0;
  });
  return markers.reduceRight((rest, { start, end }) => rest.slice(0, start) + rest.slice(end), text).slice(1);
}

/** Whether Markdown, standing alone, shows just `open` and hides nothing that follows it. */
function isWhole(schema: Schema, markdown: string, open: string): boolean {
  const shown = openText(schema, fragment(`${markdown}\n\nEnd`));
  return shown.endsWith("End") && shown.slice(0, -"End".length).trim() === open;
}

const OPENS_ITEM = /^([-*+]|\d+[.)])\s|^\*\*[^*]{1,40}(:\*\*|\*\*:)/;

type LineTest = (line: string) => boolean;

function cut({ text, bodyStart }: Note, wholes: Span[], headings: Section[], isTitle?: LineTest): Span[] {
  const edges = new Set(headings.flatMap(({ start, contentStart }) => [start, contentStart]));
  const spans: Span[] = [];
  let afterBlank = true;
  for (const { 0: line, index } of text.slice(bodyStart).matchAll(/[^\n]*\n?/g)) {
    const start = bodyStart + index;
    if (isTitle?.(line.trim())) edges.add(start).add(start + line.length);
    if (line.trim()) {
      const last = spans.at(-1);
      const end = start + line.trimEnd().length;
      const opens = edges.has(start) || OPENS_ITEM.test(line) || (afterBlank && /^\S/.test(line));
      if (last && (!opens || (spanAt(wholes, start)?.start ?? start) < start)) last.end = end;
      else spans.push({ start, end });
    }
    afterBlank = !line.trim();
  }
  return spans;
}

/** A line for which `isTitle` holds is a passage of its own, as a heading is. */
export function passagesOf(schema: Schema, note: Note, isTitle?: LineTest): Passage[] {
  checkClosed(schema, note);
  const { fences, callouts, comments, sections } = note.blocks;
  const wholes = mergeSpans([...fences, ...callouts, ...comments, ...regionsIn(note)]);
  const headings = new Map(sections.filter(({ start }) => !spanAt(wholes, start)).map((one) => [one.start, one]));
  const secrets = note.secrets(schema.isSecretHeading).spans;
  return cut(note, wholes, [...headings.values()], isTitle).flatMap((span) => {
    const written = note.text.slice(span.start, span.end);
    const heading = headings.get(span.start);
    const open = openText(schema, note, span);
    const hasSecret = open !== written.trim();
    const text = hasSecret ? withoutMarkers(schema, written) : written;
    const keepsItself = (): boolean => text === written && isWhole(schema, text, open);
    const secret = heading ? spanAt(secrets, span.start) !== undefined : hasSecret && !keepsItself();
    const isProse = !heading && secret === hasSecret && !/^\s*[>|]|```|~~~|%%|<!--/m.test(text);
    if (!text.trim()) return [];
    return [{ ...span, text: text.replaceAll("\r\n", "\n").trimEnd(), open, heading, secret, hasSecret, isProse }];
  });
}

/** Passages as Markdown again. The highest heading among them gets the level `top`. */
export function joinPassages(passages: readonly Passage[], top: number): string {
  const highest = passages.reduce((level, { heading }) => Math.min(level, heading?.level ?? 6), 6);
  return passages
    .map(({ text, heading, start }, index) => {
      const previous = passages[index - 1];
      const isTight = previous && OPENS_ITEM.test(text) && OPENS_ITEM.test(previous.text) && start > previous.end;
      const marks = heading && "#".repeat(Math.min(6, top + heading.level - highest));
      const written = heading ? text.replace(/^\s*#*\s*/, `${marks} `).replace(/\n[=-]+$/, "") : text;
      if (previous?.start === start) return ` ${written}`;
      return (isTight ? "\n" : "\n\n") + written;
    })
    .join("")
    .slice(2);
}
