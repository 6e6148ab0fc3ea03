import * as fs from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { diskError, UserError } from "../vault/errors";
import { checkPath, fileNameOf, folderOf, joinPath } from "../vault/paths";
import { checkExpected, type FileEntry, type Storage } from "../vault/storage";

const MISSING = ["ENOENT", "ENOTDIR", "EISDIR", "ELOOP"];

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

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
  /** Paths that are known to be no link, and to lie under none. */
  const plain = new Set([""]);

  function locate(path: string): string {
    const full = path ? root + sep + checkPath(path) : root;
    if (plain.has(path)) return full;
    locate(folderOf(path));
    const stats = orIfMissing(undefined, () => fs.lstatSync(full, { throwIfNoEntry: false }));
    if (stats?.isSymbolicLink())
      throw new UserError(`${path} is a symbolic link, and those are not followed. Put the real file or folder there.`);
    if (stats) plain.add(path);
    return full;
  }

  function walk(path: string, skip: readonly string[], files: FileEntry[]): FileEntry[] {
    for (const entry of orIfMissing([], () => fs.readdirSync(locate(path), { withFileTypes: true }))) {
      const inner = joinPath(path, entry.name);
      if (entry.name.startsWith(".") || entry.isSymbolicLink()) continue;
      plain.add(inner);
      if (entry.isFile()) files.push({ path: inner });
      else if (entry.isDirectory() && !skip.includes(inner)) attempt("read", inner, () => walk(inner, skip, files));
    }
    return files;
  }

  const stat = (path: string): fs.Stats | undefined =>
    orIfMissing(undefined, () => fs.statSync(locate(path), { throwIfNoEntry: false }));
  const read = (path: string): Uint8Array | null =>
    orIfMissing<Uint8Array | null>(null, () => fs.readFileSync(locate(path)));

  function write(path: string, content: string | Uint8Array, expected?: string | null): void {
    const full = locate(path);
    const existing = stat(path);
    // Renaming over a read-only file would succeed, against the wish of whoever protected it.
    if (existing && !(existing.mode & 0o200)) throw Object.assign(new Error("read-only"), { code: "EACCES" });
    if (!plain.has(folderOf(path)) || !existing) fs.mkdirSync(dirname(full), { recursive: true });
    // The name is always the same, so that writing the file again clears away what a crash left.
    const temporary = join(dirname(full), `.${fileNameOf(path).slice(0, 60)}.cv-tmp`);
    try {
      fs.rmSync(temporary, { force: true });
      fs.writeFileSync(temporary, content, { mode: existing?.mode, flag: "wx" });
      if (expected !== undefined) checkExpected(path, read(path), expected);
      fs.renameSync(temporary, full);
    } catch (error) {
      fs.rmSync(temporary, { force: true });
      throw error;
    }
  }

  function remove(path: string): void {
    const found = stat(path);
    if (found?.isFile()) fs.unlinkSync(locate(path));
    else if (found && fs.readdirSync(locate(path)).length === 0) fs.rmdirSync(locate(path));
  }

  return {
    list: async (path, skip = []) => attempt("read", path, () => walk(path, skip, [])),
    async kind(path) {
      const found = attempt("read", path, () => stat(path));
      return found ? (found.isDirectory() ? "folder" : "file") : null;
    },
    read: async (path) => attempt("read", path, () => read(path)),
    write: async (path, content, expected) => attempt("write", path, () => write(path, content, expected)),
    remove: async (path) => attempt("remove", path, () => remove(path)),
    makeFolder: async (path) => attempt("write", path, () => void fs.mkdirSync(locate(path), { recursive: true })),
  };
}
