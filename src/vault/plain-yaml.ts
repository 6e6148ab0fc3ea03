// Nearly every note's properties are a few plain lines, which this reads several times as fast as a YAML parser. It
// gives up at anything else, so js-yaml alone says what is valid. A property test holds the two to the same result.
import type { Properties } from "./yaml";

const LONGEST = 5000;
/** Indent, dash, key and value, in printable characters. */
const LINE = /( *)(- +)?(?:([A-Za-z][\w-]*):(?: +|(?=\r?\n)))?([ -~\u00a0-\u2027\u202a-\ud7ff]*)\r?\n/y;
const TEXT = /^(?:[A-Za-z\u00c0-\u024f](?:[^:#]*[^:# ])?|\d{4}-\d\d-\d\d)$/;
const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;
const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const KEYWORD = /^(?:true|false|null)$/i;
const ITEM = /("[^"]*"|'[^']*'|[^,[\]{}"']+)(?:, *(?!\])|\]$)/y;

const isKeyword = (text: string): boolean => text.length < 6 && KEYWORD.test(text);

function scalarOf(written: string): unknown {
  if (isKeyword(written)) return written === "true" ? true : written === "false" ? false : undefined;
  if (TEXT.test(written)) return written;
  if (QUOTED.test(written)) return written.slice(1, -1);
  return INTEGER.test(written) ? Number(written) : undefined;
}

function valueOf(written: string): unknown {
  if (!written.startsWith("[")) return scalarOf(written);
  const items: unknown[] = [];
  if (written === "[]") return items;
  for (ITEM.lastIndex = 1; ITEM.lastIndex < written.length;) {
    const item = scalarOf(ITEM.exec(written)?.[1] ?? "");
    if (item === undefined) return undefined;
    items.push(item);
  }
  return written.endsWith("]") ? items : undefined;
}

/** Keys with a value or a list, whose items may have keys. Each line must end in a line break. */
export function readPlainYaml(yaml: string): Properties | undefined {
  if (yaml.length > LONGEST) return undefined;
  const data: Properties = {};
  /** The last key, if its line gave it no value. */
  let open: { key: string; items: unknown[]; indent?: number } | undefined;
  let entry: { keys: Properties; indent: number } | undefined;

  for (LINE.lastIndex = 0; LINE.lastIndex < yaml.length;) {
    const line = LINE.exec(yaml);
    if (!line) return undefined;
    const { 1: { length: indent } = "", 2: dash, 3: key, 4: written = "" } = line;
    const value = written === "" ? null : valueOf(written);
    if (value === undefined) return undefined;

    let keys: Properties | undefined;
    if (dash) {
      if (!open || indent !== (open.indent ??= indent)) return undefined;
      keys = key ? {} : undefined;
      entry = keys && { keys, indent: indent + dash.length };
      open.items.push(keys ?? value);
      data[open.key] = open.items;
      if (!key) continue;
    } else if (indent > 0) {
      keys = indent === entry?.indent ? entry.keys : undefined;
    } else if (key) {
      keys = data;
      entry = undefined;
      open = value === null ? { key, items: [] } : undefined;
    }
    if (!keys || !key || isKeyword(key) || Object.hasOwn(keys, key)) return undefined;
    keys[key] = value;
  }
  return data;
}
