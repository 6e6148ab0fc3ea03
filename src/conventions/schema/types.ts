import { isRecord, unique } from "../../basics/collections";
import { findTables } from "../../markdown/writing";
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import type { Note } from "../../vault/note";
import { staysInside } from "../../vault/paths";
import { textOf, textsOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import { tidyFolder } from "./config";
import DEFAULT_NOTE from "./defaults/entity-types.md?raw";
import { defaultBlock, META_FOLDER, readMetaBlock } from "./meta-note";

export const TYPES_PATH = `${META_FOLDER}/entity-types.md`;
const TYPES_MARKER = /^types:/m;

const FIELD_KINDS = ["text", "number", "date", "flag", "link", "links", "list", "any"] as const;
const EXPOSURES = ["named", "linked", "marked", "never"] as const;
const KEYS = ["parent", "label", "plural", "folder", "fields", "required", "card", "public", "sections", "players"];

/** A kind of value, or the list of those allowed. */
export type FieldKind = (typeof FIELD_KINDS)[number] | string[];

/** A type with all that it inherits. The keys are explained in `_meta/entity-types.md`. */
export interface NoteType {
  name: string;
  /** Its own name, then its ancestors'. */
  lineage: string[];
  label: string;
  plural: string;
  folder?: string;
  fields: Record<string, FieldKind>;
  required: string[];
  card: string[];
  public: string[];
  sections: string[];
  players: (typeof EXPOSURES)[number];
}

/** The vault's types. A built-in type that the vault does not mention keeps its default, since the code counts on it. */
export function readTypes(note: Note | undefined): Map<string, NoteType> {
  const defaults = defaultBlock(TYPES_PATH, DEFAULT_NOTE);
  const own = readMetaBlock(note, TYPES_MARKER);
  const block = own ?? defaults;
  if (!isRecord(block.data.types)) throw block.mistake(["types"], "types must hold an indented entry for each type.");
  const builtIn = defaults.data.types as Record<string, Properties>;
  const given: Properties = { ...builtIn, ...(own ? block.data.types : note && typesFromTables(note, builtIn)) };

  const types = new Map<string, NoteType>();
  function resolve(name: string, below: string[]): NoteType {
    const known = types.get(name);
    if (known) return known;
    const entry = given[name] ?? {};
    const fail = (message: string, ...keys: string[]): Error =>
      block.mistake(["types", name, ...keys], `${name}: ${message}`);
    if (!isRecord(entry)) throw fail("a type must hold indented lines such as parent and folder.");
    const parent = name === "note" ? undefined : (textOf(entry.parent) ?? "entity");
    if (parent && !Object.hasOwn(given, parent))
      throw fail(`its parent "${parent}" is not a type. Add it or correct it.`, "parent");
    if (parent && [name, ...below].includes(parent)) throw fail("it is its own ancestor. Change its parent.", "parent");
    const type = inherit(name, entry, parent ? resolve(parent, [name, ...below]) : undefined, fail);
    types.set(name, type);
    return type;
  }
  return new Map(Object.keys(given).map((name) => [name, resolve(name, [])]));
}

type Fail = (message: string, ...keys: string[]) => Error;

function inherit(name: string, entry: Properties, parent: NoteType | undefined, fail: Fail): NoteType {
  const unknown = Object.keys(entry).find((key) => !KEYS.includes(key));
  if (unknown) throw fail(`"${unknown}" means nothing here. Use ${KEYS.join(", ")}.`, unknown);
  const folder = tidyFolder(textOf(entry.folder) ?? "") || undefined;
  if (folder && !staysInside(folder)) throw fail('its folder must be inside the vault, without "..".', "folder");
  const players = EXPOSURES.find((value) => value === (entry.players ?? parent?.players ?? "linked"));
  if (!players) throw fail(`players must be one of ${EXPOSURES.join(", ")}.`, "players");

  const label = textOf(entry.label) ?? capitalize(name.replace(/[_-]/g, " "));
  const extended = (key: "required" | "card" | "public"): string[] =>
    unique([...(parent?.[key] ?? []), ...textsOf(entry[key])]);
  const required = extended("required");
  const fields = { ...parent?.fields, ...readFields(entry.fields ?? {}, fail) };
  for (const field of required) fields[field] ??= "any";
  return {
    name,
    lineage: [name, ...(parent?.lineage ?? [])],
    label,
    plural: textOf(entry.plural) ?? pluralOf(label),
    folder,
    fields,
    required,
    card: extended("card"),
    public: extended("public"),
    sections: entry.sections === undefined ? (parent?.sections ?? []) : textsOf(entry.sections),
    players,
  };
}

function readFields(given: unknown, fail: Fail): Record<string, FieldKind> {
  if (Array.isArray(given)) return Object.fromEntries(textsOf(given).map((field) => [field, "any"]));
  if (!isRecord(given)) throw fail("fields must hold lines of the form name: kind.", "fields");
  const read = ([field, kind]: [string, unknown]): [string, FieldKind] => {
    const known = Array.isArray(kind) ? textsOf(kind) : FIELD_KINDS.find((name) => name === (kind ?? "any"));
    if (!known) throw fail(`${field} must be ${FIELD_KINDS.join(", ")} or a list of values.`, "fields", field);
    return [field, known];
  };
  return Object.fromEntries(Object.entries(given).map(read));
}

export function pluralOf(label: string): string {
  return /[^aeiou]y$/.test(label)
    ? `${label.slice(0, -1)}ies`
    : /(s|x|ch|sh)$/.test(label)
      ? `${label}es`
      : `${label}s`;
}

/** The gm-apprentice tools list their types in `Type | Folder` tables. */
function typesFromTables(note: Note, builtIn: Record<string, Properties>): Properties {
  const found: Properties = {};
  for (const { header, rows } of findTables(note.body)) {
    const column = header.findIndex((cell) => cell.includes("folder"));
    if (!header[0]?.includes("type") || column === -1) continue;
    for (const row of rows) {
      const folder = tidyFolder((row[column] ?? "").replace(/`/g, ""));
      if (!/^[\p{L}\p{N} &/_-]+$/u.test(folder) || !staysInside(folder)) continue;
      for (const cell of (row[0] ?? "").replace(/\(.*\)/, "").split(/[,/]/)) {
        const name =
          Object.keys(builtIn).find((key) => wordsOf(key) === wordsOf(cell)) ?? wordsOf(cell).replace(/ /g, "-");
        if (name) found[name] = { ...builtIn[name], folder };
      }
    }
  }
  return found;
}
