import { UserError } from "../../basics/errors";
import { named, type Campaign } from "../../campaign/campaign";
import { linkedIn } from "../../campaign/claims/reading/fields";
import { auditedNotes } from "../../campaign/claims/reading/notes";
import { chaptersOf, sessionOf, type Chapter } from "../../campaign/sessions/sessions";
import { tidyFolder } from "../../conventions/schema/config";
import { wordsOf } from "../../text/fold";
import { fileNameOf, folderOf, isInside } from "../../vault/paths";
import { linkedPaths } from "./reading/links";

/** Every rule reads the whole vault. A scope keeps the findings that have evidence in it. */
export interface Scope {
  kind: "vault" | "chapter" | "folder" | "note";
  name: string;
  holds(path: string): boolean;
}

export const WHOLE_VAULT: Scope = { kind: "vault", name: "", holds: () => true };

/** The chapter's folder, sessions and scenes, and the notes that these link to. */
function chapterScope(campaign: Campaign, chapter: Chapter): Scope {
  const folder = folderOf(chapter.entity.path);
  const sharesFolder = chaptersOf(campaign).some((other) => other !== chapter && isInside(other.entity.path, folder));
  const own = auditedNotes(campaign).filter(
    (entity) =>
      entity === chapter.entity ||
      (folder !== "" && !sharesFolder && isInside(entity.path, folder)) ||
      sessionOf(campaign, entity)?.chapter === chapter ||
      linkedIn(campaign, entity, "chapter").includes(chapter.entity),
  );
  const paths = new Set(own.flatMap((entity) => [entity.path, ...linkedPaths(campaign, entity)]));
  return { kind: "chapter", name: chapter.entity.name, holds: (path) => paths.has(path) };
}

/** A chapter by its name or as "chapter 2", a folder, or a note. */
export function readScope(campaign: Campaign, given: string | undefined): Scope {
  if (!given) return WHOLE_VAULT;
  const folder = tidyFolder(given);
  const entity = campaign.byPath.get(campaign.vault.resolve(given, "") ?? "") ?? named(campaign, given)[0];
  const chapter = chaptersOf(campaign).find(
    (candidate) => candidate.entity === entity || wordsOf(given) === `chapter ${candidate.number}`,
  );
  if (chapter) return chapterScope(campaign, chapter);
  if (campaign.vault.files.some((path) => isInside(path, folder))) {
    return { kind: "folder", name: fileNameOf(folder), holds: (path) => isInside(path, folder) };
  }
  if (entity) return { kind: "note", name: entity.name, holds: (path) => path === entity.path };
  throw new UserError(`There is no chapter, folder or note "${given}" in this vault. Give its name or its path.`);
}
