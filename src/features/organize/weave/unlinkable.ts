import { mergeSpans, type Span } from "../../../text/spans";
import type { Note } from "../../../vault/note";

/** Inline syntax that the note's outline does not list, and that a link would break. */
const INLINE_SYNTAX = [
  // A callout's title, a reference's definition, and anything else in brackets, such as a web link or a footnote.
  /\[![^\n]*|^ {0,3}\[[^\]^\n]{1,200}\]:.*|\[[^[\]\n]{0,600}\](\((?:[^()\n]|\([^()\n]*\)){0,2000}\))?/gm,
  // Web and mail addresses.
  /:\/\/\S+|www\.\S+|\b[\w.+-]{1,64}@[\w.-]+/g,
  // Tags and block ids.
  /#[^\s#]+|\^[\w-]+/g,
  // Dataview's fields.
  /^.*::.*/gm,
  // Maths.
  /\$\$[^]*?\$\$|\$(?=\S)[^$\n]{1,300}\$(?!\d)/g,
  // Placeholders.
  /\{\{[^]{0,600}?\}\}|\{[^{}\n]{0,300}\}/g,
  // Templater's code, links and code in HTML, and any HTML tag.
  /<%[^]*?(%>|$)|<(a|code|pre|script|style|svg)\b[^]*?(<\/\2>|$)|<\/?[a-z][^<>]{0,2000}>/gi,
];

/** The parts of a note's body in which no link may be added. Obsidian draws none in an HTML block, for example. */
export function unlinkableSpans({ text, body, bodyStart, blocks, links }: Note): Span[] {
  const notProse = blocks.leaves.filter(({ kind }) => kind === "heading" || kind === "code" || kind === "html");
  const admonitions = blocks.callouts.filter(({ start }) => /^[\s>]*(```|~~~)/.test(text.slice(start, start + 20)));
  const inline = INLINE_SYNTAX.flatMap((pattern) => [...body.matchAll(pattern)]).map(({ 0: match, index }) => ({
    start: bodyStart + index,
    end: bodyStart + index + match.length,
  }));
  return mergeSpans([...notProse, ...admonitions, ...blocks.code, ...blocks.comments, ...links, ...inline]);
}
