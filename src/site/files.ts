// Every text file of a site. None is rendered until it is asked for.
import type { Page } from "../audience/player-view";
import { groupBy } from "../basics/collections";
import { digest } from "../text/digest";
import MAP_SCRIPT from "./assets/map.js?raw";
import SITE_SCRIPT from "./assets/site.js?raw";
import { createFingerprints } from "./fingerprints";
import { characterPage, gmDicePage } from "./pages/character";
import { chapterPage, chroniclePage, sessionPage, timelinePage } from "./pages/chronicle";
import { companyPage } from "./pages/company";
import { galleryPage } from "./pages/gallery";
import { homePage } from "./pages/home";
import { lootPage } from "./pages/loot";
import { questLogPage } from "./pages/quests";
import { feed, notFoundPage, searchPage } from "./pages/search";
import { entryPage, mapPage, typeIndexPage, wikiPage } from "./pages/wiki";
import { sectionsOf } from "./parts/layout";
import { previewPartOf, previewParts, previewScript } from "./previews";
import { searchIndexScript, searchScript } from "./search-index";
import { isA, pagesOf, type Site } from "./site";
import { emblem, FONT_LICENCE, styleSheet } from "./theme";

export interface SiteFile {
  address: string;
  render: () => string;
  /** The note that it is the page of. */
  page?: Page;
  /** The path of any other file that it is made from. */
  source?: string;
  /** Changes whenever the file would, given the same `sharedInputs`. Without one, the file is always rendered. */
  fingerprint?: () => string | undefined;
  /** It holds nothing from the notes, so the leak check passes it over. */
  isStatic?: boolean;
}

/** A file of the table's site, once an export has taken it in. */
export interface PlannedFile {
  digest: string;
  size: number;
  /** Its address, unless it is sealed. */
  storedAt: string;
}

const PAGES_PER_INDEX_PART = 200;

export function renderPage(site: Site, page: Page, address: string): string {
  const session = site.sessions.get(page.id);
  const chapter = isA(page, "chapter") ? site.view.chapters.find((one) => one.page === page) : undefined;
  if (page === site.view.overview) return homePage(site);
  if (session) return sessionPage(site, session, address);
  if (chapter) return chapterPage(site, chapter, address);
  return isA(page, "pc") ? characterPage(site, page, address) : entryPage(site, page, address);
}

export function siteFiles(site: Site): SiteFile[] {
  const { view, settings, gmDice, questLog, loot } = site;
  const { mention, content, whole } = createFingerprints(site);
  const pages = pagesOf(site, [...site.addresses.keys()]);
  const staticFile = (address: string, render: () => string): SiteFile => ({ address, render, isStatic: true });

  // A page stays in its part of the index as others come and go, so that one change rewrites one part.
  const parts = 2 ** Math.ceil(Math.log2(Math.max(1, pages.length / PAGES_PER_INDEX_PART)));
  let byPart: Map<number, Page[]> | undefined;
  const partOf = ({ id }: Page): number => parseInt(digest(site.addresses.get(id) ?? "").slice(0, 7), 36) % parts;
  const indexed = (part: number): Page[] => (byPart ??= groupBy(pages, partOf)).get(part) ?? [];

  const previewed = groupBy(pages, ({ id }) => previewPartOf(site.addresses.get(id) ?? "", previewParts(site)));

  const sections: Record<string, (site: Site) => string> = {
    "chronicle.html": chroniclePage,
    "company.html": companyPage,
    "wiki.html": wikiPage,
    "timeline.html": timelinePage,
    "gallery.html": galleryPage,
    "search.html": () => searchPage(site, parts),
    ...(questLog && { [questLog]: () => questLogPage(site, questLog) }),
    ...(loot && { [loot]: () => lootPage(site, loot) }),
    ...(gmDice && { "dice.html": () => gmDicePage(site, gmDice) }),
  };

  return [
    staticFile("assets/site.css", () => styleSheet(settings)),
    staticFile("assets/icon.svg", () => emblem(settings)),
    staticFile("assets/font-licence.txt", () => FONT_LICENCE),
    staticFile("assets/search.js", searchScript),
    staticFile("assets/site.js", () => SITE_SCRIPT),
    ...(site.maps.length > 0 ? [staticFile("assets/map.js", () => MAP_SCRIPT)] : []),
    ...(settings.css ? [{ address: "assets/custom.css", source: settings.css, render: () => settings.styles }] : []),
    ...pages
      .filter((page) => page !== view.overview)
      .map((page) => {
        const address = site.addresses.get(page.id) ?? "";
        return { address, page, render: () => renderPage(site, page, address), fingerprint: () => whole(page) };
      }),
    ...[...site.typeIndexes.values()].map((index) => ({
      address: index.address,
      render: () => typeIndexPage(site, index),
      fingerprint: () => digest(index.pages.map(mention).join()),
    })),
    ...site.maps.map((map) => ({ address: map.address, render: () => mapPage(site, map) })),
    ...Array.from({ length: parts }, (_, part) => ({
      address: `search/${part}.js`,
      render: () => searchIndexScript(site, indexed(part)),
      fingerprint: () => digest(indexed(part).map(content).join()),
    })),
    ...Array.from({ length: previewParts(site) }, (_, part) => ({
      address: `search/previews-${part}.js`,
      render: () => previewScript(site, previewed.get(part) ?? []),
    })),
    ...sectionsOf(site).flatMap(({ address }) => {
      const render = sections[address];
      return render ? [{ address, render: () => render(site) }] : [];
    }),
    ...(view.sessions.length > 0 ? [{ address: "feed.xml", render: () => feed(site) }] : []),
    { address: "404.html", render: () => notFoundPage(site) },
    { address: "index.html", page: view.overview, render: () => homePage(site) },
  ];
}
