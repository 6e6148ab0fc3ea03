// What features may ask about the players: what they can read today, and what a change would let them read.
import { addTo, groupBy, memo } from "../basics/collections";
import type { Pace } from "../basics/pace";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { createMatcher } from "../campaign/names/mentions";
import { findRecord } from "../campaign/sessions/record";
import { isA } from "../conventions/schema/schema";
import { templatePath } from "../conventions/schema/templates";
import { mergeSpans, spanAt, type Span } from "../text/spans";
import { fileNameOf, isInside } from "../vault/paths";
import { flagOf, keyOf } from "../vault/values";
import type { Doubt } from "./doubtful-text";
import { allowedFields } from "./open-fields";
import { doubtsOf, markedSecretsOf, openBody, revealedSpans, secretsOf } from "./open-parts";
import { isDroppedAt } from "./open-text";
import { isPublishKey } from "./publish-choice";
import { playerAccess, pacedPlayerAccess, type Level } from "./visibility";

/** Call it before asking about a large vault, since the first question would otherwise freeze the app. */
export async function learnAudience(campaign: Campaign, pace: Pace): Promise<void> {
  for (const reveal of [campaign.config.reveal, "all" as const]) await pacedPlayerAccess(campaign, reveal, pace);
}

const recordSpans = memo((campaign: Campaign) => {
  const spans = new Map<Entity, Span[]>();
  for (const record of playerAccess(campaign).records.values()) {
    const whole = campaign.byPath.get(record.entity.note.path) ?? record.entity;
    for (const span of record.spans) addTo(spans, whole, span);
  }
  return new Map([...spans].map(([entity, own]) => [entity, mergeSpans(own)]));
});

/** A long note may be asked about at thousands of places. */
const openBodiesIn = memo((campaign: Campaign) => memo((entity: Entity) => openBody(campaign, entity)));

export function levelOf(campaign: Campaign, entity: Entity): Level {
  return playerAccess(campaign).of(entity).level;
}

/** Whether it stays hidden even when everything is revealed. */
export function isPrivate(campaign: Campaign, entity: Entity): boolean {
  return playerAccess(campaign, "all").of(entity).level === "hidden";
}

/** How much players see of it, as a number to compare. */
export function openness(campaign: Campaign, entity: Entity): number {
  return isPrivate(campaign, entity) ? -1 : ["hidden", "card", "full"].indexOf(levelOf(campaign, entity));
}

/** Whether the GM keeps it from players. Merely waiting in the inbox does not count. */
export function isWithheld(campaign: Campaign, entity: Entity): boolean {
  if (!isInside(entity.path, campaign.config.inbox_folder)) return isPrivate(campaign, entity);
  const filed = { ...entity, path: fileNameOf(entity.path), type: null };
  return isPrivate({ ...campaign, entities: [filed] }, filed);
}

/** The hidden note for whose sake a kill would not name this victim. */
export function secretNameOfVictim(campaign: Campaign, victim: string): Entity | undefined {
  return playerAccess(campaign).secretNames.ofVictim(victim);
}

/** Whether a new note would have a full page from the start, by the vault's settings or by its template. */
export function isPublishedAtOnce({ config, schema, vault }: Campaign, type: string, folder: string): boolean {
  const known = schema.types.get(type);
  const template = known && vault.notes.get(templatePath(config, known));
  return (
    config.reveal === "all" ||
    config.publish_folders.some((published) => isInside(`${folder}/`, published)) ||
    config.publish_types.some((published) => isA(schema, type, published)) ||
    Object.entries(template?.data ?? {}).some(([field, value]) => isPublishKey(field) && flagOf(value))
  );
}

/** Those of the things that a played session's record calls by one of the given names. */
export function namedInRecords<T>(campaign: Campaign, names: [name: string, thing: T][]): Set<T> {
  const match = createMatcher(names);
  const texts = [...recordSpans(campaign)].flatMap(([{ note }, spans]) =>
    spans.map(({ start, end }) => note.text.slice(start, end)),
  );
  return new Set(texts.flatMap(match).flatMap(({ matches }) => matches));
}

export function isSecretAt(campaign: Campaign, entity: Entity, offset: number): boolean {
  return spanAt(secretsOf(campaign, entity), offset) !== undefined;
}

function isInRecord(campaign: Campaign, entity: Entity, offset: number): boolean {
  return spanAt(recordSpans(campaign).get(entity) ?? [], offset) !== undefined;
}

/** Whether the text at this place in a note's body is on the players' site. */
export function isReadByPlayers(campaign: Campaign, entity: Entity, offset: number): boolean {
  const level = levelOf(campaign, entity);
  if (level === "hidden" && !recordSpans(campaign).has(entity)) return false;
  const isPublicField = (key: string): boolean =>
    allowedFields(campaign, entity, level === "full" ? "full" : "card").some((field) => keyOf(field) === key);
  if (isDroppedAt(entity.note, offset, isPublicField)) return false;
  // A kill has no page of its own, so its body is never shown.
  const hasPage = level === "full" && !hasType(campaign, entity, "kill");
  const body = hasPage ? openBodiesIn(campaign)(entity) : level === "card" ? revealedSpans(campaign, entity) : [];
  return spanAt(body, offset) !== undefined || isInRecord(campaign, entity, offset);
}

/** By note: the records as they would be if only marked secrets were left out. */
const recordsDespiteDoubts = memo((campaign: Campaign) => {
  const marked = (entity: Entity): Span[] => markedSecretsOf(campaign, entity);
  const records = [...playerAccess(campaign).records.keys()].map((told) => findRecord(told, told.wrapUp, marked));
  return groupBy(records, ({ entity }) => entity.note);
});

/** The text that players would read, if it did not look meant for the GM. */
export function withheldInDoubt(campaign: Campaign, entity: Entity): Doubt[] {
  const marked = markedSecretsOf(campaign, entity);
  const doubts = doubtsOf(campaign, entity);
  if (doubts.length === 0) return [];
  const record = recordsDespiteDoubts(campaign).get(entity.note) ?? [];
  const body = levelOf(campaign, entity) === "full" ? openBody(campaign, entity, marked) : [];
  const shown = mergeSpans([...body, ...record.flatMap(({ spans }) => spans)]);
  return doubts.filter(({ offset }) => spanAt(shown, offset));
}

/** Whether a link at this place would give players a card for a note that is hidden now. */
export function linkWouldReveal(campaign: Campaign, from: Entity, offset: number, to: Entity): boolean {
  return (
    campaign.config.reveal !== "marked" &&
    isInRecord(campaign, from, offset) &&
    levelOf(campaign, to) === "hidden" &&
    hasType(campaign, to, "entity") &&
    !isPrivate(campaign, to)
  );
}

/** Whether a card or a published page of this type may show a property. */
export function isShownField({ schema, config }: Campaign, type: string | null, field: string): boolean {
  const { card = [], public: published = [] } = schema.types.get(type ?? "") ?? {};
  const relationships = [...schema.relationships.values()].flatMap((one) =>
    one.public ? [one.name, one.inverse ?? one.name] : [],
  );
  const shown = [...card, ...published, ...config.public_fields, ...relationships, "relationships", "portrait"];
  return shown.some((name) => keyOf(name) === keyOf(field));
}

/** The notes of which players read some of the body. */
export async function notesReadByPlayers(campaign: Campaign, pace: Pace): Promise<Entity[]> {
  const access = await pacedPlayerAccess(campaign, campaign.config.reveal, pace);
  return campaign.entities.filter((entity) => access.levelOf(entity) === "full" || recordSpans(campaign).has(entity));
}
