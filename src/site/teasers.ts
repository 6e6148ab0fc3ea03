// A few plain words about a page, for lists, link previews and search.
import { decodeHTMLStrict } from "entities";
import { plainText, type PlayerText } from "../audience/player-text";
import { factText, type SessionView } from "../audience/player-view";
import { lineEnd } from "../text/strings";
import { withoutPluginSyntax } from "./blocks/plugin-syntax";
import { clip } from "./wording";

/** Markdown may spell a character as HTML does, as in `&mdash;`. */
export function decodeEntities(text: string): string {
  return text.includes("&") ? decodeHTMLStrict(text) : text;
}

/** The words of Markdown as a reader sees them. A tag that ends a line or a cell keeps them apart. */
export function readableWords(markdown: string): string {
  return decodeEntities(plainText(markdown.replace(/<br ?\/?>|<\/(td|th|li|p|div)>/gi, " ")));
}

/** The first words of a text, less its headings, tables, labelled lines and web addresses. */
export function openingOf(text: PlayerText | undefined, length = 220): string | undefined {
  const { markdown = "" } = text ?? {};
  const head = withoutPluginSyntax(
    markdown.length > 3000 ? markdown.slice(0, 3000).replace(/\[\[[^\]]*$/, "") : markdown,
  );
  let opening = "";
  for (let at = 0; at < head.length && opening.length <= length;) {
    const line = head.slice(at, lineEnd(head, at));
    at += line.length + 1;
    if (!line || /^[\s>]*(#|```|\[!|\^[\w-]+\s*$)|^\W*\*\*[^*]*(\*\*)?:|(^|[^\\])\|/.test(line)) continue;
    const words = readableWords(line)
      .replace(/https?:\/\/\S+/g, "")
      .trim();
    const needsStop = /^\s*[-*+] /.test(line) && /[\p{L}\p{N}]$/u.test(words);
    if (words) opening += `${opening && " "}${words}${needsStop ? "." : ""}`;
  }
  return clip(opening, length) || undefined;
}

export function teaserOf({ page, record }: SessionView, length?: number): string | undefined {
  const summary = factText(page, "summary");
  return summary ? decodeEntities(summary) : openingOf(record, length);
}
