import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { folderForNew } from "../../campaign/editing/new-note";
import type { Entity } from "../../campaign/entity";
import type { Linker } from "../../campaign/names/linker";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { hasPlayedStatus, sessionsOf, type Session } from "../../campaign/sessions/sessions";
import { folderFor } from "../../conventions/schema/schema";
import { sessionName } from "../../conventions/session-number";
import { LOG_REGION } from "../../conventions/sessions/marks";
import { wordsOf } from "../../text/fold";
import { isOurs, markOf, recall } from "../../vault/ledger";
import { readRegion } from "../../vault/regions";
import { chaptersLogged, createChapters, withoutChapterRules } from "./chapters";
import type { Export, LoggedSession } from "./export";
import { createLinkers } from "./linker";
import {
  filedEntries,
  newestEntries,
  orphanWarning,
  reconcile,
  rememberEntry,
  type EntryKind,
  type FiledEntry,
  type Keys,
  type ExportEntry,
} from "./merging/entries";
import type { Filing } from "./merging/filing";
import { fileRegion, plainText, reviseRegion } from "./merging/passages";
import { betweenMarks, hasLostItsMarks, withSecretsKept } from "./secrets";

/**
 * How sessions are recognised. A number is the weakest sign, since logs get renumbered. `spare` is the number of a note
 * that has no log yet.
 */
const SESSION: EntryKind = {
  name: "session",
  sure: [["at", "date", "text"], ["date", "text"], ["at", "text"], ["at", "date"], ["story"], ["date"], ["spare"]],
  loose: [["at"]],
};

const position = (number: number): string => number.toFixed(2).padStart(10, "0");

function keysOf({ number, date, text }: LoggedSession): Keys {
  const words = wordsOf(text);
  // "No notes" may be the text of many sessions.
  return {
    at: position(number),
    date,
    text: markOf(words) || undefined,
    story: words.length > 20 ? markOf(words) : undefined,
  };
}

/** Each session once, in order, with its real names replaced. */
export function newestSessions(campaign: Campaign, exports: readonly Export[]): ExportEntry<LoggedSession>[] {
  const offers = newestEntries<LoggedSession>(exports, SESSION, ({ sessions = [] }) =>
    sessions.map((session) => [session, keysOf(session)]),
  );
  return offers
    .map(({ value, ...offer }) => ({
      ...offer,
      value: { ...value, text: replaceRealNames(value.text, realNamesIn(campaign), value.number) },
    }))
    .sort((a, b) => a.value.number - b.value.number);
}

export function loggedText({ note }: Entity): string {
  return plainText(readRegion(note.text, LOG_REGION) ?? "");
}

interface KnownSession extends FiledEntry {
  session?: Session;
}

function knownSessions({ campaign }: Filing): KnownSession[] {
  const byId = new Map(
    sessionsOf(campaign)
      .flatMap((night) => [night, ...night.otherNotes])
      .map((session) => [session.entity.id, session]),
  );
  const filed = filedEntries(campaign.ledger, SESSION).map((entry) => ({ ...entry, session: byId.get(entry.id) }));
  const taken = new Set(filed.map(({ session }) => session));
  // Where a prep note and a played one share a number, the log is the played one's. A heading cannot take a log.
  const written = sessionsOf(campaign)
    .filter((session) => !taken.has(session) && !session.entity.part)
    .sort((a, b) => Number(b.played) - Number(a.played));
  return [
    ...filed,
    ...written.map((session) => {
      const [at, { entity, date }] = [position(session.number), session];
      return { id: entity.id ?? "", keys: { at, date, spare: at }, session };
    }),
  ];
}

/** Sets `status: played`, unless the GM gave the note a status of their own. */
function statusOf({ campaign, warnings }: Filing, id: string, session: Session | undefined): { status?: string } {
  const isPlayed = session && hasPlayedStatus(session.entity);
  if (session && isPlayed === false)
    warnings.push(
      `${session.entity.path} is in the session log, but is not marked as played. Set its status to played, and it will count.`,
    );
  return isPlayed === undefined || recall(campaign.ledger, id, "status") ? { status: "played" } : {};
}

function fileLog(filing: Filing, id: string, path: string, text: string, linkerFor: (log: string) => Linker): void {
  const content = withSecretsKept(filing.campaign, text, linkerFor(text));
  fileRegion(filing, id, path, { name: LOG_REGION, heading: "Log", content });
}

/** A log whose export is not at hand may still name someone who has since turned out to be real, or to be a PC. */
function reviseLog(filing: Filing, { id, session }: KnownSession, linkerFor: (log: string) => Linker): void {
  if (!session || session.entity.note.problem) return;
  const { entity, number } = session;
  const { campaign } = filing;
  const [log, text] = [readRegion(entity.note.text, LOG_REGION) ?? "", loggedText(entity)];
  const clean = (plain: string): string => replaceRealNames(plain, realNamesIn(campaign), number);
  if (isOurs(campaign.ledger, id, `#${LOG_REGION}`, log) && hasLostItsMarks(campaign, log, text))
    return fileLog(filing, id, entity.path, clean(text), linkerFor);
  const link = linkerFor(text);
  const revise = (passage: string): string => betweenMarks(passage, (part) => link(clean(plainText(part))));
  reviseRegion(filing, id, entity.path, LOG_REGION, revise);
}

export async function fileSessions(
  filing: Filing,
  exports: readonly Export[],
  logged: ExportEntry<LoggedSession>[],
  pace: Pace,
): Promise<void> {
  const { campaign } = filing;
  const known = knownSessions(filing);
  const offers = logged.map((offer) => ({ ...offer, keys: { ...offer.keys, spare: offer.keys.at } }));
  const { updates, orphans } = reconcile(campaign.ledger, SESSION, { offers, known, files: exports });
  if (updates.length === 0 && known.every(({ from }) => !from)) return;
  const [linkerFor, chapterPath] = [createLinkers(filing), createChapters(filing)];
  const chapters = chaptersLogged(
    campaign,
    logged.map(({ value }) => value),
  );

  for (const { offer, match, id } of updates) {
    await pace();
    if (match && !match.session && !filing.noteWithId(id)) continue;
    const { number, date, inGameDate } = offer.value;
    const inChapter = chapters.get(offer.value) ?? { number: 1 };
    const chapter = chapterPath(inChapter);
    const name = sessionName(number);
    const path = filing.file({
      id,
      type: "session",
      folder: folderForNew(campaign, { type: "session", name, chapter }),
      name,
      anchor: String(inChapter.number),
      existing: match?.session?.entity,
      initial: { canon_status: "AUTHORITATIVE" },
      properties: {
        session_number: number,
        chapter: chapter && filing.link(chapter),
        ...statusOf(filing, id, match?.session),
        play_date: date,
        in_game_date: inGameDate,
      },
    });
    if (!path) continue;
    fileLog(filing, id, path, withoutChapterRules(offer.value.text), linkerFor);
    rememberEntry(campaign.ledger, SESSION, id, { ...offer, keys: { ...offer.keys, spare: undefined } });
  }
  for (const { session } of orphans)
    if (session) filing.warnings.push(orphanWarning(session.entity.path, "this session"));
  const updated = new Set(updates.map(({ match }) => match));
  for (const entry of known) {
    await pace();
    if (entry.from && !updated.has(entry)) reviseLog(filing, entry, linkerFor);
  }
}

/** A spreadsheet's session numbers prove that those sessions were played, so each gets a note if it has none. */
export function fileNumberedSessions(filing: Filing, exports: readonly Export[]): void {
  const { campaign } = filing;
  const dates = new Map<number, string | undefined>();
  const note = (session?: number, when = ""): void => {
    if (session !== undefined && !dates.get(session)) dates.set(session, /^\d{4}-\d\d-\d\d/.exec(when)?.[0]);
  };
  for (const { rolls = [], kills = [] } of exports) {
    for (const { session, time } of rolls) note(session, time);
    for (const { session, date } of kills) note(session, date);
  }
  for (const { number } of sessionsOf(campaign)) dates.delete(number);
  for (const [number, date] of dates) {
    const folder = folderFor(campaign.schema, "session");
    const properties = { session_number: number, status: "played", play_date: date };
    filing.file({
      id: `session-number-${number}`,
      type: "session",
      folder,
      name: sessionName(number),
      anchor: "",
      properties,
    });
  }
}
