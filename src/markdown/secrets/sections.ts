// Where a secret section ends. A line that may be no heading can open a secret, but it can never end one.
import { countWhile } from "../../basics/collections";
import { inOrder, spanAt, type Span } from "../../text/spans";
import { elementsIn } from "./html";
import type { Source } from "./lines";

/** Gives the end of a secret that acts as a heading of some level. `end` is given if the parser knows one. */
export type SectionEnd = (start: number, level: number, end?: number) => number;

/** Formulas, also those that the parser does not take for a block. One that never closes runs to the note's end. */
function formulasIn({ text, blocks }: Source): Span[] {
  const marks = [...text.matchAll(/\$\$+/g)].filter(
    ({ 0: mark, index }) => mark === "$$" && index >= blocks.start && !spanAt(blocks.code, index),
  );
  return marks.flatMap(({ index }, i) =>
    i % 2 === 0 ? { start: index, end: marks[i + 1]?.index ?? text.length } : [],
  );
}

/** If the fences do not pair up, the text between any two of their lines may be code, and so may that below an odd one. */
function betweenFences({ text, blocks: { unsoundFenceLines: lines } }: Source): Span[] {
  const lastEnd = lines.length % 2 === 1 ? text.length : 0;
  return lines.map(({ start }, i) => ({ start, end: lines[i + 1]?.start ?? lastEnd }));
}

/** `marked` are the spans between secret markers, whose headings players never see. */
export function sectionEndsIn(source: Source, marked: Span[]): SectionEnd {
  const { sections } = source.blocks;
  let enclosures: Span[] | undefined;

  function nextHeading(from: number, level: number): number {
    for (let i = countWhile(sections, ({ start }) => start < from); i < sections.length; i++) {
      const section = sections[i];
      if (section?.topLevel && section.level <= level) return section.start;
    }
    return source.text.length;
  }

  return (start, level, end = nextHeading(start + 1, level)) => {
    enclosures ??= inOrder([...marked, ...elementsIn(source), ...formulasIn(source), ...betweenFences(source)]);
    for (let i = countWhile(enclosures, (span) => span.start < start); i < enclosures.length; i++) {
      const enclosure = enclosures[i] as Span;
      if (enclosure.start >= end) break;
      if (enclosure.end > end) end = nextHeading(enclosure.end, level);
    }
    return end;
  };
}
