import { messageOf } from "./errors";
import { Note, noteFromBytes } from "./note";
import { fullSpeed, type Pace } from "./pace";
import { isNotePath } from "./paths";
import { createResolver, type Resolver } from "./resolve";
import type { Storage } from "./storage";
import { compareText } from "./text";

/** The vault as it was at one moment. */
export interface Vault extends Resolver {
  /** Every file, sorted. */
  files: string[];
  /** By path, in the order of `files`. */
  notes: Map<string, Note>;
  stamps: Map<string, string>;
}

export interface LoadOptions {
  skip?: readonly string[];
  /** Files for which this is false are left out. */
  include?: (path: string) => boolean;
  /** Notes that have not changed since are not parsed again. */
  previous?: Vault;
  pace?: Pace;
}

export async function loadVault(storage: Storage, options: LoadOptions = {}): Promise<Vault> {
  const { skip, include = () => true, previous, pace = fullSpeed } = options;
  const entries = (await storage.list("", skip)).filter(({ path }) => include(path));
  entries.sort((a, b) => compareText(a.path, b.path));

  const files: string[] = [];
  const notes = new Map<string, Note>();
  const stamps = new Map<string, string>();
  for (const { path, stamp } of entries) {
    if (isNotePath(path)) {
      let note = previous?.notes.get(path);
      if (!note || stamp === undefined || stamp !== previous?.stamps.get(path)) {
        await pace();
        note = await readNote(storage, path, note);
      }
      if (!note) continue;
      notes.set(path, note);
      if (stamp !== undefined) stamps.set(path, stamp);
    }
    files.push(path);
  }
  const sameFiles = previous?.files.length === files.length && files.every((path, i) => path === previous.files[i]);
  return { ...(sameFiles ? previous : createResolver(files)), files, notes, stamps };
}

/** Undefined if the file has vanished. One unreadable note must not stop the rest. */
export async function readNote(storage: Storage, path: string, previous?: Note): Promise<Note | undefined> {
  try {
    const bytes = await storage.read(path);
    return bytes ? noteFromBytes(path, bytes, previous) : undefined;
  } catch (error) {
    return new Note(path, "", messageOf(error));
  }
}
