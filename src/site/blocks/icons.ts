// The Iconize plugin draws `:LiSword:` as an icon from a pack that the site lacks. It is only ornament, so it goes.
import type MarkdownIt from "markdown-it";
import type { StateCore } from "markdown-it";

const ICON = /:(?:Li|Fa[sbr]|Ri|Ra|Ti|Bo|Co|Si|Ib|Oc)[A-Z]\w*: ?/g;

export function withoutIcons(text: string): string {
  return text.replace(ICON, "");
}

function dropIcons({ tokens }: StateCore): void {
  for (const token of tokens) if (token.type === "inline") token.content = withoutIcons(token.content);
}

export function icons(md: MarkdownIt): void {
  md.core.ruler.after("block", "icons", dropIcons);
}
