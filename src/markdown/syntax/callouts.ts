// `> [!kind] Title`, and the Admonition plugin's `ad-kind` fence. Both become a quote that has a `CalloutHead`.
import type MarkdownIt from "markdown-it";
import type { StateBlock, Token } from "markdown-it";
import { nestingChange } from "../fences";
import { isInContainer, isIndentedCode, textOfLine } from "./state";

export interface CalloutHead {
  /** In lower case, with anything that follows a `|`. */
  kind: string;
  title: string;
  /** `+` if it can be folded, and `-` if it starts folded. */
  fold: string;
  /** The line of an admonition's closing fence. */
  closingLine?: number;
}

export const CALLOUT_HEAD = /^\[!([^\]]*)\]([+-]?)(.*)/;
const ADMONITION = /^(`{3,}|~{3,})\s*ad-([^\s`]*)[^`]*$/i;
const OPTION = /^(title|collapse|icon|color|metadata):(.*)/i;

const OPTION_LINES =
  /^([ \t>]*(?:`{3,}|~{3,}) *ad-.*\n)(?:[ \t>]*\n)*(?:[ \t>]*(?:title|collapse|icon|color|metadata):.*\n?)+/gim;

/** For a text that is read line by line, where an admonition's options would pass for its words. */
export function withoutAdmonitionOptions(markdown: string): string {
  return markdown.includes("ad-") ? markdown.replace(OPTION_LINES, "$1") : markdown;
}

export function calloutHeadOf(token: Token): CalloutHead | undefined {
  return token.type === "blockquote_open" ? ((token.meta as CalloutHead | null) ?? undefined) : undefined;
}

function pushTitle(state: StateBlock, title: string, map: [number, number]): void {
  state.push("callout_title_open", "p", 1).map = map;
  Object.assign(state.push("inline", "", 0), { content: title, children: [] });
  state.push("callout_title_close", "p", -1);
}

function calloutHead(state: StateBlock, line: number, endLine: number): boolean {
  const quote = state.tokens.at(-1);
  const match = quote?.type === "blockquote_open" && CALLOUT_HEAD.exec(textOfLine(state, line));
  if (!match) return false;
  const [, kind = "", fold = "", title = ""] = match;
  quote.meta = { kind: kind.trim().toLowerCase(), fold, title: title.trim() } satisfies CalloutHead;
  pushTitle(state, title.trim(), [line, line + 1]);
  state.line = line + 1;
  // markdown-it gives -1 to a line that lacks its `>`, and lets only a paragraph run on into it. A title may too.
  const runsOn = state.line < endLine && state.sCount[state.line] === -1 && state.tShift[state.line] === 0;
  if (runsOn) state.sCount[state.line] = 0;
  return true;
}

/** Fences inside may be as long as the admonition's own. If they never pair up, the first closing fence ends it. */
function endOfAdmonition(
  state: StateBlock,
  startLine: number,
  endLine: number,
  marks: string,
): { end: number; closed: boolean } {
  let firstClosing: number | undefined;
  let line = startLine + 1;
  for (let depth = 1; line < endLine && isInContainer(state, line); line++) {
    const change = nestingChange(textOfLine(state, line), marks);
    if (change < 0) firstClosing ??= line;
    depth += change;
    if (depth === 0) return { end: line, closed: true };
  }
  return { end: firstClosing ?? line, closed: firstClosing !== undefined };
}

function admonition(state: StateBlock, startLine: number, endLine: number): boolean {
  const [, marks, kind = ""] = ADMONITION.exec(textOfLine(state, startLine)) ?? [];
  if (!marks || isIndentedCode(state, startLine)) return false;
  const head: CalloutHead = { kind: kind.toLowerCase(), fold: "", title: "" };

  const { end, closed } = endOfAdmonition(state, startLine, endLine, marks);
  if (closed) head.closingLine = end;
  let first = startLine + 1;
  for (let line = state.skipEmptyLines(first); line < end; first = ++line) {
    const [, option, value = ""] = OPTION.exec(textOfLine(state, line)) ?? [];
    if (!option) break;
    if (option.toLowerCase() === "title") head.title = value.trim();
    if (option.toLowerCase() === "collapse" && !/none|false/i.test(value)) head.fold = /open/i.test(value) ? "+" : "-";
  }

  const quote = Object.assign(state.push("blockquote_open", "blockquote", 1), { meta: head, markup: marks });
  pushTitle(state, head.title, [startLine, first]);
  const { lineMax } = state;
  state.lineMax = end;
  state.md.block.tokenize(state, first, end);
  state.lineMax = lineMax;
  state.push("blockquote_close", "blockquote", -1);
  // A comment that opens inside may have run past the closing fence.
  state.line = Math.max(state.line, closed ? end + 1 : end);
  quote.map = [startLine, state.line];
  return true;
}

export function callouts(md: MarkdownIt): void {
  md.block.ruler.before("table", "callout_head", calloutHead);
  md.block.ruler.before("table", "admonition", admonition);
}
