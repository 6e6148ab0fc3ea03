// What the exports say, in one shape for every format. Names here may still be real ones.
import type { Pace } from "../../basics/pace";
import type { Die } from "../../campaign/stats/dice-cell";
import type { PackItem } from "../../campaign/stats/records";
import type { Properties } from "../../vault/yaml";

/** Whoever an export names as rolling, killing or carrying. Entries by one person share one object. */
export interface NameInExport {
  /** A real name, a handle or a character's name. */
  name: string;
  /** What the export knows the player by, whatever they call themselves. */
  account?: string;
  /** The key of their character's sheet. */
  sheet?: string;
  /** The export says that this is a character's name. */
  isCharacter?: boolean;
  /** The GM, speaking as this name. */
  viaGm?: boolean;
}

export interface CharacterSheet {
  /** What the export knows the character by, through renames. */
  key?: string;
  name: string;
  player?: string;
  image?: string;
  /** When the sheet was last changed, if it says. */
  changedAt?: string;
  /** As the PC's note should hold them. */
  properties: Properties;
  pack?: PackItem[];
  /** The properties that could not be worked out, and why. It completes "because …". */
  gaps?: { fields: string[]; reason: string };
}

export interface LoggedSession {
  number: number;
  date?: string;
  inGameDate?: string;
  text: string;
}

export interface LoggedKill {
  killer: NameInExport;
  date?: string;
  session?: number;
  creature?: string;
  method?: string;
  count?: number;
}

export interface LoggedRoll {
  roller: NameInExport;
  /** In ISO form: with a Z if it is UTC, and a bare date if the hour is not known. */
  time?: string;
  session?: number;
  /** What makes it this roll: its roller and time, its chat message, its line in a text log, or a spreadsheet row's cells. */
  identity: "time" | "cells" | { message: string } | { line: string };
  /** For a row that takes its session or date from the rows above: what it says itself, as the first release filed it. */
  ownCells?: Pick<LoggedRoll, "session" | "time">;
  /** The formula, or what it was rolled for. */
  label?: string;
  dice: Die[];
  total?: number;
}

export interface LoggedAward {
  key?: string;
  title: string;
  kind?: string;
  reason?: string;
  xp: number;
  date?: string;
  session?: number;
}

export interface Contents {
  sheets?: CharacterSheet[];
  sessions?: LoggedSession[];
  kills?: LoggedKill[];
  rolls?: LoggedRoll[];
  awards?: LoggedAward[];
  packs?: { owner: NameInExport; items: PackItem[] }[];
  /** The GM's own monsters, for the notes of those that get killed. */
  creatures?: { name: string; kind?: string; cr?: string }[];
  /** Further real names and handles that the file gives away. */
  people?: NameInExport[];
  exportedAt?: string;
  warnings?: string[];
}

export interface Export extends Contents {
  path: string;
  /** Its format's id. */
  format: string;
  /** The same for every edition saved under one file name. It is a hash, since the name may be a player's. */
  origin: string;
  /** Sorts an older edition before a newer: when it was exported, else the last date in it. */
  asOf: string;
}

/** One file that the GM brought. */
export interface ExportFile {
  path: string;
  text: string;
  /** Undefined unless the text is JSON. A file with a document on each line gives a list. */
  json?: unknown;
  /** For such a file, the line of each item. */
  lines?: number[];
  /** For a workbook, each tab as CSV. `text` is then empty. */
  tabs?: { name: string; text: string }[];
  /** For a format whose files can be huge. */
  pace: Pace;
}

export interface Format {
  /** Stored in the ledger, so it never changes. */
  id: string;
  /** Whether the file is in this format, going by its content alone. */
  recognises(source: ExportFile): boolean;
  /** Throws a UserError that names the file and the place. */
  read(source: ExportFile): Contents | Promise<Contents>;
}
