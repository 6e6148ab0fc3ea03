// Proposes to move notes to their types' folders.
import type { Pace } from "../../basics/pace";
import { hasType, storyNotes, type Campaign } from "../../campaign/campaign";
import { folderForNew } from "../../campaign/editing/new-note";
import { moveNote } from "../../campaign/editing/relink";
import type { Entity } from "../../campaign/entity";
import { chapterOf } from "../../campaign/sessions/sessions";
import { createTyper } from "../../conventions/note-types/classify";
import { readTypeWords, type TypeWords } from "../../conventions/note-types/type-words";
import { folderFor } from "../../conventions/schema/schema";
import { createDraft, type Proposal } from "../../vault/draft";
import { Note } from "../../vault/note";
import { fileNameOf, folderOf, isInside, joinPath, pathKey } from "../../vault/paths";
import { fieldOf } from "../../vault/values";

export interface Move extends Proposal {
  to: string;
}

/** The folder that a note belongs in, unless it is there already or its type has none. */
function homeFor(campaign: Campaign, entity: Entity, words: TypeWords): string | undefined {
  const { schema } = campaign;
  const { path, name } = entity;
  const type = schema.types.get(entity.type ?? "");
  if (!type?.lineage.some((ancestor) => schema.types.get(ancestor)?.folder)) return undefined;
  const folder = folderFor(schema, type.name);
  if (isInside(path, folder)) return undefined;
  // Out of its campaign's folder a note would belong to every campaign, and their sessions would become one story.
  if (campaign.conventions.campaignOf(new Note(path, "")) !== undefined) return undefined;
  const said = words.ofFolder(folderOf(path));
  const saysItsType = said !== undefined && hasType(campaign, entity, said.type);
  // The GM's own sorting below the old folder is kept.
  if (type.lineage.includes("entity"))
    return joinPath(folder, saysItsType ? folderOf(path).slice(said.folder.length + 1) : "");

  // Sessions, scenes and kills may live with their chapter, in any folder that says what it holds.
  const isPlaced = saysItsType || pathKey(`/${path}`).includes(pathKey(`/${folder}/`));
  if (isPlaced || (type.name === "chapter" && /\d/.test(fileNameOf(folderOf(path))))) return undefined;
  return folderForNew(campaign, { type: type.name, name, chapter: chapterOf(campaign, entity)?.entity.path });
}

/** `pinned` gives the reason why a note must stay, if there is one. */
export async function proposeMoves(
  campaign: Campaign,
  pinned: (path: string) => string | undefined,
  pace: Pace,
): Promise<{ moves: Move[]; warnings: string[] }> {
  const words = readTypeWords(campaign.schema);
  const typer = createTyper(campaign.schema);
  const taken = createDraft(campaign.vault);
  const [moves, warnings]: [Move[], string[]] = [[], []];
  for (const entity of storyNotes(campaign)) {
    await pace();
    const { path, name, note, type } = entity;
    const home = homeFor(campaign, entity, words);
    if (home === undefined) continue;
    const to = taken.freePath(home, note.name);
    const clash =
      fileNameOf(to) === `${note.name}.md` ? undefined : `it cannot keep its name in ${home}. Rename or merge it`;
    const obstacle = note.problem ? "its properties cannot be read" : (pinned(path) ?? clash);
    if (obstacle) {
      warnings.push(`${path} stays where it is, since ${obstacle}.`);
      continue;
    }
    taken.create(to, "");
    const losesType = fieldOf(note.data, "type") === undefined && typer(new Note(to, note.text)).type !== type;
    moves.push({
      title: `File ${name} in ${folderOf(to)}`,
      reason: `It is of type ${type}. Links to it and in it will keep working.`,
      confidence: "explicit",
      path,
      to,
      apply(draft) {
        if (losesType) draft.setProperties(path, { type });
        moveNote(draft, path, to);
      },
    });
  }
  return { moves, warnings };
}
