import { wordsOf } from "../text/fold";
import { mergeSpans, spanAt, type Span } from "../text/spans";
import type { Blocks } from "./blocks";
import { informalSecrets, SECRET_KIND } from "./informal-secrets";
import type { Comment } from "./inline";

export interface Secrets {
  /** Merged and sorted. */
  spans: Span[];
  /** Markers that never close, and so hide the rest of the note. */
  unclosed: { start: number; marker: string }[];
}

const MARKER = /^(\/|end[\s-]+)?\s*((?:gm|dm|keeper)[\s_-]?only|spoilers?|secrets?|gm|dm)\s*(?::|$)/i;

/** The parts of a note that players must not see. */
export function findSecrets(text: string, blocks: Blocks, isSecretHeading: (title: string) => boolean): Secrets {
  const marked = markedSpans(blocks.comments, text.length);
  const spans: Span[] = [...blocks.comments, ...marked.spans, ...informalSecrets(text, blocks, isSecretHeading)];
  for (const callout of blocks.callouts) {
    if (SECRET_KIND.test(wordsOf(callout.kind)) || isSecretHeading(callout.title)) spans.push(callout);
  }
  for (const fence of blocks.fences) if (SECRET_KIND.test(wordsOf(fence.language))) spans.push(fence);

  const hidden = mergeSpans(marked.spans);
  for (const [index, section] of blocks.sections.entries()) {
    if (!isSecretHeading(section.title)) continue;
    let end = section.end;
    // A heading that players never see cannot be what ends a secret section.
    for (let i = index + 1; !spanAt(hidden, section.start) && spanAt(hidden, end) && i < blocks.sections.length; i++) {
      const later = blocks.sections[i];
      if (later?.start === end) end = later.end;
    }
    spans.push({ start: section.start, end });
  }

  const openComments = blocks.comments.filter((comment) => !comment.closed);
  const unclosed = openComments.map(({ start, html }) => ({ start, marker: html ? "<!--" : "%%" }));
  return { spans: mergeSpans(spans), unclosed: [...marked.unclosed, ...unclosed] };
}

/** From each `<!-- gm-only -->` to its own `<!-- /gm-only -->`. Each kind of marker nests by itself. */
function markedSpans(comments: readonly Comment[], length: number): Secrets {
  const spans: Span[] = [];
  const open: { start: number; marker: string; kind: string }[] = [];
  for (const comment of comments) {
    const match = comment.closed && (comment.html || /only/i.test(comment.text)) ? MARKER.exec(comment.text) : null;
    if (!match?.[2]) continue;
    // `%% gm-only %%` opens a span too, but `%% GM only: the bell %%` is a whole comment.
    if (!comment.html && match[0].endsWith(":")) continue;
    const kind = match[2].toLowerCase().replace(/[\s_-]|s$/g, "");
    // `<!-- GM: remember the bell -->` is a whole comment; `<!-- spoiler: act two -->` opens a span.
    if (match[0].endsWith(":") && !/only|spoiler/.test(kind)) continue;
    if (!match[1]) {
      open.push({ start: comment.start, marker: comment.html ? `<!-- ${match[2]} -->` : `%% ${match[2]} %%`, kind });
      continue;
    }
    const index = open.findLastIndex((marker) => marker.kind === kind);
    const [opening] = index === -1 ? [] : open.splice(index, 1);
    if (opening) spans.push({ start: opening.start, end: comment.end });
  }
  return { spans: [...spans, ...open.map(({ start }) => ({ start, end: length }))], unclosed: open };
}
