import { messageOf } from "../basics/errors";
import { fullSpeed, type Pace } from "../basics/pace";
import { compareText } from "../text/strings";
import { findExportIgnored } from "./export-ignore";
import { Note, noteFromBytes, noteFromText } from "./note";
import { folderOf, isNotePath } from "./paths";
import { createResolver, type Resolver } from "./resolve";
import type { FileEntry, Storage } from "./storage";
import { findSyncCopies, type SyncCopy } from "./sync-copies";

/** The vault as it was at one moment. */
export interface Vault extends Resolver {
  /** Every file, sorted. */
  files: string[];
  /** By path, in the order of `files`. */
  notes: Map<string, Note>;
  /** The conflict copies that a sync service left. They are among `files`, but not among `notes`. */
  copies: SyncCopy[];
  stamps: Map<string, string>;
  /** The files that an `.export-ignore` lists. */
  exportIgnored: Set<string>;
}

export interface LoadOptions {
  skip?: readonly string[];
  /** Notes that have not changed since are not parsed again. */
  previous?: Vault;
  pace?: Pace;
}

const READS_AT_ONCE = 32;

/** The file that marks a folder as an exported site. */
export const SITE_MANIFEST = "campaign-vault.json";

/** A site that was exported into the vault is not part of it. */
function withoutSites(entries: FileEntry[]): FileEntry[] {
  const sites = entries
    .filter(({ path }) => path.endsWith(`/${SITE_MANIFEST}`))
    .map(({ path }) => `${folderOf(path)}/`);
  return entries.filter(({ path }) => !sites.some((site) => path.startsWith(site)));
}

export async function loadVault(storage: Storage, options: LoadOptions = {}): Promise<Vault> {
  const { skip, previous, pace = fullSpeed } = options;
  const entries = withoutSites(await storage.list("", skip));
  await pace();
  entries.sort((a, b) => compareText(a.path, b.path));

  const stale = entries.filter(
    ({ path, stamp }) => (stamp === undefined || stamp !== previous?.stamps.get(path)) && isNotePath(path),
  );
  const fresh: (Note | undefined)[] = [];
  for (let i = 0; i < stale.length; i += READS_AT_ONCE) {
    await pace();
    const batch = stale.slice(i, i + READS_AT_ONCE).map(({ path }) => path);
    fresh.push(...(await readNotes(storage, batch, previous)));
  }

  await pace();
  const files: string[] = [];
  const notes = new Map<string, Note>();
  const stamps = new Map<string, string>();
  let next = 0;
  for (const entry of entries) {
    const { path, stamp } = entry;
    const note = entry === stale[next] ? fresh[next++] : previous?.notes.get(path);
    if (note) notes.set(path, note);
    // A note that could not be read is tried again next time.
    if (note && stamp !== undefined && !note.problem) stamps.set(path, stamp);
    if (note || !isNotePath(path)) files.push(path);
  }
  await pace();
  const copies = findSyncCopies(notes);
  for (const { note } of copies) {
    notes.delete(note.path);
    stamps.delete(note.path);
  }
  await pace();
  const sameFiles = previous?.files.length === files.length && files.every((path, i) => path === previous.files[i]);
  const exportIgnored = await findExportIgnored(storage, files);
  return { ...(sameFiles ? previous : createResolver(files)), files, notes, copies, stamps, exportIgnored };
}

async function readNotes(storage: Storage, paths: string[], previous?: Vault): Promise<(Note | undefined)[]> {
  const texts = await storage.readTexts?.(paths);
  const notes = paths.map((path, i) => noteFromText(path, texts?.[i], previous?.notes.get(path)));
  if (!notes.includes(undefined)) return notes;
  return Promise.all(paths.map(async (path, i) => notes[i] ?? readNote(storage, path, previous?.notes.get(path))));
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

/** Tells the GM of each note that a sync conflict keeps off the site and out of the figures. */
export function syncWarnings({ notes, copies }: Vault): string[] {
  const merges = [...notes.values()].filter(({ problem }) => problem?.isMerge);
  return [
    ...copies.map(({ note, original }) => `${note.path} looks like a sync's copy of ${original}`),
    ...merges.map(({ path }) => `${path} holds an unresolved merge`),
  ].map((cause) => `${cause}, so it is neither shown nor counted. The audit shows the difference.`);
}
