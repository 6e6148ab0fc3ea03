import type { VNode } from "preact";
import { capitalize } from "../text/phrasing";
import type { Proposal } from "../vault/draft";

/** Only one page of a group is in the document, however many proposals it has. */
export const PAGE = 50;

const MEANINGS = { explicit: "the notes say so", inferred: "likely", possible: "worth a look" };

export interface GroupProps {
  confidence: Proposal["confidence"];
  proposals: Proposal[];
  ticked: ReadonlySet<Proposal>;
  /** The one whose changes are shown. Its group is open at its page. */
  current?: Proposal;
  onTick: (proposals: Proposal[], on: boolean) => void;
  onShow: (proposal: Proposal | undefined) => void;
}

function Row({ proposal, ticked, current, onTick, onShow }: GroupProps & { proposal: Proposal }): VNode {
  return (
    <li aria-current={proposal === current} onClick={() => onShow(proposal)}>
      <input
        type="checkbox"
        aria-label={`${proposal.title}, in ${proposal.path}`}
        tabIndex={proposal === current ? 0 : -1}
        checked={ticked.has(proposal)}
        // Not onChange: the row redraws on the click, which would put the box back before the change is told.
        onClick={(event) => onTick([proposal], event.currentTarget.checked)}
      />
      <span>
        {proposal.title}
        <small>{proposal.path}</small>
      </span>
    </li>
  );
}

function Page(props: GroupProps & { first: number }): VNode {
  const { proposals, first, onShow } = props;
  const end = Math.min(first + PAGE, proposals.length);
  return (
    <>
      <ul>
        {proposals.slice(first, end).map((proposal) => (
          <Row {...props} proposal={proposal} />
        ))}
      </ul>
      {proposals.length > PAGE && (
        <div class="campaign-vault-review-pages">
          <button disabled={first === 0} onClick={() => onShow(proposals[first - PAGE])}>
            Previous
          </button>
          {first + 1} to {end} of {proposals.length}
          <button disabled={end === proposals.length} onClick={() => onShow(proposals[end])}>
            Next
          </button>
        </div>
      )}
    </>
  );
}

export function ReviewGroup(props: GroupProps): VNode {
  const { confidence, proposals, ticked, current, onTick } = props;
  const amount = proposals.filter((one) => ticked.has(one)).length;
  const isMixed = amount > 0 && amount < proposals.length;
  const at = current?.confidence === confidence ? proposals.indexOf(current) : 0;
  return (
    <div role="group" aria-label={capitalize(confidence)}>
      <label class="campaign-vault-review-group">
        <input
          type="checkbox"
          checked={amount === proposals.length}
          indeterminate={isMixed}
          // The app draws its own checkboxes, and goes by this.
          data-indeterminate={isMixed}
          onChange={(event) => onTick(proposals, event.currentTarget.checked)}
        />
        {capitalize(confidence)}
        <small>
          {MEANINGS[confidence]} · {amount} of {proposals.length} ticked
        </small>
      </label>
      <Page {...props} first={at - (at % PAGE)} />
    </div>
  );
}
