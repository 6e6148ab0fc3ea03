// obsidian-export's `.export-ignore` files, which list what is not to be published in the syntax of `.gitignore`.
import ignore from "ignore";
import { unique } from "../basics/collections";
import { ancestorsOf, folderOf, joinPath } from "./paths";
import type { Storage } from "./storage";

const FILE_NAME = ".export-ignore";

/** The files that the list in their own folder, or in one above it, leaves out. */
export async function findExportIgnored(storage: Storage, files: readonly string[]): Promise<Set<string>> {
  const folders = unique(["", ...unique(files.map(folderOf)).flatMap((folder) => ancestorsOf(`${folder}/`))]);
  const lists = await Promise.all(folders.map((folder) => storage.read(joinPath(folder, FILE_NAME))));
  const ignored = new Set<string>();
  for (const [index, folder] of folders.entries()) {
    const list = lists[index];
    if (!list) continue;
    const rules = ignore({ allowRelativePaths: true }).add(new TextDecoder().decode(list).normalize("NFC"));
    const prefix = folder && `${folder}/`;
    for (const path of files)
      if (path.startsWith(prefix) && rules.ignores(path.slice(prefix.length).normalize("NFC"))) ignored.add(path);
  }
  return ignored;
}
