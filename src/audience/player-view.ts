// The one function that derives what a reader sees. The site and every player-facing prompt take its result and
// nothing else, and the result holds no reference back to the vault.
import { addTo, memo } from "../basics/collections";
import { fullSpeed, type Pace } from "../basics/pace";
import { paced } from "../basics/paced";
import { writtenDateOf } from "../campaign/calendar/game-dates";
import { hasType, ofType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { writtenRelationships } from "../campaign/graph";
import { chaptersOf } from "../campaign/sessions/sessions";
import { readRecords } from "../campaign/stats/records";
import { computeStats } from "../campaign/stats/stats";
import { languageOf } from "../conventions/languages/languages";
import { spellDate } from "../conventions/real-dates";
import type { Reveal } from "../conventions/schema/config";
import { spellLabel } from "../conventions/sessions/names";
import { asLink, replaceLinks } from "../markdown/links";
import { fieldOf, flagOf, textsOf } from "../vault/values";
import { audienceFor, type Audience } from "./audience";
import type { Omission } from "./blocks/block";
import { addDrawnTexts } from "./blocks/drawn-text";
import { hasLeftParty } from "./former-members";
import { nextPlayDate } from "./next-date";
import { openNames, excludesField } from "./open-fields";
import { labelOf } from "./open-links";
import { plainText, bodyOf, joinTexts, toPlayerText } from "./player-text";
import { firstPictureOf } from "./portrait";
import { withholdingStaleProse } from "./prose/sources";
import { questStateOf } from "./quest-state";
import type { OnePlayer, Reader, TheGm, TheTable } from "./reader";
import { asReadBy } from "./revealed";
import { revelationsOf } from "./revelations";
import { timelineOf } from "./timeline";
import { titleOfCampaign } from "./title";
import {
  factText,
  type Fact,
  type GmView,
  type OnePlayersView,
  type Page,
  type PlayerView,
  type SessionView,
  type View,
} from "./view";
import { everyEntity, nightsOf } from "./visibility";
import { asWitnessed, type Witness } from "./witnessed";

export * from "./view";

const SAMPLED_TEXTS = 20;
const SAMPLED_LENGTH = 1000;

export interface ViewOptions {
  reveal?: Reveal;
  pace?: Pace;
  /** Is told of each block or name that is left out. What it is told may name hidden things, and is for the GM alone. */
  onOmission?: (omission: Omission) => void;
}

export function viewFor(campaign: Campaign, reader: TheTable, options?: ViewOptions): Promise<PlayerView>;
export function viewFor(campaign: Campaign, reader: OnePlayer, options?: ViewOptions): Promise<OnePlayersView>;
export function viewFor(campaign: Campaign, reader: TheGm, options?: ViewOptions): Promise<GmView>;
export async function viewFor(whole: Campaign, reader: Reader, options: ViewOptions = {}): Promise<View> {
  const campaign = asReadBy(whole, reader.kind === "player" ? reader.pc : undefined);
  const { reveal = campaign.config.reveal, pace = fullSpeed, onOmission = () => undefined } = options;
  const audience = await audienceFor(campaign, reader, reveal, pace);
  const view = await deriveView({ campaign, audience, pages: new Map(), onOmission }, pace);
  if (reader.kind !== "gm") await paced(withholdingStaleProse(campaign, view as PlayerView), pace);
  await addDrawnTexts({ campaign, audience, view, isGm: reader.kind === "gm" }, pace, onOmission);
  return view;
}

async function deriveView(witness: Witness, pace: Pace): Promise<View> {
  const { campaign, audience, pages } = witness;
  for (const entity of everyEntity(campaign)) {
    if (!audience.sees(entity)) continue;
    await pace();
    pages.set(entity.path, toPage(campaign, audience, entity));
  }
  await addRelationships(campaign, audience, pages, pace);

  const told = await sessionViews(campaign, audience, pages, pace);
  const language = languageIn(told, pages);
  for (const { page, title, label, date } of told)
    page.title = title ?? spellLabel(label) ?? (date && spellDate(date, language));
  const sessions = told.filter(({ aside }) => aside === undefined);
  const chapters = chaptersOf(campaign).flatMap(({ entity, number }) => {
    const page = pages.get(entity.path);
    return page ? [{ page, number, sessions: sessions.filter(({ chapter }) => chapter === page.id) }] : [];
  });

  const shown = (entities: readonly Entity[]): Page[] => entities.flatMap(({ path }) => pages.get(path) ?? []);
  const isPregen = (entity: Entity): boolean =>
    hasType(campaign, entity, "pc") && flagOf(fieldOf(entity.note.data, "pregen")) === true;
  const [overview] = shown(ofType(campaign, "campaign"));
  const counts = (entity: Entity): boolean => audience.sees(entity) && !isPregen(entity);
  const records = asWitnessed(witness, readRecords(campaign, { ...audience, sees: counts }));
  return {
    title: audience.clean(titleOfCampaign(campaign, factText(overview, "title"), [...pages.values()], language)),
    language,
    overview,
    pages,
    sessions,
    nextDate: nextPlayDate(campaign, audience),
    sideSessions: told.filter(({ aside }) => aside !== undefined),
    chapters,
    timeline: timelineOf(campaign, audience, sessions, shown(ofType(campaign, "event"))),
    party: shown(ofType(campaign, "pc").filter((pc) => !isPregen(pc))),
    pregens: shown(ofType(campaign, "pc").filter(isPregen)),
    revelations: revelationsOf(campaign, audience.access, pages),
    kills: records.kills,
    stats: computeStats(records),
    types: typeLabels(campaign),
    drawn: new Map(),
  };
}

export function typeLabels({ schema }: Campaign): View["types"] {
  return new Map([...schema.types].map(([name, { label, plural }]) => [name, { label, plural }]));
}

/** Only what the reader sees has a say, or a hidden note could change the site. */
function languageIn(sessions: readonly SessionView[], pages: Map<string, Page>): string {
  const texts = [...sessions.map(({ record }) => record), ...[...pages.values()].flatMap(({ body }) => body ?? [])];
  const sample = texts.slice(0, SAMPLED_TEXTS).map(({ markdown }) => plainText(markdown.slice(0, SAMPLED_LENGTH)));
  return languageOf(sample.join("\n"))?.code ?? "en";
}

function withholds(audience: Audience, entity: Entity, field: string): boolean {
  return audience.withholds(field) || excludesField(entity, field);
}

async function sessionViews(
  campaign: Campaign,
  audience: Audience,
  pages: Map<string, Page>,
  pace: Pace,
): Promise<SessionView[]> {
  const casts = new Map<string, Page[]>();
  for (const page of pages.values()) for (const id of page.appearances) addTo(casts, id, page);
  const sessions: SessionView[] = [];
  for (const [session, passages] of nightsOf(campaign, audience.access.records)) {
    await pace();
    const { date, entity: own, inGameDate = (!own.part && writtenDateOf(campaign, own)?.text) || "" } = session;
    const page = pages.get(session.entity.path) as Page;
    const shownDate = audience.withholds("play_date") ? undefined : date;
    const title = withholds(audience, own, "aliases") ? session.night.name.title : session.title;
    // A planned session's file name may tell what was meant to happen.
    const hidesName = excludesField(own, "name");
    if (hidesName) page.name = audience.clean(spellLabel(session.label) ?? shownDate ?? `Session ${session.number}`);
    sessions.push({
      page,
      number: session.number,
      label: session.label && { ...session.label, full: session.label.full && audience.clean(session.label.full) },
      title: (!hidesName && audience.clean(title)) || undefined,
      aside: session.aside && audience.clean(session.aside),
      date: shownDate,
      inGameDate: (!withholds(audience, own, "in_game_date") && audience.clean(inGameDate)) || undefined,
      chapter: pages.get(session.chapter?.entity.path ?? "")?.id,
      record: joinTexts(passages.map(({ entity, spans }) => toPlayerText(audience, entity, spans))),
      cast: casts.get(session.entity.path) ?? [],
    });
  }
  return sessions;
}

function toPage(campaign: Campaign, audience: Audience, entity: Entity): Page {
  const { path } = entity;
  // The properties of a note are not those of each session in it.
  const data = entity.part ? {} : entity.note.data;
  const type = campaign.schema.types.get(entity.type ?? "");
  const full = audience.access.levelOf(entity) === "full";
  const isPictured = type ? type.lineage.includes("entity") : full;
  const imageIn = (field: string): string | undefined => {
    const value = textsOf(fieldOf(data, field))[0]?.replace(/^!/, "");
    return value && !withholds(audience, entity, field)
      ? audience.image(asLink(value)?.target ?? value, path)
      : undefined;
  };

  const fields = audience.fields(entity);
  const facts: Page["facts"] = {};
  for (const field of fields) {
    const value = fieldOf(data, field);
    // The file name of an image is no fact.
    if (value === undefined || field === "map" || field === "portrait") continue;
    const values = textsOf(value).map((text) => toFact(audience, text, path));
    if (values.some(({ text }) => text)) facts[field] = values.filter(({ text }) => text);
  }
  const disguises = audience.disguises(entity);
  const listed = facts.aliases?.map(({ text }) => text) ?? openNames(entity).slice(1).map(audience.clean);
  const aliases = listed.filter((alias) => !disguises.includes(alias));
  if (facts.aliases) delete facts.aliases;

  return {
    id: path,
    name: audience.clean(entity.name),
    type: type?.name ?? null,
    lineage: type?.lineage ?? [],
    ownType: full && !type && !audience.withholds("type") ? audience.clean(entity.type ?? "") || undefined : undefined,
    questState: hasType(campaign, entity, "thread") ? questStateOf(campaign, audience, entity) : undefined,
    hasLeft: hasType(campaign, entity, "pc") ? hasLeftParty(audience, entity) : undefined,
    level: full ? "full" : "card",
    aliases: withholds(audience, entity, "aliases") ? [] : aliases,
    portrait: imageIn("portrait") ?? (isPictured ? firstPictureOf(campaign, audience, entity) : undefined),
    map: fields.includes("map") ? imageIn("map") : undefined,
    facts,
    body: full || audience.body(entity).length > 0 ? bodyOf(audience, entity) : undefined,
    relationships: [],
    appearances: audience.access.appearances.get(entity)?.map((session) => session.entity.path) ?? [],
  };
}

function toFact(audience: Audience, value: string, from: string): Fact {
  const open = audience.clean(value);
  if (!open.includes("[")) return { text: open };
  const link = asLink(value);
  const found = link && audience.follow(link.target, from);
  const target = found && audience.sees(found) ? found : undefined;
  if (found && !target && audience.access.secretNames.ofValue(labelOf(link, undefined))) return { text: "" };
  if (link && !link.embed) return { text: audience.clean(labelOf(link, target)), page: target?.path };
  return { text: replaceLinks(open, (inner) => (inner.embed ? "" : labelOf(inner, undefined))).trim() };
}

/** Each type's inverse, and each inverse's type. */
const inversesOf = memo(({ relationships }: Campaign["schema"]) => {
  const inverses = new Map<string, string | undefined>();
  for (const { name, inverse } of relationships.values()) {
    inverses.set(name, inverse);
    if (inverse) inverses.set(inverse, name);
  }
  return inverses;
});

async function addRelationships(
  campaign: Campaign,
  audience: Audience,
  pages: Map<string, Page>,
  pace: Pace,
): Promise<void> {
  const known = new Map<Page, Map<Page, string[]>>();
  function add(page: Page, type: string | undefined, other: Page): void {
    const ties = known.get(page) ?? new Map<Page, string[]>();
    if (!type || ties.get(other)?.includes(type)) return;
    page.relationships.push({ type, page: other.id });
    addTo(ties, other, type);
    known.set(page, ties);
  }
  for (const page of pages.values()) {
    const entity = campaign.byPath.get(page.id);
    if (page.level !== "full" || !entity) continue;
    await pace();
    for (const relationship of writtenRelationships(campaign, entity)) {
      const other = pages.get(audience.follow(relationship.target, page.id)?.path ?? "");
      if (!other || other === page || !audience.knows(relationship)) continue;
      add(page, relationship.type, other);
      add(other, inversesOf(campaign.schema).get(relationship.type), page);
    }
  }
}
