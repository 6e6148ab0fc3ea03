// Secret sections, and where they end. A line that may be no heading can open a secret, but it can never end one.
import { countWhile } from "../../basics/collections";
import { inOrder, spanAt, type Span } from "../../text/spans";
import type { Section } from "../blocks";
import { templaterCommandsIn } from "../inline";
import { elementsIn } from "./html";
import { hasSecretTitle } from "./labels";
import { lineFrom, quoteDepthOf, quoteEnd, startingAt, type SectionEnd, type Source } from "./lines";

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
    enclosures ??= inOrder([
      ...marked,
      ...elementsIn(source),
      ...formulasIn(source),
      ...templaterCommandsIn(source.text),
      ...betweenFences(source),
    ]);
    for (let i = countWhile(enclosures, (span) => span.start < start); i < enclosures.length; i++) {
      const enclosure = enclosures[i] as Span;
      if (enclosure.start >= end) break;
      if (enclosure.end > end) end = nextHeading(enclosure.end, level);
    }
    return end;
  };
}

/** Where the section starts, if it is secret. A page shows all of an underlined paragraph as the heading. */
function secretStart(source: Source, { start, title }: Section): number | undefined {
  const { text, blocks } = source;
  if (hasSecretTitle(source, title)) return start;
  const isUnderlined = !lineFrom(text, start).rest.startsWith("#");
  const above = isUnderlined ? spanAt(blocks.leaves, start - 1) : undefined;
  const isSecret = above?.kind === "paragraph" && source.isSecretHeading(text.slice(above.start, start) + title);
  return isSecret ? above.start : undefined;
}

export function secretSections(source: Source, sectionEnd: SectionEnd): Span[] {
  const { text, blocks } = source;
  return blocks.sections.flatMap((section) => {
    const start = secretStart(source, section);
    if (start === undefined) return [];
    const { level, end } = section;
    // An admonition that is left open may have been meant to hold more than the parser gave it.
    if (blocks.unsoundFenceLines.length > 0) return { start, end: sectionEnd(start, level) };
    const line = lineFrom(text, section.start);
    const endsWithQuote = quoteDepthOf(line) > 0 && !startingAt(blocks.sections, end);
    return { start, end: sectionEnd(start, level, endsWithQuote ? Math.max(end, quoteEnd(source, line)) : end) };
  });
}
