import { isRecord } from "../../basics/collections";
import { findTables } from "../../markdown/writing";
import type { Note } from "../../vault/note";
import { flagOf, textOf, textsOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import DEFAULT_NOTE from "./defaults/relationship-types.md?raw";
import { defaultBlock, META_FOLDER, readMetaBlock } from "./meta-note";

export const RELATIONSHIPS_PATH = `${META_FOLDER}/relationship-types.md`;
// A list under the same key is an example of a note's property.
const MARKER = /^relationships:(?!\s*- )/m;

export interface RelationshipType {
  name: string;
  /** Its own name, if it is symmetric. */
  inverse?: string;
  /** Empty for any type. */
  from: string[];
  to: string[];
  kin: boolean;
  public: boolean;
}

export function readRelationshipTypes(note: Note | undefined): Map<string, RelationshipType> {
  const own = readMetaBlock(note, MARKER);
  const block = own ?? defaultBlock(RELATIONSHIPS_PATH, DEFAULT_NOTE);
  const given = block.data.relationships;
  if (!isRecord(given)) throw block.mistake(["relationships"], "relationships must hold an indented entry for each.");

  const types = new Map<string, RelationshipType>();
  for (const [name, value] of Object.entries({ ...(!own && note ? namesFromTables(note) : {}), ...given })) {
    const entry = value ?? {};
    if (!isRecord(entry)) throw block.mistake(["relationships", name], `${name} must look like { inverse: a_name }.`);
    types.set(name, {
      name,
      inverse: flagOf(entry.symmetric) ? name : textOf(entry.inverse),
      from: textsOf(entry.from),
      to: textsOf(entry.to),
      kin: flagOf(entry.kin) ?? false,
      public: flagOf(entry.public) ?? false,
    });
  }
  return types;
}

/** The gm-apprentice tools list theirs in `Category | Types` tables. */
function namesFromTables(note: Note): Properties {
  const names = findTables(note.body).flatMap(({ header, rows }) => {
    const column = header.findIndex((cell) => /^types?$/.test(cell));
    return rows.flatMap((row) => row[column]?.match(/\b[a-z]+(_[a-z]+)*\b/g) ?? []);
  });
  return Object.fromEntries(names.map((name) => [name, {}]));
}
