// What a command can be given, and what it was given.
import { UserError } from "../basics/errors";

export interface InputFile {
  /** What to call it in messages. */
  path: string;
  bytes: Uint8Array;
}

/** What the vault has that a form can offer to pick from. */
export type Pickable =
  | "notes"
  | "folders"
  | "notes and folders"
  | "characters"
  | "creatures"
  | "session numbers"
  | "session names"
  | "types";

export interface Option {
  /** The flag without its dashes, and the key in the input. */
  name: string;
  /** `list` may be repeated. `files` are read by the host. `note` is a note's path or name. */
  kind: "flag" | "text" | "list" | "files" | "note";
  help: string;
  choices?: readonly string[];
  /** What a form calls the choices, where their values are not plain words. */
  labels?: Record<string, string>;
  /** What a form suggests for it. For a `note` that is notes, unless this says otherwise. */
  pick?: Pickable;
  /** Whether the text may name several, with commas between. */
  takesSeveral?: boolean;
  /** A form's field for a text that is more than a short line. */
  field?: "date" | "lines";
  positional?: boolean;
  required?: boolean;
  /** The label under which the plugin asks for it. Without one, the plugin does not ask. */
  ask?: string;
  /** Where the plugin takes it from, or its suggestion if it asks. */
  from?: "open note" | "selection" | "cursor line";
}

export type Input = Record<string, boolean | string | string[] | InputFile[] | undefined>;

const MAX_FILE_BYTES = 150_000_000;

/** Call it before a file is read, since a recording may be larger than the memory there is. */
export function checkFileSize(path: string, bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new UserError(`${path} is over ${MAX_FILE_BYTES / 1e6} MB, the limit for one file. Export it in parts.`);
}
