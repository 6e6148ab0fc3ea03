// Secrets that a GM marks without a heading, a callout or a comment: with a bold label, or with HTML.
import { wordsOf } from "../text/fold";
import { spanAt, type Span } from "../text/spans";
import { holdsAt, lineEnd } from "../text/strings";
import type { Blocks } from "./blocks";
import { withPlainLines } from "./tokens";

type HeadingTest = (title: string) => boolean;

export const SECRET_KIND = /\b(secrets?|secretos?|gm|dm|gmonly|dmonly|keepers?|spoilers?|private|hidden)\b/;

/** `**Secret:** …`, `GM note: …`, or a heading that lacks its space. */
const LABEL =
  /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)(?:[^\w\s*#]{1,4} ?)?(?:(?:\*\*|__)([^*_\n]{2,60})(?:\*\*|__):?|(secrets?|(?:gm|dm|keeper)(?:'s)? (?:notes?|only|secrets?)):(?!:)|(#{2,6}|#(?= ))([^#\n].{1,60}))/gim;
/** "GM:" opens a line of dialogue. */
const SPEAKER = /^(the )?(gm|dm|keeper)$/;
const OPENING_TAG = /<([a-z][\w-]*)((?:\s(?:"[^"<]*"|'[^'<]*'|[^<>])*?)?)(\/?)>/gi;
const NEVER_SHOWN = /^(script|style|template|noscript|textarea|iframe|object|svg|secret|spoiler|gm|dm|gm-only)$/;
const VOID = /^(img|br|hr|input|source|embed|meta|link|wbr)$/;
const INVISIBLE = /display\s*:\s*none|visibility\s*:\s*hidden|(opacity|font-size)\s*:\s*0(?![.\d]*[1-9])/i;

export function informalSecrets(source: string, blocks: Blocks, isSecretHeading: HeadingTest): Span[] {
  const text = withPlainLines(source);
  const labelled =
    text.includes("**") ||
    text.includes("__") ||
    text.includes("#") ||
    holdsAt(text, blocks.start, ":", /[tsey]/iy, -1);
  return [
    ...(labelled ? labelledSecrets(text, blocks, isSecretHeading) : []),
    ...(text.includes("<") ? htmlSecrets(text, blocks, isSecretHeading) : []),
  ];
}

function nextHeading({ sections }: Blocks, after: number, level: number, otherwise: number): number {
  return sections.find((section) => section.start > after && section.level <= level)?.start ?? otherwise;
}

function labelledSecrets(text: string, blocks: Blocks, isSecretHeading: HeadingTest): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(LABEL)) {
    const [whole, prefix = "", bold, plain, hashes, heading] = match;
    const start = match.index;
    const title = bold ?? plain ?? heading ?? "";
    if (start < (spans.at(-1)?.end ?? blocks.start) || spanAt(blocks.code, start)) continue;
    if (!isSecretHeading(title) || SPEAKER.test(wordsOf(title))) continue;
    if (hashes && blocks.sections.some((section) => section.start === start)) continue;
    const isAlone = text.slice(start + whole.length, lineEnd(text, start)).trim() === "";
    const actsAsHeading = hashes !== undefined || (isAlone && prefix === "");
    if (actsAsHeading) spans.push({ start, end: nextHeading(blocks, start, hashes?.length ?? 6, text.length) });
    else if (
      isAlone ||
      /:[*_]*$/.test(whole) ||
      /^ +[-–—]/.test(text.slice(start + whole.length, start + whole.length + 3))
    )
      spans.push({ start, end: itemEnd(text, start, prefix) });
  }
  return spans;
}

/** Where a paragraph ends, or a list item with all that is indented under it. */
function itemEnd(text: string, start: number, prefix: string): number {
  const indentOf = (line: string): number => /^[ \t>]*/.exec(line)?.[0].length ?? 0;
  const isItem = /[^ \t>]/.test(prefix);
  let end = lineEnd(text, start) + 1;
  for (let afterBlank = false, at = end; at < text.length; at = lineEnd(text, at) + 1) {
    const line = text.slice(at, lineEnd(text, at));
    const rest = line.slice(indentOf(line)).trim();
    const isNested = indentOf(line) > indentOf(prefix) && !(afterBlank && !isItem);
    const opensBlock = /^#{1,6} /.test(rest) || (isItem && /^([-*+]|\d+[.)]) /.test(rest));
    if (rest !== "" && !isNested && (afterBlank || opensBlock)) break;
    afterBlank = rest === "";
    if (!afterBlank) end = at + line.length + 1;
  }
  return Math.min(end, text.length);
}

function isHiddenElement(name: string, attributes: string): boolean {
  const classes = /\b(?:class|id|data-callout)\s*=\s*("[^"]*"|'[^']*'|\S+)/gi;
  return (
    NEVER_SHOWN.test(name) ||
    INVISIBLE.test(attributes) ||
    /\shidden\b/i.test(attributes.replace(/"[^"]*"|'[^']*'/g, "")) ||
    [...attributes.matchAll(classes)].some(([, value = ""]) => SECRET_KIND.test(wordsOf(value)))
  );
}

function htmlSecrets(text: string, blocks: Blocks, isSecretHeading: HeadingTest): Span[] {
  const spans: Span[] = [];
  for (const match of text.matchAll(OPENING_TAG)) {
    const [tag, given = "", attributes = "", selfClosing] = match;
    const [start, name] = [match.index, given.toLowerCase()];
    if (start < (spans.at(-1)?.end ?? blocks.start) || spanAt(blocks.code, start) || spanAt(blocks.comments, start))
      continue;
    const inside = start + tag.length;
    const isTitled = (pattern: RegExp): boolean =>
      isSecretHeading(pattern.exec(text.slice(inside, inside + 300))?.[1] ?? "");

    if (isHiddenElement(name, attributes) || (name === "details" && isTitled(/^\s*<summary[^>]*>([^]*?)<\/summary/i))) {
      const isEmpty = VOID.test(name) || (selfClosing && name === "svg");
      spans.push({ start, end: isEmpty ? inside : elementEnd(text, inside, name) });
    } else if (/^h[1-6]$/.test(name) && isTitled(/^([^]*?)<\/h\d/i)) {
      spans.push({ start, end: nextHeading(blocks, start, Number(name[1]), text.length) });
    }
  }
  return spans;
}

/** An element that never closes hides the rest of the note. */
function elementEnd(text: string, from: number, name: string): number {
  const tags = new RegExp(`<(/?)${name}(?=[\\s/>])[^<>]*>`, "gi");
  tags.lastIndex = from;
  let depth = 1;
  for (let tag = tags.exec(text); tag; tag = tags.exec(text)) {
    depth += tag[1] ? -1 : 1;
    if (depth === 0) return tags.lastIndex;
  }
  return text.length;
}
