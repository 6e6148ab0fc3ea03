// A note's outline: what the parser found, as offsets into the file. The tokens themselves are not kept.
import type { Token } from "markdown-it";
import { inOrder, spanAt, type Span } from "../text/spans";
import { areFencesSound, fencesWithinBlocks, findFenceLines, type Fence, type FenceLine } from "./fences";
import type { Comment } from "./inline";
import { calloutHeadOf } from "./syntax/callouts";
import { isClosedFence, spanOf, tokenize, type Parse } from "./tokens";

/** A heading and what it heads: `end` is the next heading of its rank or higher, or the end of its quote. */
export interface Section extends Span {
  level: number;
  title: string;
  /** Where the line after the heading starts. */
  contentStart: number;
  /** False in a list, quote or footnote, and for an underlined line, which may be only a paragraph above a rule. */
  topLevel: boolean;
}

/** A `> [!kind] title` callout, or an `ad-kind` block. */
export interface Callout extends Span {
  kind: string;
  title: string;
}

/** A block that holds no other. It covers whole lines, with their list and quote marks and their line break. */
export interface Leaf extends Span {
  kind: "paragraph" | "heading" | "table row" | "code" | "html" | "rule";
  /** 0 outside any list. */
  listDepth: number;
  /** On the first paragraph of a list item that has a box. */
  task?: "open" | "done";
  /** In a quote or a callout. */
  quoted: boolean;
  quoteDepth: number;
}

/** Every list is in the order of the text. */
export interface Blocks {
  /** Where the parse began: the end of the frontmatter. */
  start: number;
  leaves: Leaf[];
  sections: Section[];
  /** Each with all that is nested in it. */
  listItems: Span[];
  tables: Span[];
  fences: Fence[];
  callouts: Callout[];
  comments: Comment[];
  /** What is fenced or inline code beyond doubt, without overlap. */
  code: Span[];
  /** Text that is a comment in another reading of the note's backticks. */
  possibleComments: Span[];
  /** Empty unless a fence is left open or stands where it cannot be one. Then it has every line that looks like one. */
  unsoundFenceLines: FenceLine[];
}

const LEAF_KINDS: Record<string, Leaf["kind"]> = {
  paragraph_open: "paragraph",
  callout_title_open: "paragraph",
  comment: "paragraph",
  heading_open: "heading",
  tr_open: "table row",
  fence: "code",
  code_block: "code",
  math_block: "code",
  html_block: "html",
  hr: "rule",
};

export const TASK_BOX = /^\[([^\]])\](?: |$)/;

export function parseBlocks(source: string, from = 0): Blocks {
  const parse = tokenize(source, from);
  const { text, tokens, comments, possibleComments, firstDoubt, offsetOf } = parse;
  const [listItems, tables, fences, callouts]: [Span[], Span[], Fence[], Callout[]] = [[], [], [], []];
  const admonitionLines = new Set<number>();
  for (const token of tokens) {
    const head = calloutHeadOf(token);
    if (head) {
      const span = spanOf(parse, token);
      callouts.push({ ...span, kind: head.kind, title: head.title });
      if (head.closingLine !== undefined) admonitionLines.add(span.start).add(offsetOf(head.closingLine));
    } else if (token.type === "fence") {
      const language = /\S+/.exec(token.info)?.[0].toLowerCase() ?? "";
      fences.push({ ...spanOf(parse, token), language, marks: token.markup, closed: isClosedFence(parse, token) });
    } else if (token.type === "list_item_open") listItems.push(spanOf(parse, token));
    else if (token.type === "table_open") tables.push(spanOf(parse, token));
  }

  // The comments' marks do not pair up, so perhaps the one between backticks was code after all.
  if (firstDoubt !== undefined && comments.at(-1)?.closed === false)
    possibleComments.push({ start: firstDoubt, end: text.length });

  const fenceLines = findFenceLines(text, from).filter(({ start }) => !spanAt(comments, start));
  const rawBlocks = tokens.filter(({ type }) => type === "html_block" || type === "code_block");
  const allFences = inOrder([
    ...fences,
    ...fencesWithinBlocks(
      fenceLines,
      rawBlocks.map((token) => spanOf(parse, token)),
    ),
  ]);
  const isSound = areFencesSound(text, fenceLines, allFences, admonitionLines);
  return {
    start: from,
    ...leavesAndSections(parse),
    listItems,
    tables,
    fences: allFences,
    callouts,
    comments,
    code: isSound ? inOrder([...parse.code, ...fences]) : parse.code,
    possibleComments,
    unsoundFenceLines: isSound ? [] : fenceLines,
  };
}

/** The note itself, or a quote in it. The sections that start in a quote end with it. */
interface Scope {
  end: number;
  open: { section: Section; style: string }[];
}

function leavesAndSections(parse: Parse): Pick<Blocks, "leaves" | "sections"> {
  const { text, tokens, comments, offsetOf } = parse;
  const leaves: Leaf[] = [];
  const sections: Section[] = [];
  const scopes: Scope[] = [{ end: text.length, open: [] }];
  let listDepth = 0;
  let footnoteDepth = 0;

  function addHeading(token: Token, content: string, leaf: Leaf): void {
    const isUnderlined = !token.markup.startsWith("#");
    // Of a paragraph above a line of dashes, only the last line counts as a heading.
    const start = isUnderlined ? offsetOf((token.map?.[1] ?? 0) - 2) : leaf.start;
    if (start > leaf.start) leaves.push({ ...leaf, kind: "paragraph", end: start });
    leaves.push({ ...leaf, start });

    const scope = scopes.at(-1) as Scope;
    const title = content.slice(content.lastIndexOf("\n") + 1).trim();
    const level = Number(token.tag.slice(1));
    const style = `${isUnderlined ? "underlined" : "hashes"} ${listDepth} ${footnoteDepth}`;
    const isPlain = !isUnderlined && listDepth + footnoteDepth === 0;
    const section = { start, end: scope.end, level, title, contentStart: leaf.end, topLevel: isPlain && !leaf.quoted };
    // A heading that is underlined, in a list or in a footnote ends only the sections that were begun in the same way.
    scope.open = scope.open.filter((earlier) => {
      const ends = earlier.section.level >= level && (isPlain || earlier.style === style);
      if (ends) earlier.section.end = start;
      return !ends;
    });
    scope.open.push({ section, style });
    sections.push(section);
  }

  for (const [i, token] of tokens.entries()) {
    const { type, nesting } = token;
    if (type === "list_item_open" || type === "list_item_close") listDepth += nesting;
    if (type.startsWith("footnote_reference_")) footnoteDepth += nesting;
    if (type === "blockquote_close") scopes.pop();
    if (type === "blockquote_open") {
      // An admonition's closing fence is no part of a section in it, which may be cut out.
      const closingLine = calloutHeadOf(token)?.closingLine;
      scopes.push({ end: closingLine === undefined ? spanOf(parse, token).end : offsetOf(closingLine), open: [] });
    }
    const kind = LEAF_KINDS[type];
    if (!kind) continue;

    const { start, end } = spanOf(parse, token);
    const leaf: Leaf = { start, end, kind, listDepth, quoted: scopes.length > 1, quoteDepth: scopes.length - 1 };
    const content = tokens[i + 1]?.content ?? "";
    const box = type === "paragraph_open" && tokens[i - 1]?.type === "list_item_open" && TASK_BOX.exec(content);
    if (box) leaf.task = box[1] === " " ? "open" : "done";
    if (kind !== "heading") leaves.push(leaf);
    else if (token.markup.startsWith("#") || !spanAt(comments, end - 2)) addHeading(token, content, leaf);
    else leaves.push({ ...leaf, kind: "paragraph" });
  }
  return { leaves, sections };
}
