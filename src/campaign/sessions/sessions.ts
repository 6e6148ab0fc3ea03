// Puts the sessions in order of play, with each night once.
import { addTo, groupBy, memo, sum, unique } from "../../basics/collections";
import { addDays } from "../../conventions/real-dates";
import { sessionStamp } from "../../conventions/session-number";
import { wholeNote } from "../../conventions/sessions/entries";
import { compareText } from "../../text/strings";
import { fieldOf, flagOf } from "../../vault/values";
import { hasType, ofType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { chapterIndex, partNumberOf, type Chapter } from "./chapters";
import { DOCUMENTS, sessionNotes, type Session } from "./session";

export type { Chapter, Session };
export { hasPlayedStatus } from "../../conventions/sessions/marks";

/** Sessions apart from the main story are numbered from here, where no kill or roll that names a number can mean them. */
const FIRST_ASIDE = 100_000;

const orLast = (number: number | undefined): number => (number === undefined || Number.isNaN(number) ? 1e9 : number);

const partOf = ({ entity, chapter }: Session): number | string | undefined =>
  partNumberOf(entity, chapter) ?? chapter?.entity.path;

/** Makes the function that finds the session a note names, by link or by the number that is written on it. */
function sessionFinder(campaign: Campaign, sessions: Session[]): (entity: Entity) => Session | undefined {
  const byEntity = new Map(sessions.map((session) => [session.entity, session]));
  const byNumber = groupBy(
    sessions.filter(({ aside }) => aside === undefined),
    ({ number }) => number,
  );
  return (entity) => {
    const value = fieldOf(entity.note.data, "session", "session_number");
    const [linked] = referredTo(campaign, value, entity.path);
    if (linked && byEntity.has(linked)) return byEntity.get(linked);
    const isDocument = DOCUMENTS.some(([, , type]) => entity.type === type);
    const number = isDocument ? wholeNote(entity.note).name.number : sessionStamp(value);
    const namesakes = number === undefined || Number.isNaN(number) ? [] : (byNumber.get(number) ?? []);
    const chapter = chapterIndex(campaign).of(entity);
    const part = partNumberOf(entity, chapter) ?? chapter?.entity.path;
    const fitting = namesakes.filter((session) => part === undefined || (partOf(session) ?? part) === part);
    return unique(fitting.map(partOf)).length === 1 ? fitting[0] : undefined;
  };
}

function attachDocuments(campaign: Campaign, find: (entity: Entity) => Session | undefined): void {
  for (const [role, , type] of DOCUMENTS) {
    for (const entity of ofType(campaign, type)) {
      // A draft that the GM has not released is no sign of play, and displaces nothing.
      const isHeldBack = role !== "plan" && entity.canon === "DRAFT" && flagOf(entity.note.data.publish) === false;
      const session = isHeldBack ? undefined : find(entity);
      if (session) session[role] ??= entity;
    }
  }
}

/** Notes with one number in one chapter are one night, unless their dates differ. The best attested stands for it. */
function joinNights(campaign: Campaign, sessions: Session[]): Session[] {
  const nights = new Map<string, Session[]>();
  // Secrets do not count toward a note's length, or editing one could change which note players read.
  const openLength = ({ note }: Entity): number =>
    note.body.length - sum(note.secrets(campaign.schema.isSecretHeading).spans.map(({ start, end }) => end - start));
  const weight = memo(
    ({ entity, played }: Session) => Number(played) * 4e9 + Number(entity.id !== undefined) * 2e9 + openLength(entity),
  );
  for (const session of [...sessions].sort((a, b) => weight(b) - weight(a))) {
    const key = Number.isNaN(session.number)
      ? session.entity.path
      : [session.aside, session.series.run, partOf(session), session.number].join();
    const night = nights.get(key)?.find(({ date }) => !date || !session.date || date === session.date);
    if (!night) {
      addTo(nights, key, session);
      continue;
    }
    night.otherNotes.push(session);
    night.date ??= session.date;
    for (const [role] of DOCUMENTS) night[role] ??= session[role];
  }
  const kept = new Set([...nights.values()].flat());
  return sessions.filter((session) => kept.has(session));
}

function numbersRestart(sessions: Session[]): boolean {
  return unique(sessions.filter(({ number }) => number === 1).flatMap((session) => partOf(session) ?? [])).length > 1;
}

/** Signs from outside a session's own text that its night took place. They show no text that reads as a plan. */
function addOuterSigns(campaign: Campaign, notes: Session[], withFigures: ReadonlySet<Session>): void {
  for (const session of notes.filter(({ unmarked }) => unmarked)) {
    const isPast = session.date !== undefined && session.date < campaign.today;
    const isBare = session.label !== undefined && session.entity.note.body.trim() === "";
    const isCalledPrep = session.series.rule?.is === "prep";
    if (session.wrapUp || (isPast && !isCalledPrep && (isBare || withFigures.has(session))))
      Object.assign(session, { played: true, unmarked: false });
  }
}

/**
 * A numbered session that has kills or rolls and was never written up counts as played once the GM has marked a later
 * one so. The later mark alone proves nothing, since a night may have been skipped or put off.
 */
function inferPlay(ordered: Session[], withFigures: ReadonlySet<Session>): void {
  let isLaterMarked = false;
  for (const session of ordered.filter(({ number }) => !Number.isNaN(number)).reverse()) {
    // A plan has something to give away, if only its title. Of two notes for one night, either may be the plan.
    const isUnwritten = session.night.verdict.is === "blank" && session.otherNotes.length === 0;
    if (session.unmarked && isUnwritten && withFigures.has(session)) session.played = isLaterMarked;
    isLaterMarked ||= session.played && (session.night.verdict.isMarked === true || session.wrapUp !== undefined);
  }
}

/** Fills in numbers, those that players see first, so that no hidden note can shift them. */
function countOn(items: { number: number }[], isSeen: (item: { number: number }) => boolean): void {
  let last = 0;
  for (const group of [items.filter(isSeen), items.filter((item) => !isSeen(item))]) {
    for (const { number } of group) if (number > last) last = Math.floor(number);
    for (const item of group) if (Number.isNaN(item.number)) item.number = ++last;
  }
}

const byNumberThenDate = (a: Session, b: Session): number =>
  orLast(a.number) - orLast(b.number) || compareText(a.date ?? "~", b.date ?? "~");

/** Sorts the main story's sessions, and gives each a number that is its place among them. */
function putInOrder(sessions: Session[], withFigures: ReadonlySet<Session>): void {
  const restarts = numbersRestart(sessions);
  const chapterRank = ({ entity, chapter }: Session): number => (restarts ? orLast(partNumberOf(entity, chapter)) : 0);
  const chapterName = (session: Session): string => (restarts ? String(partOf(session)) : "");
  sessions.sort(
    (a, b) =>
      a.series.run - b.series.run ||
      chapterRank(a) - chapterRank(b) ||
      compareText(chapterName(a), chapterName(b)) ||
      byNumberThenDate(a, b),
  );
  inferPlay(sessions, withFigures);

  const played = sessions.filter((session) => session.played);
  const isOutOfStep = played.some(
    ({ number }, index) => index > 0 && orLast(number) < orLast(played[index - 1]?.number),
  );
  if (isOutOfStep || numbersRestart(played)) {
    for (const session of sessions) if (session.number !== 0 || session !== sessions[0]) session.number = NaN;
  } else if (restarts) {
    const lastPlayed = sessions.findLastIndex((session) => session.played);
    for (const session of sessions.slice(lastPlayed + 1)) session.number = NaN;
  }
  const seen = new Set<object>(played);
  countOn(sessions, (session) => seen.has(session));
  sessions.sort((a, b) => a.number - b.number || Number(b.played) - Number(a.played));
}

const storyOrder = memo((campaign: Campaign) => {
  const notes = sessionNotes(campaign);
  const find = sessionFinder(campaign, notes);
  attachDocuments(campaign, find);
  const figures = ["kill", "rolls"].flatMap((type) => ofType(campaign, type));
  const withFigures = new Set(figures.flatMap((entity) => find(entity) ?? []));
  addOuterSigns(campaign, notes, withFigures);

  const nights = joinNights(campaign, notes);
  const sessions = nights.filter(({ aside }) => aside === undefined);
  const asides = nights.filter(({ aside }) => aside !== undefined);
  putInOrder(sessions, withFigures);
  asides.sort((a, b) => compareText(a.aside ?? "", b.aside ?? "") || byNumberThenDate(a, b));
  asides.forEach((session, index) => (session.number = FIRST_ASIDE + index));
  for (const { otherNotes, number } of nights) for (const other of otherNotes) other.number = number;

  const begun = new Set<object | undefined>(sessions.filter((session) => session.played).map(({ chapter }) => chapter));
  const chapters = unique([...sessions.flatMap(({ chapter }) => chapter ?? []), ...chapterIndex(campaign).all]);
  countOn(chapters, (chapter) => begun.has(chapter));
  return { sessions, asides, notes, find, chapters: chapters.sort((a, b) => a.number - b.number) };
});

/** The main story's sessions, played or not, in order of play. Two notes for one night are one session. */
export const sessionsOf = (campaign: Campaign): Session[] => storyOrder(campaign).sessions;

/** The played sessions of the main story, and then those that stand apart from it. */
export const everyPlayedSession = memo((campaign: Campaign): Session[] => [
  ...playedSessions(campaign),
  ...storyOrder(campaign).asides.filter(({ played }) => played),
]);

/** What to call a session when speaking to the GM. */
export function sessionCalled({ label, entity }: Session): string {
  return label ? (label.full ?? `session ${label.short}`) : entity.name;
}

export const chaptersOf = (campaign: Campaign): Chapter[] => storyOrder(campaign).chapters;

/** The chapter that a note names, or in whose folder it lies. */
export function chapterOf(campaign: Campaign, entity: Entity): Chapter | undefined {
  const chapter = chapterIndex(campaign).of(entity);
  return chaptersOf(campaign).find((numbered) => numbered === chapter);
}

export const playedSessions = memo((campaign: Campaign): Session[] =>
  sessionsOf(campaign).filter(({ played }) => played),
);

/** The first session after the last that was played. An unplayed one before that was skipped. */
export function nextSession(campaign: Campaign): Session | undefined {
  const sessions = sessionsOf(campaign);
  return sessions[sessions.findLastIndex(({ played }) => played) + 1];
}

const sessionIndex = memo((campaign: Campaign) => {
  const { sessions, asides, notes } = storyOrder(campaign);
  return {
    byEntity: new Map(notes.map((session) => [session.entity, session])),
    byNumber: groupBy(sessions, (session) => session.number),
    nightOf: new Map(
      [...sessions, ...asides].flatMap((night) => [night, ...night.otherNotes].map((session) => [session, night])),
    ),
  };
});

/** The session that a note is, or that its `session` property names by link or number. */
export function sessionOf(campaign: Campaign, entity: Entity): Session | undefined {
  const { byEntity, byNumber, nightOf } = sessionIndex(campaign);
  if (hasType(campaign, entity, "session")) return byEntity.get(entity);
  const found = storyOrder(campaign).find(entity);
  if (found) return nightOf.get(found);
  return byNumber.get(sessionStamp(fieldOf(entity.note.data, "session", "session_number")) ?? NaN)?.[0];
}

/** A kill is often dated the day after play. It belongs to the day before only if no session ran on its own date. */
export function sessionOnOrBefore<S extends { date?: string }>(sessions: readonly S[], date: string): S | undefined {
  const dayBefore = addDays(date, -1);
  return (
    sessions.find((session) => session.date === date) ?? sessions.findLast((session) => session.date === dayBefore)
  );
}
