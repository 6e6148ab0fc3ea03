// Runs the parser's block rules over a note, and says where in the file each line of the tokens lies.
import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { countWhile } from "../basics/collections";
import type { Span } from "../text/spans";
import { readInline, type InlineMarks } from "./inline";
import { createParser } from "./parser";
import type { CommentEnvironment } from "./syntax/comments";

export interface Parse extends InlineMarks {
  /** The source with plain line breaks. */
  text: string;
  tokens: Token[];
  /** The offset at which a line of the tokens starts. */
  offsetOf: (line: number) => number;
}

let parser: MarkdownIt | undefined;

/** The same offsets, with a line break for a lone carriage return or a byte-order mark. */
export function withPlainLines(text: string): string {
  return text.replace(/\r(?!\n)/g, "\n").replace(/^\ufeff/, "\n");
}

/** What a reader sees of one line of Markdown: no emphasis, entities, addresses or tags. */
export function visibleText(line: string): string {
  if (!/[&[*_\\<]/.test(line)) return line;
  const children = (parser ??= createParser()).parseInline(line, {})[0]?.children ?? [];
  return children.map(({ type, content }) => (type === "text" || type === "code_inline" ? content : "")).join("");
}

export function spanOf({ offsetOf }: Parse, { map }: Token): Span {
  return { start: offsetOf(map?.[0] ?? 0), end: offsetOf(map?.[1] ?? 0) };
}

/** A blank line, a callout's first line or a heading. */
export const ENDS_QUOTED_FENCE = /^[\s>]*($|\[!|#+ )/;

export function isClosedFence({ text, offsetOf }: Parse, { type, map, content, info }: Token): boolean {
  if (type !== "fence" || !map) return false;
  const [first, after] = map;
  const linesInside = content === "" ? 0 : content.replace(/\n$/, "").split("\n").length;
  const hasClosingLine = after - first === linesInside + 2;
  // A plugin's block in a callout is often left for the callout's end to close. But Obsidian lets it run on into text
  // that only lacks its `>`.
  const lineAt = (line: number): string => text.slice(offsetOf(line), offsetOf(line + 1));
  const quoteMarks = (line: number): number => /^[\s>]*/.exec(lineAt(line))?.[0].split(">").length ?? 0;
  const endsWithQuote =
    offsetOf(after) < text.length && quoteMarks(after) < quoteMarks(first) && ENDS_QUOTED_FENCE.test(lineAt(after));
  return hasClosingLine || (info.trim() !== "" && endsWithQuote);
}

export function tokenize(source: string, from: number): Parse {
  const text = withPlainLines(source);
  const lineStarts = [from];
  for (let at = text.indexOf("\n", from); at !== -1; at = text.indexOf("\n", at + 1)) lineStarts.push(at + 1);
  const offsetOf = (line: number): number => lineStarts[line] ?? text.length;
  const parse: Parse = { text, tokens: [], offsetOf, code: [], comments: [], possibleComments: [] };

  // Comments decide what is a block, and fences decide what is a comment. So each block is read for comments as soon
  // as the parser reaches the next one.
  let readTo = from;
  let tokensSeen = 0;
  function readUpTo(end: number): void {
    for (const token of parse.tokens.slice(tokensSeen)) {
      if (isClosedFence(parse, token)) readTo = Math.max(readTo, spanOf(parse, token).end);
    }
    tokensSeen = parse.tokens.length;
    if (readTo < end) readTo = readInline(text, { start: readTo, end }, parse);
  }
  function lineAfterComment(line: number): number | undefined {
    readUpTo(offsetOf(line));
    return readTo > offsetOf(line) ? countWhile(lineStarts, (start) => start < readTo) : undefined;
  }

  const hasInlineMarks = /`|%%|<!--/.test(text);
  const env: CommentEnvironment = hasInlineMarks ? { lineAfterComment } : {};
  parser ??= createParser();
  parser.block.parse(text.slice(from).replaceAll("\r", ""), parser, env, parse.tokens);
  if (hasInlineMarks) readUpTo(text.length);
  return parse;
}
