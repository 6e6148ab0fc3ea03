import { ID_FIELD } from "../vault/ledger";
import type { Note } from "../vault/note";
import { safeFileName } from "../vault/paths";
import { capitalize, wordsOf } from "../vault/text";
import { fieldOf, textOf, textsOf } from "../vault/values";

const CANON_STATUSES = ["DRAFT", "AUTHORITATIVE", "SUPERSEDED", "STUB"] as const;
export type CanonStatus = (typeof CANON_STATUSES)[number];

/** A note as part of the campaign. */
export interface Entity {
  note: Note;
  path: string;
  /** Set once the plugin has written to the note. */
  id?: string;
  name: string;
  type: string | null;
  aliases: string[];
  canon?: CanonStatus;
}

export function toEntity(note: Note, type: string | null): Entity {
  const status = textOf(fieldOf(note.data, "canon_status", "source_confidence", "confidence"))?.toUpperCase();
  const superseded = fieldOf(note.data, "superseded_by") !== undefined;
  return {
    note,
    path: note.path,
    id: textOf(note.data[ID_FIELD]),
    name: type === "pc" ? nameOf(note).replace(/(.) (character )?sheet$/i, "$1") : nameOf(note),
    type,
    aliases: textsOf(fieldOf(note.data, "aliases", "alias")),
    canon: superseded ? "SUPERSEDED" : CANON_STATUSES.find((known) => known === status),
  };
}

const SMALL_WORDS = /^(a|an|and|at|in|of|on|the|to)$/;

/**
 * The file name, respelled from the `name` property or the first heading where those only restore what a file name
 * loses. Neither may add a word, since a true name is a favourite secret.
 */
function nameOf(note: Note): string {
  const given = textOf(note.data.name);
  if (given && safeFileName(given) === note.name.replace(/ \(\d+\)$/, "")) return given;
  if (/\s/.test(note.name) || /^\P{Ll}/u.test(note.name)) return note.name.replace(/(.)_+/g, "$1 ");

  const words = new Set(wordsOf(note.name).split(" "));
  const heading = note.blocks.sections.find((section) => section.level === 1)?.title.split(/ [-–—] |: /)[0] ?? "";
  const shared = heading
    .replace(/[*_]/g, "")
    .split(/\s+/)
    .filter((word) =>
      wordsOf(word)
        .split(" ")
        .every((part) => words.has(part)),
    );
  if (shared.length > 0 && note.name.startsWith(wordsOf(shared[0] ?? "").split(" ")[0] ?? "")) return shared.join(" ");
  return note.name
    .split(/[-_]+/)
    .map((word, i) => (i > 0 && SMALL_WORDS.test(word) ? word : capitalize(word)))
    .join(" ");
}
