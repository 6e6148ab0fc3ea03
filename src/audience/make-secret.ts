// The edit that makes a stretch of a note secret. Each way of writing it is tried on the parser that makes the site.
import { UserError } from "../basics/errors";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { wikiLink } from "../markdown/links";
import { namesIn, writeMark, type Cue } from "../markdown/secrets/cues";
import { mergeSpans, spanAt, subtractSpans, type Span } from "../text/spans";
import { lineEnd } from "../text/strings";
import type { Note } from "../vault/note";
import { applySplices, type Splice } from "../vault/splices";
import { resolveCue } from "./cues";
import { markedSecretsOf } from "./open-parts";
import { afterAllReveals, asTyped } from "./secret-parts";

interface Marking {
  edit: Splice;
  /** The selection, with the rest of any heading or list mark that must go with it. */
  hides: Span;
}

const ONLY_MARKS = /^[ \t>]*(?:(?:[-*+]|\d+[.)])(?: \[.\])?|#+)?[ \t]*$/;

const lineStart = (text: string, offset: number): number => (offset > 0 ? text.lastIndexOf("\n", offset - 1) + 1 : 0);
const nestingOf = (line: string): string => /^[ \t>]*/.exec(line)?.[0] ?? "";
const isBlank = (line: string): boolean => nestingOf(line) === line;

/** Without the space around it, and with the whole of any link or piece of code that it cuts into. */
function tidied({ text, links, code, blocks }: Note, selected: Span): Span {
  const chosen = text.slice(selected.start, selected.end);
  const start = selected.end - chosen.trimStart().length;
  const end = start + chosen.trim().length;
  const wholes = mergeSpans([...links, ...code.filter((span) => !spanAt(blocks.fences, span.start))]);
  return { start: spanAt(wholes, start)?.start ?? start, end: spanAt(wholes, end - 1)?.end ?? end };
}

/** Words within a line. Whole lines make a callout, which the GM still sees in reading view. */
function asComment({ text, blocks }: Note, { start, end }: Span): Marking | undefined {
  const [first, last] = [lineStart(text, start), lineEnd(text, start)];
  const words = text.slice(start, end);
  const isWholeLine = ONLY_MARKS.test(text.slice(first, start)) && text.slice(end, last).trim() === "";
  const crossesCells = spanAt(blocks.tables, start) && /(^|[^\\])\|/.test(words);
  if (end > last || isWholeLine || crossesCells) return undefined;
  return { edit: { start, end, text: `%% ${words} %%` }, hides: { start, end } };
}

/** The indentation and quote marks of what the lines stand in. A quote that they begin is one of their own. */
function sharedNesting(lines: string[], above: string): string {
  let shared = nestingOf(lines[0] ?? "");
  const isShared = (): boolean =>
    lines.every((line) => line.startsWith(shared) || isBlank(line)) && above.startsWith(shared.trimEnd());
  while (!isShared()) shared = shared.slice(0, -1);
  return shared;
}

/** A callout needs lines of its own, so it parts any paragraph that it stands in. */
function asCallout({ text, blocks, bodyStart }: Note, span: Span, cue: Cue): Marking | undefined {
  const [first, last] = [lineStart(text, span.start), lineEnd(text, span.end)];
  const isHeading = (offset: number): boolean => spanAt(blocks.leaves, offset)?.kind === "heading";
  const start = ONLY_MARKS.test(text.slice(first, span.start)) || isHeading(span.start) ? first : span.start;
  const end = text.slice(span.end, last).trim() === "" || isHeading(span.end - 1) ? last : span.end;
  const isCut = (block: Span): boolean =>
    (block.start < start && start < block.end) || (block.start < end && end < block.end - 1);
  if ([...blocks.tables, ...blocks.fences].some(isCut)) return undefined;

  const [before, after] = [text.slice(first, start).trimEnd(), text.slice(end, last).trimStart()];
  const above = before || (first > bodyStart ? text.slice(lineStart(text, first - 1), first - 1) : "");
  const below = after || text.slice(last + 1, lineEnd(text, last + 1));
  const lines = ((before && nestingOf(before)) + text.slice(start, end)).split("\n");
  const nesting = sharedNesting(lines, above);
  const quoted = [writeMark(cue), ...lines.map((line) => line.slice(nesting.length))];
  const written = [
    ...(before ? [before] : []),
    ...(isBlank(above) ? [] : [nesting.trimEnd()]),
    ...quoted.map((line) => `${nesting}> ${line}`.trimEnd()),
    ...(isBlank(below) ? [] : [nesting.trimEnd()]),
    ...(after ? [nesting + after] : []),
  ];
  return { edit: { start: first, end: last, text: written.join("\n") }, hides: { start, end } };
}

/** The letters and digits that are left without the secrets and `cuts`. */
function openLetters(campaign: Campaign, entity: Entity, cuts: Span[] = []): string {
  const { text } = entity.note;
  return subtractSpans({ start: 0, end: text.length }, mergeSpans([...markedSecretsOf(campaign, entity), ...cuts]))
    .map(({ start, end }) => text.slice(start, end).replace(/[^\p{L}\p{N}]/gu, ""))
    .join("");
}

/** A character's name, or a link where the name could be misread. */
function nameInCue(campaign: Campaign, note: Note, pc: Entity): string {
  const [meant] = resolveCue(campaign, note, { to: [pc.name] }).pcs;
  const isPlain = namesIn(pc.name).length === 1 && !/[[\]]|\b(to|from)\b/i.test(pc.name);
  return meant?.path === pc.path && isPlain ? pc.name : wikiLink(campaign.vault.targetFor(pc.path));
}

/**
 * Hides the selection from all but the players of `pcs`, or throws a UserError that says why it cannot. `text` has
 * plain line breaks, as in an editor.
 */
export function makeSecret(campaign: Campaign, stored: Entity, text: string, selected: Span, pcs: Entity[]): Splice {
  const entity = asTyped(stored, text);
  const { note } = entity;
  const span = tidied(note, selected);
  if (span.start < note.bodyStart) throw new UserError("Properties cannot be made secret. Select text below them.");
  if (text.slice(selected.start, selected.end).trim() === "") throw new UserError("Select some words first.");
  // Words that are for the GM alone must stay hidden in a callout that is revealed later, or to someone.
  const judged = (one: Entity): Entity => (pcs.length === 0 ? afterAllReveals(campaign, one) : one);
  const isSecret = subtractSpans(span, markedSecretsOf(campaign, judged(entity))).length === 0;
  if (isSecret) throw new UserError('This is secret already. To share it, run "Reveal this secret".');

  const cue = { to: pcs.map((pc) => nameInCue(campaign, note, pc)) };
  const ways = [pcs.length === 0 ? asComment(note, span) : undefined, asCallout(note, span, cue)];
  // An edit must hide what it is meant to, and neither hide nor show anything else.
  const isSound = ({ edit, hides }: Marking): boolean =>
    openLetters(campaign, judged(asTyped(entity, applySplices(text, [edit])))) ===
    openLetters(campaign, judged(entity), [hides]);
  const sound = ways.find((way) => way && isSound(way));
  if (sound) return sound.edit;
  throw new UserError(
    "This cannot be made secret by itself. Select whole paragraphs, a whole table or a whole block of code, and no part of another secret.",
  );
}
