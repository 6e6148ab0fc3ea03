// Obsidian plays a video that is embedded like a picture. The site links to it, and so asks nothing of its host.
import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import type { Environment } from "../markdown/environment";
import { escapeHtml, webLinkTag } from "../markdown/sanitize";

const VIDEO = /^https?:\/\/([\w-]+\.)?(youtube(-nocookie)?\.com|youtu\.be|vimeo\.com)\//i;

export function youtube(md: MarkdownIt): void {
  const asPicture = md.renderer.rules.image;
  md.renderer.rules.image = (tokens, i, options, env: Environment, renderer) => {
    const token = tokens[i] as Token;
    const url = token.attrGet("src") ?? "";
    if (!VIDEO.test(url)) return asPicture?.(tokens, i, options, env, renderer) ?? "";
    const label = token.content.replace(/(^|\|)\d+(x\d+)?$/, "") || env.say("Watch the video");
    return `${webLinkTag(url)}${escapeHtml(label)}</a>`;
  };
}
