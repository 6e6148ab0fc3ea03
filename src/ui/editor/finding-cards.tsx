// The findings of a line or a note, each with its fixes and a way to dismiss it.
import type { VNode } from "preact";
import type { Finding } from "../../features/audit/finding";
import { stemOf } from "../../vault/paths";

export type Decision =
  | { is: "open"; path: string; line?: number }
  | { is: "fix"; id: string; choice: number; value?: string }
  | { is: "dismiss"; id: string; reason?: string };

type Decide = (decision: Decision) => void;

const MOST_PLACES = 5;

interface ChoiceProps {
  label: string;
  /** The label of a field, if the choice takes a text. */
  asks?: string;
  isOptional?: boolean;
  isMain?: boolean;
  onChoose: (text: string | undefined) => void;
}

function Choice({ label, asks, isOptional, isMain, onChoose }: ChoiceProps): VNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onChoose(event.currentTarget.querySelector("input")?.value);
      }}
    >
      {asks && <input type="text" required={!isOptional} aria-label={asks} placeholder={asks} />}
      <button type="submit" class={isMain ? "mod-cta" : undefined}>
        {label}
      </button>
    </form>
  );
}

function Card({ finding, onDecide }: { finding: Finding; onDecide: Decide }): VNode {
  const { id, title, detail, severity, evidence, choices, fix, by } = finding;
  return (
    <section class="campaign-vault-finding-card" data-severity={severity} aria-label={title}>
      <h3>
        {title}
        {by && <small> (found by a model)</small>}
      </h3>
      <p>{detail}</p>
      <ul class="campaign-vault-finding-places">
        {evidence.slice(0, MOST_PLACES).map(({ path, line, quote }) => (
          <li>
            <button
              type="button"
              class="campaign-vault-finding-link"
              onClick={() => onDecide({ is: "open", path, line })}
            >
              {stemOf(path)}
              {line && `, line ${line}`}
            </button>
            {quote && <q>{quote}</q>}
          </li>
        ))}
        {evidence.length > MOST_PLACES && <li>and {evidence.length - MOST_PLACES} more</li>}
      </ul>
      {choices.map(({ label, asks }, index) => (
        <Choice
          key={label}
          label={label}
          asks={asks}
          isMain={label === fix}
          onChoose={(value) => onDecide({ is: "fix", id, choice: index + 1, value })}
        />
      ))}
      <Choice
        label="Not a problem"
        asks="Why not? (optional)"
        isOptional
        onChoose={(reason) => onDecide({ is: "dismiss", id, reason })}
      />
    </section>
  );
}

export function FindingCards({ findings, onDecide }: { findings: Finding[]; onDecide: Decide }): VNode {
  return (
    <div class="campaign-vault-findings">
      {findings.map((finding) => (
        <Card key={finding.id} finding={finding} onDecide={onDecide} />
      ))}
    </div>
  );
}
