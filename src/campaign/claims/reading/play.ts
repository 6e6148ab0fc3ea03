// The notes that tell what was played or what is planned, and who is in them.
import { addTo, countWhile, memo } from "../../../basics/collections";
import { readRealDate } from "../../../conventions/real-dates";
import { sessionStamp } from "../../../conventions/session-number";
import { mergeSpans, spanAt } from "../../../text/spans";
import { fieldOf } from "../../../vault/values";
import { hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { prepIn } from "../../sessions/record";
import { propertiesOf } from "../../sessions/references";
import { hasPlayedStatus, playedSessions, sessionOf, sessionsOf, type Session } from "../../sessions/sessions";
import { perNote } from "./caches";
import { keyIn, linkedIn, wordsIn } from "./fields";
import { mentionsIn } from "./mentions";
import { isAudited, notesOfType, secretsIn } from "./notes";
import type { NotePlace } from "./place";

/** After this many played sessions, something left alone has been forgotten. */
export const SEVERAL_SESSIONS = 3;

const CAST_KEYS = "entities participants npcs npcs_present npcs_met characters cast attendees present pcs who involved";

/** One place where a session, scene or event lists a note in a property or names it in the body. */
export interface Appearance extends NotePlace {
  path: string;
}

export const listedIn = perNote((campaign, source): Appearance[] =>
  CAST_KEYS.split(" ").flatMap((key) => {
    const field = keyIn(source, key);
    return field ? linkedIn(campaign, source, field).map(({ path }) => ({ path, source, field })) : [];
  }),
);

/** Listed or named anywhere in the note. */
export const castOf = perNote((campaign, source): Appearance[] => [
  ...listedIn(campaign, source),
  ...mentionsIn(campaign, source).map((span) => ({ path: span.path, source, span })),
]);

/** The cast of what happened, less those named only in secrets and in preparation. */
export const playedCastOf = perNote((campaign, source): Appearance[] => {
  const aside = mergeSpans([...secretsIn(campaign, source), ...prepIn(campaign, source)]);
  return castOf(campaign, source).filter(({ span }) => !span || !spanAt(aside, span.start));
});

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

export interface Sighting {
  session: Session;
  appearance: Appearance;
}

/** Each note's appearances in played sessions, by its path and in order of play. */
export const sightingsOf = memo((campaign: Campaign): Map<string, Sighting[]> => {
  const sightings = new Map<string, Sighting[]>();
  for (const [record, session] of recordsOf(campaign)) {
    for (const appearance of playedCastOf(campaign, record)) addTo(sightings, appearance.path, { session, appearance });
  }
  return sightings;
});

export function sessionsWith(campaign: Campaign, { path }: Entity): number[] {
  return [
    ...new Set(
      sightingsOf(campaign)
        .get(path)
        ?.map(({ session }) => session.number),
    ),
  ];
}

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

const plannedPaths = memo(
  (campaign: Campaign) => new Set(plansOf(campaign).flatMap((plan) => castOf(campaign, plan).map(({ path }) => path))),
);

/** Whether something still to be played names it. */
export function isPlanned(campaign: Campaign, { path }: Entity): boolean {
  return plannedPaths(campaign).has(path);
}
