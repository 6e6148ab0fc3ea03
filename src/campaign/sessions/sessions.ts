import { addTo, groupBy, isRecord, memo, sum, unique } from "../../basics/collections";
import { namesMaterial } from "../../conventions/note-types/name-hints";
import { addDays, readRealDate } from "../../conventions/real-dates";
import { leadingNumberIn, sessionNumberIn, sessionStamp } from "../../conventions/session-number";
import { compareText } from "../../text/strings";
import { fileNameOf, folderOf } from "../../vault/paths";
import { fieldOf, flagOf, textOf } from "../../vault/values";
import { currentOfType, hasType, ofType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { chapterIndex, partNumberOf, type Chapter } from "./chapters";
import { signOfPlay } from "./signs-of-play";

export type { Chapter };
export { hasPlayedStatus } from "./signs-of-play";

export interface Session {
  entity: Entity;
  /** Its place in the whole campaign: the written number, unless numbers restart in each chapter. */
  number: number;
  /** When it was played, as YYYY-MM-DD. */
  date?: string;
  inGameDate?: string;
  chapter?: Chapter;
  played: boolean;
  /** Whether nothing in or around its note says if it was played. */
  unmarked: boolean;
  /** Other notes for the same night. Each is `played` only by its own signs, since it may be the prep. */
  otherNotes: Session[];
  plan?: Entity;
  playNotes?: Entity;
  wrapUp?: Entity;
}

const DOCUMENTS = [
  ["plan", "plan", "session-plan"],
  ["playNotes", "play_notes", "session-play-notes"],
  ["wrapUp", "wrap_up", "session_wrap"],
] as const;
const DATE_KEYS = [
  "play_date",
  "session_date",
  "real_date",
  "actual_date",
  "date_played",
  "date",
  "fecha",
  "datum",
  "data",
];

const orLast = (number: number | undefined): number => (number === undefined || Number.isNaN(number) ? 1e9 : number);

function writtenNumber({ note, path, type }: Entity): number {
  return (
    sessionStamp(fieldOf(note.data, "session_number", "session", "sessionNum", "session_no", "number")) ??
    sessionNumberIn(note.name) ??
    sessionNumberIn(fileNameOf(folderOf(path))) ??
    (type === "session" ? leadingNumberIn(note.name) : undefined) ??
    NaN
  );
}

function readSession(campaign: Campaign, entity: Entity): Session {
  const { data, name } = entity.note;
  const date = readRealDate(fieldOf(data, ...DATE_KEYS) ?? name);
  const session: Session = {
    entity,
    number: writtenNumber(entity),
    // `date: 1492-06-01` is the game's.
    date: date && date >= "1970" ? date : undefined,
    inGameDate: textOf(fieldOf(data, "in_game_date", "game_date", "fc-date")),
    chapter: chapterIndex(campaign).of(entity),
    played: false,
    unmarked: true,
    otherNotes: [],
  };
  for (const [role, key] of DOCUMENTS) {
    session[role] = referredTo(campaign, isRecord(data.documents) ? data.documents[key] : undefined, entity.path)[0];
  }
  return session;
}

const partOf = ({ entity, chapter }: Session): number | string | undefined =>
  partNumberOf(entity, chapter) ?? chapter?.entity.path;

/** Makes the function that finds the session a note names, by link or by the number that is written on it. */
function sessionFinder(campaign: Campaign, sessions: Session[]): (entity: Entity) => Session | undefined {
  const byEntity = new Map(sessions.map((session) => [session.entity, session]));
  const byNumber = groupBy(sessions, ({ number }) => number);
  return (entity) => {
    const value = fieldOf(entity.note.data, "session", "session_number");
    const [linked] = referredTo(campaign, value, entity.path);
    if (linked && byEntity.has(linked)) return byEntity.get(linked);
    const isDocument = DOCUMENTS.some(([, , type]) => entity.type === type);
    const number = isDocument ? writtenNumber(entity) : sessionStamp(value);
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
function joinTwins(campaign: Campaign, sessions: Session[]): Session[] {
  const nights = new Map<string, Session[]>();
  // Secrets do not count toward a note's length, or editing one could change which note players read.
  const openLength = ({ note }: Entity): number =>
    note.body.length - sum(note.secrets(campaign.schema.isSecretHeading).spans.map(({ start, end }) => end - start));
  const weight = memo(
    ({ entity, played }: Session) => Number(played) * 4e9 + Number(entity.id !== undefined) * 2e9 + openLength(entity),
  );
  for (const session of [...sessions].sort((a, b) => weight(b) - weight(a))) {
    const key = Number.isNaN(session.number) ? session.entity.path : `${partOf(session)} ${session.number}`;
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

/** Without any sign of play, a numbered session counts as played once a later one has been. */
function inferPlay(ordered: Session[]): void {
  let laterPlayed = false;
  for (const session of ordered.filter(({ number }) => !Number.isNaN(number)).reverse()) {
    // Of two unmarked notes for one night, either may be the prep.
    if (session.unmarked && session.otherNotes.length === 0) session.played = laterPlayed;
    laterPlayed ||= session.played;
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

const storyOrder = memo((campaign: Campaign) => {
  const current = currentOfType(campaign, "session");
  const notes = current.map((entity) => readSession(campaign, entity));
  const find = sessionFinder(campaign, notes);
  attachDocuments(campaign, find);
  for (const session of notes) {
    const { entity, date, wrapUp, plan } = session;
    const hasPlan = plan !== undefined && !namesMaterial(plan.note.name);
    const sign = signOfPlay(entity, { today: campaign.today, date, hasWrapUp: !!wrapUp, hasPlan });
    Object.assign(session, { played: sign ?? false, unmarked: sign === undefined });
  }

  const sessions = joinTwins(campaign, notes);
  const restarts = numbersRestart(sessions);
  const chapterRank = ({ entity, chapter }: Session): number => (restarts ? orLast(partNumberOf(entity, chapter)) : 0);
  const chapterName = (session: Session): string => (restarts ? String(partOf(session)) : "");
  sessions.sort(
    (a, b) =>
      chapterRank(a) - chapterRank(b) ||
      compareText(chapterName(a), chapterName(b)) ||
      orLast(a.number) - orLast(b.number) ||
      compareText(a.date ?? "~", b.date ?? "~"),
  );
  inferPlay(sessions);

  const played = new Set<object>(sessions.filter((session) => session.played));
  if (numbersRestart(sessions.filter((session) => session.played))) {
    for (const session of sessions) if (session.number !== 0 || session !== sessions[0]) session.number = NaN;
  } else if (restarts) {
    const lastPlayed = sessions.findLastIndex((session) => session.played);
    for (const session of sessions.slice(lastPlayed + 1)) session.number = NaN;
  }
  countOn(sessions, (session) => played.has(session));
  sessions.sort((a, b) => a.number - b.number || Number(b.played) - Number(a.played));
  for (const { otherNotes, number } of sessions) for (const twin of otherNotes) twin.number = number;

  const begun = new Set<object | undefined>(sessions.filter((session) => session.played).map(({ chapter }) => chapter));
  const chapters = unique([...sessions.flatMap(({ chapter }) => chapter ?? []), ...chapterIndex(campaign).all]);
  countOn(chapters, (chapter) => begun.has(chapter));
  return { sessions, notes, find, chapters: chapters.sort((a, b) => a.number - b.number) };
});

/** Every session, played or not, in order of play. Two notes for one night are one session. */
export const sessionsOf = (campaign: Campaign): Session[] => storyOrder(campaign).sessions;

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
  const { sessions, notes } = storyOrder(campaign);
  return {
    byEntity: new Map(notes.map((session) => [session.entity, session])),
    byNumber: groupBy(sessions, (session) => session.number),
    nightOf: new Map(sessions.flatMap((night) => [night, ...night.otherNotes].map((session) => [session, night]))),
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
