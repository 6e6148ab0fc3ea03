import { memo } from "../basics/collections";
import { UserError } from "../basics/errors";
import type { Span } from "../text/spans";
import type { Change, ChangeSet } from "./changes";
import { readFrontmatter } from "./frontmatter";
import { ancestorsOf, checkPath, fileNameOf, folderOf, joinPath, pathKey, safeFileName } from "./paths";
import { setProperties } from "./properties";
import { applySplices, difference, placeAmong, trackerOf, type Splice, type Tracker } from "./splices";
import type { Vault } from "./vault";
import type { Properties } from "./yaml";

/** Edits on top of a vault, which become one change set. A draft touches no file. */
export interface Draft {
  readonly vault: Vault;
  /** The text with the edits so far. Undefined if there is no such note. */
  read(path: string): string | undefined;
  /** The properties with the edits so far. */
  properties(path: string): Properties;
  exists(path: string): boolean;
  /** A free, legal path for a new file. It follows the letter case of folders that exist. */
  freePath(folder: string, name: string, extension?: string): string;
  create(path: string, content: string | Uint8Array): void;
  edit(path: string, change: (text: string) => string): void;
  /** Makes several edits, given in order, to the text as it is now. What lies between them can still be replaced. */
  splice(path: string, splices: readonly Splice[]): void;
  /** Replaces a span of the note *as it was read*, wherever earlier edits have moved it. */
  replace(path: string, span: Span, text: string): void;
  /** A value of undefined removes the property. */
  setProperties(path: string, updates: Properties): void;
  /** Moves the file, and leaves it to the caller to update links to it. Later edits may use either path. */
  move(from: string, to: string): void;
  remove(path: string): void;
  /** Adds a change to a file that is not a note, which the caller has read. */
  put(change: Change): void;
  changeSet(title: string): ChangeSet;
}

/** Something that the plugin would like to change, for the GM to approve. */
export interface Proposal {
  title: string;
  reason: string;
  /** Only an explicit proposal is applied without the GM having picked it. */
  confidence: "explicit" | "inferred" | "possible";
  /** The note that it is mainly about. */
  path: string;
  apply(draft: Draft): void;
}

interface Edited extends Change {
  /** One for each edit that `after` holds. */
  trackers: Tracker[];
  /** Replacements that wait until the text is needed, since making each by itself would copy it each time. */
  pending: Splice[];
}

type EditedNote = Omit<Edited, "after"> & { after: string };

function commit(file: EditedNote, splices: readonly Splice[]): void {
  if (splices.length === 0) return;
  file.after = applySplices(file.after, splices);
  file.trackers.push(trackerOf(splices));
}

function settled<File extends Edited>(file: File): File {
  if (typeof file.after === "string") commit(file as EditedNote, file.pending.splice(0));
  return file;
}

/** Every file and folder by its path in lower case, since many file systems ignore case. */
const spellings = memo((vault: Vault) => {
  const known = new Map<string, string>();
  for (const path of vault.files) remember(known, path);
  return known;
});

function remember(known: Map<string, string>, path: string): void {
  known.set(pathKey(path), path);
  if (known.has(pathKey(folderOf(path)))) return;
  for (const folder of ancestorsOf(path)) if (!known.has(pathKey(folder))) known.set(pathKey(folder), folder);
}

export function createDraft(vault: Vault): Draft {
  const files = new Map<string, Edited>();
  const added = new Map<string, string>();
  const moved = new Map<string, string>();
  const spelled = (path: string): string | undefined => spellings(vault).get(pathKey(path)) ?? added.get(pathKey(path));

  function whereNow(path: string): string {
    const next = moved.get(path);
    return next === undefined ? path : whereNow(next);
  }

  function editable(given: string): EditedNote {
    const path = whereNow(given);
    const note = vault.notes.get(path);
    if (note?.problem) {
      throw new UserError(`${path}, line ${note.problem.line}: ${note.problem.message} The note was left as it is.`);
    }
    const file = files.get(path) ?? (note && { path, before: note.text, after: note.text, trackers: [], pending: [] });
    if (typeof file?.after !== "string") throw new UserError(`${path} is not a note in this vault. Check its path.`);
    files.set(path, file);
    return file as EditedNote;
  }

  function spellFolder(folder: string): string {
    return folder && (spelled(folder) ?? joinPath(spellFolder(folderOf(folder)), fileNameOf(folder)));
  }

  const draft: Draft = {
    vault,
    read(path) {
      const file = files.get(whereNow(path));
      if (!file) return vault.notes.get(path)?.text;
      const { after } = settled(file);
      return typeof after === "string" ? after : undefined;
    },
    properties: (path) => readFrontmatter(draft.read(path) ?? "").data,
    exists: (path) => spelled(path) !== undefined,
    freePath(folder, name, extension = "md") {
      for (let n = 1; ; n++) {
        const path = joinPath(spellFolder(folder), `${safeFileName(name)}${n > 1 ? ` (${n})` : ""}.${extension}`);
        if (!draft.exists(path)) return path;
      }
    },
    create(path, content) {
      if (draft.exists(checkPath(path))) throw new UserError(`${path} already exists. Choose another name.`);
      draft.put({ path, before: null, after: content });
    },
    edit(path, change) {
      const file = settled(editable(path));
      const after = change(file.after);
      if (after !== file.after) commit(file, [difference(file.after, after)]);
    },
    splice(path, splices) {
      if (splices.length > 0) commit(settled(editable(path)), splices);
    },
    replace(path, span, text) {
      const { trackers, pending } = editable(path);
      const now = trackers.reduce<Span | undefined>((before, track) => before && track(before), span);
      const index = now && placeAmong(pending, now);
      if (!now || index === undefined) {
        throw new UserError(`${path}: two changes touch the same words. Apply one, then run the command again.`);
      }
      pending.splice(index, 0, { start: now.start, end: now.end, text });
    },
    setProperties(path, updates) {
      draft.edit(path, (text) => setProperties(path, text, updates));
    },
    move(from, to) {
      const file = settled(editable(from));
      draft.create(to, file.after);
      files.set(to, { ...file, path: to, before: null, movedFrom: file.movedFrom ?? file.path });
      files.set(file.path, { ...file, after: null });
      moved.set(file.path, to);
    },
    remove(path) {
      const file = editable(path);
      files.set(file.path, { ...file, after: null });
    },
    put(change) {
      remember(added, checkPath(change.path));
      files.set(change.path, { ...change, trackers: [], pending: [] });
    },
    changeSet(title) {
      const changed = [...files.values()].map(settled).filter(({ before, after }) => before !== after);
      return {
        title,
        changes: changed.map(({ path, before, after, movedFrom }) => ({ path, before, after, movedFrom })),
      };
    },
  };
  return draft;
}
