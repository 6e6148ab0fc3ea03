// Markdown that players may read. It holds no secret, real name or query, and each link in it is `[[page id|label]]`.
import { displayOf, findLinks, wikiLink, type Link } from "../../vault/links";
import { escapeMarkdown, unescapeMarkdown } from "../../vault/markdown";
import type { Note } from "../../vault/note";
import { isImagePath, isInside } from "../../vault/paths";
import { mergeSpans, subtractSpans, type Span } from "../../vault/spans";
import { follow, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { realNamesIn, replaceRealNames } from "../real-names";

export interface PlayerText {
  markdown: string;
  /** The ids of the pages that it links or embeds. */
  links: string[];
  /** The paths of the images that it shows. */
  images: string[];
}

/** Other plugins' blocks. Their source names notes and fields that players should not read. */
const QUERY_LANGUAGE =
  /^(dataview|datacore|query|tasks|base|statblock|leaflet|meta-bind|button|encounter|initiative|templater|timeline|calendarium|chronos|aat-|mapview|zoommap|folder-overview|ccard|custom-frames|js-engine|run-|dice|tracker|kanban|excalidraw|compressed-json|mermaid)/;
const INLINE_QUERY = /^`+\s*(\$?=|(INPUT|VIEW|BUTTON)\[|dice[\w+-]*:|encounter:)/;

function queriesIn({ text, blocks }: Note): Span[] {
  const queries = [
    ...blocks.fences.filter(({ language }) => QUERY_LANGUAGE.test(language)),
    ...blocks.code.filter(({ start, end }) => INLINE_QUERY.test(text.slice(start, Math.min(end, start + 40)))),
  ];
  const templater = text.includes("<%") ? [...text.matchAll(/<%[^]*?(%>|$)/g)] : [];
  return [...queries, ...templater.map((match) => ({ start: match.index, end: match.index + match[0].length }))];
}

/** The image that a link means, unless it lies in a private folder. */
export function publicImage({ vault, config }: Campaign, target: string, from: string): string | undefined {
  const path = vault.resolve(target, from);
  if (!path || !isImagePath(path)) return undefined;
  const aside = [config.inbox_folder, config.archive_folder, ...config.hidden_folders];
  return aside.some((folder) => isInside(path, folder)) ? undefined : path;
}

/** `spans` must already be free of secrets. */
export function toPlayerText(
  campaign: Campaign,
  note: Note,
  spans: readonly Span[],
  isVisible: (entity: Entity) => boolean,
): PlayerText {
  const result: PlayerText = { markdown: "", links: [], images: [] };
  const clean = (text: string): string => replaceRealNames(text, realNamesIn(campaign));

  function rewrite(link: Link): string {
    const image = link.embed ? publicImage(campaign, link.target, note.path) : undefined;
    if (image) {
      result.images.push(image);
      return `![[${image}${link.label ? `\\|${clean(link.label)}` : ""}]]`;
    }
    const target = follow(campaign, link.target, note.path);
    const label = clean(displayOf(link));
    if (!target || !isVisible(target))
      return link.embed ? "" : link.style === "markdown" ? label : escapeMarkdown(label);
    result.links.push(target.path);
    const id = target.path + (link.subpath ? `#${link.subpath}` : "");
    // The pipe is always escaped, so that the link is whole inside a table too.
    return `${link.embed ? "!" : ""}${wikiLink(id, label).replace("|", "\\|")}`;
  }

  const queries = mergeSpans(queriesIn(note));
  let next = 0;
  for (const span of spans.flatMap((whole) => subtractSpans(whole, queries))) {
    let from = span.start;
    for (let link = note.links[next]; link && link.start < span.end; link = note.links[++next]) {
      if (link.start < from) continue;
      result.markdown += clean(note.text.slice(from, link.start)) + (link.end <= span.end ? rewrite(link) : "");
      from = Math.min(link.end, span.end);
    }
    result.markdown += clean(note.text.slice(from, span.end));
  }
  result.markdown = result.markdown
    .replace(/\r\n/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd();
  return result;
}

/** The words of Markdown without its marks, line by line. */
export function plainText(markdown: string): string {
  let text = "";
  let from = 0;
  for (const link of findLinks(markdown)) {
    text += markdown.slice(from, link.start) + (link.embed ? "" : displayOf(link));
    from = link.end;
  }
  return unescapeMarkdown(
    (text + markdown.slice(from))
      .replace(/!?\[([^[\]\n]*)\]\([^)\n]*\)/g, "$1")
      .replace(/<\/?[a-z][^<>]*>|\[\^[^\]\n]*\]:?|\s\^[\w-]+$/gim, "")
      .replace(
        /^[ \t>]*(\[![^\]\n]*\][+-]?|#{1,6}(?= )|(?:[-*+]|\d+[.)])(?: \[.\])?(?= )|[-*_]{3,}$|(?:```|~~~).*)? */gm,
        "",
      )
      .replace(/\\.|(\*+|~~|==|`+|\b_+|_+\b)/g, (whole, mark?: string) => (mark ? "" : whole)),
  ).trim();
}
