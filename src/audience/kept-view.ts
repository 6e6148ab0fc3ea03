// A player view as plain data, and back. The pages' text is left out, since any one is quick to derive again.
import type { Pace } from "../basics/pace";
import { flatMapPaced } from "../basics/paced";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import type { Passage } from "../campaign/sessions/record";
import type { Reveal } from "../conventions/schema/config";
import type { Span } from "../text/spans";
import { playerAudience, type Audience } from "./audience";
import { bodyOf, type PlayerText } from "./player-text";
import { typeLabels, type Page, type PlayerView, type SessionView, type View } from "./player-view";
import { decideExposure, type Exposure } from "./visibility";

/** A note's position among the campaign's. */
type At = number;

type KeptPage = [
  at: At,
  name: string,
  aliases: string[],
  facts: Page["facts"],
  portrait: string | null,
  map: string | null,
  relationships: [type: string, page: At][],
  appearances: At[],
  /** Null on a card. */
  links: At[] | null,
  images: string[],
];

export interface KeptView extends Pick<PlayerView, "title" | "kills" | "stats"> {
  overview: At[];
  pages: KeptPage[];
  sessions: (Omit<SessionView, "page" | "cast"> & { page: At; cast: At[] })[];
  chapters: { page: At; number: number }[];
  timeline: { page: At; date: string }[];
  party: At[];
  pregens: At[];
  passages: [entity: At, spans: Span[]][];
}

export interface Derived {
  view: PlayerView;
  exposure: Exposure;
}

export function positionsIn({ entities }: Campaign): (path: string) => At {
  const positions = new Map<string, At>();
  entities.forEach(({ path }, at) => positions.set(path, at));
  return (path) => positions.get(path) as At;
}

export function keepPage(page: Page, at: (path: string) => At): KeptPage {
  const { id, name, aliases, facts, portrait = null, map = null, relationships, appearances, body } = page;
  const ties = relationships.map(({ type, page: other }): [string, At] => [type, at(other)]);
  const links = body ? body.links.map(at) : null;
  return [at(id), name, aliases, facts, portrait, map, ties, appearances.map(at), links, body?.images ?? []];
}

export async function keepView(campaign: Campaign, { view, exposure }: Derived, pace: Pace): Promise<KeptView> {
  const at = positionsIn(campaign);
  const pageAt = ({ id }: Page): At => at(id);
  return {
    title: view.title,
    kills: view.kills,
    stats: view.stats,
    overview: view.overview ? [pageAt(view.overview)] : [],
    pages: await flatMapPaced(view.pages.values(), pace, (page) => [keepPage(page, at)]),
    sessions: view.sessions.map((told) => ({ ...told, page: pageAt(told.page), cast: told.cast.map(pageAt) })),
    chapters: view.chapters.map(({ page, number }) => ({ page: pageAt(page), number })),
    timeline: view.timeline.map(({ page, date }) => ({ page: pageAt(page), date })),
    party: view.party.map(pageAt),
    pregens: view.pregens.map(pageAt),
    passages: exposure.passages.map(({ entity, spans }) => [at(entity.path), spans]),
  };
}

/** A body whose Markdown is derived from its note when it is first read. */
class LateText implements PlayerText {
  private known?: string;

  constructor(
    readonly links: string[],
    readonly images: string[],
    private readonly derive: (at: At) => string,
    private readonly at: At,
  ) {}

  get markdown(): string {
    return (this.known ??= this.derive(this.at));
  }
}

/** What is not kept is decided afresh if it is asked for, which an export never does. */
function exposureOf(campaign: Campaign, reveal: Reveal, pages: Map<string, Page>, passages: Passage[]): Exposure {
  let whole: Exposure | undefined;
  const decided = (): Exposure => (whole ??= decideExposure(campaign, reveal));
  return {
    passages,
    of: (entity) => decided().of(entity),
    levelOf: ({ path }) => pages.get(path)?.level ?? "hidden",
    get records() {
      return decided().records;
    },
    get appearances() {
      return decided().appearances;
    },
  };
}

/** The caller must have made sure that the campaign would give this view again: see `recallView`. */
export async function restoreView(campaign: Campaign, kept: KeptView, reveal: Reveal, pace: Pace): Promise<Derived> {
  const entityAt = (at: At): Entity => campaign.entities[at] as Entity;
  const paths = campaign.entities.map(({ path }) => path);
  const idAt = (at: At): string => paths[at] as string;
  const pages = new Map<string, Page>();
  const pageAt = (at: At): Page => pages.get(idAt(at)) as Page;
  const passages = kept.passages.map(([at, spans]) => ({ entity: entityAt(at), spans }));
  const exposure = exposureOf(campaign, reveal, pages, passages);

  let audience: Audience | undefined;
  const derive = (at: At): string => bodyOf((audience ??= playerAudience(campaign, exposure)), entityAt(at)).markdown;
  for (const page of kept.pages) {
    const pause = pace();
    if (pause) await pause;
    const { 0: at, 8: links } = page;
    const type = campaign.schema.types.get(entityAt(at).type ?? "");
    pages.set(idAt(at), {
      id: idAt(at),
      name: page[1],
      type: type?.name ?? null,
      lineage: type?.lineage ?? [],
      level: links ? "full" : "card",
      aliases: page[2],
      portrait: page[4] ?? undefined,
      map: page[5] ?? undefined,
      facts: page[3],
      body: links ? new LateText(links.map(idAt), page[9], derive, at) : undefined,
      relationships: page[6].map((tie) => ({ type: tie[0], page: idAt(tie[1]) })),
      appearances: page[7].map(idAt),
    });
  }

  const sessions = kept.sessions.map((told) => ({ ...told, page: pageAt(told.page), cast: told.cast.map(pageAt) }));
  const view = {
    title: kept.title,
    overview: kept.overview.map(pageAt)[0],
    pages,
    sessions,
    chapters: kept.chapters.map(({ page, number }) => ({
      page: pageAt(page),
      number,
      sessions: sessions.filter(({ chapter }) => chapter === idAt(page)),
    })),
    timeline: kept.timeline.map(({ page, date }) => ({ page: pageAt(page), date })),
    party: kept.party.map(pageAt),
    pregens: kept.pregens.map(pageAt),
    kills: kept.kills,
    stats: kept.stats,
    types: typeLabels(campaign),
  } satisfies View as PlayerView;
  return { view, exposure };
}
