// A folder that starts with `_` is private, unless this GM uses the mark only to sort the campaign to the top.
import { groupBy } from "../basics/collections";
import { wordsOf } from "../text/fold";
import type { Note } from "../vault/note";
import { ancestorsOf, fileNameOf, folderOf, isInside } from "../vault/paths";
import type { TypedNote } from "./note-types/typed-note";
import { confirmedAsPc, type PartyGuess } from "./party";
import type { Schema } from "./schema/schema";
import { holdsRecords, type Series } from "./sessions/night";

const SET_ASIDE = /\b(old|archived?|archives|backups?|trash|drafts?|unused|hidden|private|wip|scratch)\b/;
const STORY_TYPES = ["pc", "npc", "location", "faction", "organization", "item"];

export function markedFoldersOf(path: string): string[] {
  return ancestorsOf(path).filter((folder) => fileNameOf(folder).startsWith("_"));
}

export function isSetAside(folder: string, isSecretHeading: (title: string) => boolean): boolean {
  return SET_ASIDE.test(wordsOf(fileNameOf(folder))) || isSecretHeading(fileNameOf(folder));
}

const foldersOf = ({ nights }: Series): string[] => markedFoldersOf(nights[0]?.note.path ?? "");

/** The mark only sorts if the vault has no sessions outside such folders, or if the GM said that these are sessions. */
export function findSortedFolders(
  series: readonly Series[],
  notes: readonly TypedNote[],
  isSecretHeading: (title: string) => boolean,
): Set<string> {
  const told = series.filter(holdsRecords);
  const isOpen = (folder: string): boolean => !isSetAside(folder, isSecretHeading);
  const hasOthers = series.some((one) => one.named !== "plans" && foldersOf(one).length === 0);
  const confirmed = told.filter(({ rule }) => rule && rule.is !== "undecided").flatMap(foldersOf);
  const guessed = hasOthers
    ? []
    : told
        .map(foldersOf)
        .filter((folders) => folders.every(isOpen))
        .flat();
  const sorted = new Set([...confirmed, ...guessed]);
  // Whoever writes `_Sessions` writes `_NPCs` too.
  for (const { type, hint } of sorted.size > 0 ? notes : []) {
    const folder = hint?.folder ?? "";
    if (STORY_TYPES.includes(type ?? "") && fileNameOf(folder).startsWith("_") && isOpen(folder)) sorted.add(folder);
  }
  return sorted;
}

/** The folders that keep a note from players only by their `_`. There are none if one of them says that it is set aside. */
export function closedFoldersOf(path: string, sorted: ReadonlySet<string>, schema: Schema): string[] {
  const closed = markedFoldersOf(path).filter(
    (folder) => !sorted.has(folder) && !isInside(`${schema.config.campaign_folder}/`, folder),
  );
  return closed.some((folder) => isSetAside(folder, schema.isSecretHeading)) ? [] : closed;
}

/**
 * A party in a folder such as `_Heroes` becomes a question, unless there is one outside such folders. If the GM has
 * said that it is the party, its folder is added to `sorted`.
 */
export function sortParty(pcs: readonly Note[], sorted: Set<string>, schema: Schema): PartyGuess[] {
  const closedOf = ({ path }: Note): string[] => closedFoldersOf(path, sorted, schema);
  // Only the party's own folder opens, and not one above it that may hold much else.
  const isOwn = (note: Note): boolean => closedOf(note).join() === folderOf(note.path) && closedOf(note).length > 0;
  for (const note of pcs.filter(isOwn))
    if (confirmedAsPc(schema.conventions, note.path)) sorted.add(folderOf(note.path));
  if (pcs.some((note) => markedFoldersOf(note.path).every((folder) => sorted.has(folder)))) return [];
  const reason = "they look like it, but a folder that starts with _ is private until you say so";
  return [...groupBy(pcs.filter(isOwn), ({ path }) => folderOf(path))].map(([folder, notes]) => ({
    folder,
    notes,
    reason,
    isSure: false,
    isPrivate: true,
  }));
}
