// How far a secret reaches from the line that marks it. A GM's indentation and `>` marks are often a little off, so
// this goes by how the lines look, and never ends before the parser's own block does.
import { countWhile } from "../../basics/collections";
import { spanAt, type Span } from "../../text/spans";
import { lineEnd } from "../../text/strings";
import type { Blocks } from "../blocks";
import { CALLOUT_HEAD } from "../syntax/callouts";

/** A note in which secrets are being looked for. */
export interface Source {
  /** With plain line breaks. */
  text: string;
  blocks: Blocks;
  isSecretHeading: (title: string) => boolean;
}

/** Gives the end of a secret that acts as a heading of some level. `end` is given if the parser knows one. */
export type SectionEnd = (start: number, level: number, end?: number) => number;

/** `end` is where the next line starts. */
export interface Line extends Span {
  /** Its indentation, and its quote and list marks. */
  prefix: string;
  rest: string;
}

const PREFIX = /^(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t])))*[ \t]*/;
const LIST_MARK = /[-*+\d]/;

export function lineFrom(text: string, start: number): Line {
  const line = text.slice(start, lineEnd(text, start));
  const prefix = PREFIX.exec(line.slice(0, 2000))?.[0] ?? "";
  const end = Math.min(start + line.length + 1, text.length);
  return { start, end, prefix, rest: line.slice(prefix.length).trimEnd() };
}

export const quoteDepthOf = ({ prefix }: Line): number => prefix.split(">").length - 1;
export const opensItem = ({ prefix }: Line): boolean => LIST_MARK.test(prefix);

/** The first of some sorted spans, if any starts exactly here. */
export function startingAt<S extends Span>(spans: readonly S[], offset: number): S | undefined {
  const span = spans[countWhile(spans, ({ start }) => start < offset)];
  return span?.start === offset ? span : undefined;
}

/** The end of a line, or of the line on which a comment or a fence that it opens is closed. */
function endOfWhole({ text, blocks }: Source, { start, end }: Line): number {
  const whole = spanAt(blocks.comments, end - 1) ?? spanAt(blocks.fences, end - 1);
  return whole && whole.start >= start && whole.end > end ? lineFrom(text, whole.end - 1).end : end;
}

/** Where the quote ends that `first` is in, with any text that runs on below it without a `>`. */
export function quoteEnd(source: Source, first: Line): number {
  const { text, blocks } = source;
  const depth = Math.max(1, quoteDepthOf(first));
  let end = endOfWhole(source, first);
  for (let above = first; end < text.length; end = endOfWhole(source, above)) {
    const line = lineFrom(text, end);
    const isOuterItem = opensItem(line) && line.prefix.search(LIST_MARK) < first.prefix.indexOf(">");
    const opensBlock = isOuterItem || CALLOUT_HEAD.test(line.rest) || opensHeading(blocks, line);
    if (quoteDepthOf(line) < depth && (above.rest === "" || line.rest === "" || opensBlock)) break;
    above = line;
  }
  return end;
}

function opensHeading({ sections }: Blocks, { start, rest }: Line): boolean {
  return rest.startsWith("#") && startingAt(sections, start) !== undefined;
}

/** Where a paragraph ends, or a list item with all that is indented under it. */
export function paragraphEnd(source: Source, first: Line): number {
  const { text, blocks } = source;
  const indentOf = ({ prefix }: Line): number => /^[ \t>]*/.exec(prefix)?.[0].length ?? 0;
  const isItem = opensItem(first);
  const itemEnd = (isItem && startingAt(blocks.listItems, first.start)?.end) || 0;
  let end = endOfWhole(source, first);
  for (let afterBlank = false, at = end; at < text.length;) {
    const line = lineFrom(text, at);
    const isBlank = line.rest === "" && !opensItem(line);
    const isNested = at < itemEnd || (indentOf(line) > indentOf(first) && (isItem || !afterBlank));
    const opensBlock = opensHeading(blocks, line) || (isItem && opensItem(line));
    if (!isBlank && !isNested && (afterBlank || opensBlock)) break;
    afterBlank = isBlank;
    at = endOfWhole(source, line);
    if (!isBlank) end = at;
  }
  return end;
}
