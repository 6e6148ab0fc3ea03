import { Notice } from "obsidian";
import type { Result } from "../../commands/perform";

const TROUBLE_MS = 15_000;

/** Says what a command did in a notice, which unlike a dialog leaves the cursor where it was. */
export function tell({ summary, warnings, errors, changes }: Result, done = summary.join(" ")): void {
  const trouble = [...errors, ...warnings];
  if (trouble.length > 0) new Notice(trouble.join(" "), TROUBLE_MS);
  else if (changes.length > 0) new Notice(done);
}
