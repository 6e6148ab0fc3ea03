// A folder that starts with `_` is private, unless this GM uses the mark only to sort the campaign to the top.
import { wordsOf } from "../text/fold";
import { ancestorsOf, fileNameOf } from "../vault/paths";
import type { TypedNote } from "./note-types/typed-note";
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
