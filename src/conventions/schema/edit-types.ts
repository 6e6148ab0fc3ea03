// Edits one type in `_meta/entity-types.md` and leaves the GM's prose, comments and other types as they are.
import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import { lineEndingOf } from "../../text/strings";
import { Note } from "../../vault/note";
import { setYamlKeys } from "../../vault/properties";
import { appendBlock } from "../../vault/regions";
import { parseYaml, toYaml, yamlEntries, type Properties } from "../../vault/yaml";
import { defaultBlock } from "./meta-note";
import type { Schema } from "./schema";
import { META_NOTES } from "./setup";
import { readTypes, TYPES_PATH } from "./types";

const BLOCK = /^types:.*\r?\n((?:[ \t#].*\r?\n|\r?\n)*)/m;

const builtIn = (): Properties => defaultBlock(TYPES_PATH, META_NOTES[TYPES_PATH] ?? "").data.types as Properties;
const recordOf = (value: unknown): Properties => (isRecord(value) ? value : {});

/** Sets keys at any depth. It goes down through indented lines, so that as little as possible is written anew. */
function merge(yaml: string, updates: Properties, eol: string): string {
  let edited = yaml;
  for (const [key, value] of Object.entries(updates)) {
    const entry = yamlEntries(edited).find((candidate) => candidate.key === key);
    const below = entry ? edited.indexOf("\n", entry.valueStart) + 1 : 0;
    const isIndented = entry && below < entry.end && /^\s*(#.*\s*)?$/.test(edited.slice(entry.valueStart, below));
    const current = parseYaml(edited)[key];
    edited =
      isIndented && isRecord(value) && isRecord(current)
        ? edited.slice(0, below) + merge(edited.slice(below, entry.end), value, eol) + edited.slice(entry.end)
        : setYamlKeys(TYPES_PATH, edited, { [key]: combine(current, value) }, eol);
  }
  return edited;
}

function combine(current: unknown, update: unknown): unknown {
  if (!isRecord(update)) return update;
  const base = Array.isArray(current)
    ? Object.fromEntries(current.map((field) => [String(field), "any"]))
    : recordOf(current);
  return {
    ...base,
    ...Object.fromEntries(Object.entries(update).map(([key, value]) => [key, combine(base[key], value)])),
  };
}

/** A note that lists its types in tables gets a block that says the same, since a block is read in their place. */
function withBlock(text: string, schema: Schema): string {
  const defaults = builtIn();
  const types: Properties = {};
  for (const { name, folder } of schema.types.values()) {
    const known = recordOf(defaults[name]);
    if (folder && folder !== known.folder) types[name] = { ...known, folder };
  }
  const yaml = Object.keys(types).length > 0 ? toYaml({ types }, 3) : "types:\n";
  return appendBlock(text, `## Types that Campaign Vault reads\n\n\`\`\`yaml\n${yaml}\`\`\``);
}

/** Throws a UserError if the result would not be a valid schema. */
export function editType(original: string, schema: Schema, name: string, updates: Properties): string {
  const text = /^types:/m.test(original) ? original : withBlock(original, schema);
  const block = BLOCK.exec(text);
  if (!block || /^types:\s*\{/.test(block[0])) {
    throw new UserError(`${TYPES_PATH} must have "types:" on a line of its own, with the types indented below it.`);
  }
  const eol = lineEndingOf(text);
  const yaml = block[1] ?? "";
  // An entry takes the place of the built-in one, so it starts as a copy of that.
  const entry = name in parseYaml(yaml) ? updates : combine(builtIn()[name], updates);
  const edited = yaml.trim()
    ? merge(yaml, { [name]: entry }, eol)
    : toYaml({ [name]: entry }).replace(/(.+)\n/g, `  $1${eol}`);
  const end = block.index + block[0].length;
  const result = text.slice(0, end - yaml.length) + edited + text.slice(end);
  readTypes(new Note(TYPES_PATH, result));
  return result;
}
