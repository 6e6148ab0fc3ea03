// The parts of a note that players must not see. Where the Markdown can be read in two ways, both readings' secrets
// are hidden. A new kind of mark is a function from a `Source` to spans, named in `findSecrets`.
import { isSecretKind } from "../../text/secret-words";
import { mergeSpans, type Span } from "../../text/spans";
import type { Blocks } from "../blocks";
import { looseFences } from "../fences";
import { readInline, type InlineMarks } from "../inline";
import { withPlainLines } from "../tokens";
import { secretContainers } from "./containers";
import { isOpened } from "./cues";
import { htmlSecrets } from "./html";
import { hasSecretTitle, labelledSecrets } from "./labels";
import { type Source } from "./lines";
import { markedSecrets, type UnclosedMarker } from "./markers";
import { secretSections, sectionEndsIn } from "./sections";
import { spoilers } from "./spoilers";
import { tableSecrets } from "./tables";

export interface Secrets {
  /** Merged and sorted. */
  spans: Span[];
  /** Markers that never close, and so hide the rest of the note. */
  unclosed: UnclosedMarker[];
}

export function findSecrets(text: string, blocks: Blocks, isSecretHeading: (title: string) => boolean): Secrets {
  const source: Source = { text: withPlainLines(text), blocks, isSecretHeading };
  const marked = markedSecrets(blocks.comments, text.length);
  const sectionEnd = sectionEndsIn(source, marked.spans);
  const spans = mergeSpans([
    ...blocks.comments,
    ...blocks.possibleComments,
    ...marked.spans,
    ...secretSections(source, sectionEnd),
    ...blocks.callouts.filter(
      ({ kind, title }) => !isOpened(kind) && (isSecretKind(kind) || hasSecretTitle(source, title)),
    ),
    ...blocks.fences.filter(({ language }) => isSecretKind(language)),
    ...labelledSecrets(source, sectionEnd),
    ...tableSecrets(source),
    ...htmlSecrets(source, sectionEnd),
    ...spoilers(source),
    ...secretContainers(source),
    ...secretsDespiteFences(source),
  ]);
  const openComments = blocks.comments.filter(({ closed }) => !closed);
  const unclosed = openComments.map(({ start, html }) => ({ start, marker: html ? "<!--" : "%%" }));
  return { spans, unclosed: [...marked.unclosed, ...unclosed] };
}

/** If the fences do not pair up, none of them shelters a comment, and any line that looks like one may open a secret. */
function secretsDespiteFences({ text, blocks, isSecretHeading }: Source): Span[] {
  if (blocks.unsoundFenceLines.length === 0) return [];
  const found: InlineMarks = { code: [], comments: [], possibleComments: [] };
  readInline(text, { start: blocks.start, end: text.length }, found);
  const fences = looseFences(text, blocks.unsoundFenceLines).filter(({ start, language }) => {
    const title = /^.*\r?\n(?:[ \t>]*\w+:.*\r?\n){0,3}?[ \t>]*title:(.*)/i.exec(text.slice(start, start + 500))?.[1];
    return isSecretKind(language) || isSecretHeading(title ?? "");
  });
  return [...found.comments, ...found.possibleComments, ...markedSecrets(found.comments, text.length).spans, ...fences];
}
