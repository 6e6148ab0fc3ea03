import { groupBy, memo } from "../../basics/collections";
import { chapterNumberIn, leadingNumberIn, readNumeral } from "../../conventions/session-number";
import { ancestorsOf, fileNameOf, folderOf } from "../../vault/paths";
import { fieldOf, numberOf } from "../../vault/values";
import { currentOfType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";

export interface Chapter {
  entity: Entity;
  number: number;
}

function writtenNumber({ note, name, path }: Entity): number {
  return (
    numberOf(fieldOf(note.data, "sort_order", "chapter_number", "number")) ??
    chapterNumberIn(name) ??
    chapterNumberIn(fileNameOf(folderOf(path))) ??
    readNumeral(/^\S+ (\d+|[IVXLC]+)\b/.exec(name)?.[1] ?? "") ??
    leadingNumberIn(note.name) ??
    NaN
  );
}

/** The chapters, with NaN for a number that none gives, and the function that finds the one a note belongs to. */
export const chapterIndex = memo((campaign: Campaign) => {
  const current = currentOfType(campaign, "chapter");
  const all = current.map((entity): Chapter => ({ entity, number: writtenNumber(entity) }));
  const byEntity = new Map(all.map((chapter) => [chapter.entity, chapter]));
  const byNumber = groupBy(all, ({ number }) => number);
  const byFolder = groupBy(all, ({ entity }) => folderOf(entity.path));

  function owner(folder: string): Chapter | undefined {
    const name = fileNameOf(folder);
    const within = byFolder.get(folder) ?? [];
    const namesake = within.find(({ entity }) => entity.note.name === name);
    if (namesake || /\d|\b[IVX]+\b/.test(name)) return namesake ?? within[0] ?? numbered(chapterNumberIn(name));
    return undefined;
  }
  function numbered(number: number | undefined): Chapter | undefined {
    return number === undefined ? undefined : byNumber.get(number)?.[0];
  }
  function of(entity: Entity): Chapter | undefined {
    const value = fieldOf(entity.note.data, "chapter");
    const [linked] = referredTo(campaign, value, entity.path);
    const named = typeof value === "string" ? chapterNumberIn(value.replace(/^\[\[/, "")) : undefined;
    return (
      (linked && byEntity.get(linked)) ??
      numbered(numberOf(value) ?? named) ??
      ancestorsOf(entity.path).map(owner).findLast(Boolean)
    );
  }
  return { all, of };
});

/** The number of the chapter that a note belongs to, even if no note stands for that chapter. */
export function partNumberOf(entity: Entity, chapter: Chapter | undefined): number | undefined {
  if (chapter && !Number.isNaN(chapter.number)) return chapter.number;
  const byFolder = ancestorsOf(entity.path).map((folder) => chapterNumberIn(fileNameOf(folder)));
  return numberOf(fieldOf(entity.note.data, "chapter")) ?? byFolder.findLast((number) => number !== undefined);
}
