// Secrets that a line marks: with a label such as `**Secret:**`, or with a heading or a callout that is mistyped or
// stands where the parser cannot take it for one, as in HTML or below a fence that was left open.
import { isGmName, isSecretKind, isSecretLabel } from "../../text/secret-words";
import { isWithin, spanAt, type Span } from "../../text/spans";
import { CALLOUT_HEAD } from "../syntax/callouts";
import { visibleText } from "../tokens";
import { isOpened } from "./cues";
import {
  lineFrom,
  opensItem,
  paragraphEnd,
  quoteDepthOf,
  quoteEnd,
  startingAt,
  type Line,
  type SectionEnd,
  type Source,
} from "./lines";

/** `#secret` is a tag, but `##Secrets` is a heading that lacks its space. */
const HEADING = /^(#{2,6}|#(?=\s))([^#].*)/;
const UNDERLINE = /^(=+|-{2,})$/;
const EMPHASIS = /[*_=~`]|<\/?(?:b|i|u|em|strong|mark|span|font|p|li|div|small)\b[^<>]{0,200}>/gi;
const EMPHASISED = new RegExp(`((?:${EMPHASIS.source}){1,8})([^*_=~\`<]{2,60})(?=((?:${EMPHASIS.source}){1,8}))`, "gi");
/** Words up to a colon or a dash, less a number or a remark: "Secret 2 (DC 15):". */
const LEADING_WORDS =
  /^(?:\[.\] )?[^\p{L}\p{N}]*(\p{L}[^:：(\d]{1,40}?)(?: #?\d+)?(?: ?\([^()]*\))?(?:\s*[:：](?![:/])| [-–—] )(.?)/u;

export interface Label {
  /** Where in the text it starts: 0 unless words come before it. */
  at: number;
  /** Whether nothing follows it, so that it heads what stands below. */
  isAlone: boolean;
}

export const withoutEmphasis = (text: string): string => text.replace(EMPHASIS, "").replaceAll("&nbsp;", " ").trim();

/** The secret label in a line or a table's cell, in any emphasis or none. */
export function labelIn(text: string, isSecretHeading: Source["isSecretHeading"]): Label | undefined {
  if (!/[:：*_=~<]| [-–—] /.test(text)) return undefined;
  // The GM's settings may exempt a label.
  const isLabel = (words: string): boolean => isSecretLabel(words) && isSecretHeading(words);
  const leading = LEADING_WORDS.exec(withoutEmphasis(text.slice(0, 500)));
  if (leading && isLabel(leading[1] ?? "")) return { at: 0, isAlone: leading[2] === "" };

  for (const { 0: whole, 1: opening = "", 2: words = "", 3: closing = "", index } of text.matchAll(EMPHASISED)) {
    const opensLine = index < 200 && !/[\p{L}\p{N}]/u.test(text.slice(0, index).replace(/^\[.\] /, ""));
    const after = text.slice(index + whole.length + closing.length);
    const hasColon = /[:：]\s*$/.test(words) || /^\s*[:：](?!:)/.test(after);
    const isAlone = opensLine && /^\s*[:：]?$/.test(after);
    const isSetOff = opensLine ? hasColon || isAlone || /^ +[-–—]/.test(after) : hasColon && /^\S/.test(words);
    // "GM:" opens a line of dialogue, and a line in italics that ends in "secret" is a sentence.
    if (!isSetOff || opening.includes("`") || (isGmName(words) && !words.includes("["))) continue;
    const isSecret = hasColon || /\*\*|__|<b|<strong/i.test(opening) ? isSecretHeading(words) : isLabel(words);
    if (isSecret) return { at: opensLine ? 0 : index, isAlone };
  }
  return undefined;
}

/** A footnote's mark, a comment, a tag or an id, which may follow a title and is no part of it. */
const BESIDE_TITLE = /\[\^[^\]]*\]|%%.*?%%|\s#\S+|\{[^{}]*\}/g;

/** Whether a heading or a callout's title is secret as it is written or as it is shown, or opens with a secret label. */
export function hasSecretTitle({ isSecretHeading }: Source, title: string): boolean {
  const shown = visibleText(title.replace(BESIDE_TITLE, ""));
  return isSecretHeading(title) || isSecretHeading(shown) || labelIn(shown, isSecretHeading)?.at === 0;
}

/** The level of a line that looks like a secret heading, though the parser found no section there. */
function headingLevelOf(source: Source, line: Line): number | undefined {
  const { text, blocks, isSecretHeading } = source;
  const [, hashes, title = ""] = HEADING.exec(line.rest) ?? [];
  if (startingAt(blocks.sections, line.start)) return undefined;
  if (hashes) return hasSecretTitle(source, title) ? hashes.length : undefined;
  const underline = UNDERLINE.exec(lineFrom(text, line.end).rest)?.[0];
  const isBare = line.prefix === "" && /^\p{Lu}[^.,!?]{0,40}$/u.test(line.rest);
  if (!(underline || isBare) || !isSecretHeading(line.rest)) return undefined;
  // A line of plain text, or a list's last item above a rule, counts only if it says nothing but "secret".
  if ((!underline || opensItem(line)) && !isSecretLabel(line.rest)) return undefined;
  return underline ? (underline.startsWith("=") ? 1 : 2) : 6;
}

export function labelledSecrets(source: Source, sectionEnd: SectionEnd): Span[] {
  const { text, blocks, isSecretHeading } = source;
  const [endOfQuote, endOfParagraph] = [measuredOnce(source, quoteEnd), measuredOnce(source, paragraphEnd)];

  function secretFrom(line: Line, opensQuote: boolean): Span | undefined {
    const { start, prefix, rest } = line;
    const level = headingLevelOf(source, line);
    if (level) return { start, end: sectionEnd(start, level) };
    const [head, kind = "", , title = ""] = CALLOUT_HEAD.exec(rest.replace(/^[*_]+/, "")) ?? [];
    if (isOpened(kind)) return undefined;
    if (head && (isSecretKind(kind) || hasSecretTitle(source, title))) return { start, end: endOfQuote(line) };

    const isRow = rest.includes("|") && spanAt(blocks.tables, start);
    const label = isRow ? undefined : labelIn(rest, isSecretHeading);
    if (!label) return undefined;
    if (label.isAlone && prefix === "") return { start, end: sectionEnd(start, 6) };
    const end = endOfParagraph(line);
    // The line's break stays with the words before the label.
    if (label.at > 0) return { start: start + prefix.length + label.at, end: text[end - 1] === "\n" ? end - 1 : end };
    const headsQuote = quoteDepthOf(line) > 0 && !opensItem(line) && (opensQuote || label.isAlone);
    return { start, end: headsQuote ? Math.max(end, endOfQuote(line)) : end };
  }

  const spans: Span[] = [];
  let depthAbove = 0;
  for (let line = lineFrom(text, blocks.start); line.start < text.length; line = lineFrom(text, line.end)) {
    const isShielded = isWithin(blocks.code, line.start) || isWithin(blocks.comments, line.start);
    const span = line.rest === "" || isShielded ? undefined : secretFrom(line, quoteDepthOf(line) > depthAbove);
    if (span) spans.push(span);
    depthAbove = quoteDepthOf(line);
  }
  return spans;
}

/** Lines that begin alike within one quote or paragraph share its end, so a long one need be walked only once. */
function measuredOnce(source: Source, measure: (source: Source, line: Line) => number): (line: Line) => number {
  const ends = new Map<string, number>();
  return (line) => {
    const known = ends.get(line.prefix) ?? 0;
    const end = known > line.start ? known : measure(source, line);
    ends.set(line.prefix, end);
    return end;
  };
}
