// What a table's exports say, in one shape for every format. Names here may still be real ones.
import type { Die } from "../campaign/stats/dice-cell";
import type { Properties } from "../vault/yaml";

export interface Sheet {
  /** What the export knows the character by, through renames. */
  key: string;
  name: string;
  player?: string;
  image?: string;
  /** As the PC's note should hold them. */
  properties: Properties;
}

export interface LoggedSession {
  number: number;
  date?: string;
  inGameDate?: string;
  text: string;
}

export interface LoggedKill {
  /** A character's name. */
  killer: string;
  date?: string;
  creature: string;
  method?: string;
}

export interface LoggedRoll {
  /** A real name, a handle or a character's name. */
  roller: string;
  /** UTC, in ISO form. */
  time: string;
  notation?: string;
  dice: Die[];
  total?: number;
}

export interface Table {
  sheets: Sheet[];
  sessions: LoggedSession[];
  kills: LoggedKill[];
  rolls: LoggedRoll[];
}

/** One file that the GM brought. */
export interface Source {
  path: string;
  text: string;
  /** Undefined unless the text is JSON. */
  json?: unknown;
}

export interface Format {
  name: string;
  /** By content alone. */
  recognises(source: Source): boolean;
  /** Throws a UserError that names the file and the place. */
  read(source: Source): Partial<Table>;
}
