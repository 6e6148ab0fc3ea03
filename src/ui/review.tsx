import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Review } from "../actions/host";
import type { Proposal } from "../vault/draft";
import { Buttons } from "./buttons";

export function ReviewDialog({ review, onApply }: { review: Review; onApply: (approved: Proposal[]) => void }): VNode {
  const { proposals } = review;
  const [ticked, setTicked] = useState(proposals.filter(({ confidence }) => confidence === "explicit"));
  const toggle = (toggled: Proposal): void =>
    setTicked(proposals.filter((one) => ticked.includes(one) !== (one === toggled)));
  return (
    <div class="campaign-vault-form">
      {proposals.map((proposal) => (
        <label>
          <span>
            {proposal.title}
            <small>{proposal.reason}</small>
          </span>
          <input type="checkbox" checked={ticked.includes(proposal)} onChange={() => toggle(proposal)} />
        </label>
      ))}
      <Buttons buttons={[{ label: `Apply ${ticked.length}`, onClick: () => onApply(ticked) }]} />
    </div>
  );
}
