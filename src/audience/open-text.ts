// The part of a note's Markdown that is meant to be read. Secrets are one thing that is not. Another is whatever
// Obsidian keeps out of sight, or that serves a plugin: each can name a note or a fact that players do not know.
import { memo } from "../basics/collections";
import type { Campaign } from "../campaign/campaign";
import { parseBlocks } from "../markdown/blocks";
import { isPluginLanguage, looseFences } from "../markdown/fences";
import { templaterCommandsIn } from "../markdown/inline";
import { isExternal, percentDecode, wikiLink } from "../markdown/links";
import { isWithin, mergeSpans, spanAt, subtractSpans, type Span } from "../text/spans";
import { lineEnd } from "../text/strings";
import { Note } from "../vault/note";
import { keyOf } from "../vault/values";
import { opened } from "./revealed";

export const INLINE_QUERY =
  /(`+)[ \t]*(?:\$?=|(?:INPUT|VIEW|BUTTON)\[|button-|dice[\w+-]*:|encounter:)(?:.|\r?\n(?!\s*\n))*?\1/g;

const FIELD_KEY = String.raw`[*_]*([\p{L}\p{N}][\p{L}\p{N} _/'-]{0,60}?)[*_]* ?::[*_]*`;
const FIELD_VALUE = String.raw`((?:\[\[[^\]\n]*\]\]|\[[^[\]\n]*\]|\([^()\n]*\)|[^[\]()\n]){0,600})`;
export const BRACKETED_FIELD = new RegExp(String.raw`[[(]${FIELD_KEY}${FIELD_VALUE}[\])]`, "gu");
export const LINE_FIELD = new RegExp(
  String.raw`^([ \t>]*(?:(?:[-*+]|\d+[.)]) +(?:\[.\] )?)?)[^\p{L}\p{N}\n]{0,4}?${FIELD_KEY}(.*\n?)`,
  "gmu",
);
export const TAG_LINE = /^[ \t]*(?:[Tt]ags?: *)?(?:#[\p{L}_][\p{L}\p{N}_/-]*(?:[ \t,]+|$))+$\n?/gmu;
export const FOOTNOTE = /^[ \t>]*\[\^([^\]\s]+)\]:.*(?:\n(?![ \t>]*(?:\[\^|#|[-*+] |```|$)).+|\n+(?: {2,}|\t).+)*\n?/gm;
const FOOTNOTE_MARK = /\[\^([^\]\s]+)\](?!:)|([^\n])\[\^([^\]\s]+)\](?=:)/g;
const DEFINITION =
  /^[ \t>]*\[([^[\]^\n][^[\]\n]*)\]:[ \t]*\n?[ \t]*(<[^>\n]*>|[^\n]*?\.md(?:#\S*)?|\S+)(?:\s+["'(].*["')])?[ \t]*$\n?/gm;
const REFERENCE = /\[\[[^\]\n]*\]\]|(!?)\[([^[\]\n]{1,600})\](?:\[([^[\]^\n]{0,200})\])?(?![([])/g;
const TAG = /<([a-z][\w-]*)(\s(?:"[^"<]*"|'[^'<]*'|[^<>])*)>(?:([^<>\n]*)<\/a>)?/gi;
const ATTRIBUTE = /([\w-]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+)))?/g;
const ONLY_MARKS = /^[ \t>]*(([-*+]|\d+[.)])( \[.\])?|#+)?[ \t]*$/;
const HARMLESS_ATTRIBUTE = /^(colspan|rowspan|start|open|width)$/;

export function isWebAddress(url: string): boolean {
  return /^(https?:\/\/|mailto:)/i.test(url);
}

/** The loose keys of the lines that Dataview reads as fields. */
export function inlineFieldKeysIn(text: string): string[] {
  return Array.from(text.matchAll(LINE_FIELD), ([, , key = ""]) => keyOf(key));
}

/** Other plugins' blocks and inline commands. */
const queriesIn = memo(({ text, blocks }: Note): Span[] => {
  const inlineQueries = Array.from(text.matchAll(INLINE_QUERY), ({ 0: whole, index }) => ({
    start: index,
    end: index + whole.length,
  }));
  const fences = [...blocks.fences, ...looseFences(text, blocks.unsoundFenceLines)];
  return mergeSpans([
    ...fences.filter(({ language }) => isPluginLanguage(language)),
    ...blocks.code.filter(({ start, end }) => text.slice(start, end).search(INLINE_QUERY) === 0),
    // A query that wraps over lines, or follows a stray backtick, is not among the note's sure code.
    ...inlineQueries.filter(({ start }) => !isWithin(blocks.code, start)),
    ...templaterCommandsIn(text),
  ]);
});

/** Whether `openText` drops this place in a note, as a query or as a field that is not public. */
export function isDroppedAt(note: Note, offset: number, isPublicField: (key: string) => boolean): boolean {
  if (spanAt(queriesIn(note), offset)) return true;
  const start = note.text.lastIndexOf("\n", offset) + 1;
  const line = note.text.slice(start, lineEnd(note.text, start));
  if (!line.includes("::") || spanAt(note.code, offset)) return false;
  const bracketed = [...line.matchAll(BRACKETED_FIELD)];
  const around = bracketed.find(
    ({ 0: field, index }) => start + index <= offset && offset < start + index + field.length,
  );
  const keys = [around?.[1], [...line.replace(BRACKETED_FIELD, "").matchAll(LINE_FIELD)][0]?.[2]];
  return keys.some((key) => key !== undefined && !isPublicField(keyOf(key)));
}

export function codeIn(text: string): Span[] {
  return text.includes("`") || text.includes("~~~") ? parseBlocks(text).code : [];
}

function replaceOutsideCode(text: string, pattern: RegExp, replace: (match: RegExpExecArray) => string): string {
  const matches = [...text.matchAll(pattern)];
  const code = matches.length > 0 ? codeIn(text) : [];
  let result = "";
  let from = 0;
  for (const match of matches) {
    if (spanAt(code, match.index)) continue;
    result += text.slice(from, match.index) + replace(match);
    from = match.index + match[0].length;
  }
  return result + text.slice(from);
}

/** A cut that empties a line takes the line along, or it would split a table or leave a bare bullet. */
function join(text: string, spans: readonly Span[]): string {
  const wholeLines: string[] = [];
  let lastLine = "";
  for (const [index, { start, end }] of spans.entries()) {
    const restOfLine = Math.min(lineEnd(text, start), end);
    const wasCutWithinLine = index > 0 && text[start - 1] !== "\n" && restOfLine < end;
    const isEmptied = wasCutWithinLine && ONLY_MARKS.test(lastLine) && text.slice(start, restOfLine).trim() === "";
    const piece = text.slice(isEmptied ? restOfLine + 1 : start, end);
    const afterBreak = piece.lastIndexOf("\n") + 1;
    if (isEmptied) lastLine = "";
    if (afterBreak > 0) wholeLines.push(lastLine + piece.slice(0, afterBreak));
    lastLine = afterBreak > 0 ? piece.slice(afterBreak) : lastLine + piece;
  }
  return wholeLines.join("") + lastLine;
}

/** Dataview's `key:: value` is a property, and shows only if the property would. */
function withoutFields(text: string, isPublic: (key: string) => boolean): string {
  const inline = replaceOutsideCode(text, BRACKETED_FIELD, ([, key = "", value = ""]) =>
    isPublic(keyOf(key)) ? value.trim() : "",
  );
  return replaceOutsideCode(inline, LINE_FIELD, ([, prefix, key = "", value]) =>
    isPublic(keyOf(key)) ? `${prefix}${key}:${value}` : "",
  );
}

/** A footnote needs both its mark and its text in the open. */
function withoutLooseFootnotes(text: string): string {
  const labelOf = (mark: RegExpExecArray): string => mark[1] ?? mark[3] ?? "";
  const defined = new Set([...text.matchAll(FOOTNOTE)].map(([, label]) => label));
  const marked = new Set([...text.replace(FOOTNOTE, "").matchAll(FOOTNOTE_MARK)].map(labelOf));
  const kept = replaceOutsideCode(text, FOOTNOTE, ([whole, label = ""]) => (marked.has(label) ? whole : ""));
  return replaceOutsideCode(kept, FOOTNOTE_MARK, (mark) =>
    defined.has(labelOf(mark)) && marked.has(labelOf(mark)) ? mark[0] : (mark[2] ?? ""),
  );
}

/** Makes `[text][id]` an inline link, so that it is checked like any other. */
function withoutReferences(text: string): string {
  const urls = new Map<string, string>();
  const rest = replaceOutsideCode(text, DEFINITION, ([, id = "", url = ""]) => {
    if (!urls.has(id.toLowerCase())) urls.set(id.toLowerCase(), url);
    return "";
  });
  return replaceOutsideCode(rest, REFERENCE, ([whole, bang, label, id]) => {
    if (label === undefined || /^[!^]/.test(label) || label.endsWith("\\")) return whole;
    const url = urls.get((id || label).toLowerCase());
    if (url) return `${bang}[${label}](${url})`;
    if (!id || /^\d+$/.test(id)) return whole;
    return bang ? "" : label;
  });
}

/** HTML that points into the vault becomes a link, and the attributes that a reader never sees go. */
function plainTag([, given = "", written = "", linkText]: RegExpExecArray): string {
  const name = given.toLowerCase();
  const attributes = new Map<string, string>();
  for (const [, key = "", ...values] of written.matchAll(ATTRIBUTE)) attributes.set(key.toLowerCase(), values.join(""));
  const key = name === "img" ? "src" : "href";
  const url = attributes.get(key)?.trim() ?? "";
  const closing = linkText === undefined ? "" : `${linkText}</a>`;
  if (url && !isExternal(url) && !/[[\]|\n]/.test(url)) {
    if (name === "img") return `!${wikiLink(percentDecode(url), attributes.get("width"))}${closing}`;
    if (name === "a" && linkText?.trim()) return wikiLink(percentDecode(url), linkText);
  }
  const kept = [...attributes].filter(
    ([attribute, value]) =>
      (HARMLESS_ATTRIBUTE.test(attribute) && /^\d*$/.test(value)) || (attribute === key && isWebAddress(url)),
  );
  return `<${name}${kept.map(([attribute, value]) => ` ${attribute}="${value.replaceAll('"', "%22")}"`).join("")}>${closing}`;
}

/** The text of `spans`, which must be free of secrets. Its links are still as the GM wrote them. */
export function openText(note: Note, spans: readonly Span[], isPublicField: (key: string) => boolean): string {
  const queries = queriesIn(note);
  let text = join(note.text, queries.length > 0 ? spans.flatMap((span) => subtractSpans(span, queries)) : spans);
  if (text.startsWith("\ufeff")) text = text.slice(1);
  if (text.includes("\r")) text = text.replace(/\r\n?/g, "\n");
  if (text.includes("::")) text = withoutFields(text, isPublicField);
  text = replaceOutsideCode(text, TAG_LINE, () => "");
  if (text.includes("[^")) text = withoutLooseFootnotes(text);
  if (text.includes("]:") || text.includes("][")) text = withoutReferences(text);
  if (text.includes("<")) text = replaceOutsideCode(text, TAG, plainTag);
  return text.replace(/^\s*\n/, "").trimEnd();
}

export function withoutSecrets(note: Note, isSecretHeading: (title: string) => boolean): string {
  const body = { start: note.bodyStart, end: note.text.length };
  return join(note.text, subtractSpans(body, note.secrets(isSecretHeading).spans));
}

/**
 * The open text of `spans`, in which the parser finds no secret. A cut can change how the rest is read, as when a
 * comment stood before `## GM Notes`. So what is left is read again, the way the site will read it, until nothing goes.
 */
export function textForPlayers(
  campaign: Campaign,
  written: Note,
  spans: readonly Span[],
  isPublicField: (key: string) => boolean,
): string {
  const { schema } = campaign;
  const { note } = opened(campaign, written);
  let [before, text] = [note.body.trim(), openText(note, spans, isPublicField)];
  while (text.trim() !== before) {
    // The line break keeps a rule at the top from being taken for properties.
    const rest = new Note("", `\n${text}`);
    const cuts = mergeSpans([...rest.secrets(schema.isSecretHeading).spans, ...queriesIn(rest)]);
    if (cuts.length === 0) break;
    before = text.trim();
    text = openText(rest, subtractSpans({ start: 0, end: rest.text.length }, cuts), isPublicField);
  }
  return text;
}
