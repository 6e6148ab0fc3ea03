// The running text of some Markdown, without its headings, tables, code, tags and what a template left unfilled.
import { parseBlocks, type Leaf } from "../../../markdown/blocks";
import { oneLine } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import { sentencesOf } from "../../../text/sentences";
import { readable } from "./readable";

/** A long line that stops in mid-sentence was wrapped by hand, and goes on in the next. */
const LINE = /(?:.{60,}[^.!?:\s]\r?\n(?=.))*.+/g;
const LIST_MARK = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +(?:\[.\] +)?)?/;
const TAG = /(?:^|\s)#[^\s#]+/g;
/** A callout's title, a block's id, or an inline query. */
const MACHINERY = /^(?:\[!|\^[\w-]+$)|`\$?=/;
const DESCRIBING = /^(?:quick |brief )?(?:summary|overview|description|concept|about|profile|bio)$/;
const LABELLED = /^(?:\*\*[^*]{1,30}\*\*\s*(?::|$)|\*\*[^*]{1,30}:\*\*|[\p{L} _]{1,20}::?(?: |$))/u;
/** One word, a saying, an aside, a lead-in, a lone link, a line in italics, or a stat block's figure. */
const NO_DESCRIPTION = /^\S+$|^["“(]|:$|^\[\[[^\]]*\]\]$|^([*_])[^*_]+\1$|^\*\*[^*]+\*\* [+\d]/;
const DESCRIPTION_LENGTH = 120;

export interface ProseLine {
  /** A stretch of the Markdown, without its list and quote marks. */
  text: string;
  leaf: Leaf;
  /** The headings above it, as plain text, the nearest first. */
  headings: string[];
}

export function proseLinesIn(markdown: string): ProseLine[] {
  const { leaves, sections } = parseBlocks(markdown);
  return leaves.flatMap((leaf) => {
    if (leaf.kind !== "paragraph") return [];
    const above = sections.filter(({ start, end }) => start < leaf.start && leaf.start < end);
    const headings = above.map(({ title }) => readable(title)).reverse();
    return (markdown.slice(leaf.start, leaf.end).match(LINE) ?? [])
      .map((line) => line.replace(LIST_MARK, "").trim())
      .filter((text) => !MACHINERY.test(text) && !isUnfilled(text, headings[0]))
      .map((text) => ({ text, leaf, headings }));
  });
}

/** A template's prompt repeats its heading: "summary" under "Session Summary". */
function isUnfilled(line: string, heading = ""): boolean {
  const words = wordsOf(readable(line.replace(TAG, "")));
  return !words || ` ${wordsOf(heading)} `.includes(` ${words} `);
}

/** Lines of Markdown as one stretch of plain text. */
export function asOneText(lines: readonly string[]): string {
  const texts = lines.map((line) => oneLine(readable(line))).filter(Boolean);
  return texts.map((text, i) => (i === texts.length - 1 || /[.!?:;,…"”]$/.test(text) ? text : `${text};`)).join(" ");
}

export function sentencesIn(markdown: string): string[] {
  return proseLinesIn(markdown).flatMap(({ text }) => sentencesOf(text));
}

/** The first of some texts, and as many of those after it as it takes to reach a length. */
export function leading(texts: readonly string[], length: number): string[] {
  let reached = 0;
  const last = texts.findIndex((text) => (reached += readable(text).length) >= length);
  return texts.slice(0, last === -1 ? undefined : last + 1);
}

/** The lines of a note that say what its subject is: those under a heading such as Overview, else its first. */
export function descriptionIn(markdown: string): string[] {
  const lines = proseLinesIn(markdown).filter(
    ({ text, leaf }) => !leaf.quoted && !LABELLED.test(text) && !NO_DESCRIPTION.test(text),
  );
  const opening = lines.find(({ headings: [heading] }) => !heading || DESCRIBING.test(wordsOf(heading))) ?? lines[0];
  const together = lines.filter(({ headings }) => headings[0] === opening?.headings[0]).map(({ text }) => text);
  return leading(together, DESCRIPTION_LENGTH);
}
