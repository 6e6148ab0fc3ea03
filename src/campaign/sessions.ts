import { groupBy, isRecord, memo } from "../vault/collections";
import { folderOf, isInside } from "../vault/paths";
import { compareText, wordsOf } from "../vault/text";
import { fieldOf, flagOf, numberOf, textOf } from "../vault/values";
import { hasType, ofType, referredTo, type Campaign } from "./campaign";
import type { Entity } from "./entity";
import { addDays, readRealDate } from "./real-dates";
import { hasWrittenRecord } from "./record";
import { readNumeral, sessionNumberIn, sessionStamp } from "./session-number";

export interface Chapter {
  entity: Entity;
  number: number;
}

export interface Session {
  entity: Entity;
  /** Its place in the whole campaign: the written number, unless numbers restart in each chapter. */
  number: number;
  /** When it was played, as YYYY-MM-DD. */
  date?: string;
  inGameDate?: string;
  chapter?: Chapter;
  played: boolean;
  plan?: Entity;
  playNotes?: Entity;
  wrapUp?: Entity;
}

const PLAYED =
  /^(played|wrap ?up|wrapped|reviewed|complete|completed|done|finished|published|archived|jugada|completada|giocata|completata|jouee|terminee|gespielt|abgeschlossen|jogada|concluida|rozegrana|zakonczona)\b/;

export function hasPlayedStatus(entity: Entity): boolean | undefined {
  const status = textOf(fieldOf(entity.note.data, "status", "session_status", "estado", "stato", "statut"));
  return (
    flagOf(fieldOf(entity.note.data, "played")) ?? (status === undefined ? undefined : PLAYED.test(wordsOf(status)))
  );
}

export const chaptersOf = memo((campaign: Campaign): Chapter[] => {
  const current = ofType(campaign, "chapter").filter((entity) => entity.canon !== "SUPERSEDED");
  const chapters = current.map((entity, index) => {
    const inName = readNumeral(/^\S+ (\d+|[IVXLC]+)\b/.exec(entity.name)?.[1] ?? "");
    const given = numberOf(fieldOf(entity.note.data, "sort_order", "chapter_number", "number"));
    return { entity, number: given ?? inName ?? index + 1 };
  });
  return chapters.sort((a, b) => a.number - b.number);
});

function chapterOf(campaign: Campaign, entity: Entity): Chapter | undefined {
  const chapters = chaptersOf(campaign);
  const value = fieldOf(entity.note.data, "chapter");
  const [linked] = referredTo(campaign, value, entity.path);
  const inOwnFolder = ({ entity: chapter }: Chapter): boolean => {
    const folder = folderOf(chapter.path);
    return /\d|\b[IVX]+\b/.test(folder.split("/").pop() ?? "") && isInside(entity.path, folder);
  };
  return (
    chapters.find((chapter) => chapter.entity === linked) ??
    chapters.find((chapter) => chapter.number === numberOf(value)) ??
    chapters.find(inOwnFolder)
  );
}

function writtenNumber({ note }: Entity): number | undefined {
  return (
    sessionStamp(fieldOf(note.data, "session_number", "session", "sessionNum", "number")) ?? sessionNumberIn(note.name)
  );
}

/** Each session's plan, play notes or wrap-up that names it, for sessions that do not list their documents. */
function documentsBySession(campaign: Campaign, type: string): Map<Entity | undefined, Entity[]> {
  return groupBy(
    ofType(campaign, type),
    ({ note, path }) => referredTo(campaign, fieldOf(note.data, "session"), path)[0],
  );
}

/** Every session, played or not, in order of play. */
export const sessionsOf = memo((campaign: Campaign): Session[] => {
  const [plans, playNotes, wrapUps] = ["session-plan", "session-play-notes", "session_wrap"].map((type) =>
    documentsBySession(campaign, type),
  );
  const current = ofType(campaign, "session").filter((entity) => entity.canon !== "SUPERSEDED");
  const sessions = current.map((entity): Session => {
    const { data, name } = entity.note;
    const document = (key: string, others?: Map<Entity | undefined, Entity[]>): Entity | undefined =>
      referredTo(campaign, isRecord(data.documents) ? data.documents[key] : undefined, entity.path)[0] ??
      others?.get(entity)?.[0];
    const date = readRealDate(
      fieldOf(data, "play_date", "session_date", "real_date", "actual_date", "date", "fecha") ?? name,
    );
    return {
      entity,
      number: writtenNumber(entity) ?? NaN,
      // `date: 1492-06-01` is the game's.
      date: date && date >= "1970" ? date : undefined,
      inGameDate: textOf(fieldOf(data, "in_game_date", "game_date", "fc-date")),
      chapter: chapterOf(campaign, entity),
      played: false,
      plan: document("plan", plans),
      playNotes: document("play_notes", playNotes),
      wrapUp: document("wrap_up", wrapUps),
    };
  });
  putInOrder(sessions);

  // Without any sign of play, a session counts as played only once a later one has been.
  let laterPlayed = false;
  for (const session of [...sessions].reverse()) {
    session.played = signOfPlay(campaign, session) ?? laterPlayed;
    laterPlayed ||= session.played;
  }
  return sessions;
});

function signOfPlay(campaign: Campaign, { entity, date, wrapUp }: Session): boolean | undefined {
  const status = hasPlayedStatus(entity);
  if (status !== undefined) return status;
  const isPrep =
    textOf(fieldOf(entity.note.data, "source")) === "prep" ||
    entity.note.tags.some((tag) => /\b(prep|planned|upcoming)\b/.test(tag));
  if (isPrep || (date && date > campaign.today)) return false;
  // Tonight's session has today's date too.
  return wrapUp || (date && date < campaign.today) || hasWrittenRecord(entity) ? true : undefined;
}

function putInOrder(sessions: Session[]): void {
  const byNumber = groupBy(
    sessions.filter(({ number, chapter }) => chapter && !Number.isNaN(number)),
    ({ number }) => number,
  );
  const restarts = new Set(byNumber.get(1)?.map((session) => session.chapter)).size > 1;
  const rank = (value: number | undefined): number => (value === undefined || Number.isNaN(value) ? 1e9 : value);
  sessions.sort(
    (a, b) =>
      (restarts ? rank(a.chapter?.number) - rank(b.chapter?.number) : 0) ||
      rank(a.number) - rank(b.number) ||
      compareText(a.date ?? "~", b.date ?? "~"),
  );
  let last = 0;
  for (const session of sessions)
    last = session.number = restarts || Number.isNaN(session.number) ? Math.floor(last) + 1 : session.number;
}

export const playedSessions = memo((campaign: Campaign): Session[] =>
  sessionsOf(campaign).filter(({ played }) => played),
);

const sessionIndex = memo((campaign: Campaign) => ({
  byEntity: new Map(sessionsOf(campaign).map((session) => [session.entity, session])),
  byNumber: groupBy(sessionsOf(campaign), (session) => session.number),
}));

/** The session that a note is, or that its `session` property names by link or number. */
export function sessionOf(campaign: Campaign, entity: Entity): Session | undefined {
  const { byEntity, byNumber } = sessionIndex(campaign);
  if (hasType(campaign, entity, "session")) return byEntity.get(entity);
  const value = fieldOf(entity.note.data, "session", "session_number");
  const [linked] = referredTo(campaign, value, entity.path);
  return (linked && byEntity.get(linked)) ?? byNumber.get(sessionStamp(value) ?? NaN)?.[0];
}

/** A kill is often dated the day after play. It belongs to the day before only if no session ran on its own date. */
export function sessionOnOrBefore<S extends { date?: string }>(sessions: readonly S[], date: string): S | undefined {
  const dayBefore = addDays(date, -1);
  return (
    sessions.find((session) => session.date === date) ?? sessions.findLast((session) => session.date === dayBefore)
  );
}
