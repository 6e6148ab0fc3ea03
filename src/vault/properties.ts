import { UserError } from "../basics/errors";
import { lineEndingOf } from "../text/strings";
import { readFrontmatter } from "./frontmatter";
import { parseYaml, toYaml, yamlEntries, type Properties, type YamlEntry } from "./yaml";

export function sameValue(a: unknown, b: unknown): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** The text of a note that does not exist yet. Undefined values are left out. */
export function composeNote(properties: Properties, body = ""): string {
  return `---\n${toYaml(properties)}---\n${body ? `\n${body.trimEnd()}\n` : ""}`;
}

/** Sets properties, or removes those given as undefined, and changes no other byte of the note. */
export function setProperties(path: string, text: string, updates: Properties): string {
  const { data, yaml, bodyStart, problem } = readFrontmatter(text);
  if (problem) throw new UserError(`${path}, line ${problem.line}: ${problem.message} The note was left as it is.`);
  if (Object.entries(updates).every(([key, value]) => sameValue(data[key], value))) return text;

  const eol = lineEndingOf(text);
  const edited = setYamlKeys(path, yaml ? text.slice(yaml.start, yaml.end) : "", updates, eol);
  return yaml
    ? text.slice(0, yaml.start) + edited + text.slice(yaml.end)
    : `${text.slice(0, bodyStart)}---${eol}${edited}---${eol}${text.slice(bodyStart)}`;
}

/** Splices top-level keys into YAML, then parses the result to confirm that nothing else moved. */
export function setYamlKeys(path: string, yaml: string, updates: Properties, eol: string): string {
  const before = parseYaml(yaml);
  let edited = yaml;
  for (const [key, value] of Object.entries(updates)) {
    if (!sameValue(before[key], value)) edited = spliceKey(edited, key, value, eol);
  }
  if (!holds(edited, { ...before, ...updates })) {
    const keys = Object.keys(updates).join(", ");
    throw new UserError(`${path}: ${keys} cannot be set without disturbing other properties. Set it by hand.`);
  }
  return edited;
}

function holds(yaml: string, wanted: Properties): boolean {
  try {
    const found = parseYaml(yaml);
    return Object.keys({ ...found, ...wanted }).every((key) => sameValue(found[key], wanted[key]));
  } catch {
    return false;
  }
}

function spliceKey(yaml: string, key: string, value: unknown, eol: string): string {
  const entry = yamlEntries(yaml).find((candidate) => candidate.key === key);
  const indent = /^( *)[^\s#]/m.exec(yaml)?.[1] ?? "";
  if (value === undefined) return entry ? yaml.slice(0, entry.start) + yaml.slice(entry.end) : yaml;
  if (!entry) return yaml + reflow(indent + toYaml({ [key]: value }), indent, eol);

  const old = yaml.slice(entry.valueStart, entry.end);
  const inline = Array.isArray(value) && /^\s*\[(?!\])/.test(old);
  const written = toYaml({ k: value }, inline ? 1 : -1).slice("k:".length);
  const commented = written.replace("\n", () => `${commentOn(yaml, entry)}\n`);
  const ownLineComments = /^\s+[|>]/.test(old)
    ? ""
    : (old.match(/\n[ \t]*#.*/g) ?? []).map((c) => `${c.slice(1)}${eol}`).join("");
  const rest = reflow(commented, indent, eol);
  return yaml.slice(0, entry.valueStart) + rest + ownLineComments + yaml.slice(entry.end);
}

function reflow(lines: string, indent: string, eol: string): string {
  return lines.replace(/\n(?=.)/g, `\n${indent}`).replace(/\n/g, eol);
}

/** The comment at the end of an entry's first line: the first `#` whose removal changes nothing. */
function commentOn(yaml: string, entry: YamlEntry): string {
  const value = yaml.slice(entry.valueStart, entry.end);
  const firstLine = /^.*/.exec(value)?.[0] ?? "";
  for (const { index } of firstLine.matchAll(/[ \t]+#/g)) {
    try {
      const without = parseYaml(`k:${value.slice(0, index)}${value.slice(firstLine.length)}`);
      if (sameValue(without, parseYaml(`k:${value}`))) return firstLine.slice(index);
    } catch {
      // That `#` stands inside quotes.
    }
  }
  return "";
}
