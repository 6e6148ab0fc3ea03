import type { VNode } from "preact";
import type { Result } from "../commands/perform";
import { count } from "../text/phrasing";
import { Buttons, type Button } from "./buttons";
import { ResultText } from "./result-text";

const MOST_LISTED = 200;

function Lines({ lines, kind }: { lines: string[]; kind: string }): VNode | null {
  if (lines.length === 0) return null;
  return (
    <ul class={`campaign-vault-${kind}`}>
      {lines.slice(0, MOST_LISTED).map((line) => (
        <li key={line}>{line}</li>
      ))}
      {lines.length > MOST_LISTED && <li>and {lines.length - MOST_LISTED} more</li>}
    </ul>
  );
}

/** What a run did, and what to do next. */
export function Summary({ result, buttons }: { result: Result; buttons: Button[] }): VNode {
  const { errors, summary, warnings, text, changes } = result;
  return (
    <div class="campaign-vault-summary">
      <Lines kind="errors" lines={errors} />
      <Lines kind="done" lines={summary} />
      <Lines kind="warnings" lines={warnings} />
      {text && <ResultText text={text} />}
      {changes.length > 0 && (
        <details>
          <summary>{count(changes.length, "file")} changed</summary>
          <Lines kind="changes" lines={changes.map(({ path, change }) => `${path} (${change})`)} />
        </details>
      )}
      <Buttons buttons={buttons} />
    </div>
  );
}
