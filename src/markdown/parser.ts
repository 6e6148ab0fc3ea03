// The one Markdown parser: markdown-it with Obsidian's syntax. A note's outline and the site's pages both come from it.
// A new kind of block is a file in `syntax/`, named here.
import MarkdownIt, { type PluginSimple } from "markdown-it";
import footnotes from "markdown-it-footnote";
import { callouts } from "./syntax/callouts";
import { comments } from "./syntax/comments";
import { highlights } from "./syntax/highlights";
import { math } from "./syntax/math";

export function createParser(): MarkdownIt {
  // The footnote plugin's typings name markdown-it's CommonJS build.
  const md = new MarkdownIt({ html: true }).use(footnotes as unknown as PluginSimple);
  return md.use(comments).use(callouts).use(math).use(highlights);
}
