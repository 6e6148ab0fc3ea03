// The lines that git leaves in a note when it cannot merge two versions of it.
import { lineAt } from "../text/strings";
import type { Problem } from "./frontmatter";

/** Either end is enough, since a conflict may have been only half resolved. */
const MARKER = /^(?:<{7}(?: |\r?$)|>{7} \S)/m;

export function findMergeMarker(text: string): Problem | undefined {
  const at = text.includes("<<<<<<<") || text.includes(">>>>>>> ") ? text.search(MARKER) : -1;
  if (at === -1) return undefined;
  const message = "A merge left two versions in it. Keep one, and delete the lines with <<<<<<<, ======= and >>>>>>>.";
  return { line: lineAt(text, at), message, isMerge: true };
}
