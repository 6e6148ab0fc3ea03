import { mergeSpans, type Span } from "../../../text/spans";
import type { Note } from "../../../vault/note";

/** Syntax that a link would break, each with a mark without which the search is spared. */
const SYNTAX: [mark: string, pattern: RegExp][] = [
  // Web links, footnotes, inline fields and placeholders; a callout's title; a reference's definition.
  ["[", /\[![^\n]*|^ {0,3}\[[^\]^\n]{1,200}\]:.*|\[[^[\]\n]{0,600}\](\((?:[^()\n]|\([^()\n]*\)){0,2000}\))?/gm],
  ["://", /:\/\/\S+/g],
  ["www.", /www\.\S+/g],
  ["@", /[\w.+-]{0,64}@[\w.-]+/g],
  ["#", /#[^\s#]+/g],
  ["^", /\^[\w-]+/g],
  ["::", /^.*::.*/gm],
  ["$", /\$\$[^]*?\$\$|\$(?=\S)[^$\n]{1,300}\$(?!\d)/g],
  ["{", /\{\{[^]{0,600}?\}\}|\{[^{}\n]{0,300}\}/g],
  // Templater, links and code in HTML, any tag, and an HTML block, in which Obsidian draws no links.
  ["<", /<%[^]*?(%>|$)|<(a|code|pre|script|style|svg)\b[^]*?(<\/\2>|$)|<\/?[a-z][^<>]{0,2000}>/gi],
  ["<", /^ {0,3}<\/?(div|table|p|details|center|figure|section|ul|ol|h\d|blockquote|iframe)\b.*(\r?\n.+)*/gim],
  // Code that is indented and belongs to no list.
  ["\n    ", /^(?![ \t>]|[-*+] |\d+[.)] ).+\r?\n(\r?\n)+( {4}.*\r?\n?)+/gm],
  ["\n\t", /^(?![ \t>]|[-*+] |\d+[.)] ).+\r?\n(\r?\n)+(\t.*\r?\n?)+/gm],
];

/** The parts of a body that are not the GM's running text. */
export function unlinkableSpans(note: Note): Span[] {
  const { text, blocks, bodyStart } = note;
  const spans: Span[] = [...blocks.code, ...blocks.fences, ...blocks.comments, ...note.links];
  for (const { start, contentStart } of blocks.sections) spans.push({ start, end: contentStart });
  for (const callout of blocks.callouts) {
    if (/^[\s>]*(```|~~~)/.test(text.slice(callout.start, callout.start + 20))) spans.push(callout);
  }
  for (const [mark, pattern] of SYNTAX) {
    if (!text.includes(mark, bodyStart)) continue;
    pattern.lastIndex = bodyStart;
    for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
      const above = mark.startsWith("\n") ? match[0].indexOf("\n") : 0;
      spans.push({ start: match.index + above, end: pattern.lastIndex });
    }
  }
  return mergeSpans(spans);
}
