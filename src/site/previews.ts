// What a link's preview shows of each page. The script assets/site.js loads these in parts, when a link is first tried.
import { factText, type Page } from "../audience/player-view";
import { imageOf } from "./images";
import { ancestryAndClass } from "./parts/pieces";
import { sightingsOf } from "./play/knowledge";
import { kindOf, titleOf, type Site } from "./site";
import { openingOf, teaserOf } from "./teasers";
import { clip } from "./wording";

type Preview = [address: string | undefined, title: string, kind: string, epithet: string, text: string, icon: string];

const PREVIEWS_PER_PART = 150;
const BLURB_LENGTH = 240;

/** How the page's own text opens, or else the latest that the sessions say of it. */
export function blurbOf(site: Site, page: Page): string | undefined {
  const session = site.sessions.get(page.id);
  const told = (): string | undefined => sightingsOf(site.view, page).findLast(({ quotes }) => quotes[0])?.quotes[0];
  const text = session ? teaserOf(session) : (openingOf(page.body) ?? told());
  return text && clip(text, BLURB_LENGTH);
}

export function previewParts({ addresses }: Site): number {
  return 2 ** Math.ceil(Math.log2(Math.max(1, addresses.size / PREVIEWS_PER_PART)));
}

/** assets/site.js works out the same number. */
export function previewPartOf(address: string, parts: number): number {
  return [...address].reduce((sum, char) => sum + char.charCodeAt(0), 0) % parts;
}

export function previewScript(site: Site, pages: Page[]): string {
  const previews = pages.map((page): Preview => {
    const epithet = factText(page, "epithet") ?? factText(page, "epigraph") ?? ancestryAndClass({ site, page });
    const icon = imageOf(site, page.portrait, "icon")?.src ?? "";
    return [site.addresses.get(page.id), titleOf(page), kindOf(site, page), epithet, blurbOf(site, page) ?? "", icon];
  });
  return `addPreviews([\n${previews.map((preview) => JSON.stringify(preview)).join(",\n")}\n]);\n`;
}
