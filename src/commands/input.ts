// What a command can be given, and what it was given.
import { UserError } from "../basics/errors";

export interface InputFile {
  /** What to call it in messages. */
  path: string;
  bytes: Uint8Array;
}

export interface Option {
  /** The flag without its dashes, and the key in the input. */
  name: string;
  /** `list` may be repeated. `files` are read by the host. `note` is a note's path or name. */
  kind: "flag" | "text" | "list" | "files" | "note";
  help: string;
  choices?: readonly string[];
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
