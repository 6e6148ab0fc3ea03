import MarkdownIt from "markdown-it";
import type { PlayerText } from "../campaign/view/player-text";
import { displayOf, findLinks } from "../vault/links";
import { escapeMarkdown } from "../vault/markdown";
import { imageAddress } from "./addresses";

const renderer = new MarkdownIt({ html: false });

export function renderMarkdown({ markdown, images }: PlayerText, addresses: Map<string, string>): string {
  let standard = "";
  let from = 0;
  for (const link of findLinks(markdown)) {
    const label = escapeMarkdown(displayOf(link));
    const address = addresses.get(link.target);
    const image = images.includes(link.target) && `![](${imageAddress(link.target)})`;
    standard += markdown.slice(from, link.start) + (image || (address ? `[${label}](${address})` : label));
    from = link.end;
  }
  return renderer.render(standard + markdown.slice(from));
}
