// The one function that derives what players see. The site and every player-facing prompt take its result and
// nothing else, and the result holds no reference back to the vault.
import type { Reveal } from "../../schema/config";
import { addTo, unique } from "../../vault/collections";
import { recall } from "../../vault/ledger";
import { asLink, displayOf } from "../../vault/links";
import { Note } from "../../vault/note";
import { fullSpeed, type Pace } from "../../vault/pace";
import { mergeSpans, subtractSpans, type Span } from "../../vault/spans";
import { fieldOf, flagOf, keyOf, textOf, textsOf } from "../../vault/values";
import { follow, hasType, ofType, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { relationshipsOf } from "../graph";
import { realNamesIn, replaceRealNames } from "../real-names";
import { prepSections } from "../record";
import { chaptersOf } from "../sessions";
import { readRecords, type Kill, type Lens } from "../stats/records";
import { computeStats, type Stats } from "../stats/stats";
import { publicImage, toPlayerText, type PlayerText } from "./player-text";
import { decideExposure, openNames, secretsOf, type Exposure } from "./visibility";

/** One value of a property: plain text, and the page that it links to, if any. */
export interface Fact {
  text: string;
  page?: string;
}

export interface Page {
  /** The note's path. It is a key, and must never reach a site or a prompt. */
  id: string;
  name: string;
  type: string | null;
  /** The type and its ancestors. */
  lineage: string[];
  level: "card" | "full";
  aliases: string[];
  /** The path of an image. */
  portrait?: string;
  /** The allow-listed properties that have a value. */
  facts: Record<string, Fact[]>;
  /** Only on a full page. */
  body?: PlayerText;
  /** Those written here and those implied by other pages. */
  relationships: { type: string; page: string }[];
  /** The ids of the played sessions that it appears in, in order. */
  appearances: string[];
}

export interface SessionView {
  page: Page;
  number: number;
  date?: string;
  inGameDate?: string;
  /** Its chapter's id. */
  chapter?: string;
  record: PlayerText;
  /** Who and what appeared. */
  cast: Page[];
}

export interface ChapterView {
  page: Page;
  number: number;
  sessions: SessionView[];
}

declare const derived: unique symbol;

export interface PlayerView {
  /** Only `playerView` can make one. */
  readonly [derived]: true;
  title: string;
  /** The campaign's own note, which holds the tagline and the road ahead. */
  overview?: Page;
  /** By id. Kills, rolls and experience are here for their prose, and get no page on the site. */
  pages: Map<string, Page>;
  sessions: SessionView[];
  chapters: ChapterView[];
  party: Page[];
  kills: Kill[];
  stats: Stats;
  types: Map<string, { label: string; plural: string }>;
}

export interface ViewOptions {
  reveal?: Reveal;
  /** Given by a caller that needs it too. */
  exposure?: Exposure;
  pace?: Pace;
}

export function factText(page: Page | undefined, field: string): string | undefined {
  return page?.facts[field]?.map(({ text }) => text).join(", ");
}

export async function playerView(campaign: Campaign, options: ViewOptions = {}): Promise<PlayerView> {
  const { config, schema } = campaign;
  const { exposure = decideExposure(campaign, options.reveal ?? config.reveal), pace = fullSpeed } = options;
  const lens = playerLens(campaign, exposure);

  const pages = new Map<string, Page>();
  for (const entity of campaign.entities) {
    if (!lens.sees(entity)) continue;
    await pace();
    pages.set(entity.path, toPage(campaign, exposure, lens, entity));
  }
  addRelationships(campaign, pages);

  const casts = new Map<string, Page[]>();
  for (const page of pages.values()) for (const id of page.appearances) addTo(casts, id, page);
  const sessions = [...exposure.records].map(([session, { entity, spans }]): SessionView => ({
    page: pages.get(session.entity.path) as Page,
    number: session.number,
    date: session.date,
    inGameDate: session.inGameDate && lens.clean(session.inGameDate),
    chapter: pages.get(session.chapter?.entity.path ?? "")?.id,
    record: toPlayerText(campaign, entity.note, spans, lens.sees),
    cast: casts.get(session.entity.path) ?? [],
  }));
  const chapters = chaptersOf(campaign).flatMap(({ entity, number }) => {
    const page = pages.get(entity.path);
    return page ? [{ page, number, sessions: sessions.filter(({ chapter }) => chapter === page.id) }] : [];
  });

  const shown = (type: string): Page[] => ofType(campaign, type).flatMap(({ path }) => pages.get(path) ?? []);
  const [overview] = shown("campaign");
  const records = readRecords(campaign, lens);
  const view: Omit<PlayerView, typeof derived> = {
    title: lens.clean(config.title) || (factText(overview, "title") ?? "The Chronicle"),
    overview,
    pages,
    sessions,
    chapters,
    party: shown("pc"),
    kills: records.kills,
    stats: computeStats(records),
    types: new Map([...schema.types].map(([name, { label, plural }]) => [name, { label, plural }])),
  };
  return view as PlayerView;
}

function openSpans(note: Note, cuts: Span[]): Span[] {
  return subtractSpans({ start: note.bodyStart, end: note.text.length }, mergeSpans(cuts));
}

function playerLens(campaign: Campaign, exposure: Exposure): Lens {
  const withoutSecrets = (note: Note): string =>
    openSpans(note, note.secrets(campaign.schema.isSecretHeading).spans)
      .map(({ start, end }) => note.text.slice(start, end))
      .join("");
  return {
    sees: (entity) => exposure.of(entity).level !== "hidden",
    text: ({ note }) => `\n${withoutSecrets(note)}`,
    clean(text) {
      const open = /%%|<!--|\[!|\n/.test(text) ? withoutSecrets(new Note("", `\n${text}`)) : text;
      return replaceRealNames(open, realNamesIn(campaign)).trim();
    },
  };
}

function toPage(campaign: Campaign, exposure: Exposure, lens: Lens, entity: Entity): Page {
  const { config, schema, ledger } = campaign;
  const { note, path } = entity;
  const type = schema.types.get(entity.type ?? "");
  const full = exposure.of(entity).level === "full";

  // A GM's own `allegiance` may give away a traitor. A generated one says only what the record shows.
  const generated = entity.id && recall(ledger, entity.id, "allegiance") ? ["allegiance"] : [];
  const allowed = [
    ...(type?.card ?? []),
    ...generated,
    ...(full ? [...(type?.public ?? []), ...config.public_fields] : []),
  ];
  const withheld = config.hidden_fields.map(keyOf);
  const facts: Page["facts"] = {};
  for (const field of allowed.filter((name) => !withheld.includes(keyOf(name)))) {
    const values = textsOf(fieldOf(note.data, field))
      .map((value) => toFact(campaign, lens, value, path))
      .filter(({ text }) => text);
    if (values.length > 0) facts[field] = values;
  }
  const aliases = facts.aliases?.map(({ text }) => text) ?? openNames(entity).slice(1).map(lens.clean);
  delete facts.aliases;

  const portrait = textsOf(fieldOf(note.data, "portrait"))[0]?.replace(/^!/, "");
  const cuts = full
    ? [...secretsOf(campaign, entity), ...(hasType(campaign, entity, "session") ? prepSections(entity) : [])]
    : [];
  return {
    id: path,
    name: lens.clean(entity.name),
    type: type?.name ?? null,
    lineage: type?.lineage ?? [],
    level: full ? "full" : "card",
    aliases,
    portrait: portrait && publicImage(campaign, asLink(portrait)?.target ?? portrait, path),
    facts,
    body: full ? toPlayerText(campaign, note, openSpans(note, cuts), lens.sees) : undefined,
    relationships: [],
    appearances: exposure.appearances.get(entity)?.map((session) => session.entity.path) ?? [],
  };
}

function toFact(campaign: Campaign, lens: Lens, value: string, from: string): Fact {
  const link = asLink(value);
  if (!link) return { text: lens.clean(value.replace(/!?\[\[[^\]]*\]\]/g, (inner) => textOf(inner) ?? "")) };
  const target = follow(campaign, link.target, from);
  return { text: lens.clean(displayOf(link)), page: target && lens.sees(target) ? target.path : undefined };
}

function addRelationships(campaign: Campaign, pages: Map<string, Page>): void {
  const inverses = new Map<string, string | undefined>();
  for (const { name, inverse, public: isPublic } of campaign.schema.relationships.values()) {
    if (!isPublic) continue;
    inverses.set(name, inverse);
    if (inverse) inverses.set(inverse, name);
  }
  const withheld = campaign.config.hidden_fields.map(keyOf);
  for (const page of pages.values()) {
    const entity = campaign.byPath.get(page.id);
    if (page.level !== "full" || !entity) continue;
    for (const { type, to, field, details = {} } of relationshipsOf(campaign, entity)) {
      const other = pages.get(to?.path ?? "");
      const isSecret =
        flagOf(fieldOf(details, "secret", "gm_only", "hidden", "private")) ||
        flagOf(fieldOf(details, "public", "publish")) === false;
      if (!other || !inverses.has(type) || isSecret || withheld.includes(keyOf(field))) continue;
      page.relationships.push({ type, page: other.id });
      const inverse = inverses.get(type);
      if (inverse) other.relationships.push({ type: inverse, page: page.id });
    }
  }
  for (const page of pages.values()) {
    const keys = page.relationships.map(({ type, page: id }) => `${type}\n${id}`);
    if (unique(keys).length < keys.length)
      page.relationships = page.relationships.filter((_, i) => keys.indexOf(keys[i] ?? "") === i);
  }
}
