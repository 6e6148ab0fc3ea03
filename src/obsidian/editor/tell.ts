import { Notice } from "obsidian";
import type { Input } from "../../commands/command";
import type { Result } from "../../commands/perform";

/** For a command whose one proposal is what the GM has just clicked, so that no review asks again. */
export const APPROVED: Input = { yes: true, pick: ["explicit"] };

const TROUBLE_MS = 15_000;

/** Says what a command did in a notice, which unlike a dialog leaves the cursor where it was. */
export function tell({ summary, warnings, errors, changes }: Result, done = summary.join(" ")): void {
  const trouble = [...errors, ...warnings];
  if (trouble.length > 0) new Notice(trouble.join(" "), TROUBLE_MS);
  else if (changes.length > 0) new Notice(done);
}
