import type { Span } from "../text/spans";

/** A heading and what it heads: `end` is the next heading of its rank or higher, or the end of its quote or block. */
export interface Section extends Span {
  level: number;
  title: string;
  /** Where the line after the heading starts. */
  contentStart: number;
}

export interface Fence extends Span {
  language: string;
  closed: boolean;
}

/** A `> [!kind] title` callout, or an `ad-kind` block. */
export interface Callout extends Span {
  kind: string;
  title: string;
}

export interface Comment extends Span {
  /** What stands between the marks, trimmed. */
  text: string;
  html: boolean;
  closed: boolean;
}

export interface Blocks {
  /** Where the scan began: the end of the frontmatter. */
  start: number;
  sections: Section[];
  fences: Fence[];
  callouts: Callout[];
  comments: Comment[];
  /** Fenced and inline code, sorted and without overlap. */
  code: Span[];
}

/** A quote or an `ad-` block that is still open. Sections that start inside end with it. */
interface Container {
  callout?: Callout;
  depth: number;
  /** The opening marks of an `ad-` block. */
  marks?: string;
  sections: Section[];
}

const PREFIX = /^(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?=[ \t])))*[ \t]*/;
const FENCE = /^(`{3,}(?=[^`]*$)|~{3,})[ \t]*(\S*)/;
const HEADING = /^(#{1,6})(?:[ \t]+(.*))?$/;
const CALLOUT = /^\[!([^\]]*)\][+-]?(.*)/;
const INLINE_MARK = /\\`|`+|%%|<!--/g;
/** A line that opens with a letter and holds no mark is the usual one, and needs no closer look. */
const PLAIN_LINE = /^[A-Za-z][^`%<]*$/;
const PLAIN_HEADING = /^#{1,6} [\w ]*\w$/;

function splitPrefix(line: string): { depth: number; prefix: string; rest: string } {
  const prefix = PREFIX.exec(line.slice(0, 2000))?.[0] ?? "";
  return { depth: prefix ? prefix.split(">").length - 1 : 0, prefix, rest: line.slice(prefix.length).trimEnd() };
}

const always = (): boolean => true;

function closes(rest: string, marks: string): boolean {
  return rest.startsWith(marks) && /^(`+|~+)$/.test(rest);
}

export function lineEnd(text: string, from: number): number {
  const at = text.indexOf("\n", from);
  return at === -1 ? text.length : at;
}

/** The same offsets, with a line break for a lone carriage return or a byte-order mark. */
export function withPlainLines(text: string): string {
  const lines = text.includes("\r") ? text.replace(/\r(?!\n)/g, "\n") : text;
  return lines.startsWith("\ufeff") ? `\n${lines.slice(1)}` : lines;
}

/** Finds the structure of Markdown in one pass, from `from` on. It errs toward longer callouts and sections. */
export function scanBlocks(source: string, from = 0): Blocks {
  const text = withPlainLines(source);
  const blocks: Blocks = { start: from, sections: [], fences: [], callouts: [], comments: [], code: [] };
  const root: Container = { depth: 0, sections: [] };
  const open = [root];
  const fenceEnd = fenceFinder(text);
  const hasMarks = text.includes("`", from) || text.includes("%%", from) || text.includes("<!--", from);
  const top = (): Container => open.at(-1) ?? root;
  /** The line above, if it is a paragraph's. */
  let paragraph: { start: number; text: string; depth: number } | undefined;
  /** Where the last quoted line had its `>`. A list item further left lies outside that quote. */
  let quoteColumn = 0;

  function closeContainers(keep: number, end: number): void {
    for (const { callout, sections } of open.splice(keep)) {
      if (callout) callout.end = end;
      for (const section of sections) section.end = end;
    }
  }

  function openCallout(callout: Callout, container: Omit<Container, "sections">): void {
    blocks.callouts.push(callout);
    open.push({ ...container, callout, sections: [] });
  }

  function addSection(section: Section, depth: number, mayEnd: (earlier: Section) => boolean): void {
    if (depth > top().depth) open.push({ depth, sections: [] });
    const container = top();
    container.sections = container.sections.filter((earlier) => {
      const ends = earlier.level >= section.level && mayEnd(earlier);
      if (ends) earlier.end = section.start;
      return !ends;
    });
    container.sections.push(section);
    blocks.sections.push(section);
  }

  for (let start = from; start < text.length;) {
    const end = lineEnd(text, start);
    const line = text.slice(start, end);
    let next = Math.min(end + 1, text.length);
    if (open.length === 1 && (line === "" || (hasMarks ? PLAIN_LINE : /^[A-Za-z]/).test(line))) {
      paragraph = line ? { start, text: line, depth: 0 } : undefined;
      start = next;
      continue;
    }
    if (open.length === 1 && PLAIN_HEADING.test(line)) {
      const level = line.indexOf(" ");
      addSection({ start, end: text.length, level, title: line.slice(level).trim(), contentStart: next }, 0, always);
      paragraph = undefined;
      start = next;
      continue;
    }

    const { depth, prefix, rest } = splitPrefix(line);
    const heading = HEADING.exec(rest);
    const fence = FENCE.exec(rest);
    const marker = prefix.search(/[-*+\d]/);
    const isNextItem = marker !== -1 && marker < quoteColumn;
    quoteColumn = depth > 0 ? prefix.indexOf(">") : quoteColumn;
    // Markdown lets a quote's text run on without its `>`.
    const runsOn = paragraph && rest !== "" && !heading && !CALLOUT.test(rest) && !isNextItem;
    const left = runsOn ? -1 : open.findIndex((container) => container.depth > depth);
    if (left !== -1) closeContainers(left, start);

    const above = paragraph;
    paragraph = undefined;
    const closedBlock = fence ? open.findLastIndex(({ marks }) => marks && closes(rest, marks)) : -1;
    const callout = depth > 0 ? CALLOUT.exec(rest) : null;
    const language = fence?.[2]?.toLowerCase() ?? "";

    if (closedBlock !== -1) {
      // The closing marks belong to the block and not to a section in it, which may be cut out.
      for (const section of open[closedBlock]?.sections.splice(0) ?? []) section.end = start;
      closeContainers(closedBlock + 1, start);
      closeContainers(closedBlock, next);
    } else if (fence?.[1] && language.startsWith("ad-")) {
      const title = /^[\s>]*title:(.*)/i.exec(text.slice(next, lineEnd(text, next)))?.[1]?.trim() ?? "";
      openCallout({ start, end: text.length, kind: language.slice(3), title }, { depth, marks: fence[1] });
    } else if (fence?.[1]) {
      // A fence that never closes is not taken as code, or it would shield the secret markers below it.
      const close = fenceEnd(next, fence[1], depth, depth === 0 && prefix.length >= 2);
      blocks.fences.push({ start, end: close ?? text.length, language, closed: close !== undefined });
      if (close !== undefined) blocks.code.push({ start, end: (next = close) });
    } else if (above && above.depth === depth && /^(=+|-{2,})$/.test(rest) && !/[-*+.)]/.test(prefix)) {
      // An underlined line may be a paragraph above a rule, so it ends only sections that are underlined too.
      const level = rest.startsWith("=") ? 1 : 2;
      addSection(
        { start: above.start, end: text.length, level, title: above.text.trim(), contentStart: next },
        depth,
        (earlier) => text[earlier.start] !== "#",
      );
    } else {
      if (heading?.[1]) {
        const title = (heading[2] ?? "").replace(/\s#+$/, "").trim();
        const section = { start, end: text.length, level: heading[1].length, title, contentStart: next };
        // Indented, it may be code or part of a list, and then it ends only its like.
        addSection(
          section,
          depth,
          (earlier) => depth > 0 || /^ {0,3}$/.test(prefix) || text.startsWith(prefix, earlier.start),
        );
      } else if (rest !== "") {
        paragraph = { start, text: rest, depth };
      }
      if (callout) {
        const kind = callout[1]?.trim().toLowerCase() ?? "";
        openCallout({ start, end: text.length, kind, title: callout[2]?.trim() ?? "" }, { depth });
      }
      if (hasMarks) next = scanInline(text, start, end, blocks);
    }
    start = next;
  }
  return blocks;
}

type FenceEnd = (from: number, marks: string, depth: number, inList: boolean) => number | undefined;

/** Finds where a fence's closing line ends. A fence in a quote ends with the quote, and one in a list cannot outlast it. */
function fenceFinder(text: string): FenceEnd {
  /** How far each kind of fence is known to have no end, so that many open ones cost one search. */
  const searched = new Map<string, number>();
  return (from, marks, depth, inList) => {
    const kind = `${marks} ${depth} ${inList}`;
    let start = Math.max(from, searched.get(kind) ?? 0);
    while (start < text.length && !(inList && /[#>%<]/.test(text.charAt(start)))) {
      const end = lineEnd(text, start);
      const line = splitPrefix(text.slice(start, end));
      if (line.depth < depth) return start;
      if (line.depth === depth && closes(line.rest, marks)) return Math.min(end + 1, text.length);
      start = end + 1;
    }
    searched.set(kind, start);
    return undefined;
  };
}

/** Records a line's code and comments. Returns where the next line starts, which a long comment moves on. */
function scanInline(text: string, from: number, to: number, blocks: Blocks): number {
  let start = from;
  let line = text.slice(from, to);
  INLINE_MARK.lastIndex = 0;
  for (let mark = INLINE_MARK.exec(line); mark; mark = INLINE_MARK.exec(line)) {
    const [token] = mark;
    const after = mark.index + token.length;
    if (token.startsWith("`")) {
      const close = closingTicks(line, after, token.length);
      if (close === -1) continue;
      INLINE_MARK.lastIndex = close + token.length;
      blocks.code.push({ start: start + mark.index, end: start + INLINE_MARK.lastIndex });
    } else if (token !== "\\`") {
      const comment = readComment(text, start + mark.index, token);
      blocks.comments.push(comment);
      if (comment.end > start + line.length) {
        start = comment.end;
        line = text.slice(start, lineEnd(text, start));
      }
      INLINE_MARK.lastIndex = comment.end - start;
    }
  }
  return Math.min(start + line.length + 1, text.length);
}

/** Code ends at a run of just as many backticks as began it. */
function closingTicks(line: string, from: number, length: number): number {
  const runs = /`+/g;
  runs.lastIndex = from;
  for (let run = runs.exec(line); run; run = runs.exec(line)) if (run[0].length === length) return run.index;
  return -1;
}

function readComment(text: string, start: number, opening: string): Comment {
  const html = opening === "<!--";
  const from = start + opening.length;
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
