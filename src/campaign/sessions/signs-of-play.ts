// Whether a session's note tells of a night that has happened. A wrong yes shows players the GM's prep, so doubt is no.
import { wordsOf } from "../../text/fold";
import { findRegion } from "../../vault/regions";
import { fieldOf, flagOf, textOf } from "../../vault/values";
import type { Entity } from "../entity";
import { hasWrittenRecord, LOG_REGION } from "./record";

const PLAYED =
  /^(played|occurr?ed|wrap ?up|wrapped|reviewed|completed?|done|finished|published|archived|jugad[ao]|completad[ao]|terminad[ao]|giocat[ao]|completat[ao]|jouee?|terminee?|gespielt|abgeschlossen|jogad[ao]|concluid[ao]|rozegran[ay]|zakonczon[ay])\b(?! (prep|plan|writing))/;
const PREP_TAG = /\b(prep|plan|planned|planning|upcoming|unplayed|draft|todo)\b/;
/** Headings of a note written for a night still to come. There "Recap" means the night before. */
const STAGING = /^(\d+ )*(strong start|(potential|possible|planned) |if the (party|players|pcs)|secrets and clues)/;
const PREP_HEADING =
  /^(\d+ )*(session |the )?(prep|preparation|plan|agenda|preparacion|preparazione|vorbereitung|preparacao)$/;
const RECORD_NAME = /\b(recaps?|summary|summaries|logs?|reports?|played|resumen(es)?|riassunt[oi]|protokolle?)\b/;

export function hasPlayedStatus({ note }: Entity): boolean | undefined {
  const status = textOf(fieldOf(note.data, "status", "session_status", "estado", "stato", "statut"));
  return flagOf(fieldOf(note.data, "played")) ?? (status === undefined ? undefined : PLAYED.test(wordsOf(status)));
}

/** Whether there is a sentence or so below the headings, which a note fresh from its template lacks. */
export function hasProse({ note }: Entity): boolean {
  const open = note.body.replace(/<!--[^]*?-->|%%[^]*?%%|<%[^]*?%>|```[^]*?```/g, "");
  return /^(?![#>|]).*(\p{L}+[^\p{L}\n]+){3}\p{L}/mu.test(open.slice(0, 5000));
}

export interface Circumstances {
  today: string;
  date?: string;
  hasWrapUp: boolean;
  /** Its prep is in a note of its own, so what is written here came after. */
  hasPlan: boolean;
}

/** Undefined if nothing says either way. */
export function signOfPlay(entity: Entity, { today, date, hasWrapUp, hasPlan }: Circumstances): boolean | undefined {
  const status = hasPlayedStatus(entity);
  if (status !== undefined) return status;
  const { note } = entity;
  const isPrep = textOf(fieldOf(note.data, "source")) === "prep" || note.tags.some((tag) => PREP_TAG.test(tag));
  if (isPrep || (date && date > today)) return false;
  if (hasWrapUp || findRegion(note.text, LOG_REGION)) return true;

  const headings = note.blocks.sections.map(({ title }) => wordsOf(title));
  const lastStaging = headings.findLastIndex((title) => STAGING.test(title));
  const recapFollows = headings.slice(lastStaging + 1).some((title) => /\b(recap|summary|what happened)\b/.test(title));
  if (hasWrittenRecord(entity) && (lastStaging === -1 || recapFollows)) return true;
  // A past date may be the day that the prep was written, or a night that was called off.
  if (lastStaging !== -1 || headings.some((title) => PREP_HEADING.test(title))) return undefined;
  // Tonight's session has today's date too.
  if (date) return date < today || undefined;
  const isFiledAsRecord = RECORD_NAME.test(wordsOf(note.path.split("/").slice(-2).join(" ")));
  return ((hasPlan || isFiledAsRecord) && hasProse(entity)) || undefined;
}
