import { normalizePath, type App, type TFile } from "obsidian";
import { ChangedError, diskError } from "../basics/errors";
import { ancestorsOf, checkPath, isNotePath } from "../vault/paths";
import { checkExpected, isListed, type FileEntry, type Storage } from "../vault/storage";
import { saveEditors } from "./editors";

const withoutMark = (text: string): string => text.replace(/^\ufeff/, "");
/** The Vault API does not see dot folders. The adapter does. */
const isDotted = (path: string): boolean => /(^|\/)\./.test(path);

/** Notes go through the Vault API, so that open editors and other plugins see each change. The rest uses the adapter. */
export function vaultStorage(app: App): Storage {
  const { vault, fileManager } = app;
  const { adapter } = vault;
  const locate = (path: string): string => normalizePath(checkPath(path));

  // Obsidian learns a file's new time a moment after it is written, so our own writes are counted too.
  const writes = new Map<string, number>();
  const stampOf = ({ path, stat }: TFile): string | undefined =>
    stat.mtime ? `${stat.mtime} ${stat.size} ${writes.get(path) ?? 0}` : undefined;

  async function attempt<T>(
    verb: "read" | "write" | "remove",
    path: string,
    work: (located: string) => Promise<T>,
  ): Promise<T> {
    try {
      return await work(locate(path));
    } catch (error) {
      throw diskError(error, verb, path);
    }
  }

  async function kind(path: string): Promise<"file" | "folder" | null> {
    return (await adapter.stat(path))?.type ?? null;
  }

  /** As bytes, since the API's text hides a byte-order mark and what is not UTF-8. */
  async function read(path: string): Promise<Uint8Array | null> {
    try {
      return new Uint8Array(await adapter.readBinary(path));
    } catch (error) {
      if ((await kind(path)) === "file") throw error;
      return null;
    }
  }

  async function walk(folder: string): Promise<string[]> {
    const { files, folders } = await adapter.list(folder);
    for (const inner of folders.filter((path) => isListed(path, folder))) files.push(...(await walk(inner)));
    return files;
  }

  async function list(folder: string, skip?: readonly string[]): Promise<FileEntry[]> {
    // Every snapshot of the vault starts here, also the one that follows a model's calls.
    if (!folder) await saveEditors(app);
    // A named folder is read from disk, since the index lags behind files that the adapter has just written.
    const files: FileEntry[] = folder
      ? ((await kind(folder)) === "folder" ? await walk(folder) : []).map((path) => ({ path }))
      : vault.getFiles().map((file) => ({ path: file.path, stamp: stampOf(file) }));
    return files.filter(({ path }) => isListed(path, folder, skip));
  }

  async function makeFolders(folders: string[]): Promise<void> {
    for (const folder of folders) {
      if (vault.getFolderByPath(folder) || (await adapter.exists(folder))) continue;
      try {
        await (isDotted(folder) ? adapter.mkdir(folder) : vault.createFolder(folder));
      } catch (error) {
        // Another write may have made it meanwhile, which the app takes for an error.
        if ((await kind(folder)) !== "folder") throw error;
      }
    }
  }

  async function write(path: string, content: string | Uint8Array, expected?: string | null): Promise<void> {
    const file = vault.getFileByPath(path);
    if (isNotePath(path)) writes.set(path, (writes.get(path) ?? 0) + 1);
    if (file && isNotePath(path) && typeof content === "string" && expected !== null) {
      // Checked inside `process`, so that a keystroke cannot slip in between the check and the write.
      await vault.process(file, (current) => {
        if (expected !== undefined && withoutMark(current) !== withoutMark(expected)) throw new ChangedError(path);
        return content;
      });
      return;
    }
    if (expected !== undefined) checkExpected(path, await read(path), expected);
    await makeFolders(ancestorsOf(path));
    const isNew = !file && !isDotted(path) && (expected === null || !(await adapter.exists(path)));
    if (typeof content === "string") await (isNew ? vault.create(path, content) : adapter.write(path, content));
    else {
      const { buffer } = new Uint8Array(content);
      await (isNew ? vault.createBinary(path, buffer) : adapter.writeBinary(path, buffer));
    }
  }

  async function remove(path: string): Promise<void> {
    const found = await kind(path);
    if (found === "folder") {
      const { files, folders } = await adapter.list(path);
      if (files.length + folders.length > 0) return;
    }
    const known = vault.getAbstractFileByPath(path);
    if (known && (found === "folder" || isNotePath(path))) await fileManager.trashFile(known);
    // On desktop, `rmdir` fails even on an empty folder unless it is recursive.
    else if (found === "folder") await adapter.rmdir(path, true);
    else if (found) await adapter.remove(path);
  }

  async function rename(from: string, to: string): Promise<void> {
    const file = vault.getFileByPath(from);
    if (!file) throw new ChangedError(from);
    checkExpected(to, await read(to), null);
    await makeFolders(ancestorsOf(to));
    writes.set(to, (writes.get(to) ?? 0) + 1);
    await fileManager.renameFile(file, to);
  }

  return {
    size: (path) => attempt("read", path, async (located) => (await adapter.stat(located))?.size),
    rename: (from, to) => attempt("write", from, (located) => rename(located, locate(to))),
    list: (folder, skip) => attempt("read", folder, (located) => list(folder && located, skip)),
    kind: (path) => attempt("read", path, kind),
    read: (path) => attempt("read", path, read),
    write: (path, content, expected) => attempt("write", path, (located) => write(located, content, expected)),
    remove: (path) => attempt("remove", path, remove),
    makeFolder: (path) => attempt("write", path, (located) => makeFolders([...ancestorsOf(located), located])),
  };
}
