import type { VNode } from "preact";

const HAS_COLUMNS = /\S {2,}\S.* {2,}\S/;

/** A result's text, which is laid out for a terminal. A table keeps its columns, and any other line wraps at its indent. */
export function ResultText({ text }: { text: string }): VNode {
  const lines = text.split("\n");
  const isTable = lines.length > 1 && lines.every((line) => HAS_COLUMNS.test(line));
  return (
    <div class="campaign-vault-result" role="group" aria-label="Details" tabIndex={0}>
      {isTable ? (
        <pre>{text}</pre>
      ) : (
        lines.map((line, index) => (
          <p key={index} data-indent={line.search(/\S/) > 2 ? "deep" : line.startsWith(" ") ? "some" : undefined}>
            {line.trim()}
          </p>
        ))
      )}
    </div>
  );
}
