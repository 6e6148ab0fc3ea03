import type { Span } from "../text/spans";
import type { Blocks } from "./blocks";

/** The list items within a span that are nested in no other, each with all that is nested in it. */
export function outerListItems({ listItems }: Blocks, { start, end }: Span): Span[] {
  const outer: Span[] = [];
  for (const item of listItems) if (item.start >= (outer.at(-1)?.end ?? start) && item.start < end) outer.push(item);
  return outer;
}
