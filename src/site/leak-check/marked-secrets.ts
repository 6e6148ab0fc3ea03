// A crude second reader for the plainest secret marks. It shares no code with markdown/ or audience/, so that a fault
// there cannot blind the leak check too. It may miss a secret but must never invent one, so wherever it cannot tell
// code from text it stops reading.
import type { Span } from "../../text/spans";

const NOT_PUBLISHED = /^publish: *false *\r?$/m;
const SECRET_HEADING = /^(#{1,6}) +((?:gm|dm) (?:notes?|only|secrets?)|secrets|spoilers?)\s*$/i;
/** A callout that names a session from which the table may read it is left to the real parser. */
const SECRET_CALLOUT = /^> ?\[!(?:secret|gm|dm|spoiler)(?:\|to (?![^\]]*\bfrom\b)[^\]]*)?\]/i;
/** The heading's level, if it has hashes. A line of dashes or equals signs may make a heading of the line above it. */
const POSSIBLE_HEADING = /^[\s>*+\d.)-]*(#{1,6})(?!#)|^[\s>]*[=-]+\s*$|<h[1-6]/i;
const FENCE = /^([ \t>]*)((?:[-*+]|\d+[.)]) +)?(`{3,}(?=[^`]*$)|~{3,})/;
const COMMENT_OPENING = /%%|<!--(?: *gm-only *-->)?/i;
const COMMENT_MARKS = /%%|<!--|-->/g;
/** A backtick between two letters was typed as an apostrophe, and makes no code. */
const APOSTROPHE = /\p{L}`(?=\p{L})/gu;

function lineFrom(text: string, start: number): string {
  const end = text.indexOf("\n", start);
  return text.slice(start, end === -1 ? undefined : end + 1);
}

/** The offset after a fenced block. It is the end of the text if the block does not close in the plainest way. */
function endOfFence(text: string, start: number, [, indent = "", bullet = "", marks = ""]: RegExpExecArray): number {
  const margin = indent + " ".repeat(bullet.length);
  for (let at = start + lineFrom(text, start).length; at < text.length;) {
    const line = lineFrom(text, at);
    at += line.length;
    if (!line.startsWith(margin) && line.trim() !== margin.trim()) break;
    const content = line.slice(margin.length);
    if (content.trimEnd() === marks) return at;
    if (content.trimStart().startsWith(marks)) break;
  }
  return text.length;
}

/** Whether some comment mark on a line is escaped, or may be inside code. */
function hasDoubtfulMark(line: string): boolean {
  if (/^[ >]*(\t| {4})|\\(%%|<!--)|``/.test(line)) return true;
  const pieces = line.replace(APOSTROPHE, "").split("`");
  return pieces.some((piece, index) => index % 2 === 1 && COMMENT_OPENING.test(piece));
}

/** Whether every comment that opens on a line also closes on it. */
function marksArePaired(line: string): boolean {
  return /^(%%%%|<!---->)*$/.test(line.match(COMMENT_MARKS)?.join("") ?? "") && !/gm-only/i.test(line);
}

/** Adds the comments that open on a line to `secrets`, and gives the offset of the next line that is outside them. */
function readComments(text: string, start: number, secrets: Span[]): number {
  const line = lineFrom(text, start);
  const lineEnd = start + line.length;
  if (!COMMENT_OPENING.test(line)) return lineEnd;
  if (hasDoubtfulMark(line)) return marksArePaired(line) ? lineEnd : text.length;
  let at = start;
  while (at < lineEnd) {
    const opening = COMMENT_OPENING.exec(text.slice(at, lineEnd));
    if (!opening) return lineEnd;
    const [mark] = opening;
    const closing = mark === "%%" ? "%%" : mark === "<!--" ? "-->" : "/gm-only";
    const inside = at + opening.index + mark.length;
    // The dashes of `<!-->` both open and close it.
    const end = text.indexOf(closing, mark === "<!--" ? inside - 2 : inside);
    if (end === -1) return text.length;
    if (end > inside) secrets.push({ start: inside, end });
    at = end + closing.length;
  }
  // The last comment ended on a later line. A further one on that line is more than this reader can follow.
  const rest = at > lineEnd ? lineFrom(text, at) : "";
  return COMMENT_OPENING.test(rest) ? text.length : at + rest.length;
}

/**
 * The text that a note plainly marks as secret, without the marks themselves. The spans may overlap.
 * `publicHeadings` are those that the GM has declared open in spite of their words.
 */
export function markedSecrets(text: string, bodyStart: number, publicHeadings: readonly string[] = []): Span[] {
  if (NOT_PUBLISHED.test(text.slice(0, bodyStart))) return [{ start: bodyStart, end: text.length }];
  const lettersOf = (title: string): string => title.toLowerCase().replace(/[^a-z]/g, "");
  const isPublic = (title: string): boolean => publicHeadings.map(lettersOf).includes(lettersOf(title));

  const secrets: Span[] = [];
  let section: { level: number; span: Span } | undefined;
  let callout: Span | undefined;
  let previousLine = "";
  for (let at = bodyStart; at < text.length;) {
    const line = lineFrom(text, at);
    const lineEnd = at + line.length;

    if (section) {
      const heading = POSSIBLE_HEADING.exec(line);
      if (heading && (heading[1]?.length ?? 1) <= section.level) section = undefined;
      // A paragraph counts only once it is over, since its last line could still make a heading of it.
      else if (line.trim() === "" || lineEnd === text.length) section.span.end = lineEnd;
    }
    const [, hashes, title = ""] = SECRET_HEADING.exec(line) ?? [];
    if (hashes && !section && !isPublic(title)) {
      section = { level: hashes.length, span: { start: lineEnd, end: lineEnd } };
      secrets.push(section.span);
    }

    if (!line.startsWith(">")) callout = undefined;
    else if (callout) callout.end = lineEnd;
    else if (!previousLine.includes(">") && SECRET_CALLOUT.test(line))
      secrets.push((callout = { start: at + line.indexOf("]") + 1, end: lineEnd }));

    const fence = FENCE.exec(line);
    at = fence ? endOfFence(text, at, fence) : readComments(text, at, secrets);
    // The lines that were passed over may have ended the callout or the section.
    if (at > lineEnd) {
      callout = undefined;
      if (!fence) section = undefined;
    }
    previousLine = line;
  }
  return secrets;
}
