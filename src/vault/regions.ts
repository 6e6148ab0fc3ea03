// A region is a stretch of a note's body that the plugin keeps current. Its markers are comments, so readers never
// see them.
import type { Span } from "../text/spans";
import { lineEndingOf } from "../text/strings";

const opening = (name: string): string => `<!-- campaign-vault:${name} -->`;
const closing = (name: string): string => `<!-- /campaign-vault:${name} -->`;

export function isRegionMarker(commentText: string): boolean {
  return /^\/?campaign-vault:/.test(commentText);
}

/** The text between a region's markers. */
export function findRegion(text: string, name: string): Span | undefined {
  const at = text.indexOf(opening(name));
  const end = at === -1 ? -1 : text.indexOf(closing(name), at);
  return end === -1 ? undefined : { start: at + opening(name).length, end };
}

export function readRegion(text: string, name: string): string | undefined {
  const span = findRegion(text, name);
  return span && text.slice(span.start, span.end).replace(/\r\n/g, "\n").trim();
}

export function regionBlock(name: string, content: string): string {
  return `${opening(name)}\n\n${content.trim()}\n\n${closing(name)}`;
}

/** Replaces a region's content, or adds the region at the end under `heading`. */
export function writeRegion(text: string, name: string, content: string, heading?: string): string {
  const span = findRegion(text, name);
  if (!span) return appendBlock(text, (heading ? `## ${heading}\n\n` : "") + regionBlock(name, content));
  const inner = `\n\n${content.trim()}\n\n`.replace(/\r?\n/g, lineEndingOf(text));
  return text.slice(0, span.start) + inner + text.slice(span.end);
}

/** Adds a block after a blank line, with the note's own line endings. */
export function appendBlock(text: string, block: string): string {
  const gap = text === "" || /\n\r?\n$/.test(text) ? "" : text.endsWith("\n") ? "\n" : "\n\n";
  return text + `${gap}${block}\n`.replace(/\r?\n/g, lineEndingOf(text));
}
