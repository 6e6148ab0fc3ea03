// A result as a terminal shows it, for our command line and for Obsidian's.
import type { Command, Input } from "./command";
import type { Result } from "./perform";

export function resultAsJson({ data, summary, warnings, errors, changes, note, site }: Result): string {
  return JSON.stringify({ ...data, ok: errors.length === 0, summary, warnings, errors, changes, note, site }, null, 2);
}

export function troubleLines({ warnings, errors }: Result): string[] {
  return [...warnings.map((warning) => `Warning: ${warning}`), ...errors.map((error) => `Error: ${error}`)];
}

export function resultLines(
  { text, summary, changes, note, site }: Result,
  command: Command | undefined,
  input: Input,
): string[] {
  const lines = [...(text ? [text] : []), ...summary];
  if (command?.proposes && !input.yes && text && changes.length === 0) {
    lines.push("Add --yes to apply the explicit ones, --diff to see the changes, or --pick ID --yes to apply others.");
  }
  if (input["dry-run"]) {
    const planned = changes.map(({ path, change }) => `Would be ${change}: ${path}`);
    return [...lines, ...planned, "This was a dry run: nothing was changed."];
  }
  if (note) lines.push(`Note: ${note}`);
  if (site) lines.push(`Site: ${site}`);
  return lines;
}
