import type { Span } from "../text/spans";

export interface Tag extends Span {
  /** Without the `#`. */
  name: string;
}

const TAG = /#([\p{N}]*[\p{L}_/-][\p{L}\p{N}_/-]*)/gu;

/** `isCode` is asked only about what looks like a tag, so that a note without any need not be parsed. */
export function findTags(text: string, from: number, isCode: (offset: number) => boolean): Tag[] {
  return [...text.slice(from).matchAll(TAG)].flatMap(({ 0: whole, 1: name = "", index }) => {
    const start = from + index;
    const standsAlone = index === 0 || /[\s*%>]/.test(text.charAt(start - 1));
    return standsAlone && !isCode(start) ? { name, start, end: start + whole.length } : [];
  });
}
