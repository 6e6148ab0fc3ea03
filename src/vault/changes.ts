import { ChangedError } from "../basics/errors";
import { fromUtf8, hash } from "../text/bytes";
import { checkExpected, type Storage } from "./storage";

/** One file, as it was read and as it should be. Null means no file. Only a new file may be given as bytes. */
export interface Change {
  path: string;
  before: string | null;
  after: string | Uint8Array | null;
  /** For a note that moves here: the path that it leaves, whose removal is another change of the same set. */
  movedFrom?: string;
}

/** The only way in which the plugin changes a vault. */
export interface ChangeSet {
  /** Says what happens, for the log and for Undo. */
  title: string;
  changes: Change[];
  /** Folders to make though nothing goes into them yet. */
  folders?: string[];
}

export function verbOf({ before, after }: Change): "created" | "updated" | "removed" {
  return before === null ? "created" : after === null ? "removed" : "updated";
}

/** Text and its bytes have the same fingerprint. */
export function fingerprint(content: string | Uint8Array | null): string | null {
  return content === null ? null : hash(typeof content === "string" ? content : (fromUtf8(content) ?? content));
}

/** Throws a ChangedError if the file is no longer as it was read. */
export async function checkChange(storage: Storage, { path, before }: Change): Promise<void> {
  checkExpected(path, await storage.read(path), before);
}

export async function applyChange(storage: Storage, { path, before, after }: Change): Promise<void> {
  if (after !== null) return storage.write(path, after, before);
  checkExpected(path, await storage.read(path), before);
  await storage.remove(path);
}

/** Puts `content` in place, provided that the file has the fingerprint `from`. Returns whether it then holds it. */
export async function replaceIf(
  storage: Storage,
  path: string,
  from: string | null,
  content: string | Uint8Array | null,
): Promise<boolean> {
  const current = await storage.read(path);
  const found = fingerprint(current);
  if (found === fingerprint(content)) return true;
  if (found !== from) return false;
  try {
    if (content === null) await storage.remove(path);
    else await storage.write(path, content, current && (fromUtf8(current) ?? undefined));
    return true;
  } catch (error) {
    if (error instanceof ChangedError) return false;
    throw error;
  }
}
