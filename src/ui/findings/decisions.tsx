import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Finding } from "../../features/audit/finding";
import type { Review } from "./use-review";

interface AnswerProps {
  label: string;
  button: string;
  takesFocus?: boolean;
  onAnswer: (text: string) => void;
}

function Answer({ label, button, takesFocus, onAnswer }: AnswerProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => void (takesFocus && input.current?.focus()), [takesFocus]);
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(input.current?.value ?? "");
      }}
    >
      <input ref={input} type="text" required aria-label={label} placeholder={label} />
      <button type="submit">{button}</button>
    </form>
  );
}

interface Props {
  finding: Finding;
  /** The findings in view of the same rule, this one included. */
  similar: Finding[];
  review: Review;
  onEdit: () => void;
}

function OtherFixes({ finding, review, onEdit }: Omit<Props, "similar">): VNode {
  return (
    <div class="campaign-vault-finding-more" role="group" aria-label="Other fixes">
      {finding.choices.map(({ label, asks }, index) => {
        if (asks)
          return (
            <Answer
              key={label}
              label={asks}
              button={label}
              onAnswer={(value) => review.fix([finding], index + 1, value)}
            />
          );
        return label === finding.fix ? null : (
          <button key={label} type="button" onClick={() => review.fix([finding], index + 1)}>
            {label}
          </button>
        );
      })}
      <button type="button" onClick={onEdit}>
        Edit the note myself
      </button>
    </div>
  );
}

/** Each button's `data-key` is the key that presses it from the list. */
export function Decisions({ finding, similar, review, onEdit }: Props): VNode {
  const [opened, setOpened] = useState<"fixes" | "reason">();
  const [all, setAll] = useState(false);
  const chosen = all ? similar : [finding];
  const fixable = chosen.filter(({ fix }) => fix);
  const hasFix = all || finding.fix !== undefined;
  const isSkipped = review.skipped.has(finding.id);
  const toggle = (part: typeof opened) => (): void => setOpened(opened === part ? undefined : part);
  return (
    <>
      {finding.fix && !all && <p>Fix: {finding.fix}.</p>}
      <div class="campaign-vault-finding-buttons">
        {hasFix && (
          <button
            type="button"
            class="mod-cta"
            data-key="f"
            disabled={fixable.length === 0}
            onClick={() => review.fix(fixable)}
          >
            {all ? `Fix ${fixable.length}` : "Fix"}
          </button>
        )}
        <button type="button" data-key="d" disabled={all} aria-expanded={opened === "fixes"} onClick={toggle("fixes")}>
          {hasFix ? "Fix differently" : "Choose a fix"}
        </button>
        <button type="button" data-key="s" onClick={() => review.skip(chosen, !isSkipped)}>
          {isSkipped ? "Take up again" : "Skip"}
        </button>
        <button type="button" data-key="n" aria-expanded={opened === "reason"} onClick={toggle("reason")}>
          Not a problem
        </button>
      </div>
      {similar.length > 1 && (
        <label>
          <input type="checkbox" data-key="a" checked={all} onChange={() => setAll(!all)} /> Decide all {similar.length}{" "}
          of this kind
        </label>
      )}
      {opened === "fixes" && !all && <OtherFixes finding={finding} review={review} onEdit={onEdit} />}
      {opened === "reason" && (
        <div class="campaign-vault-finding-more">
          <Answer
            label="Why is it not a problem?"
            button="Dismiss"
            takesFocus
            onAnswer={(reason) => review.dismiss(chosen, reason)}
          />
        </div>
      )}
    </>
  );
}
