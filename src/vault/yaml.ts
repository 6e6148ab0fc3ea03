import { CORE_SCHEMA, dump, load, YAMLException } from "js-yaml";
import { isRecord } from "../basics/collections";
import { messageOf } from "../basics/errors";
import { lineAt } from "../text/strings";

export type Properties = Record<string, unknown>;

export class YamlError extends Error {
  /** `line` counts from 1, within the YAML. */
  constructor(
    reason: string,
    readonly line = 1,
  ) {
    super(reason);
  }
}

const MAX_VALUES = 100_000;
const MAX_DEPTH = 50;

/** The core schema keeps `1492-02-30` and `12:30` as the text that the GM typed. */
export function parseYaml(yaml: string): Properties {
  let data: unknown;
  try {
    data = load(yaml, { schema: CORE_SCHEMA }) ?? {};
  } catch (error) {
    if (error instanceof YAMLException) throw new YamlError(error.reason, (error.mark?.line ?? 0) + 1);
    throw new YamlError(messageOf(error));
  }
  if (!isRecord(data)) throw new YamlError("expected lines of the form key: value");
  if (yaml.includes("*") || yaml.length > 1000) checkSize(data);
  return data;
}

/** Aliases cost nothing to parse and can expand without bound for whoever walks the result. */
function checkSize(data: Properties): void {
  let values = 0;
  const walk = (value: unknown, depth: number): void => {
    if (++values > MAX_VALUES) throw new YamlError(`it expands to more than ${MAX_VALUES} values`);
    if (depth > MAX_DEPTH) throw new YamlError(`it nests more than ${MAX_DEPTH} levels deep`);
    if (typeof value === "object" && value !== null) for (const inner of Object.values(value)) walk(inner, depth + 1);
  };
  walk(data, 0);
}

const DUMP = { schema: CORE_SCHEMA, lineWidth: -1, quotingType: '"', noRefs: true, skipInvalid: true } as const;

/** YAML lines for the given keys. Values nested deeper than `flowLevel` are written inline. */
export function toYaml(data: Properties, flowLevel = -1): string {
  const entry = ([key, value]: [string, unknown]): string => {
    if (value === null) return dump({ [key]: 0 }, DUMP).replace(/ 0\n$/, "\n");
    // A block scalar would swallow the blank lines and comments that follow it.
    const forceQuotes = /\\n/.test(JSON.stringify(value) ?? "");
    return value === undefined ? "" : dump({ [key]: value }, { ...DUMP, flowLevel, forceQuotes });
  };
  return Object.entries(data).map(entry).join("");
}

/** Where a top-level key stands, from the start of its line to the end of its value's last line. */
export interface YamlEntry {
  key: string;
  start: number;
  valueStart: number;
  end: number;
}

const KEY = /^("(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?:[^\s#'"[\]{}-]|-\S).*?)[ \t]*:(?=\s|$)/;

export function yamlEntries(yaml: string): YamlEntry[] {
  const entries: YamlEntry[] = [];
  const indent = /^( *)[^\s#]/m.exec(yaml)?.[1]?.length ?? 0;
  let start = 0;
  let inBlockScalar = false;
  for (const line of yaml.split("\n")) {
    const end = Math.min(start + line.length + 1, yaml.length);
    const key = KEY.exec(line.slice(indent));
    const last = entries.at(-1);
    if (key?.[1]) {
      entries.push({ key: unquote(key[1]), start, valueStart: start + indent + key[0].length, end });
      inBlockScalar = /^\s+[|>]/.test(line.slice(indent + key[0].length));
    } else if (last && (inBlockScalar ? /^\s+\S/.test(line.slice(indent)) : /^\s*[^\s#]/.test(line))) {
      last.end = end;
    }
    start = end;
  }
  return entries;
}

function unquote(key: string): string {
  if (!/^["']/.test(key)) return key;
  try {
    return String(parseYaml(`key: ${key}`).key);
  } catch {
    return key;
  }
}

/** The line, from 1, of the deepest key along a path that can be found. */
export function yamlLineOf(yaml: string, keys: readonly string[]): number {
  const [key, ...rest] = keys;
  const entry = yamlEntries(yaml).find((candidate) => candidate.key === key);
  if (!entry) return 0;
  const below = yaml.slice(yaml.indexOf("\n", entry.start) + 1 || entry.end, entry.end);
  return lineAt(yaml, entry.start) + yamlLineOf(below, rest);
}
