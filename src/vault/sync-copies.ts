// When two devices change one note, a sync service keeps both versions, one of them under a new name. That copy is no
// note of the vault: it would count twice, and would show what the original has since made secret.
import { wordsOf } from "../text/fold";
import type { Note } from "./note";
import { stemOf } from "./paths";
import { fieldOf, textOf } from "./values";

export interface SyncCopy {
  note: Note;
  /** The path of the note that it is a copy of, which may be gone. */
  original: string;
  /** Whether its name alone says so. Otherwise it may be a note of the GM's that is very like the other. */
  isCertain: boolean;
}

const CONFLICT = String.raw`(?:conflict|conflit|konflikt|ristiriit|modstridende|конфликт)`;
const IN_BRACKETS = String.raw`[^()/]*`;

/** What a service adds to the name of a file or a folder, and no GM would. */
const CERTAIN = new RegExp(
  [
    // Obsidian Sync, Dropbox and Nextcloud.
    String.raw` ?\(${IN_BRACKETS}(?:conflicted copy|(?:case|selective sync|unicode encoding) conflict)${IN_BRACKETS}\)(?: \(\d+\))?`,
    // The same in other languages, and Seafile. They all add the date.
    String.raw` ?\(${IN_BRACKETS}${CONFLICT}${IN_BRACKETS}20\d\d-\d\d-\d\d${IN_BRACKETS}\)(?: \(\d+\))?`,
    // Syncthing and ownCloud.
    String.raw`(?:\.sync-|_)conflict-\d{8}-\d{6}(?:-[A-Z\d]{7})?`,
    // Synology Drive.
    String.raw`_[^_/]+_[a-z]{3}-\d\d-\d{4,6}-\d{4}_\w*conflict`,
  ].join("|"),
  "giu",
);

/** What iCloud (" 2"), Google Drive (" (1)"), pCloud and OneDrive (the computer's name) add. A GM may too. */
const DOUBTFUL =
  /(?: (?:[2-9]|\(\d\d?\)|[([]conflict(?:ed)?(?: \d+)?[)\]])|-(?:(?:DESKTOP|LAPTOP)-\w{5,8}|[^-/]*(?:-?MacBook|iMac|iPad|iPhone)[^/]*|\w+-PC)(?:-\d)?)(?=\.md$)/;

/** Two notes that differ in one of these are about two things, however alike the rest is. */
const TELLING_FIELDS = "name session session_number date play_date killer killed_by creature victim player".split(" ");

/** The path that a file had before a sync service renamed it. Undefined if none did. */
export function pathBeforeConflict(path: string): string | undefined {
  const original = path.replace(CERTAIN, "");
  return original === path ? undefined : original;
}

function wordPairsIn({ text }: Note): string[] {
  const words = wordsOf(text).split(" ");
  return words.slice(1).map((word, index) => `${words[index]} ${word}`);
}

function mostlyRepeats(copy: Note, original: Note): boolean {
  const [pairs, known] = [wordPairsIn(copy), new Set(wordPairsIn(original))];
  return pairs.filter((pair) => known.has(pair)).length * 2 > pairs.length;
}

/** The id that an export gave the note. One that begins with "note-" only stands for its path. */
function exportIdOf({ data }: Note): string | undefined {
  const id = textOf(data.vault_id);
  return id?.startsWith("note-") ? undefined : id;
}

/** The names that the GM's own notes link to. A generated list links to every file, copies too. */
function linkedNames(notes: Iterable<Note>): Set<string> {
  const names = new Set<string>();
  for (const { path, text } of notes) {
    if (path.startsWith("_") || text.includes("<!-- campaign-vault:")) continue;
    for (const [, target = ""] of text.matchAll(/\[\[([^[\]|#\\\n]+)/g)) names.add(stemOf(target).toLowerCase());
  }
  return names;
}

export function findSyncCopies(notes: ReadonlyMap<string, Note>): SyncCopy[] {
  let linked: Set<string> | undefined;

  function isCopyOf(copy: Note, original: Note): boolean {
    const differsIn = (field: string): boolean =>
      textOf(fieldOf(copy.data, field)) !== textOf(fieldOf(original.data, field));
    // "Guard", "Guard 1" and "Guard 2" are how Obsidian names the copies that a GM makes on purpose.
    if (/ \d$/.test(copy.name) && notes.has(original.path.replace(/\.md$/, " 1.md"))) return false;
    if (copy.text.includes(copy.name)) return false;
    if (exportIdOf(copy) && exportIdOf(original)) return exportIdOf(copy) === exportIdOf(original);
    // Google Drive counts from (1). The plugin counts from (2), as when one PC slays two goblins in one night.
    const hasFirst = notes.has(original.path.replace(/\.md$/, " (1).md"));
    if (/ \(\d+\)$/.test(copy.name) && !hasFirst) return false;
    if (TELLING_FIELDS.some(differsIn) || !mostlyRepeats(copy, original)) return false;
    return !(linked ??= linkedNames(notes.values())).has(copy.name.toLowerCase());
  }

  return [...notes.values()].flatMap((note): SyncCopy | [] => {
    const renamedFrom = pathBeforeConflict(note.path);
    if (renamedFrom) return { note, original: renamedFrom, isCertain: true };
    const original = notes.get(note.path.replace(DOUBTFUL, ""));
    return original && original !== note && isCopyOf(note, original)
      ? { note, original: original.path, isCertain: false }
      : [];
  });
}
