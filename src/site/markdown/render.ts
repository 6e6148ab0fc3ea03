// A view's text as HTML. Links are lifted out before Markdown is parsed and put back after, so that a page's id can
// never show, whatever the text around it turns out to be: code, raw HTML or a broken table.
import type MarkdownIt from "markdown-it";
import { plainText, type PlayerText } from "../../campaign/view/player-text";
import type { Page } from "../../campaign/view/player-view";
import { scanBlocks } from "../../vault/blocks";
import { wordsOf } from "../../vault/text";
import { anchorOf } from "../addresses";
import { titleOf, type Site } from "../site";
import { balance, escapeHtml } from "./sanitize";
import { createMarkdown, type Environment } from "./syntax";

const VIEW_LINK = /(!?)\[\[([^[\]\n#|]+?)(?:#([^[\]\n|]*?))?(?:\\\|([^\]\n]*))?\]\]/g;
/** These two code points are set aside by Unicode for a program's own use. */
const PLACE = /\ufdd0(\d+)\ufdd1/g;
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
    const section = scanBlocks(markdown).sections.find(({ title }) => wordsOf(plainText(title)) === wanted);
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

function linkTag({ addresses }: Site, { id, subpath, label }: Lifted): string {
  const address = addresses.get(id);
  if (!address) return escapeHtml(label);
  return `<a href="${address}${subpath ? `#${anchorOf(subpath)}` : ""}">${escapeHtml(label)}</a>`;
}

/** `within` names the embeds that are open around this one. A cycle ends in a link. */
function embedTag(sheet: Sheet, link: Lifted, within: string[]): string {
  const { site } = sheet;
  const key = `${link.id}#${link.subpath ?? ""}`;
  const page = site.view.pages.get(link.id);
  const text = page?.body ?? site.sessions.get(link.id)?.record;
  const fits = !within.includes(key) && within.length <= DEEPEST_EMBED && sheet.texts < MOST_EMBEDS;
  const markdown =
    text && fits && site.addresses.has(link.id) && (link.subpath ? partOf(text.markdown, link.subpath) : text.markdown);
  if (!page || !markdown) return linkTag(site, link);
  const html = toHtml(sheet, { ...text, markdown }, [page.name], [...within, key]);
  return `<div class="embed">${html}<p class="source">${linkTag(site, { ...link, label: titleOf(page) })}</p></div>`;
}

function toHtml(sheet: Sheet, text: PlayerText, titles: string[], within: string[], level?: number): string {
  const { site } = sheet;
  // The view's own strings, which are quicker to look up again than the pieces that a pattern cuts out.
  const known = new Map<string, string>();
  for (const id of text.links.concat(text.images)) known.set(id, id);
  const lifted: Lifted[] = [];
  const source = text.markdown
    .replace(/[\0\r\ufdd0\ufdd1]/g, "")
    .replace(VIEW_LINK, (whole, bang: string, written: string, subpath: string | undefined, label: string = "") => {
      const id = known.get(written);
      if (id === undefined) return whole;
      const shown = /[*_`\\~=<&]/.test(label) ? plainText(label) || label : label;
      return `\ufdd0${lifted.push({ embed: bang !== "", id, subpath, label: shown }) - 1}\ufdd1`;
    });
  const spell = (marked: string): string => marked.replace(PLACE, (_, n: string) => lifted[Number(n)]?.label ?? "");

  const docId = sheet.texts++ > 0 ? String(sheet.texts) : undefined;
  const env: Environment = { say: site.say, titles, spell, level, ids: sheet.ids, docId };
  markdownIt ??= createMarkdown();
  let html = markdownIt.set({ linkify: source.includes("://") }).render(source, env);
  if (env.hasHtml) html = balance(html);
  // In an attribute there is no room for a link.
  if (html.includes("<img") || html.includes("<a href"))
    html = html.replace(/<(?:img|a) [^<>]*>/g, (tag) => tag.replace(PLACE, ""));

  return html.replace(/<p>\ufdd0(\d+)\ufdd1<\/p>|\ufdd0(\d+)\ufdd1/g, (_, alone?: string, inline?: string) => {
    const link = lifted[Number(alone ?? inline)];
    if (!link) return "";
    const image = site.images.get(link.id);
    let tag = image ? imageTag(image, link.label) : "";
    if (site.view.pages.has(link.id)) tag = link.embed ? embedTag(sheet, link, within) : linkTag(site, link);
    return alone && !tag.startsWith("<div") ? `<p>${tag}</p>` : tag;
  });
}

export function sheetFor(site: Site, page: Page): Sheet {
  return { site, page, ids: new Set(), texts: 0 };
}

/** `level` is that of the text's highest heading. */
export function renderText(sheet: Sheet, text: PlayerText, level = 2): string {
  const { page, site } = sheet;
  return toHtml(sheet, text, [page.name, titleOf(page), site.view.title], [`${page.id}#`], level);
}
