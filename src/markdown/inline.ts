// Where the code and the comments stand within a note's blocks. markdown-it gives positions by the line only.
import type { Span } from "../text/spans";

export interface Comment extends Span {
  /** What stands between the marks, trimmed. */
  text: string;
  html: boolean;
  closed: boolean;
}

/** What has been found so far in one note. */
export interface InlineMarks {
  code: Span[];
  comments: Comment[];
  /** Text that is a comment if some backticks around its opening mark were not meant as code. */
  possibleComments: Span[];
  /** The first comment that opens between backticks which were taken for strays. */
  firstDoubt?: number;
}

const COMMENT_MARK = /%%|<!--/;
const APOSTROPHE = /^\p{L}`\p{L}$/u;

/** Reads one block. Returns where it stopped, which is past the block's end if a comment runs on. */
export function readInline(text: string, { start, end }: Span, found: InlineMarks): number {
  const block = text.slice(start, end);
  const marks = /\\`|`+|%%|<!--/g;
  for (let mark = marks.exec(block); mark; mark = marks.exec(block)) {
    const [token] = mark;
    if (token.startsWith("`")) {
      const after = afterClosingTicks(block, marks.lastIndex, token.length);
      if (after && readCode(text, { start: start + mark.index, end: start + after }, found)) marks.lastIndex = after;
    } else if (token !== "\\`") {
      const comment = readComment(text, start + mark.index);
      found.comments.push(comment);
      if (comment.end >= end) return comment.end;
      marks.lastIndex = comment.end - start;
    }
  }
  return end;
}

/** Code ends at a run of just as many backticks as began it. */
function afterClosingTicks(block: string, from: number, length: number): number | undefined {
  const runs = /`+/g;
  runs.lastIndex = from;
  for (let run = runs.exec(block); run; run = runs.exec(block)) if (run[0].length === length) return runs.lastIndex;
  return undefined;
}

/** Returns false if the backticks are strays around a comment, which must then be read. */
function readCode(text: string, span: Span, found: InlineMarks): boolean {
  const code = text.slice(span.start, span.end);
  const isApostrophe = (at: number): boolean => APOSTROPHE.test(text.slice(Math.max(0, at - 1), at + 2));
  const mayBeStray = code.includes("\n") || isApostrophe(span.start);
  const mark = /^`+ ?(%%|<!--) ?`+$/.test(code) ? -1 : code.search(COMMENT_MARK);
  if (mark !== -1 && (mayBeStray || isApostrophe(span.end - 1))) {
    found.firstDoubt ??= span.start + mark;
    return false;
  }
  // What may be no code at all must not shelter a secret's mark, a link or a tag.
  if (!mayBeStray) found.code.push(span);
  if (mark !== -1) addPossibleComments(text, span, found.possibleComments);
  return true;
}

/** A comment that is whole within the code ends there. Any other may end at any later mark, so it runs to the last. */
function addPossibleComments(text: string, span: Span, spans: Span[]): void {
  if ((spans.at(-1)?.end ?? 0) >= span.end) return;
  for (const match of text.slice(span.start, span.end).matchAll(/%%.*?%%|<!--.*?-->|(%%|<!--)/g)) {
    const [whole, unclosed] = match;
    const start = span.start + match.index;
    const closing = unclosed === "%%" ? "%%" : "-->";
    const end = unclosed ? text.lastIndexOf(closing) + closing.length : start + whole.length;
    if (end > start + (unclosed?.length ?? 0)) spans.push({ start, end });
  }
}

/** The Templater plugin's `<% commands %>`. One that is never closed runs to the end. */
export function templaterCommandsIn(text: string): Span[] {
  return Array.from(text.matchAll(/<%[^]*?(%>|$)/g), ({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
}

function readComment(text: string, start: number): Comment {
  const html = text.startsWith("<!--", start);
  const from = start + (html ? 4 : 2);
  const close = html ? htmlCommentClose(text, from) : text.indexOf("%%", from);
  const closed = close !== -1;
  const end = closed ? close + (html ? 3 : 2) : text.length;
  return { start, end, html, closed, text: text.slice(from, closed ? close : end).trim() };
}

/** Comments nest here, though not in HTML: a GM who wraps one in another means to hide all of it. */
function htmlCommentClose(text: string, from: number): number {
  const marks = /<!--|-->/g;
  marks.lastIndex = from;
  let depth = 1;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    depth += mark[0] === "<!--" ? 1 : -1;
    if (depth === 0) return mark.index;
  }
  return -1;
}
