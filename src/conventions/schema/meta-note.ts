// A note in `_meta` is prose around one YAML block that the plugin reads.
import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import type { Span } from "../../text/spans";
import { lineEndingOf } from "../../text/strings";
import { Note } from "../../vault/note";
import { setYamlKeys } from "../../vault/properties";
import { appendBlock } from "../../vault/regions";
import { flagOf, numberOf, textsOf } from "../../vault/values";
import { parseYaml, toYaml, YamlError, yamlLineOf, type Properties } from "../../vault/yaml";

export const META_FOLDER = "_meta";

export interface MetaBlock {
  data: Properties;
  /** An error that names the file and the line of the given keys. */
  mistake(keys: readonly string[], message: string): UserError;
}

function findBlock(note: Note, marker: RegExp): Span | undefined {
  for (const fence of note.blocks.fences) {
    if (!/^ya?ml$/.test(fence.language)) continue;
    const start = note.text.indexOf("\n", fence.start) + 1;
    const end = fence.closed ? note.text.lastIndexOf("\n", fence.end - 2) + 1 : fence.end;
    if (marker.test(note.text.slice(start, end))) return { start, end };
  }
  return undefined;
}

/** The first YAML block that matches `marker`. Other tools keep examples in theirs, which are not ours to read. */
export function readMetaBlock(note: Note | undefined, marker: RegExp = /(?:)/): MetaBlock | undefined {
  if (!note) return undefined;
  // These notes decide what is secret, so one that cannot be read is never passed over.
  if (note.problem) throw new UserError(`${note.path}, line ${note.problem.line}: ${note.problem.message}`);
  const span = findBlock(note, marker);
  if (!span) return undefined;
  const yaml = note.text.slice(span.start, span.end);
  const at = (line: number, message: string): UserError =>
    new UserError(`${note.path}, line ${note.lineAt(span.start) + Math.max(line, 1) - 1}: ${message}`);
  try {
    return { data: parseYaml(yaml), mistake: (keys, message) => at(yamlLineOf(yaml, keys), message) };
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    throw at(error.line, `this is not valid YAML (${error.message}). Correct it and run the command again.`);
  }
}

/** The block of a note that the plugin ships. */
export function defaultBlock(path: string, text: string): MetaBlock {
  const block = readMetaBlock(new Note(path, text));
  if (!block) throw new Error(`The default ${path} has no YAML block.`);
  return block;
}

/** The note's text with top-level keys of its block set, and no other byte changed. Adds a block if there is none. */
export function setMetaKeys(note: Note, updates: Properties, marker: RegExp = /(?:)/): string {
  const span = findBlock(note, marker);
  if (!span) return appendBlock(note.text, `\`\`\`yaml\n${toYaml(updates, 2)}\`\`\``);
  const yaml = setYamlKeys(note.path, note.text.slice(span.start, span.end), updates, lineEndingOf(note.text));
  return note.text.slice(0, span.start) + yaml + note.text.slice(span.end);
}

/** Settings of the same kinds as `defaults`: text, number, flag, list of text, or a table of anything. */
export function readSettings<T extends object>(block: MetaBlock | undefined, defaults: T): T {
  const settings = { ...defaults } as Properties;
  if (!block) return settings as T;
  for (const [key, given] of Object.entries(block.data)) {
    if (!Object.hasOwn(defaults, key)) {
      throw block.mistake([key], `there is no setting "${key}". The settings are ${Object.keys(defaults).join(", ")}.`);
    }
    if (given === null) continue;
    const [value, expected] = coerce(given, settings[key]);
    if (value === undefined) throw block.mistake([key], `${key} must be ${expected}.`);
    settings[key] = value;
  }
  return settings as T;
}

function coerce(given: unknown, like: unknown): [value: unknown, expected: string] {
  if (Array.isArray(like)) return [isRecord(given) ? undefined : textsOf(given), "a list, such as [a, b]"];
  if (isRecord(like)) return [isRecord(given) ? { ...like, ...given } : undefined, "indented lines of key: value"];
  if (typeof like === "number") return [numberOf(given), "a number"];
  if (typeof like === "boolean") return [flagOf(given), "true or false"];
  return [typeof given === "object" ? undefined : (textsOf(given)[0] ?? ""), "one line of text"];
}
