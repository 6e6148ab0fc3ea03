export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}

/**
 * Whether a sticky pattern matches beside some `mark`, `shift` characters from its start. Where the mark is rare, this
 * is many times as fast as letting the pattern search.
 */
export function holdsAt(text: string, from: number, mark: string, pattern: RegExp, shift = 0): boolean {
  for (let at = text.indexOf(mark, from); at !== -1; at = text.indexOf(mark, at + 1)) {
    pattern.lastIndex = at + shift;
    if (pattern.test(text)) return true;
  }
  return false;
}

/** An order that is the same on every machine, unlike `localeCompare`. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function lineEndingOf(text: string): string {
  return text[text.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
}

/** The number, from 1, of the line that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf("\n"); at !== -1 && at < offset; at = text.indexOf("\n", at + 1)) line++;
  return line;
}

/** Where the line that holds an offset ends, before its line feed. */
export function lineEnd(text: string, from: number): number {
  const at = text.indexOf("\n", from);
  return at === -1 ? text.length : at;
}

/** Notion adds an id to the name of each page and folder that it exports. */
export function withoutExportId(name: string): string {
  return name.replace(/ [\da-f]{32}$/, "");
}
