// One fence left open turns every later one inside out: what was meant as text is read as code, and code as text. So
// the parser's fences are trusted only if they account for every line that looks like one.
import { spanAt, type Span } from "../text/spans";
import { lineEnd } from "../text/strings";

export interface Fence extends Span {
  /** In lower case. */
  language: string;
  /** The backticks or tildes that open it. */
  marks: string;
  closed: boolean;
}

/** A line that looks as if it opens or closes a fence, wherever it stands. */
export interface FenceLine extends Span {
  marks: string;
  language: string;
  quoted: boolean;
}

const FENCE_LINE = /^([ \t>*+\-\d.)]*)(`{3,}(?=[^`\n]*$)|~{3,})[ \t]*(\S*).*\r?\n?/gm;

/** A block in any other language is taken for a plugin's query or script. */
const CODE_LANGUAGE =
  /^(|te?xt|plain(text)?|none|md|markdown|poem|verse|ascii|code|json|ya?ml|toml|ini|csv|xml|html|css|js|javascript|ts|typescript|py(thon)?|lua|c|cpp|java|rust|go|sql|sh|bash|shell|console|diff|log)$/;

export function isPluginLanguage(language: string): boolean {
  return !CODE_LANGUAGE.test(language) && !language.startsWith("ad-");
}

/** Within a fence opened by `marks`: 1 if the line opens another, -1 if it closes one, and else 0. */
export function nestingChange(line: string, marks: string): number {
  if (!line.startsWith(marks)) return 0;
  const info = line.replace(/^(`+|~+)/, "").trim();
  return info === "" ? -1 : info.includes("`") ? 0 : 1;
}

export function findFenceLines(text: string, from: number): FenceLine[] {
  if (!text.includes("```", from) && !text.includes("~~~", from)) return [];
  return Array.from(text.slice(from).matchAll(FENCE_LINE), (match) => {
    const [whole, prefix = "", marks = "", language = ""] = match;
    const start = from + match.index;
    return { start, end: start + whole.length, marks, language: language.toLowerCase(), quoted: prefix.includes(">") };
  });
}

/** Fences that open and close within one block of HTML or of indented text. The parser passes them by, but they pair up. */
export function fencesWithinBlocks(lines: FenceLine[], blocks: Span[]): Fence[] {
  const fences: Fence[] = [];
  for (const [i, { start, marks, language }] of lines.entries()) {
    const [block, closing] = [spanAt(blocks, start), lines[i + 1]];
    if (!block || !closing || closing.start >= block.end || start < (fences.at(-1)?.end ?? 0)) continue;
    // An admonition's secrets depend on what it holds, which was not parsed.
    const pairs = closing.marks === marks && closing.language === "" && !language.startsWith("ad-");
    if (!pairs) return [];
    fences.push({ start, end: closing.end, marks, language, closed: true });
  }
  return fences;
}

/**
 * Two fences that are both left open read as one closed block. The second gives itself away by standing as an opening
 * one does: below a blank line or a colon, and directly above text.
 */
function looksLikeOpening(text: string, { start, end }: FenceLine): boolean {
  const above = text.slice(text.lastIndexOf("\n", start - 2) + 1, start);
  return /^[\s>]*$|:\s*$/.test(above) && /[^\s>]/.test(text.slice(end, lineEnd(text, end)));
}

/** A plugin's block often ends in a blank line. It is suspect only if it holds a mark that could reach past its end. */
function holdsOnlyData(text: string, { language, start, end }: Fence): boolean {
  return isPluginLanguage(language) && !/^(#|:::|\*\*)|%%|<[!a-z]/im.test(text.slice(start, end));
}

/** `admonitionLines` are the starts of the lines that open and close whole admonitions. */
export function areFencesSound(
  text: string,
  lines: FenceLine[],
  fences: Fence[],
  admonitionLines: Set<number>,
): boolean {
  return lines.every((line) => {
    const { start, end, marks } = line;
    const fence = spanAt(fences, start);
    if (!fence) return admonitionLines.has(start);
    // A long row of tildes is as likely to be a divider.
    if (!fence.closed || (fence.language === "" && fence.marks.startsWith("~~~~"))) return false;
    if (start !== fence.start && end === fence.end) return holdsOnlyData(text, fence) || !looksLikeOpening(text, line);
    return start === fence.start || !marks.startsWith(fence.marks);
  });
}

/** What each line that names a language may have been meant to fence, at its longest. */
export function looseFences(text: string, lines: FenceLine[]): Fence[] {
  const fences: Fence[] = [];
  const open: { fence: Fence; quoted: boolean }[] = [];
  let quoteEnd = 0;
  for (const { start, end, marks, language, quoted } of lines) {
    while ((open.at(-1)?.fence.end ?? Infinity) <= start) open.pop();
    const innermost = open.at(-1);
    if (language) {
      if (quoted && quoteEnd <= start) quoteEnd = nextBlankLine(text, end);
      const fence = { start, end: quoted ? quoteEnd : text.length, marks, language, closed: false };
      fences.push(fence);
      open.push({ fence, quoted });
    } else if (innermost?.quoted === quoted && marks.startsWith(innermost.fence.marks)) {
      Object.assign(innermost.fence, { end, closed: true });
    }
  }
  return fences;
}

function nextBlankLine(text: string, from: number): number {
  let start = from;
  while (text.slice(start, lineEnd(text, start)).trim() !== "") start = lineEnd(text, start) + 1;
  return Math.min(start, text.length);
}
