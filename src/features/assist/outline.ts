import { parseBlocks } from "../../markdown/blocks";
import { outerListItems } from "../../markdown/lists";
import { readable } from "./facts/readable";

const NUMBERED_TITLE = /^(\p{L}+ )?\d+[.):]? +/u;

/**
 * The items of an outline in plain text, each with the lines that belong to it. It takes the first of these that the
 * text has: a numbered list, boxes to tick, numbered headings, any headings, bullets.
 */
export function outlineOf(markdown: string): string[] {
  const blocks = parseBlocks(markdown);
  const items = outerListItems(blocks, { start: 0, end: markdown.length }).map(({ start, end }) =>
    markdown.slice(start, end),
  );
  const listed = (marker: RegExp): string[] =>
    items.filter((item) => marker.test(item)).map((item) => item.replace(marker, ""));
  const headed = (deepest: number, prefix: RegExp): string[] =>
    blocks.sections
      .filter(({ level, title, topLevel }) => topLevel && level >= 2 && level <= deepest && prefix.test(title))
      .map(
        ({ title, contentStart }, i, all) =>
          `${title.replace(prefix, "")}\n${markdown.slice(contentStart, all[i + 1]?.start)}`,
      );
  const readings = [
    listed(/^ *\d+[.)] +/),
    listed(/^ *[-*+] \[.\] +/),
    headed(4, NUMBERED_TITLE),
    headed(3, /^/),
    listed(/^ *[-*+] +/),
  ];
  return (readings.find(({ length }) => length > 0) ?? []).map(readable).filter(Boolean);
}

/** What the GM typed: one beat, or "1. this 2. that" on one line or several. */
export function beatsIn(typed: string): string[] {
  if (!/^1[.)] /.test(typed)) return [typed];
  let next = 2;
  const lined = typed.replace(/\s+(\d+)[.)] /g, (whole, number: string) =>
    Number(number) === next ? `\n${next++}. ` : whole,
  );
  return outlineOf(lined);
}
