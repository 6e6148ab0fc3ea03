import { normalizePath, type App, type TFile } from "obsidian";
import { ChangedError, diskError } from "../vault/errors";
import { ancestorsOf, checkPath, isNotePath } from "../vault/paths";
import { checkExpected, isListed, type FileEntry, type Storage } from "../vault/storage";
import { toBytes } from "../vault/text";

const withoutMark = (text: string): string => text.replace(/^\ufeff/, "");
/** The Vault API does not see dot folders. The adapter does. */
const isDotted = (path: string): boolean => /(^|\/)\./.test(path);

/** Notes go through the Vault API, so that open editors and other plugins see each change. The rest uses the adapter. */
export function vaultStorage({ vault, fileManager }: App): Storage {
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

  async function read(path: string): Promise<Uint8Array | null> {
    try {
      return new Uint8Array(await adapter.readBinary(path));
    } catch {
      // Reading as text either works or throws the error to report.
      return (await kind(path)) === "file" ? toBytes(await adapter.read(path)) : null;
    }
  }

  async function walk(folder: string): Promise<string[]> {
    const { files, folders } = await adapter.list(folder);
    for (const inner of folders.filter((path) => isListed(path, folder))) files.push(...(await walk(inner)));
    return files;
  }

  async function list(folder: string, skip?: readonly string[]): Promise<FileEntry[]> {
    // A named folder is read from disk, since the index lags behind files that the adapter has just written.
    const files: FileEntry[] = folder
      ? ((await kind(folder)) === "folder" ? await walk(folder) : []).map((path) => ({ path }))
      : vault.getFiles().map((file) => ({ path: file.path, stamp: stampOf(file) }));
    return files.filter(({ path }) => isListed(path, folder, skip));
  }

  async function makeFolders(folders: string[]): Promise<void> {
    for (const folder of folders) {
      if (vault.getFolderByPath(folder) || (await adapter.exists(folder))) continue;
      if (isDotted(folder)) await adapter.mkdir(folder);
      else await vault.createFolder(folder);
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
    else
      await (isNew
        ? vault.createBinary(path, new Uint8Array(content).buffer)
        : adapter.writeBinary(path, new Uint8Array(content).buffer));
  }

  async function remove(path: string): Promise<void> {
    const found = await kind(path);
    if (found === "folder") {
      const { files, folders } = await adapter.list(path);
      if (files.length + folders.length > 0) return;
    }
    const known = vault.getAbstractFileByPath(path);
    if (known && (found === "folder" || isNotePath(path))) await fileManager.trashFile(known);
    else if (found === "folder") await adapter.rmdir(path, true);
    else if (found) await adapter.remove(path);
  }

  return {
    list: (folder, skip) => attempt("read", folder, (located) => list(folder && located, skip)),
    kind: (path) => attempt("read", path, kind),
    read: (path) => attempt("read", path, read),
    write: (path, content, expected) => attempt("write", path, (located) => write(located, content, expected)),
    remove: (path) => attempt("remove", path, remove),
    makeFolder: (path) => attempt("write", path, (located) => makeFolders([...ancestorsOf(located), located])),
  };
}
