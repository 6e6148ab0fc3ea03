// Secrets between two comments, such as `<!-- gm-only -->` and `<!-- /gm-only -->`.
import { addTo } from "../../basics/collections";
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
  const open = new Map<string, Marker[]>();
  for (const comment of comments) {
    const marker = asMarker(comment);
    if (!marker) continue;
    const key = `${marker.kind} ${marker.isBinding}`;
    const opening = marker.closes ? open.get(key)?.pop() : undefined;
    if (opening) spans.push({ start: opening.start, end: comment.end });
    if (!marker.closes) addTo(open, key, marker);
  }
  const unclosed = [...open.values()]
    .flat()
    .flatMap(({ start, marker, isBinding }) => (isBinding ? { start, marker } : []))
    .sort((a, b) => a.start - b.start);
  return { spans: [...spans, ...unclosed.map(({ start }) => ({ start, end: length }))], unclosed };
}
