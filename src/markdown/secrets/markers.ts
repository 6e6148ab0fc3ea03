// Secrets between two comments, such as `<!-- gm-only -->` and `<!-- /gm-only -->`.
import { wordsOf } from "../../text/fold";
import { isGmName, isSecretLabel, saysGmOnly } from "../../text/secret-words";
import type { Span } from "../../text/spans";
import type { Comment } from "../inline";

export interface UnclosedMarker {
  start: number;
  marker: string;
}

interface Marker extends UnclosedMarker {
  /** Each kind of marker nests by itself. */
  kind: string;
  closes: boolean;
  /** Whether it hides the rest of the note if it is never closed. Others may be no more than a remark. */
  isBinding: boolean;
}

const MARKER = /^(\/|end[\s-]+)?\s*([^:\n]{2,40}?)\s*(:|$)/i;

function asMarker({ start, text, html, closed }: Comment): Marker | undefined {
  const [, closing, name = "", colon] = (closed && MARKER.exec(text)) || [];
  if (!isSecretLabel(name) && !isGmName(name)) return undefined;
  const kind = wordsOf(name).replace(/ |s$/g, "");
  // `<!-- spoiler: act two -->` opens a span, but `<!-- GM: the bell -->` and `%% GM only: the bell %%` are remarks.
  if (colon && !(html && (saysGmOnly(name) || kind === "spoiler"))) return undefined;
  const isBinding = saysGmOnly(name) || (html && /^(gm|dm|secret|spoiler)$/.test(kind));
  return { start, marker: html ? `<!-- ${name} -->` : `%% ${name} %%`, kind, closes: closing !== undefined, isBinding };
}

export function markedSecrets(comments: Comment[], length: number): { spans: Span[]; unclosed: UnclosedMarker[] } {
  const spans: Span[] = [];
  const open: Marker[] = [];
  for (const comment of comments) {
    const marker = asMarker(comment);
    if (!marker) continue;
    if (!marker.closes) {
      open.push(marker);
      continue;
    }
    const index = open.findLastIndex(({ kind, isBinding }) => kind === marker.kind && isBinding === marker.isBinding);
    const [opening] = index === -1 ? [] : open.splice(index, 1);
    if (opening) spans.push({ start: opening.start, end: comment.end });
  }
  const unclosed = open.filter(({ isBinding }) => isBinding).map(({ start, marker }) => ({ start, marker }));
  return { spans: [...spans, ...unclosed.map(({ start }) => ({ start, end: length }))], unclosed };
}
