// How a name stands in a list, a table or a heading.
import { wordsOf } from "../../../text/fold";
import type { Entity } from "../../entity";
import { headingsAt } from "./notes";
import { lineAround, textIn } from "./place";

const FORMER =
  /\b(former|retired|dead|died|deceased|fallen|killed|slain|late|inactive|past|departed|left|missing|destroyed|memoriam)\b/;

/** Whether a list's line, or a heading above it, says that its subject is no longer with us. */
export function isListedAsFormer(list: Entity, offset: number): boolean {
  const line = textIn(list.note, lineAround(list.note, offset));
  return /~~|†/.test(line) || [line, ...headingsAt(list, offset)].some((text) => FORMER.test(wordsOf(text)));
}

/** Whether a name is the subject of its list item, table row or heading. */
export function opensEntry({ note }: Entity, offset: number): boolean {
  const before = textIn(note, { start: lineAround(note, offset).start, end: offset });
  return /^(\|([^|]*\|)?|[-*+] |\d+\. |#+ )[\s*_~]*$/.test(before);
}
