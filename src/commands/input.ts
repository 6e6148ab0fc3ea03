// What a command can be given, and what it was given.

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
  from?: "open note" | "selection";
}

export type Input = Record<string, boolean | string | string[] | InputFile[] | undefined>;
