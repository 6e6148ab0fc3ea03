// What a session's properties and tags state outright. A mark always beats a guess from the text.
import { wordsOf } from "../../text/fold";
import type { Note } from "../../vault/note";
import { findRegion } from "../../vault/regions";
import { fieldOf, flagOf, textOf } from "../../vault/values";

/** The region in which ingest keeps a session's log. */
export const LOG_REGION = "log";

const PLAYED =
  /^(played|occurr?ed|wrap ?up|wrapped|reviewed|completed?|done|finished|published|archived|jugad[ao]|completad[ao]|terminad[ao]|giocat[ao]|completat[ao]|jouee?|terminee?|gespielt|abgeschlossen|jogad[ao]|concluid[ao]|rozegran[ay]|zakonczon[ay]|gespeeld|afgerond|spelad|spillet|spilt|pelattu)\b(?! (prep|plan|writing))/;
const PREP_TAG = /\b(prep|plan|planned|planning|upcoming|unplayed|draft)\b/;
const PLAY_DATE_KEYS = [
  "play_date",
  "session_date",
  "real_date",
  "actual_date",
  "date_played",
  "played_on",
  "played",
  "irl_date",
];
const DATE_KEYS = [...PLAY_DATE_KEYS, "date", "fecha", "datum", "data", "dato"];

/** Undefined if the note has no status. */
export function hasPlayedStatus({ note }: { note: Note }): boolean | undefined {
  const status = textOf(fieldOf(note.data, "status", "session_status", "estado", "stato", "statut"));
  return flagOf(fieldOf(note.data, "played")) ?? (status === undefined ? undefined : PLAYED.test(wordsOf(status)));
}

export function writtenDate(note: Note): string | undefined {
  return textOf(fieldOf(note.data, ...DATE_KEYS));
}

export interface Mark {
  played: boolean;
  /** It completes "because …". */
  reason: string;
}

export function markOfPlay(
  { note, heading }: { note: Note; heading?: object },
  date: string | undefined,
  today: string,
): Mark | undefined {
  // The status of a note with many sessions in it is that of none of them.
  const status = heading ? undefined : hasPlayedStatus({ note });
  if (status !== undefined)
    return { played: status, reason: `its status says that it was ${status ? "" : "not "}played` };
  if (textOf(fieldOf(note.data, "source")) === "prep" || note.tags.some((tag) => PREP_TAG.test(tag)))
    return { played: false, reason: "it is tagged as prep" };
  if (date && date > today) return { played: false, reason: "its date is still to come" };
  const hasLog = !heading && findRegion(note.text, LOG_REGION) !== undefined;
  return hasLog ? { played: true, reason: "it holds the table's log" } : undefined;
}
