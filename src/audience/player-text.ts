// Markdown that players may read. It holds no secret, real name or query, and each link in it is `[[page id|label]]`.
import type { Entity } from "../campaign/entity";
import type { Surroundings } from "../campaign/people/real-names";
import { displayOf, findLinks, replaceLinks, wikiLink, type Link } from "../markdown/links";
import { escapeMarkdown, unescapeMarkdown } from "../markdown/writing";
import type { Span } from "../text/spans";
import type { Audience } from "./audience";
import { labelOf } from "./open-links";
import { holdsPart } from "./open-parts";
import { codeIn } from "./open-text";

export interface PlayerText {
  markdown: string;
  /** The ids of the pages that it links or embeds. */
  links: string[];
  /** The paths of the images that it shows. */
  images: string[];
}

/** Any address but the web's may name a note or a user: `obsidian://open?file=…`, `file:///Users/…`. */
const LOCAL_LINK = /(!?)\[([^[\]\n]*)\]\((?!\s*<?(?:https?:|mailto:))(?:[^()]|\([^()]*\)){0,600}\)/gi;
const LOCAL_ADDRESS =
  /(\])\((?!\s*<?(?:https?:|mailto:))(?:[^()]|\([^()]*\)){0,600}\)|<?\b(?:obsidian|file|app):\/\/[^\s>]*>?/gi;

function withoutLocalAddresses(text: string): string {
  return text.replace(LOCAL_LINK, (_, bang: string, label: string) => (bang ? "" : label)).replace(LOCAL_ADDRESS, "$1");
}

/** How many characters beside a stretch of text are read to tell what a real name in it means. */
const CONTEXT = 300;

/** `spans` must already be free of secrets. They lie in `note`, which may be an edited copy or a scrap of the entity's. */
export function toPlayerText(
  audience: Audience,
  entity: Entity,
  spans: readonly Span[],
  note = entity.note,
): PlayerText {
  const result: PlayerText = { markdown: "", links: [], images: [] };

  function rewrite(link: Link): string {
    const image = link.embed ? audience.image(link.target, entity.path) : undefined;
    if (image) {
      result.images.push(image);
      return `!${pipedLink(image, link.label && audience.rename(link.label))}`;
    }
    const found = audience.follow(link.target, entity.path);
    const target = found && audience.sees(found) && !/[[\]#|]/.test(found.path) ? found : undefined;
    const hasPart = target && link.subpath && holdsPart(target, audience.body(target), link.subpath);
    // Without its part, an embed would show the whole note, and `[[#Heading]]` would show the heading.
    if (link.subpath && !hasPart && (link.embed || !(link.target || link.label))) return "";
    const label = audience.rename(labelOf(link, target));
    if (!target && link.embed) return "";
    if (!target) return link.style === "markdown" ? label : escapeMarkdown(label);

    result.links.push(target.path);
    const part = hasPart ? `#${audience.rename(link.subpath ?? "").replace(/[[\]|]/g, " ")}` : "";
    return (link.embed ? "!" : "") + pipedLink(target.path + part, label || audience.rename(target.name));
  }

  const shownOf = (link: Link): string => audience.rename(displayOf(link));

  /** A link such as the one in "DM: [[Marcus]]" leads to no page, and is read as part of its sentence. */
  function onlyNamesPerson(link: Link): boolean {
    if (link.embed || link.subpath || link.style !== "wiki") return false;
    const found = audience.follow(link.target, entity.path);
    return !(found && audience.sees(found)) && shownOf(link) !== displayOf(link);
  }

  const text = audience.read(entity, spans, note);
  const code = codeIn(text);
  const hasAddresses = text.includes("](") || text.includes("://");
  const parts: string[] = [];
  // Real names are replaced in the stretches between links, which are gathered here.
  let stretch = { start: 0, text: "" };
  function endStretch(end: number): void {
    const around: Surroundings = () => ({
      before: replaceLinks(text.slice(Math.max(0, stretch.start - CONTEXT), stretch.start), shownOf),
      after: replaceLinks(text.slice(end, end + CONTEXT), shownOf),
    });
    parts.push(audience.rename(hasAddresses ? withoutLocalAddresses(stretch.text) : stretch.text, around));
  }
  let from = 0;
  for (const link of findLinks(text, 0, code)) {
    stretch.text += text.slice(from, link.start);
    from = link.end;
    if (onlyNamesPerson(link)) {
      stretch.text += escapeMarkdown(displayOf(link));
      continue;
    }
    endStretch(link.start);
    parts.push(rewrite(link));
    stretch = { start: from, text: "" };
  }
  stretch.text += text.slice(from);
  endStretch(text.length);
  result.markdown = parts.join("").trimEnd();
  return result;
}

/** All that the audience may read of a note's body. */
export function bodyOf(audience: Audience, entity: Entity): PlayerText {
  return toPlayerText(audience, entity, audience.body(entity));
}

/** One after another, less any that only repeats what has been said. */
export function joinTexts(texts: PlayerText[]): PlayerText {
  return texts.reduce((all, { markdown, links, images }) =>
    all.markdown.includes(markdown)
      ? all
      : {
          markdown: `${all.markdown}\n\n${markdown}`.trim(),
          links: [...all.links, ...links],
          images: [...all.images, ...images],
        },
  );
}

/** The pipe is always escaped, so that the link is whole inside a table too. */
export function pipedLink(id: string, label: string | undefined): string {
  return wikiLink(id, label).replace("|", "\\|");
}

const WEB_LINK = /!?\[([^[\]\n]*)\]\([^)[\n]*\)/g;
const TAG_OR_ID = /<\/?[a-z][^<>]*>|\[\^[^\]\n]*\]:?|\s\^[\w-]+$/gim;
const LINE_MARKS =
  /^(?=[^A-Za-z\n])[ \t>]*(\[![^\]\n]*\][+-]?|#{1,6}(?= )|(?:[-*+]|\d+[.)])(?: \[.\])?(?= )|[-*_]{3,}$|(?:```|~~~).*)? */gm;
const EMPHASIS = /\\.|(\*+|~~|==|`+|\b_+|_+\b)/g;

/**
 * The words of Markdown without its marks, line by line. It takes scraps too, such as one line of a list. The ledger
 * holds fingerprints of its results, so a change here can make a vault's prose stale.
 */
export function plainText(markdown: string): string {
  const text = replaceLinks(markdown, (link) => (link.embed ? "" : displayOf(link)))
    .replace(WEB_LINK, "$1")
    .replace(TAG_OR_ID, "")
    .replace(LINE_MARKS, "")
    .replace(EMPHASIS, (whole, mark?: string) => (mark ? "" : whole));
  return unescapeMarkdown(text).trim();
}
