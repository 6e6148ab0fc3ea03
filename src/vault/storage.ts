import { ChangedError } from "../basics/errors";
import { fromUtf8 } from "../text/bytes";
import { joinPath } from "./paths";

export interface FileEntry {
  path: string;
  /** Changes whenever the file does. An adapter gives it only where that costs nothing. */
  stamp?: string;
}

/** All file access goes through this. Paths are relative, with forward slashes, and never leave the root. */
export interface Storage {
  /** Every file below a folder ("" for all), in no set order. Names that begin with a dot, and the folders in `skip`, are left out. */
  list(folder: string, skip?: readonly string[]): Promise<FileEntry[]>;
  kind(path: string): Promise<"file" | "folder" | null>;
  /** Null if there is no such file. */
  read(path: string): Promise<Uint8Array | null>;
  /** Reads many listed files at once, where that is quicker. It gives undefined for any that `read` must deal with. */
  readTexts?(paths: readonly string[]): Promise<(string | undefined)[]>;
  /**
   * Replaces the whole file or nothing, making folders as needed. With `expected`, throws a ChangedError unless the
   * file holds that text, or for null does not exist.
   */
  write(path: string, content: string | Uint8Array, expected?: string | null): Promise<void>;
  /** Removes a file or an empty folder, and does nothing to anything else. */
  remove(path: string): Promise<void>;
  makeFolder(path: string): Promise<void>;
  /** A file's length in bytes, where that can be told without reading it. */
  size?(path: string): Promise<number | undefined>;
  /** Moves a note to a free path, where that keeps something that writing it anew would lose, such as its open tabs. */
  rename?(from: string, to: string): Promise<void>;
}

/** Null if the file is missing or is not UTF-8. */
export async function readText(storage: Storage, path: string): Promise<string | null> {
  const bytes = await storage.read(path);
  return bytes && fromUtf8(bytes);
}

/** For the plugin's own state: undefined if the file is missing or damaged. */
export async function readJson(storage: Storage, path: string): Promise<unknown> {
  const text = await readText(storage, path);
  try {
    return text === null ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function checkExpected(path: string, current: Uint8Array | null, expected: string | null): void {
  if (current === null ? expected !== null : expected === null || fromUtf8(current) !== expected) {
    throw new ChangedError(path);
  }
}

/** Whether `list(folder, skip)` includes a path. */
export function isListed(path: string, folder: string, skip: readonly string[] = []): boolean {
  if (folder && !path.startsWith(`${folder}/`)) return false;
  if (/(^|\/)\./.test(folder ? path.slice(folder.length + 1) : path)) return false;
  return !skip.some((skipped) => path.startsWith(`${skipped}/`));
}

/** One folder of a storage, as a storage. */
export function within(storage: Storage, root: string): Storage {
  const full = (path: string): string => joinPath(root, path);
  return {
    list: async (folder, skip) =>
      (await storage.list(full(folder), skip?.map(full))).map((file) => ({
        ...file,
        path: file.path.slice(root.length + 1),
      })),
    kind: (path) => storage.kind(full(path)),
    read: (path) => storage.read(full(path)),
    write: (path, content, expected) => storage.write(full(path), content, expected),
    remove: (path) => storage.remove(full(path)),
    makeFolder: (path) => storage.makeFolder(full(path)),
  };
}
