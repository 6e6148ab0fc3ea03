// A view arranged for pages: who has which address, what links to what, and which sections have anything to show.
import type { MapBlock } from "../audience/blocks/block";
import {
  everySession,
  factText,
  type GmView,
  type OnePlayersView,
  type Page,
  type PlayerView,
  type SessionView,
} from "../audience/player-view";
import { readNamingSentences } from "../audience/prose/naming-sentences";
import { groupBy, unique } from "../basics/collections";
import { fullSpeed, type Pace } from "../basics/pace";
import { GM } from "../campaign/people/players";
import type { Kill } from "../campaign/stats/records";
import type { CharacterStats } from "../campaign/stats/stats";
import { pluralOf } from "../conventions/schema/types";
import { fold } from "../text/fold";
import { capitalize } from "../text/phrasing";
import { compareText } from "../text/strings";
import { createAddressMaker, hasOwnPage, type AddressMaker } from "./addresses";
import { blocksOf, imageOf, isCalledMap, type SiteImages } from "./images";
import { hasLoot } from "./play/loot";
import { questsOf } from "./play/quests";
import type { SiteSettings } from "./settings";
import { createWording, type Wording } from "./wording";

export type SiteView = PlayerView | OnePlayersView | GmView;

/** The index of one type. */
export interface TypeIndex {
  title: string;
  address: string;
  pages: Page[];
}

export interface MapPage {
  page: Page;
  map: MapBlock;
  address: string;
}

export interface Site extends Wording {
  view: SiteView;
  settings: SiteSettings;
  isGmCopy: boolean;
  /** By page id. */
  addresses: Map<string, string>;
  images: SiteImages;
  sessions: Map<string, SessionView>;
  backlinks: Map<string, Page[]>;
  /** By type. */
  typeIndexes: Map<string, TypeIndex>;
  maps: MapPage[];
  /** The addresses of these two pages, if there is anything for them. */
  questLog?: string;
  loot?: string;
  /** Those of the party, in its order. */
  members: { page: Page; stats: CharacterStats }[];
  gmDice?: CharacterStats;
  killsOf: Map<string | undefined, Kill[]>;
  killsIn: Map<number | undefined, Kill[]>;
}

export interface SiteOptions {
  settings: SiteSettings;
  images: SiteImages;
  isGmCopy?: boolean;
  pace?: Pace;
}

export function isA({ lineage }: Page, type: string): boolean {
  return lineage.includes(type);
}

export function titleOf(page: Page): string {
  if (!isA(page, "session") && !isA(page, "chapter")) return page.name;
  // Its number stands beside it wherever it is shown.
  return (factText(page, "title") ?? page.title ?? page.name).replace(
    /^(session|chapter) (\d+|[IVXL]+)( ?[-–—:.] |: ?)(?=\S)/i,
    "",
  );
}

export function pagesOf({ view, addresses }: Site, ids: readonly (string | undefined)[]): Page[] {
  return ids
    .map((id = "") => (addresses.has(id) ? view.pages.get(id) : undefined))
    .filter((page) => page !== undefined);
}

export function sortKey({ name }: Page): string {
  return fold(name).replace(/^(the |[^\p{L}\p{N}]+)/u, "");
}

function byName(pages: Page[]): Page[] {
  const keyed = pages.map((page) => ({ page, key: sortKey(page) }));
  return keyed.sort((a, b) => compareText(a.key, b.key)).map(({ page }) => page);
}

/** Of two pages with one name, the one that players met first keeps the plain address. */
async function giveAddresses(
  view: SiteView,
  sessions: Map<string, SessionView>,
  newAddress: AddressMaker,
  pace: Pace,
): Promise<Map<string, string>> {
  const firstMet = (page: Page): number => sessions.get(page.appearances[0] ?? page.id)?.number ?? Number.MAX_VALUE;
  const pages = [...groupBy([...view.pages.values()].filter(hasOwnPage), firstMet)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, met]) => met);
  const addresses = new Map<string, string>();
  for (const page of pages) {
    await pace();
    addresses.set(page.id, page === view.overview ? "index.html" : newAddress(page.name, page.type ?? ""));
  }
  return addresses;
}

async function findBacklinks(
  pages: Page[],
  sessions: Map<string, SessionView>,
  pace: Pace,
): Promise<Map<string, Page[]>> {
  const backlinks = new Map<string, Page[]>();
  for (const page of pages) {
    await pace();
    for (const id of (page.body?.links ?? []).concat(sessions.get(page.id)?.record.links ?? [])) {
      const linking = backlinks.get(id);
      if (id === page.id || linking?.at(-1) === page) continue;
      if (linking) linking.push(page);
      else backlinks.set(id, [page]);
    }
  }
  return backlinks;
}

/** A picture has one page, with the pins of the first Leaflet block that shows it. */
function findMaps(view: SiteView, pages: Page[], images: SiteImages, newAddress: AddressMaker): MapPage[] {
  const bare = (page: Page, image: string | undefined): [Page, MapBlock][] =>
    image ? [[page, { kind: "map", image, unit: "share", pins: [] }]] : [];
  const drawn = pages.flatMap((page) =>
    blocksOf(view, page.body).flatMap((block): [Page, MapBlock][] => (block.kind === "map" ? [[page, block]] : [])),
  );
  const named = pages.flatMap((page) => bare(page, page.map));
  const embedded = pages.flatMap((page) => (page.map ? [] : bare(page, page.body?.images.find(isCalledMap))));
  const maps = new Map<string, MapPage>();
  for (const [page, found] of [...named, ...drawn, ...embedded]) {
    const image = imageOf({ images }, found.image, "map");
    if (!image || maps.has(image.src)) continue;
    const map = drawn.find(([, block]) => block.image === found.image)?.[1] ?? found;
    maps.set(image.src, { page, map, address: maps.size === 0 ? "map.html" : newAddress(`map ${page.name}`) });
  }
  return [...maps.values()];
}

const MOST_WORDS_IN_TYPE = 3;

/** The key of the index that lists a page. */
export function typeKeyOf({ type, ownType = "" }: Page): string {
  return (
    type ?? (/^\p{L}[\p{L} _-]*$/u.test(ownType) && ownType.split(" ").length <= MOST_WORDS_IN_TYPE ? ownType : "note")
  );
}

function typeLabelOf({ types, language }: SiteView, key: string): { label: string; plural: string } {
  const label = capitalize(key.replace(/[_-]/g, " "));
  return types.get(key) ?? { label, plural: language === "en" && !/[^su]s$/.test(label) ? pluralOf(label) : label };
}

/** "Session 4", "Faction". */
export function kindOf(site: Site, page: Page): string {
  const session = site.sessions.get(page.id);
  if (session) return site.session(session.label) ?? site.say("Session");
  return site.say(page.questState ? "Quest" : typeLabelOf(site.view, typeKeyOf(page)).label);
}

/** The vault's types come in their own order, then those that only notes name, and plain notes last. */
function indexByType(view: SiteView, pages: Page[], { say }: Wording, newAddress: AddressMaker): Site["typeIndexes"] {
  const byType = groupBy(pages, typeKeyOf);
  const keys = unique([...view.types.keys(), ...[...byType.keys()].sort(compareText)]).filter((key) => key !== "note");
  const indexes = new Map<string, TypeIndex>();
  for (const key of [...keys, "note"]) {
    const [listed, { plural }] = [byType.get(key), typeLabelOf(view, key)];
    if (listed) indexes.set(key, { title: say(plural), address: newAddress(`wiki ${plural}`), pages: listed });
  }
  return indexes;
}

export async function arrangeSite(view: SiteView, options: SiteOptions): Promise<Site> {
  const { settings, images, isGmCopy = false, pace = fullSpeed } = options;
  const wording = createWording(settings);
  await readNamingSentences(view, pace);
  const newAddress = createAddressMaker();
  const sessions = new Map(everySession(view).map((session) => [session.page.id, session]));
  // A session with no title goes by its label or its date, and those are in the site's words.
  for (const { page, title, label, date } of sessions.values())
    page.title = title ?? wording.session(label) ?? (date && wording.date(date));
  const addresses = await giveAddresses(view, sessions, newAddress, pace);
  const pages = byName([...view.pages.values()].filter(hasOwnPage));

  const elsewhere = new Set([view.overview, ...view.pregens, ...view.chapters.map(({ page }) => page)]);
  const inWiki = pages.filter((page) => !elsewhere.has(page) && !sessions.has(page.id) && !page.questState);
  const typeIndexes = indexByType(view, inWiki, wording, newAddress);

  const stats = new Map(view.stats.characters.map((character) => [character.id, character]));
  return {
    ...wording,
    view,
    settings,
    isGmCopy,
    addresses,
    images,
    sessions,
    typeIndexes,
    backlinks: await findBacklinks(pages, sessions, pace),
    maps: findMaps(view, pages, images, newAddress),
    questLog: questsOf(view).length > 0 ? newAddress("quests", "log") : undefined,
    loot: hasLoot(view) ? newAddress("loot", "party") : undefined,
    members: view.party.flatMap((page) => {
      const own = stats.get(page.id);
      return own ? [{ page, stats: own }] : [];
    }),
    gmDice: stats.get(GM)?.rolls ? stats.get(GM) : undefined,
    killsOf: groupBy(view.kills, ({ creatureId }) => creatureId),
    killsIn: groupBy(view.kills, ({ session }) => session),
  };
}
