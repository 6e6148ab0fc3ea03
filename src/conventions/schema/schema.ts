import type { Note } from "../../vault/note";
import { CONVENTIONS_PATH, readConventionRules, type ConventionRules } from "../rules";
import { CONFIG_PATH, readConfig, readExclusions, readFormatVersion, type Config, type Exclusions } from "./config";
import { checkFormat } from "./migrations";
import { readRelationshipTypes, RELATIONSHIPS_PATH, type RelationshipType } from "./relationships";
import { secretHeadingTest } from "./secret-headings";
import { readTypeRules, RULES_PATH, type TypeRule } from "./type-rules";
import { readTypes, TYPES_PATH, type NoteType } from "./types";

/** What `_meta` says, with defaults for whatever it does not. */
export interface Schema {
  config: Config;
  exclusions: Exclusions;
  types: Map<string, NoteType>;
  relationships: Map<string, RelationshipType>;
  rules: TypeRule[];
  conventions: ConventionRules;
  isSecretHeading: (title: string) => boolean;
}

export const SCHEMA_PATHS = [CONFIG_PATH, TYPES_PATH, RELATIONSHIPS_PATH, RULES_PATH, CONVENTIONS_PATH];

/** Throws a UserError with the file and line of a mistake. */
export function readSchema(notes: ReadonlyMap<string, Note>): Schema {
  checkFormat(readFormatVersion(notes.get(CONFIG_PATH)));
  const config = readConfig(notes.get(CONFIG_PATH));
  const types = readTypes(notes.get(TYPES_PATH));
  return {
    config,
    exclusions: readExclusions(notes.get(CONFIG_PATH)),
    types,
    relationships: readRelationshipTypes(notes.get(RELATIONSHIPS_PATH)),
    rules: readTypeRules(notes.get(RULES_PATH), types),
    conventions: readConventionRules(notes.get(CONVENTIONS_PATH)),
    isSecretHeading: secretHeadingTest(config),
  };
}

/** Whether `type` is `ancestor` or descends from it. */
export function isA(schema: Schema, type: string | null, ancestor: string): boolean {
  return type === ancestor || (type !== null && (schema.types.get(type)?.lineage.includes(ancestor) ?? false));
}

/** Where new notes of a type go. */
export function folderFor(schema: Schema, type: string): string {
  const lineage = schema.types.get(type)?.lineage ?? [];
  return lineage.map((name) => schema.types.get(name)?.folder).find(Boolean) ?? schema.config.campaign_folder;
}
