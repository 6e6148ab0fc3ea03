// A view's text as HTML. Links are lifted out before Markdown is parsed and put back after, so that a page's id can
// never show, whatever the text around it turns out to be: code, raw HTML or a broken table.
import type MarkdownIt from "markdown-it";
import { BLOCK_MARK, type Block, type DrawnText } from "../../audience/blocks/block";
import { plainText, type PlayerText } from "../../audience/player-text";
import { asDrawn, type Page } from "../../audience/player-view";
import { memo } from "../../basics/collections";
import { parseBlocks, type Leaf } from "../../markdown/blocks";
import { wordsOf } from "../../text/fold";
import { anchorOf } from "../addresses";
import { drawBlock } from "../blocks/blocks";
import type { Drawing } from "../blocks/drawing";
import { pictureTag } from "../blocks/pictures";
import { imageOf } from "../images";
import { titleOf, type Site } from "../site";
import type { Environment } from "./environment";
import { createRenderer } from "./renderer";
import { balance, escapeHtml } from "./sanitize";

const VIEW_LINK = /(!?)\[\[([^[\]\n#|]+?)(?:#([^[\]\n|]*?))?(?:\\\|([^\]\n]*))?\]\]/g;
/** Stands for a link while the text is parsed. No HTML entity can produce these two control characters. */
const PLACEHOLDER = /\x80(\d+)\x81/g;
const MOST_EMBEDS = 40;
const DEEPEST_EMBED = 4;

interface ViewLink {
  embed: boolean;
  id: string;
  subpath?: string;
  label: string;
  /** Another plugin's block is lifted out as an embed is. */
  block?: Block;
}

type Text = PlayerText & Partial<DrawnText>;

/** What the texts of one page share. */
export interface RenderContext {
  site: Site;
  page: Page;
  ids: Set<string>;
  texts: number;
}

let markdownIt: MarkdownIt | undefined;
/** Every cell of a query's table is rendered with the same long list of links. */
const setOf = memo((ids: string[]) => new Set(ids));

/** The heading's section, or the block with that id. */
function partOf(markdown: string, subpath: string): string {
  if (!subpath.startsWith("^")) {
    const wanted = wordsOf(subpath.split("#").pop() ?? "");
    const section = parseBlocks(markdown).sections.find(({ title }) => wordsOf(plainText(title)) === wanted);
    return section ? markdown.slice(section.start, section.end) : "";
  }
  const { leaves } = parseBlocks(markdown);
  const linesOf = ({ start, end }: Leaf): string[] =>
    markdown
      .slice(start, end)
      .trim()
      .split(/\s*\n\s*/);
  const marked = leaves.find((leaf) => linesOf(leaf).some((line) => line.endsWith(subpath)));
  if (!marked) return "";
  const lines = linesOf(marked);
  if (marked.listDepth > 0 && lines.at(-1) !== subpath) return lines.join("\n");
  // The id of a table, a quote or a list stands alone below it, and means all of it.
  const last = leaves.indexOf(marked) - (lines[0] === subpath ? 1 : 0);
  const opensBlock = (leaf: Leaf, i: number): boolean =>
    i === 0 ||
    leaves[i - 1]?.kind === "heading" ||
    /\n\s*\n/.test(markdown.slice((leaves[i - 1]?.end ?? 0) - 1, leaf.start));
  const first = leaves.slice(0, last + 1).findLast(opensBlock);
  return first ? markdown.slice(first.start, leaves[last]?.end) : "";
}

function linkTag({ subpath, label }: ViewLink, address: string | undefined): string {
  if (!address) return escapeHtml(label);
  return `<a href="${address}${subpath ? `#${anchorOf(subpath)}` : ""}">${escapeHtml(label)}</a>`;
}

/** `within` names the embeds that are open around this one. A cycle ends in a link. */
function embedTag(context: RenderContext, link: ViewLink, within: string[]): string {
  const { site } = context;
  const key = `${link.id}#${link.subpath ?? ""}`;
  const page = site.view.pages.get(link.id);
  const address = site.addresses.get(link.id);
  const own = page?.body ?? site.sessions.get(link.id)?.record;
  const text = own && asDrawn(site.view, own);
  const fits = !within.includes(key) && within.length <= DEEPEST_EMBED && context.texts < MOST_EMBEDS;
  const markdown = text && fits && address && (link.subpath ? partOf(text.markdown, link.subpath) : text.markdown);
  if (!page || !markdown) return linkTag(link, address);
  const html = toHtml(context, { ...text, markdown }, [page.name], [...within, key]);
  return `<div class="embed">${html}<p class="source">${linkTag({ ...link, label: titleOf(page) }, address)}</p></div>`;
}

/** The Markdown with a numbered placeholder for each link. */
function lift({ markdown, links, images, blocks }: Text): { source: string; lifted: ViewLink[] } {
  const isKnown = (id: string): boolean => setOf(links).has(id) || setOf(images).has(id);
  const lifted: ViewLink[] = [];
  const source = markdown
    .replace(/[\x80\x81]/g, "")
    .replace(VIEW_LINK, (whole, bang: string, id: string, subpath: string | undefined, label: string = "") => {
      if (!isKnown(id)) return whole;
      const shown = /[*_`\\~=<&]/.test(label) ? plainText(label) || label : label;
      lifted.push({ embed: bang === "!", id, subpath, label: shown });
      return `\x80${lifted.length - 1}\x81`;
    })
    .replace(BLOCK_MARK, (_, number: string) => {
      const block = blocks?.get(Number(number));
      return block ? `\x80${lifted.push({ embed: true, id: "", label: "", block }) - 1}\x81` : "";
    });
  return { source, lifted };
}

function tagFor(context: RenderContext, link: ViewLink, within: string[]): string {
  const { site } = context;
  const address = site.addresses.get(link.id);
  if (address && !link.embed) return linkTag(link, address);
  if (site.view.pages.has(link.id)) return link.embed ? embedTag(context, link, within) : linkTag(link, address);
  const image = imageOf(site, link.id, "text");
  return image ? pictureTag(image, link.label) : "";
}

function blockTag(context: RenderContext, block: Block, { links, images }: Text, within: string[]): string {
  const filledWith: Drawing["filledWith"] = (markdown) => ({
    dangerouslySetInnerHTML: { __html: toHtml(context, { markdown, links, images }, "inline", within) },
  });
  return drawBlock(block, { site: context.site, page: context.page, filledWith });
}

/** `titles` are those that a first heading need not repeat. A text within a block is `inline`, and has no headings. */
function toHtml(
  context: RenderContext,
  text: Text,
  titles: string[] | "inline",
  within: string[],
  level?: number,
): string {
  const { source, lifted } = lift(text);
  const withLabels = (marked: string): string =>
    marked.replace(PLACEHOLDER, (_, n: string) => lifted[Number(n)]?.label ?? "");

  const isInline = titles === "inline";
  const docId = !isInline && context.texts++ > 0 ? String(context.texts) : undefined;
  const env: Environment = {
    say: context.site.say,
    titles: isInline ? [] : titles,
    withLabels,
    level,
    ids: context.ids,
    docId,
  };
  markdownIt ??= createRenderer();
  // Only a whole address becomes a link, and looking for one is slow.
  markdownIt.options.linkify = source.includes("://");
  let html = isInline ? markdownIt.renderInline(source, env) : markdownIt.render(source, env);
  if (env.hasHtml) html = balance(html);
  // In an attribute there is no room for a link.
  html = html.replace(/<(?:img|a) [^<>]*>/g, (tag) => tag.replace(PLACEHOLDER, ""));

  const pieces = html.split(PLACEHOLDER);
  for (let i = 1; i < pieces.length; i += 2) {
    const link = lifted[Number(pieces[i])];
    const tag = link?.block ? blockTag(context, link.block, text, within) : link ? tagFor(context, link, within) : "";
    pieces[i] = tag;
    if (!link?.embed || !tag.startsWith("<div")) continue;
    // An embed that stands alone takes the place of its paragraph.
    const [before = "", , after = ""] = pieces.slice(i - 1, i + 2);
    if (before.endsWith("<p>") && after.startsWith("</p>"))
      pieces.splice(i - 1, 3, before.slice(0, -3), tag, after.slice(4));
  }
  return pieces.join("");
}

export function renderContextFor(site: Site, page: Page): RenderContext {
  return { site, page, ids: new Set(), texts: 0 };
}

/** `level` is that of the text's highest heading. */
export function renderText(context: RenderContext, text: PlayerText, level = 2): string {
  const { page, site } = context;
  return toHtml(context, asDrawn(site.view, text), [page.name, titleOf(page), site.view.title], [`${page.id}#`], level);
}
