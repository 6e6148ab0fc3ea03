import { extensionOf } from "../../vault/paths";

/** These stand within a line, so the text runs on across them. */
const INLINE_TAG = /<\/?(?:a|b|code|del|em|i|mark|s|strong)(?: [^>]*)?>/g;
/** Any other tag, with the text of an attribute that is shown to a reader, or an element whose content is not shown. */
const MARKUP =
  /<[^>]*? (?:alt|aria-label|title|description" content|title" content)="([^"]*)"[^>]*>|<(style|pubDate|guid|link)(?: [^>]*)?>[^<]*<\/\2>|<[^>]*>/g;
const CSS_COMMENT_OR_STRING = /\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g;
/** An entry of the search index opens with a page's address, which may have been cut in the middle of a word. */
const INDEX_SYNTAX = /^\["[^"]*","|","|"\],?$|\\n/gm;

/** What a reader could find in a file of the site, line by line and without its markup. */
export function readableText(address: string, content: string): string {
  const extension = extensionOf(address);
  if (extension === "css") return content.match(CSS_COMMENT_OR_STRING)?.join("\n") ?? "";
  if (extension === "js") return content.replace(INDEX_SYNTAX, "\n").replace(/\\(?:u[\da-f]{4}|.)/g, " ");
  return content
    .replace(INLINE_TAG, "")
    .replace(MARKUP, "\n$1\n")
    .replace(/&(amp;)?\w+;/g, " ");
}
