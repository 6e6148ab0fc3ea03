// Which notes players may see, and why. When in doubt, it hides.
import { addTo, cached, memo } from "../basics/collections";
import type { Pace } from "../basics/pace";
import { atOnce, paced, takenOnce, type Steps } from "../basics/paced";
import { hasType, ofType, referredTo, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { pcMeant } from "../campaign/people/party";
import { playersOf } from "../campaign/people/players";
import { findRecord, holdsSessionsUnderHeadings, type Passage } from "../campaign/sessions/record";
import { sessionNotes } from "../campaign/sessions/session";
import { sessionCalled, everyPlayedSession, sessionOf, type Session } from "../campaign/sessions/sessions";
import type { Reveal } from "../conventions/schema/config";
import { voiceOfParts } from "../conventions/sessions/parts";
import { readsAsAccount } from "../conventions/sessions/voice";
import { wordsOf } from "../text/fold";
import { isInside } from "../vault/paths";
import { fieldOf, textOf } from "../vault/values";
import { meetingsIn } from "./meetings";
import { victimsOf } from "./open-links";
import { secretsOf, withRevealed } from "./open-parts";
import { isCalledSecret, publishChoicesIn } from "./publish-choice";
import { secretNamesIn, type SecretNames } from "./secret-names";

export type Level = "hidden" | "card" | "full";

export interface Visibility {
  level: Level;
  /** For the GM. It completes "because …". */
  reason: string;
  /** The session that first names it, if that is the reason. */
  metIn?: Entity;
}

/** What a reader may see of each note. */
export interface Access {
  of(entity: Entity): Visibility;
  levelOf(entity: Entity): Level;
  /** The record of each played session that players may read, and of each other note for the same night. */
  records: Map<Session, Passage>;
  /** The same without their sessions. */
  passages: Passage[];
  /** The sessions whose record names or links a note. */
  appearances: Map<Entity, Session[]>;
  secretNames: SecretNames;
}

const NOTES_IN_A_STEP = 20;
const UNMET: Visibility = { level: "hidden", reason: "no played session names it" };
const UNMARKED: Visibility = { level: "hidden", reason: "it is not marked for publishing" };
const HOLDS_SESSIONS: Visibility = { level: "hidden", reason: "its sessions have pages of their own" };
const TELLS_A_NAME: Visibility = { level: "hidden", reason: "its name would give away a hidden note" };
const CALLED_SECRET: Visibility = {
  level: "hidden",
  reason: "its name or its folder's says that it is not for players",
};

/** A second note for a night may be its prep, so it must tell of play by itself. */
export function tellsOfPlay({ night: { verdict, choice, parts } }: Session): boolean {
  return verdict.is === "record" && (verdict.isMarked || choice.isHeaded || readsAsAccount(voiceOfParts(parts)));
}

/** Every note, and every session that is a heading within one. */
export const everyEntity = memo((campaign: Campaign): Entity[] => [
  ...campaign.entities,
  ...sessionNotes(campaign).flatMap(({ entity }) => (entity.part ? entity : [])),
]);

export function entityWithId(campaign: Campaign, id: string): Entity | undefined {
  return campaign.byPath.get(id) ?? sessionNotes(campaign).find(({ entity }) => entity.path === id)?.entity;
}

/** Each night that players may read of, with the records of all its notes. */
export function nightsOf(campaign: Campaign, records: Access["records"]): [Session, Passage[]][] {
  return everyPlayedSession(campaign)
    .filter((session) => records.has(session))
    .map((session) => [session, [session, ...session.otherNotes].flatMap((told) => records.get(told) ?? [])]);
}

/** A kill may name its killer in short, or by the player, as the statistics read it. */
export function killerOf(campaign: Campaign, { note, path }: Entity): Entity | undefined {
  const named = fieldOf(note.data, "killer", "killed_by", "character", "pc");
  const player = playersOf(campaign).find(({ handle }) => wordsOf(handle) === wordsOf(textOf(named) ?? ""));
  return pcMeant(campaign, named, path) ?? player?.pc ?? referredTo(campaign, named, path)[0];
}

/** The decision for each reveal setting is made once for a campaign, however many features ask. */
const decisionsIn = memo((campaign: Campaign) => cached((reveal) => takenOnce(deciding(campaign, reveal as Reveal))));

export function playerAccess(campaign: Campaign, reveal = campaign.config.reveal): Access {
  return atOnce(decisionsIn(campaign)(reveal)());
}

/** The same, without freezing the app on a large vault. Afterwards `playerAccess` answers at once. */
export function pacedPlayerAccess(campaign: Campaign, reveal: Reveal, pace: Pace): Promise<Access> {
  return paced(decisionsIn(campaign)(reveal)(), pace);
}

/** The record of a night, and of each other note that tells of it. */
const recordsIn = memo((campaign: Campaign) =>
  memo((night: Session): [Session, Passage][] => {
    const wrapUp = night.wrapUp && !publishChoicesIn(campaign)(night.wrapUp).hiddenReason ? night.wrapUp : undefined;
    return [night, ...night.otherNotes.filter(tellsOfPlay)].map((told) => {
      const { entity, spans } = findRecord(told, wrapUp, (one) => secretsOf(campaign, one));
      return [told, { entity, spans: withRevealed(campaign, entity, spans) }];
    });
  }),
);

function* deciding(campaign: Campaign, reveal: Reveal): Steps<Access> {
  const { config, schema } = campaign;
  const choiceOf = publishChoicesIn(campaign);
  const decided = new Map<Entity, Visibility>();
  /** Play may still earn these a card. */
  const calledSecret = new Set<Entity>();

  function whyPublished(entity: Entity, needsMark: boolean): string | undefined {
    if (config.publish_folders.some((folder) => isInside(entity.path, folder))) return "its folder is published";
    if (config.publish_types.some((type) => hasType(campaign, entity, type))) return "its type is published";
    return reveal === "all" && !needsMark ? "everything is revealed" : undefined;
  }

  for (const [index, entity] of everyEntity(campaign).entries()) {
    if (index % NOTES_IN_A_STEP === 0) yield;
    const { hiddenReason, optsIn, isRevealed, isCard } = choiceOf(entity);
    const needsMark = reveal === "marked" || schema.types.get(entity.type ?? "")?.players === "marked";
    const mark = isRevealed ? "it has been revealed" : "it is marked for publishing";
    const reason = optsIn ? mark : whyPublished(entity, needsMark);
    if (hiddenReason) decided.set(entity, { level: "hidden", reason: hiddenReason });
    else if (isCard) decided.set(entity, { level: "card", reason: "it is marked to show its name only" });
    else if (entity.type === "index" && !optsIn && holdsSessionsUnderHeadings(campaign, entity))
      decided.set(entity, HOLDS_SESSIONS);
    else if (reason && (optsIn || !isCalledSecret(campaign, entity))) decided.set(entity, { level: "full", reason });
    else if (needsMark) decided.set(entity, reason ? CALLED_SECRET : UNMARKED);
    else if (reason) calledSecret.add(entity);
  }

  const of = (entity: Entity): Visibility => decided.get(entity) ?? (calledSecret.has(entity) ? CALLED_SECRET : UNMET);
  const card = (entity: Entity, reason: string, metIn?: Entity): void => {
    if (!decided.has(entity)) decided.set(entity, { level: "card", reason, ...(metIn && { metIn }) });
  };

  for (const pc of ofType(campaign, "pc")) card(pc, "it is a player character");
  for (const type of ["campaign", "rolls", "experience"]) {
    for (const entity of ofType(campaign, type)) card(entity, "it is part of the table's record");
  }
  const records = new Map<Session, Passage>();
  for (const session of everyPlayedSession(campaign)) {
    yield;
    card(
      session.entity,
      session.night.verdict.is === "record" && !session.night.verdict.isMarked
        ? session.night.verdict.reason
        : "it has been played",
    );
    if (of(session.entity).level === "hidden") continue;
    if (session.chapter) card(session.chapter.entity, "it has begun");
    for (const [told, record] of recordsIn(campaign)(session))
      if (decided.get(told.entity)?.level !== "hidden") records.set(told, record);
  }

  const metIn = yield* meetingsIn.steps(campaign);
  const appearances = new Map<Entity, Session[]>();
  for (const [session, passages] of nightsOf(campaign, records)) {
    yield;
    for (const entity of new Set(passages.flatMap(metIn))) addTo(appearances, entity, session);
  }
  for (const [entity, [first]] of appearances)
    if (first) card(entity, `${sessionCalled(first)} names it`, first.entity);

  const passages = [...records.values()];
  const secretNames = secretNamesIn(campaign, passages, (entity) => of(entity).level !== "hidden");
  // An import makes a note for each victim, which may bear the name of someone who is hidden.
  for (const creature of reveal === "all" ? ofType(campaign, "creature") : []) {
    if (of(creature).level !== "full" || choiceOf(creature).optsIn || appearances.has(creature)) continue;
    yield;
    if (secretNames.ofVictim(creature.name)) decided.set(creature, TELLS_A_NAME);
  }
  for (const kill of ofType(campaign, "kill")) {
    yield;
    const session = sessionOf(campaign, kill);
    const killer = killerOf(campaign, kill);
    if (!killer || of(killer).level === "hidden" || (session && !records.has(session))) continue;
    card(kill, "it is part of the table's record");
    if (of(kill).level === "hidden") continue;
    const victims = victimsOf(campaign, kill).filter((one) => decided.has(one) || !secretNames.ofVictim(one.name));
    for (const victim of victims) card(victim, "the party has slain it");
    for (const present of [killer, ...victims])
      if (session && !appearances.get(present)?.includes(session)) addTo(appearances, present, session);
  }
  for (const sessions of appearances.values()) sessions.sort((a, b) => a.number - b.number);
  return { of, levelOf: (entity) => of(entity).level, records, passages, appearances, secretNames };
}
