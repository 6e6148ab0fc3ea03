// A part of the search index. It is written from plain texts, so that another thread can do it.
import { plainText } from "../audience/player-text";

/** `about` is a JSON list of a page's address, title, kind and other names. The last two are Markdown. */
export type IndexEntry = [about: string, facts: string, record: string, body: string];

/** A text as JSON, less its tables' rules and its blank lines. */
function searchable(text: string): string {
  const words = (text.includes("|") ? text.replace(/\|[ |:-]*/g, " ") : text).trim();
  // `JSON.stringify` is slow over a long text, and most have nothing to escape but quotes and line breaks.
  if (/[^\n -[\]-\ud7ff]/.test(words)) return JSON.stringify(words.replace(/\n\s+/g, "\n"));
  return `"${words.replaceAll('"', '\\"').replace(/\n\s*/g, "\\n")}"`;
}

/** A script and not JSON, since a page that was opened from disk may fetch nothing. */
export function indexScript(entries: IndexEntry[]): string {
  const lines = entries.map(
    ([about, facts, record, body]) =>
      `${about.slice(0, -1)},${searchable([facts, plainText(record), plainText(body)].join("\n"))}]`,
  );
  return `addToIndex([\n${lines.join(",\n")}\n]);\n`;
}
