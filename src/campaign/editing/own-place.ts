// In a vault of several campaigns, a note's folder or its `campaign` property says whose it is.
import { tally } from "../../basics/collections";
import { Note } from "../../vault/note";
import { folderOf, isInside, joinPath } from "../../vault/paths";
import { ofType, type Campaign } from "../campaign";
import { folderForNew, type NewNote } from "./new-note";

/** Places a new note so that it belongs to `campaign`: with its other notes of that type, if it has some. */
export function inOwnPlace(campaign: Campaign, wanted: NewNote): NewNote {
  const { scope, conventions, vault } = campaign;
  const isOwn = (folder: string): boolean => conventions.campaignOf(new Note(joinPath(folder, "_.md"), "")) === scope;
  if (scope === undefined || isOwn(wanted.folder ?? folderForNew(campaign, wanted))) return wanted;
  const place = conventions.campaigns.find(({ name }) => name === scope)?.place ?? scope;
  if (!vault.files.some((path) => isInside(path, place)))
    return { ...wanted, properties: { ...wanted.properties, campaign: scope } };
  const folders = tally(ofType(campaign, wanted.type).map(({ note }) => folderOf(note.path)));
  const home = wanted.type === "chapter" ? undefined : folders.find(([folder]) => isOwn(folder))?.[0];
  return { ...wanted, folder: home ?? joinPath(place, folderForNew(campaign, { ...wanted, chapter: undefined })) };
}
