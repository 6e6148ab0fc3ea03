// Which notes players may see, and why. When in doubt, it hides.
import type { Reveal } from "../../schema/config";
import { META_FOLDER } from "../../schema/meta-note";
import { addTo } from "../../vault/collections";
import { findLinks } from "../../vault/links";
import type { Pace } from "../../vault/pace";
import { isInside, pathKey } from "../../vault/paths";
import type { Span } from "../../vault/spans";
import { fold, wordsOf } from "../../vault/text";
import { fieldOf, flagOf, keyOf, textOf } from "../../vault/values";
import { hasType, ofType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { createMatcher } from "../mentions";
import { pcMeant } from "../party";
import { playersOf } from "../players";
import { findRecord, hasWrittenRecord, type Passage } from "../record";
import { hasPlayedStatus, playedSessions, sessionOf, type Session } from "../sessions";
import { codeIn, openText } from "./open-text";
import { followOpenly, holdsPart, openBody, openNames, secretsOf, victimsOf } from "./reach";

export { openNames, secretsOf };

export type Level = "hidden" | "card" | "full";

export interface Visibility {
  level: Level;
  /** For the GM. It completes "because …". */
  reason: string;
}

export interface Exposure {
  of(entity: Entity): Visibility;
  /** The record of each played session that players may read, and of each other note for the same night. */
  records: Map<Session, Passage>;
  /** The sessions whose record names or links a note. */
  appearances: Map<Entity, Session[]>;
}

const PUBLISH_KEYS = ["publish", "public", "dgpublish"];
const SECRET_FLAGS = ["secret", "gmonly", "dmonly", "private", "hidden", "withheld"];
const SECRET_WORD =
  "secrets?|private|spoilers?|se[cg]ret[oaei]s?|segredos?|geheim(nis(se)?)?|sekrety?|tajne|tajemnic[ae]|privad[oa]s?|privee?|privat[oa]?";
const SECRET_TAG = new RegExp(`(^|/)((gm|dm|keeper)[-_]?only|${SECRET_WORD})(/|$)|^(gm|dm)(/|$)`);
/** The properties by which Excalidraw, Kanban and their like mark the files that they keep their data in. */
const PLUGIN_FILE = /^[a-z]+-plugin$/;
const INLINE_OPT_OUT =
  /\b((dg-)?publish|public)\W{0,2}::\W*(false|no)\b|\b(secret|gm[-_]?only|private)\W{0,2}::\W*(true|yes)\b/i;
const UNMET: Visibility = { level: "hidden", reason: "no played session names it" };
const CALLED_SECRET: Visibility = { level: "hidden", reason: "its name or its folder's says that it is secret" };

export function isPublishKey(field: string): boolean {
  return PUBLISH_KEYS.includes(keyOf(field));
}

/** True if it opts in, false if it opts out. One "no" outweighs any "yes". */
function publishMark({ note }: Entity): boolean | undefined {
  if (note.text.includes("::") && INLINE_OPT_OUT.test(note.text)) return false;
  let mark: boolean | undefined;
  for (const [field, value] of Object.entries(note.data)) {
    const key = keyOf(field);
    if (PUBLISH_KEYS.includes(key) && flagOf(value) === true) mark = true;
    else if (PUBLISH_KEYS.includes(key) && textOf(value) !== undefined) return false;
    else if (SECRET_FLAGS.includes(key) && flagOf(value)) return false;
    else if (key === "visibility" && /^(gm|dm|keeper|secret|private|hidden)/i.test(textOf(value) ?? "")) return false;
  }
  return mark;
}

/** The gm-apprentice tools tick paths under "Publishing" and "Excluded". */
function manifestMarks(campaign: Campaign): Map<string, boolean> {
  const note = campaign.vault.notes.get(`${META_FOLDER}/publish-manifest.md`);
  const marks = new Map<string, boolean>();
  for (const publishing of [true, false]) {
    for (const { title, contentStart, end } of note?.blocks.sections ?? []) {
      if (!wordsOf(title).startsWith(publishing ? "publishing" : "excluded")) continue;
      for (const [, tick, path = ""] of note?.text
        .slice(contentStart, end)
        .matchAll(/^\s*[-*] (?:\[(.)\] )?`?(.+?\.md)/gm) ?? []) {
        if (!publishing || tick?.toLowerCase() === "x") marks.set(pathKey(path), publishing);
      }
    }
  }
  return marks;
}

/** Why no setting can show a note, if that is so. */
function veto(campaign: Campaign, entity: Entity): string | undefined {
  const { config, schema } = campaign;
  const { path, note } = entity;
  if (note.problem) return "its properties cannot be read";
  if (note.tags.some((tag) => SECRET_TAG.test(fold(tag)))) return "it is tagged as secret";
  if (/\.excalidraw\.md$/i.test(path) || Object.keys(note.data).some((key) => PLUGIN_FILE.test(key)))
    return "it holds another plugin's data";
  if (entity.canon === "SUPERSEDED") return "it is superseded";
  if (schema.types.get(entity.type ?? "")?.players === "never") return `it is of type ${entity.type}`;
  const below = isInside(path, config.campaign_folder) ? path.slice(config.campaign_folder.length + 1) : path;
  const aside = [config.inbox_folder, config.archive_folder, config.attachments_folder, ...config.hidden_folders];
  if (/(^|\/)_[^/]*\//.test(below) || aside.some((folder) => isInside(path, folder))) return "its folder is private";
  if (hasType(campaign, entity, "scene") && !hasPlayedStatus(entity)) return "the scene has not been played";
  const ofSession = ["session", "session-play-notes", "session_wrap", "kill", "rolls"].some((type) =>
    hasType(campaign, entity, type),
  );
  if (ofSession && sessionOf(campaign, entity)?.played === false) return "the session is not marked `status: played`";
  return undefined;
}

/** `GM Notes.md` and `Secrets/` say what they hold, unless the GM has published that very folder. */
function isCalledSecret({ config, schema }: Campaign, { path, note }: Entity): boolean {
  const published = config.publish_folders.filter((folder) => isInside(path, folder));
  const below = path.slice(Math.max(0, ...published.map(({ length }) => length + 1)));
  return [...below.split("/").slice(0, -1), note.name].some(schema.isSecretHeading);
}

/** A second note for a night may be its prep, so a date in the past is not enough. */
export function tellsOfPlay({ entity, played }: Session): boolean {
  return played && (hasPlayedStatus(entity) || hasWrittenRecord(entity));
}

/** Each night that players may read of, with the records of all its notes. */
export function nightsOf(campaign: Campaign, records: Exposure["records"]): [Session, Passage[]][] {
  return playedSessions(campaign)
    .filter((session) => records.has(session))
    .map((session) => [session, [session, ...session.twins].flatMap((told) => records.get(told) ?? [])]);
}

/** A kill may name its killer in short, or by the player, as the statistics read it. */
export function killerOf(campaign: Campaign, { note, path }: Entity): Entity | undefined {
  const named = fieldOf(note.data, "killer", "killed_by", "character", "pc");
  const player = playersOf(campaign).find(({ handle }) => wordsOf(handle) === wordsOf(textOf(named) ?? ""));
  return pcMeant(campaign, named, path) ?? player?.pc ?? referredTo(campaign, named, path)[0];
}

export function decideExposure(campaign: Campaign, reveal: Reveal): Exposure {
  const steps = deciding(campaign, reveal);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return step.value;
}

/** The same, without freezing the app on a large vault. */
export async function pacedExposure(campaign: Campaign, reveal: Reveal, pace: Pace): Promise<Exposure> {
  const steps = deciding(campaign, reveal);
  let step = steps.next();
  for (; !step.done; step = steps.next()) await pace();
  return step.value;
}

/** It yields wherever the work may pause. */
function* deciding(campaign: Campaign, reveal: Reveal): Generator<void, Exposure> {
  const { config, schema } = campaign;
  const manifest = manifestMarks(campaign);
  const decided = new Map<Entity, Visibility>();
  const barred = new Set<Entity>();
  /** Play may still earn these a card. */
  const calledSecret = new Set<Entity>();

  for (const entity of campaign.entities) {
    yield;
    const marks = [publishMark(entity), manifest.get(pathKey(entity.path))];
    const reason = veto(campaign, entity) ?? (marks.includes(false) ? "it is marked not to be published" : undefined);
    const needsMark = reveal === "marked" || schema.types.get(entity.type ?? "")?.players === "marked";
    const full = (why: string): void => {
      if (marks.includes(true) || !isCalledSecret(campaign, entity))
        decided.set(entity, { level: "full", reason: why });
      else if (needsMark) decided.set(entity, CALLED_SECRET);
      else calledSecret.add(entity);
    };
    if (reason) {
      barred.add(entity);
      decided.set(entity, { level: "hidden", reason });
    } else if (marks.includes(true)) full("it is marked for publishing");
    else if (config.publish_folders.some((folder) => isInside(entity.path, folder))) full("its folder is published");
    else if (config.publish_types.some((type) => hasType(campaign, entity, type))) full("its type is published");
    else if (needsMark) {
      decided.set(entity, { level: "hidden", reason: "it is not marked for publishing" });
    } else if (reveal === "all") full("everything is revealed");
  }

  const of = (entity: Entity): Visibility => decided.get(entity) ?? (calledSecret.has(entity) ? CALLED_SECRET : UNMET);
  const card = (entity: Entity, reason: string): void => {
    if (!decided.has(entity)) decided.set(entity, { level: "card", reason });
  };

  for (const pc of ofType(campaign, "pc")) card(pc, "it is a player character");
  for (const type of ["campaign", "rolls", "experience"]) {
    for (const entity of ofType(campaign, type)) card(entity, "it is part of the table's record");
  }
  const records = new Map<Session, Passage>();
  for (const session of playedSessions(campaign)) {
    yield;
    card(session.entity, "it has been played");
    if (of(session.entity).level === "hidden") continue;
    if (session.chapter) card(session.chapter.entity, "it has begun");
    const wrapUp = session.wrapUp && !barred.has(session.wrapUp) ? session.wrapUp : undefined;
    const secrets = (entity: Entity): Span[] => secretsOf(campaign, entity);
    records.set(session, findRecord(session.entity, wrapUp, secrets));
    for (const twin of session.twins.filter(tellsOfPlay)) {
      if (decided.get(twin.entity)?.level !== "hidden") records.set(twin, findRecord(twin.entity, wrapUp, secrets));
    }
  }

  const appearances = yield* findAppearances(campaign, records, barred);
  for (const [entity, [first]] of appearances) card(entity, `session ${first?.number} names it`);

  for (const kill of ofType(campaign, "kill")) {
    yield;
    const session = sessionOf(campaign, kill);
    const killer = killerOf(campaign, kill);
    if (!killer || of(killer).level === "hidden" || (session && !records.has(session))) continue;
    card(kill, "it is part of the table's record");
    if (of(kill).level === "hidden") continue;
    for (const victim of victimsOf(campaign, kill)) {
      card(victim, "the party has slain it");
      if (session && !appearances.get(victim)?.includes(session)) addTo(appearances, victim, session);
    }
  }
  for (const sessions of appearances.values()) sessions.sort((a, b) => a.number - b.number);
  return { of, records, appearances };
}

function* findAppearances(
  campaign: Campaign,
  records: Map<Session, Passage>,
  barred: Set<Entity>,
): Generator<void, Map<Entity, Session[]>> {
  const entities = ofType(campaign, "entity").filter((entity) => !barred.has(entity));
  const nameable = entities.filter(({ type }) => campaign.schema.types.get(type ?? "")?.players === "named");
  const names = nameable.flatMap((entity) => openNames(entity).map((name) => [name, entity] as const));
  yield;
  const match = createMatcher(names);
  const eligible = new Set(entities);

  function metIn({ entity: source, spans }: Passage): (Entity | undefined)[] {
    const met = new Set<Entity | undefined>();
    const text = openText(source.note, spans, () => false);
    let unlinked = "";
    let from = 0;
    for (const link of findLinks(text, 0, codeIn(text))) {
      const target = followOpenly(campaign, link.target, source.path);
      const showsNothing =
        target && link.embed && link.subpath && !holdsPart(target, openBody(campaign, target), link.subpath);
      if (!showsNothing) met.add(target);
      unlinked += `${text.slice(from, link.start)}\n`;
      from = link.end;
    }
    unlinked = (unlinked + text.slice(from)).replace(/\w+:\/\/\S+/g, "\n");
    // A name that two notes share reveals neither.
    for (const { matches } of match(unlinked)) if (matches.length === 1) met.add(matches[0]);
    return [...met];
  }

  const appearances = new Map<Entity, Session[]>();
  for (const [session, passages] of nightsOf(campaign, records)) {
    yield;
    for (const entity of new Set(passages.flatMap(metIn)))
      if (entity && eligible.has(entity)) addTo(appearances, entity, session);
  }
  return appearances;
}
