// Cuts and joins the text that goes into a draft or a request.
import { inParts } from "../../basics/collections";
import { parseBlocks } from "../../markdown/blocks";
import { oneLine } from "../../markdown/writing";
import { sentencesOf } from "../../text/sentences";
import { mergeSpans, subtractSpans } from "../../text/spans";

/** Joins lines of plain text into one, with a semicolon after those that have no closing punctuation. */
export function joinLines(lines: string): string {
  return oneLine(lines.trim().replace(/([^\s.!?:;,…"”])[ \t]*\n\s*(?=\P{Ll})/gu, "$1; "));
}

/** A session's note often opens with when and where the group met, which is no part of the story. */
export function isLogistics(line: string): boolean {
  return /^(date|duration|time|players|attendance|present|gm|dm|location|session number):/i.test(line.trim());
}

export function quoted(text: string): string {
  return text.replace(/^/gm, "> ");
}

/** "**Name**: one; two", or the name alone. */
export function labelled(label: string, ...details: (string | false | undefined)[]): string {
  const given = details.filter(Boolean).join(" · ");
  return given ? `${label}: ${given}` : label;
}

/** A long text in parts, cut between lines, or between the sentences of a line that is too long by itself. */
export function textParts(text: string, most: number): string[] {
  const lines = text.split(/\r?\n/).flatMap((line) => (line.length > most ? sentencesOf(line) : [line]));
  return inParts(lines, most, (line) => line.length + 1)
    .map((part) => part.join("\n").trim())
    .filter(Boolean);
}

export function withoutComments(markdown: string): string {
  const { comments, possibleComments } = parseBlocks(markdown);
  return subtractSpans({ start: 0, end: markdown.length }, mergeSpans([...comments, ...possibleComments]))
    .map(({ start, end }) => markdown.slice(start, end))
    .join("");
}
