import type { Change, ChangeSet } from "./changes";
import { memo } from "./collections";
import { UserError } from "./errors";
import { ancestorsOf, checkPath, fileNameOf, folderOf, joinPath, pathKey, safeFileName } from "./paths";
import { setProperties } from "./properties";
import type { Span } from "./spans";
import type { Vault } from "./vault";
import type { Properties } from "./yaml";

/** Edits on top of a vault, which become one change set. A draft touches no file. */
export interface Draft {
  readonly vault: Vault;
  /** The text with the edits so far. Undefined if there is no such note. */
  read(path: string): string | undefined;
  exists(path: string): boolean;
  /** A free, legal path for a new file. It follows the letter case of folders that exist. */
  freePath(folder: string, name: string, extension?: string): string;
  create(path: string, content: string | Uint8Array): void;
  edit(path: string, change: (text: string) => string): void;
  /** Replaces a span of the note *as it was read*, wherever earlier edits have moved it. */
  replace(path: string, span: Span, text: string): void;
  /** A value of undefined removes the property. */
  setProperties(path: string, updates: Properties): void;
  /** Moves the file alone: links to it are the caller's business. Later edits may use either path. */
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
  /** Only what is explicit is applied without being picked. */
  confidence: "explicit" | "inferred" | "possible";
  /** The note that it is mainly about. */
  path: string;
  apply(draft: Draft): void;
}

interface Edited extends Change {
  /** Each edit so far, in the offsets that held when it was made. */
  splices: (Span & { length: number })[];
}

type EditedNote = Omit<Edited, "after"> & { after: string };

/** Every file and folder, by the key that a case-blind system knows it under. */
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

  function editable(given: string): EditedNote {
    const path = moved.get(given) ?? given;
    const note = vault.notes.get(path);
    if (note?.problem) {
      throw new UserError(`${path}, line ${note.problem.line}: ${note.problem.message} The note was left as it is.`);
    }
    const file = files.get(path) ?? (note && { path, before: note.text, after: note.text, splices: [] });
    if (typeof file?.after !== "string") throw new UserError(`${path} is not a note in this vault. Check its path.`);
    files.set(path, file);
    return file as EditedNote;
  }

  function splice(file: EditedNote, { start, end }: Span, text: string): void {
    file.after = file.after.slice(0, start) + text + file.after.slice(end);
    file.splices.push({ start, end, length: text.length });
  }

  function spellFolder(folder: string): string {
    return folder && (spelled(folder) ?? joinPath(spellFolder(folderOf(folder)), fileNameOf(folder)));
  }

  const draft: Draft = {
    vault,
    read(path) {
      const file = files.get(moved.get(path) ?? path);
      return file ? (typeof file.after === "string" ? file.after : undefined) : vault.notes.get(path)?.text;
    },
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
      const file = editable(path);
      const [before, after] = [file.after, change(file.after)];
      if (after === before) return;
      const shorter = Math.min(before.length, after.length);
      let head = 0;
      while (head < shorter && before[head] === after[head]) head++;
      let tail = 0;
      while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
      splice(file, { start: head, end: before.length - tail }, after.slice(head, after.length - tail));
    },
    replace(path, span, text) {
      const file = editable(path);
      let { start, end } = span;
      for (const earlier of file.splices) {
        if (earlier.end <= start) {
          const shift = earlier.length - (earlier.end - earlier.start);
          start += shift;
          end += shift;
        } else if (earlier.start < end) {
          throw new UserError(`${path}: two changes touch the same words. Apply one, then run the command again.`);
        }
      }
      splice(file, { start, end }, text);
    },
    setProperties(path, updates) {
      draft.edit(path, (text) => setProperties(path, text, updates));
    },
    move(from, to) {
      const file = editable(from);
      draft.create(to, file.after);
      files.set(to, { path: to, before: null, after: file.after, splices: file.splices });
      files.set(file.path, { ...file, after: null });
      moved.set(from, to).set(file.path, to);
    },
    remove(path) {
      const file = editable(path);
      files.set(file.path, { ...file, after: null });
    },
    put(change) {
      remember(added, checkPath(change.path));
      files.set(change.path, { ...change, splices: [] });
    },
    changeSet(title) {
      const changed = [...files.values()].filter(({ before, after }) => before !== after);
      return { title, changes: changed.map(({ path, before, after }) => ({ path, before, after })) };
    },
  };
  return draft;
}
