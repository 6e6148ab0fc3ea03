// What a change does, line by line, for the review dialog and the terminal.
import { structuredPatch } from "diff";
import { verbOf, type Change } from "../vault/changes";
import { LEDGER_PATH } from "../vault/ledger";
import { fileNameOf } from "../vault/paths";

export interface Hunk {
  /** The number of its first line in the file as it was. */
  line: number;
  /** Each opens with "+", "-" or a space. */
  lines: string[];
}

export interface FileDiff {
  path: string;
  /** "created", "updated", "removed" or "moved from …". */
  verb: string;
  hunks: Hunk[];
}

/** Past this many changed lines the shortest diff takes too long to find, and the whole text is shown replaced. */
const MOST_EDITS = 1000;

function hunksOf(before: string, after: string): Hunk[] {
  const patch = structuredPatch("", "", before, after, "", "", { context: 1, maxEditLength: MOST_EDITS });
  const marked = (text: string, mark: string): string[] => (text ? text.split("\n").map((line) => mark + line) : []);
  const hunks = patch?.hunks ?? [{ oldStart: 1, lines: [...marked(before, "-"), ...marked(after, "+")] }];
  return hunks.map(({ oldStart, lines }) => ({
    line: oldStart,
    lines: lines.filter((line) => !line.startsWith("\\")).map((line) => line.replace(/\r$/, "")),
  }));
}

/** A file that goes from one place and appears in another is shown as one move. */
export function diffChanges(changes: readonly Change[]): FileDiff[] {
  const removed = changes.filter(({ after }) => after === null);
  const origins = new Map<Change, Change>();
  for (const change of changes.filter(({ before }) => before === null)) {
    const index = removed.findIndex(
      ({ path, before }) => before === change.after || fileNameOf(path) === fileNameOf(change.path),
    );
    if (index !== -1) origins.set(change, removed.splice(index, 1)[0] as Change);
  }
  const moved = new Set(origins.values());
  return changes
    .filter((change) => change.path !== LEDGER_PATH && !moved.has(change))
    .map((change) => {
      const { path, after } = change;
      const origin = origins.get(change);
      const hunks = after instanceof Uint8Array ? [] : hunksOf((origin ?? change).before ?? "", after ?? "");
      return { path, verb: origin ? `moved from ${origin.path}` : verbOf(change), hunks };
    });
}

export function diffText(changes: readonly Change[]): string {
  return diffChanges(changes)
    .flatMap(({ path, verb, hunks }) => [
      `--- ${path} (${verb})`,
      ...hunks.flatMap(({ line, lines }) => [`@@ line ${line}`, ...lines]),
    ])
    .join("\n");
}
