import type { VNode } from "preact";
import type { Result } from "../../commands/perform";

export function Messages({ result }: { result?: Result }): VNode {
  const { errors = [], warnings = [], summary = [] } = result ?? {};
  const lines = (kind: string, texts: string[]): VNode[] =>
    texts.map((text) => (
      <p key={text} class={`campaign-vault-${kind}`}>
        {text}
      </p>
    ));
  return <>{[...lines("errors", errors), ...lines("warnings", warnings), ...lines("ask-remark", summary)]}</>;
}
