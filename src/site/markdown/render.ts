// A view's text as HTML. Links are lifted out before Markdown is parsed and put back after, so that a page's id can
// never show, whatever the text around it turns out to be: code, raw HTML or a broken table.
import type MarkdownIt from "markdown-it";
import { plainText, type PlayerText } from "../../audience/player-text";
import type { Page } from "../../audience/player-view";
import { parseBlocks } from "../../markdown/blocks";
import { wordsOf } from "../../text/fold";
import { holdsAny } from "../../text/strings";
import { anchorOf } from "../addresses";
import { titleOf, type Site } from "../site";
import { balance, escapeHtml } from "./sanitize";
import { createMarkdown, type Environment } from "./syntax";

const VIEW_LINK = /\[\[([^[\]\n#|]+?)(?:#([^[\]\n|]*?))?(?:\\\|([^\]\n]*))?\]\]/g;
/** No entity can spell these two control characters, and they take one byte in a string. */
const PLACE = /\x80(\d+)\x81/g;
const STRAYS = [..."\0\r\x80\x81"];
const MOST_EMBEDS = 40;
const DEEPEST_EMBED = 4;

interface Lifted {
  embed: boolean;
  id: string;
  subpath?: string;
  label: string;
}

/** What the texts of one page share. */
export interface Sheet {
  site: Site;
  page: Page;
  ids: Set<string>;
  texts: number;
}

let markdownIt: MarkdownIt | undefined;

/** The heading's section, or the block with that id. */
function partOf(markdown: string, subpath: string): string {
  if (!subpath.startsWith("^")) {
    const wanted = wordsOf(subpath.split("#").pop() ?? "");
    const section = parseBlocks(markdown).sections.find(({ title }) => wordsOf(plainText(title)) === wanted);
    return section ? markdown.slice(section.start, section.end) : "";
  }
  const blocks = markdown.split(/\n[ \t]*\n/);
  const isMarked = (line: string): boolean => line.trimEnd().endsWith(subpath);
  const at = blocks.findIndex((block) => block.split("\n").some(isMarked));
  const line = blocks[at]?.split("\n").find(isMarked)?.trim() ?? "";
  if (/^([-*+]|\d+[.)]) /.test(line)) return line;
  // The id of a table, a quote or a list stands alone below it.
  return (blocks[at]?.trim() === subpath ? blocks[at - 1] : blocks[at])?.replace(/^#{1,6} .*\n/, "") ?? "";
}

function imageTag(address: string, label: string): string {
  const [size = "", width] = /(?:^|\s)(\d{1,4})(?:x\d+)?$/.exec(label) ?? [];
  const alt = escapeHtml(label.slice(0, label.length - size.length));
  return `<img src="${address}" alt="${alt}"${width ? ` width="${width}"` : ""} loading="lazy">`;
}

function linkTag({ subpath, label }: Lifted, address: string | undefined): string {
  if (!address) return escapeHtml(label);
  return `<a href="${address}${subpath ? `#${anchorOf(subpath)}` : ""}">${escapeHtml(label)}</a>`;
}

/** `within` names the embeds that are open around this one. A cycle ends in a link. */
function embedTag(sheet: Sheet, link: Lifted, within: string[]): string {
  const { site } = sheet;
  const key = `${link.id}#${link.subpath ?? ""}`;
  const page = site.view.pages.get(link.id);
  const address = site.addresses.get(link.id);
  const text = page?.body ?? site.sessions.get(link.id)?.record;
  const fits = !within.includes(key) && within.length <= DEEPEST_EMBED && sheet.texts < MOST_EMBEDS;
  const markdown = text && fits && address && (link.subpath ? partOf(text.markdown, link.subpath) : text.markdown);
  if (!page || !markdown) return linkTag(link, address);
  const html = toHtml(sheet, { ...text, markdown }, [page.name], [...within, key]);
  return `<div class="embed">${html}<p class="source">${linkTag({ ...link, label: titleOf(page) }, address)}</p></div>`;
}

/** The Markdown with a numbered place for each link. */
function lift({ markdown, links, images }: PlayerText): { source: string; lifted: Lifted[] } {
  const text = holdsAny(markdown, STRAYS)
    ? STRAYS.reduce((rest, mark) => rest.replaceAll(mark, ""), markdown)
    : markdown;
  const lifted: Lifted[] = [];
  let known: Set<string> | undefined;
  let source = "";
  let from = 0;
  let next = 0;
  for (let match = VIEW_LINK.exec(text); match; match = VIEW_LINK.exec(text)) {
    const { 1: written = "", 2: subpath, 3: label = "", index } = match;
    // The view's own string is quicker to look up than a piece that was cut out, and links mostly come in its order.
    const id = written === links[next] ? (links[next++] as string) : written;
    if (id !== links[next - 1] && !(known ??= new Set([...links, ...images])).has(id)) continue;
    const embed = text[index - 1] === "!";
    const shown = /[*_`\\~=<&]/.test(label) ? plainText(label) || label : label;
    source += `${text.slice(from, embed ? index - 1 : index)}\x80${lifted.length}\x81`;
    lifted.push({ embed, id, subpath, label: shown });
    from = VIEW_LINK.lastIndex;
  }
  return { source: source + text.slice(from), lifted };
}

function tagFor(sheet: Sheet, link: Lifted, within: string[]): string {
  const { site } = sheet;
  const address = site.addresses.get(link.id);
  if (address && !link.embed) return linkTag(link, address);
  if (site.view.pages.has(link.id)) return link.embed ? embedTag(sheet, link, within) : linkTag(link, address);
  const image = site.images.get(link.id);
  return image ? imageTag(image, link.label) : "";
}

function toHtml(sheet: Sheet, text: PlayerText, titles: string[], within: string[], level?: number): string {
  const { source, lifted } = lift(text);
  const spell = (marked: string): string =>
    marked.includes("\x80") ? marked.replace(PLACE, (_, n: string) => lifted[Number(n)]?.label ?? "") : marked;

  const docId = sheet.texts++ > 0 ? String(sheet.texts) : undefined;
  const env: Environment = { say: sheet.site.say, titles, spell, level, ids: sheet.ids, docId };
  markdownIt ??= createMarkdown();
  markdownIt.options.linkify = source.includes("://");
  let html = markdownIt.render(source, env);
  if (env.hasHtml) html = balance(html);
  // In an attribute there is no room for a link.
  if (html.includes("<img") || html.includes("<a href"))
    html = html.replace(/<(?:img|a) [^<>]*>/g, (tag) => tag.replace(PLACE, ""));

  const pieces = html.split(PLACE);
  for (let i = 1; i < pieces.length; i += 2) {
    const link = lifted[Number(pieces[i])];
    const tag = (pieces[i] = link ? tagFor(sheet, link, within) : "");
    if (!link?.embed || !tag.startsWith("<div")) continue;
    // An embed that stands alone takes the place of its paragraph.
    const [before = "", , after = ""] = pieces.slice(i - 1, i + 2);
    if (before.endsWith("<p>") && after.startsWith("</p>"))
      pieces.splice(i - 1, 3, before.slice(0, -3), tag, after.slice(4));
  }
  return pieces.join("");
}

export function sheetFor(site: Site, page: Page): Sheet {
  return { site, page, ids: new Set(), texts: 0 };
}

/** `level` is that of the text's highest heading. */
export function renderText(sheet: Sheet, text: PlayerText, level = 2): string {
  const { page, site } = sheet;
  return toHtml(sheet, text, [page.name, titleOf(page), site.view.title], [`${page.id}#`], level);
}
