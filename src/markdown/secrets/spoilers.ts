// Secrets within a line, as chats and forums mark them: `||this||`, `>!this!<`, `[spoiler]this[/spoiler]`, an aside
// such as "(DM: this)", and a link that shows no text.
import { wordsOf } from "../../text/fold";
import { isGmName, isSecretLabel } from "../../text/secret-words";
import { spanAt, type Span } from "../../text/spans";
import { findLinks } from "../links";
import { findTables } from "../writing";
import { withoutEmphasis } from "./labels";
import { lineFrom, paragraphEnd, type Source } from "./lines";

/** In a table the bars of a spoiler are escaped. */
const BARS = /(?:\\?\|){2}(?!\|)(?:[^\n]|\n(?![ \t>]*\r?\n)){1,4000}?(?:\\?\|){2}/g;
/** `>![[picture]]` is a quoted picture, and `>!note` with its bracket forgotten is hidden all the same. */
const ARROW = />!(?!\[)/g;
/** BBCode's `[spoiler=Title]`, Hugo's `{{< spoiler >}}` and Liquid's `{% spoiler %}`, and their closing forms. */
const SHORTCODE =
  /(?:\[|\{\{[<%]? ?|\{% ?)(\/|end)?(\p{L}[\p{L} _-]{1,24}?)(?:[=:][^\]\n]*| [^\]}\n]*=[^\]}\n]*)?(?:\](?![(\]])| ?[>%]?\}\}| ?%\})/giu;
const ASIDE = /\^?([([{])([^()[\]{}:：\n]{2,40}?)(?:[:：](?![:/])| [-–—] )/g;
const CLOSING_BRACKET: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

function matchesOutsideCode({ text, blocks }: Source, pattern: RegExp): RegExpExecArray[] {
  const isText = (at: number): boolean =>
    at >= blocks.start && !spanAt(blocks.code, at) && !spanAt(blocks.comments, at);
  const matches: RegExpExecArray[] = [];
  pattern.lastIndex = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (isText(match.index)) matches.push(match);
    else pattern.lastIndex = match.index + 1;
  }
  return matches;
}

/** Where a mark that is never closed stops hiding. The line break stays. */
function endOfParagraphAt(source: Source, offset: number): number {
  const end = paragraphEnd(source, lineFrom(source.text, source.text.lastIndexOf("\n", offset) + 1));
  return source.text[end - 1] === "\n" ? end - 1 : end;
}

/** The text with the bars of empty cells blanked out. A row with more cells than its table keeps them: they are a spoiler. */
function withoutEmptyCells({ text, blocks }: Source): string {
  const cellsIn = (row: string): number =>
    row
      .replace(/\\\||\[\[[^\]]*\]\]/g, "")
      .replace(/^[\s>]*\||\|\s*$/g, "")
      .split("|").length;
  let result = text;
  for (const { start, end } of [...blocks.tables, ...findTables(text)]) {
    const rows = text.slice(start, end).split("\n");
    const blanked = rows.map((row) =>
      cellsIn(row) >= cellsIn(rows[0] ?? "") + 2 ? row : row.replace(/\\\||(\|)/g, (all, bar) => (bar ? " " : all)),
    );
    result = result.slice(0, start) + blanked.join("\n") + result.slice(end);
  }
  return result;
}

function betweenBars(source: Source): Span[] {
  if (!/\|\\?\|/.test(source.text)) return [];
  return matchesOutsideCode({ ...source, text: withoutEmptyCells(source) }, BARS).map(({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
}

function betweenArrows(source: Source): Span[] {
  return matchesOutsideCode(source, ARROW).flatMap(({ index: start }) => {
    const end = endOfParagraphAt(source, start);
    const closing = source.text.slice(start + 2, end).indexOf("!<");
    // In `<b>Run</b>!` the arrow closes a tag.
    const before = source.text.slice(source.text.lastIndexOf("\n", start) + 1, start);
    if (/<[^<>]*$/.test(before)) return [];
    if (closing !== -1) return { start, end: start + closing + 4 };
    return /^[\s>]*$/.test(before) ? { start, end } : [];
  });
}

/** Without its closing form, "[secret]" is only a word in brackets. */
function betweenShortcodes(source: Source): Span[] {
  if (!/\[\/|\{[{%]/.test(source.text)) return [];
  const spans: Span[] = [];
  const opened = new Map<string, number>();
  for (const { 0: whole, 1: closes, 2: name = "", index } of matchesOutsideCode(source, SHORTCODE)) {
    if (!isSecretLabel(name) && !isGmName(name) && wordsOf(name) !== "hide") continue;
    const key = wordsOf(name);
    if (closes) {
      // A second closing mark in a row belongs to an outer pair.
      const start = opened.get(key) ?? spans.at(-1)?.start;
      if (start !== undefined) spans.push({ start, end: index + whole.length });
      opened.delete(key);
    } else if (!opened.has(key)) opened.set(key, index);
  }
  return spans;
}

function asides(source: Source): Span[] {
  const { text, isSecretHeading } = source;
  return matchesOutsideCode(source, ASIDE).flatMap(({ 0: whole, 1: bracket = "", 2: written = "", index }) => {
    const label = withoutEmphasis(written);
    if (!(isGmName(label) || isSecretLabel(label)) || !isSecretHeading(label) || text[index - 1] === "[") return [];
    const last = endOfParagraphAt(source, index);
    let end = index + whole.length;
    for (let depth = 1; depth > 0 && end < last; end++)
      depth += Number(text[end] === bracket) - Number(text[end] === CLOSING_BRACKET[bracket]);
    return { start: /\S /.test(text.slice(Math.max(0, index - 2), index)) ? index - 1 : index, end };
  });
}

/** `[[Name|]]` ties two notes together and shows nothing. */
function invisibleLinks({ text, blocks }: Source): Span[] {
  if (!/\|\s*\]\]|\[\s*\]\(/.test(text)) return [];
  return findLinks(text, blocks.start, blocks.code).filter(({ embed, label }) => !embed && label?.trim() === "");
}

export function spoilers(source: Source): Span[] {
  return [betweenBars, betweenArrows, betweenShortcodes, asides, invisibleLinks].flatMap((find) => find(source));
}
