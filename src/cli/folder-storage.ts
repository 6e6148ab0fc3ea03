import * as fs from "node:fs";
import { dirname, resolve, sep } from "node:path";
import { ChangedError, diskError, UserError } from "../basics/errors";
import { checkPath, folderOf, joinPath } from "../vault/paths";
import { checkExpected, type FileEntry, type Storage } from "../vault/storage";
import { moveUnlessTaken, codeOf, prepareFolder, writeThrough } from "./atomic-write";

const MISSING = ["ENOENT", "ENOTDIR", "EISDIR", "ELOOP"];

function attempt<T>(verb: "read" | "write" | "remove", path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw diskError(error, verb, path || "the folder");
  }
}

function orIfMissing<T>(fallback: T, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (MISSING.includes(codeOf(error))) return fallback;
    throw error;
  }
}

/**
 * A folder on disk. The calls are synchronous, which is several times as fast for many small files. Symbolic links
 * below the root are never followed, since they could loop or lead outside.
 */
export function folderStorage(folder: string): Storage {
  const root = resolve(folder);
  /** The paths that are known not to be symbolic links, and not to lie inside one. */
  const linkFree = new Set([""]);

  const prepared = new Set<string>();
  const fullPath = (path: string): string => (path ? root + sep + checkPath(path) : root);

  function stat(path: string): fs.Stats | undefined {
    const full = fullPath(path);
    if (path === "") return fs.statSync(full, { throwIfNoEntry: false });
    locate(folderOf(path));
    const stats = orIfMissing(undefined, () => fs.lstatSync(full, { throwIfNoEntry: false }));
    if (stats?.isSymbolicLink()) {
      throw new UserError(`${path} is a symbolic link, and those are not followed. Put the real file or folder there.`);
    }
    if (stats) linkFree.add(path);
    return stats;
  }

  function locate(path: string): string {
    if (!linkFree.has(path)) stat(path);
    return fullPath(path);
  }

  function walk(path: string, skip: readonly string[], files: FileEntry[]): FileEntry[] {
    for (const entry of orIfMissing([], () => fs.readdirSync(locate(path), { withFileTypes: true }))) {
      const inner = joinPath(path, entry.name);
      if (entry.name.startsWith(".") || entry.isSymbolicLink()) continue;
      linkFree.add(inner);
      if (entry.isFile()) files.push({ path: inner });
      else if (entry.isDirectory() && !skip.includes(inner)) attempt("read", inner, () => walk(inner, skip, files));
    }
    return files;
  }

  function read(path: string): Uint8Array | null {
    if (!linkFree.has(path) && !stat(path)?.isFile()) return null;
    return orIfMissing<Uint8Array | null>(null, () => fs.readFileSync(fullPath(path)));
  }

  function readText(path: string): string | undefined {
    try {
      // Node puts U+FFFD in place of any byte that is not UTF-8. Such a file is left for `read` to report.
      const text = linkFree.has(path) ? fs.readFileSync(root + sep + path, "utf8") : undefined;
      return text?.includes("\ufffd") ? undefined : text;
    } catch {
      return undefined;
    }
  }

  function write(path: string, content: string | Uint8Array, expected?: string | null): void {
    const [existing, file] = [stat(path), fullPath(path)];
    // Renaming over a read-only file would succeed, against the wish of whoever protected it.
    if (existing && !(existing.mode & 0o200)) throw Object.assign(new Error("read-only"), { code: "EACCES" });
    const commit = (temporary: string): void => {
      if (typeof expected === "string") checkExpected(path, read(path), expected);
      if (expected !== null) fs.renameSync(temporary, file);
      else if (!moveUnlessTaken(temporary, file)) throw new ChangedError(path);
    };
    const folder = dirname(file);
    if (!prepared.has(folder)) prepareFolder(folder);
    prepared.add(folder);
    try {
      writeThrough(file, content, existing?.mode, commit);
    } catch (error) {
      // The folder has been removed since it was prepared.
      if (codeOf(error) !== "ENOENT") throw error;
      prepareFolder(folder);
      writeThrough(file, content, existing?.mode, commit);
    }
  }

  function makeFolder(path: string): void {
    attempt("write", path, () => fs.mkdirSync(locate(path), { recursive: true }));
  }

  function remove(path: string): void {
    const found = stat(path);
    if (found?.isFile()) fs.unlinkSync(fullPath(path));
    else if (found && fs.readdirSync(fullPath(path)).length === 0) fs.rmdirSync(fullPath(path));
  }

  return {
    list: async (path, skip = []) => attempt("read", path, () => walk(path, skip, [])),
    async kind(path) {
      const found = attempt("read", path, () => stat(path));
      return found ? (found.isDirectory() ? "folder" : "file") : null;
    },
    read: async (path) => attempt("read", path, () => read(path)),
    size: async (path) => attempt("read", path, () => stat(path)?.size),
    readTexts: async (paths) => paths.map(readText),
    write: async (path, content, expected) => attempt("write", path, () => write(path, content, expected)),
    remove: async (path) => attempt("remove", path, () => remove(path)),
    makeFolder: async (path) => makeFolder(path),
  };
}
