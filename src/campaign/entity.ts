import type { Span } from "../text/spans";
import { ID_FIELD } from "../vault/ledger";
import type { Note } from "../vault/note";
import { fieldOf, textOf, textsOf } from "../vault/values";
import { displayName } from "./names/display-name";

const CANON_STATUSES = ["DRAFT", "AUTHORITATIVE", "SUPERSEDED", "STUB"] as const;
export type CanonStatus = (typeof CANON_STATUSES)[number];

/** A note as part of the campaign. */
export interface Entity {
  note: Note;
  path: string;
  /** Set once the plugin has written to the note. */
  id?: string;
  name: string;
  /** The real name in a PC's file name or folder. It is no part of `name`. */
  player?: string;
  type: string | null;
  aliases: string[];
  canon?: CanonStatus;
  /** Set for a session that is a heading within `note`. Its `path` is then only a key, and names no file. */
  part?: Span;
}

export function toEntity(note: Note, type: string | null): Entity {
  const status = textOf(fieldOf(note.data, "canon_status", "source_confidence", "confidence"))?.toUpperCase();
  const superseded = fieldOf(note.data, "superseded_by") !== undefined;
  return {
    note,
    path: note.path,
    id: textOf(note.data[ID_FIELD]),
    name: displayName(note, type),
    type,
    aliases: textsOf(fieldOf(note.data, "aliases", "alias")),
    canon: superseded ? "SUPERSEDED" : CANON_STATUSES.find((known) => known === status),
  };
}
