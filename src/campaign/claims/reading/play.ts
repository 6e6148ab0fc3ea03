// The notes that tell what was played or what is planned.
import { countWhile, memo } from "../../../basics/collections";
import { readRealDate } from "../../../conventions/real-dates";
import { sessionStamp } from "../../../conventions/session-number";
import { fieldOf } from "../../../vault/values";
import { hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { propertiesOf } from "../../sessions/references";
import { hasPlayedStatus, playedSessions, sessionOf, sessionsOf, type Session } from "../../sessions/sessions";
import { linkedIn, wordsIn } from "./fields";
import { isAudited, notesOfType } from "./notes";

/** After this many played sessions, something left alone has been forgotten. */
export const SEVERAL_SESSIONS = 3;

export function isCut(scene: Entity): boolean {
  return /^(cut|skipped|dropped|cancell?ed|abandoned|unused)\b/.test(wordsIn(scene, "status"));
}

/** The notes that record play, each with its session, in order of play. */
export const recordsOf = memo((campaign: Campaign): Map<Entity, Session> => {
  const records: [Entity, Session][] = [];
  for (const session of playedSessions(campaign)) {
    for (const entity of [session.entity, session.playNotes, session.wrapUp])
      if (entity) records.push([entity, session]);
  }
  for (const entity of notesOfType(campaign, "session", "scene", "session-play-notes", "session_wrap")) {
    const session = sessionOf(campaign, entity);
    if (session?.played && (!hasType(campaign, entity, "scene") || hasPlayedStatus(entity)))
      records.push([entity, session]);
  }
  return new Map(records.filter(([entity]) => isAudited(entity)).sort(([, a], [, b]) => a.number - b.number));
});

/** Sessions, plans and scenes that are still to be played. */
export const plansOf = memo((campaign: Campaign): Entity[] => {
  const spent = new Set(
    playedSessions(campaign).flatMap(({ plan, otherNotes }) => [plan, ...otherNotes.map(({ entity }) => entity)]),
  );
  return notesOfType(campaign, "session", "session-plan", "scene").filter(
    (entity) =>
      !spent.has(entity) && !sessionOf(campaign, entity)?.played && !hasPlayedStatus(entity) && !isCut(entity),
  );
});

const playedNumbers = memo((campaign: Campaign) => [...new Set(playedSessions(campaign).map(({ number }) => number))]);

export function sessionsSince(campaign: Campaign, number: number): number {
  const numbers = playedNumbers(campaign);
  return numbers.length - countWhile(numbers, (played) => played <= number);
}

const numbersRestart = memo((campaign: Campaign) =>
  sessionsOf(campaign).some(
    ({ entity, number }) => (sessionStamp(fieldOf(propertiesOf(entity), "session_number")) ?? number) !== number,
  ),
);

/** The session that a property names. Where numbers restart in each chapter, only a link says which is meant. */
export function sessionInField(campaign: Campaign, entity: Entity, ...keys: string[]): number | undefined {
  const value = fieldOf(propertiesOf(entity), ...keys);
  if (value === undefined) return undefined;
  const [linked] = /\[/.test(JSON.stringify(value)) ? linkedIn(campaign, entity, ...keys) : [];
  const session = linked && sessionOf(campaign, linked);
  if (session) return session.number;
  const date = readRealDate(value);
  if (date) return playedSessions(campaign).findLast((played) => played.date && played.date <= date)?.number;
  return numbersRestart(campaign) ? undefined : sessionStamp(value);
}

export const CREATED_KEYS = ["createdSession", "session_introduced", "introduced", "first_session"];

/** The latest session at which the note says that it was current. */
export function currentAsOf(campaign: Campaign, entity: Entity): number | undefined {
  const keys = ["asOfSession", "lastUpdated", "last_session", "last_advanced", "last_touched", ...CREATED_KEYS];
  const stamps = keys.flatMap((key) => sessionInField(campaign, entity, key) ?? []);
  return stamps.length > 0 ? Math.max(...stamps) : undefined;
}
