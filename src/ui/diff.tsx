import { diffArrays } from "diff";
import type { ComponentChildren, VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { diffChanges, type FileDiff, type Hunk } from "../commands/file-diff";
import type { Change } from "../vault/changes";

const FILES_AT_ONCE = 20;
const LINES_AT_ONCE = 300;
/** How much of an unchanged stretch is shown at each of its ends. */
const CONTEXT = 120;

function shortened(text: string): string {
  return text.length > 2.5 * CONTEXT ? `${text.slice(0, CONTEXT)} … ${text.slice(-CONTEXT)}` : text;
}

/** A line, with the words marked that its counterpart lacks. */
function markWords(line: string, counterpart: string): ComponentChildren {
  const tokens = (text: string): string[] => text.match(/[\p{L}\p{N}]+|[^]/gu) ?? [];
  const parts = diffArrays(tokens(counterpart), tokens(line), { maxEditLength: 60 });
  if (!parts) return line;
  return parts
    .filter(({ removed }) => !removed)
    .map(({ added, value }) => (added ? <mark>{value.join("")}</mark> : shortened(value.join(""))));
}

/** Where some lines are replaced by as many, each has a counterpart. */
function counterparts(lines: string[]): Map<number, number> {
  const pairs = new Map<number, number>();
  const marks = lines.map((line) => line[0]).join("");
  for (const { index, 1: gone = "", 2: come = "" } of marks.matchAll(/(-+)(\+*)/g)) {
    if (gone.length !== come.length) continue;
    for (let i = index; i < index + gone.length; i++) pairs.set(i, i + gone.length).set(i + gone.length, i);
  }
  return pairs;
}

function Lines({ hunk: { line, lines }, most }: { hunk: Hunk; most: number }): VNode {
  const pairs = counterparts(lines);
  const row = (marked: string, index: number): VNode => {
    const text = marked.slice(1);
    if (marked.startsWith(" ")) return <div>{shortened(text)}</div>;
    const counterpart = lines[pairs.get(index) ?? -1];
    const content = counterpart === undefined ? text : markWords(text, counterpart.slice(1));
    return marked.startsWith("+") ? <ins>{content}</ins> : <del>{content}</del>;
  };
  return (
    <div class="campaign-vault-diff-hunk">
      <small>Line {Math.max(line, 1)}</small>
      {lines.slice(0, most).map(row)}
    </div>
  );
}

function File({ diff: { path, verb, hunks } }: { diff: FileDiff }): VNode {
  const [most, setMost] = useState(LINES_AT_ONCE);
  const shown: VNode[] = [];
  let total = 0;
  for (const hunk of hunks) {
    if (total < most) shown.push(<Lines hunk={hunk} most={most - total} />);
    total += hunk.lines.length;
  }
  return (
    <div class="campaign-vault-diff-file">
      <div class="campaign-vault-diff-path">
        {path} <small>{verb}</small>
      </div>
      {shown}
      {total > most && <button onClick={() => setMost(most * 3)}>Show more ({total - most} lines left)</button>}
    </div>
  );
}

/** What a list of changes does, file by file. */
export function Diff({ changes }: { changes: readonly Change[] }): VNode {
  const diffs = useMemo(() => diffChanges(changes), [changes]);
  const [most, setMost] = useState(FILES_AT_ONCE);
  return (
    <div class="campaign-vault-diff">
      {diffs.length === 0 && <p>Nothing changes.</p>}
      {diffs.slice(0, most).map((diff) => (
        <File key={diff.path} diff={diff} />
      ))}
      {diffs.length > most && (
        <button onClick={() => setMost(most * 3)}>Show more ({diffs.length - most} files left)</button>
      )}
    </div>
  );
}
