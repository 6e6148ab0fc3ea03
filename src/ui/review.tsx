import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { memo } from "../basics/collections";
import { messageOf } from "../basics/errors";
import type { Review } from "../commands/host";
import { CONFIDENCES } from "../commands/propose";
import { fold } from "../text/fold";
import type { Proposal } from "../vault/draft";
import { Diff } from "./diff";
import { PAGE, ReviewGroup, type GroupProps } from "./review-group";
import { useTicks, type Ticks } from "./review-ticks";

const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE,
  PageUp: -PAGE,
  End: Infinity,
  Home: -Infinity,
};

const isApplyKey = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean => key === "Enter" && (ctrlKey || metaKey);

const searchText = memo(({ title, path, reason }: Proposal) => fold(`${title} ${path} ${reason}`));

function groupsOf(proposals: Proposal[], filter: string): Pick<GroupProps, "confidence" | "proposals">[] {
  const words = fold(filter).split(/\s+/).filter(Boolean);
  const fitting = proposals.filter((one) => words.every((word) => searchText(one).includes(word)));
  return CONFIDENCES.map((confidence) => ({
    confidence,
    proposals: fitting.filter((one) => one.confidence === confidence),
  })).filter((group) => group.proposals.length > 0);
}

function Detail({ review, proposal }: { review: Review; proposal: Proposal }): VNode {
  const preview = useMemo(() => {
    try {
      return <Diff changes={review.preview(proposal)} />;
    } catch (error) {
      return <p class="campaign-vault-errors">This cannot be applied. {messageOf(error)}</p>;
    }
  }, [review, proposal]);
  return (
    <section class="campaign-vault-review-detail" aria-label="What it changes" tabIndex={0}>
      {proposal.title !== review.title && <strong>{proposal.title}</strong>}
      <p aria-live="polite">{proposal.reason}</p>
      {preview}
    </section>
  );
}

interface ReviewProps {
  review: Review;
  ticks?: Ticks;
  onApply: (approved: Proposal[]) => void;
  onCancel: () => void;
}

/** One change that the GM asked for needs no list, only a yes or a no. */
function Confirmation({ review, proposal, onApply, onCancel }: ReviewProps & { proposal: Proposal }): VNode {
  const apply = (): void => onApply([proposal]);
  return (
    <div class="campaign-vault-confirmation" onKeyDown={(event) => isApplyKey(event) && apply()}>
      <Detail review={review} proposal={proposal} />
      <div class="campaign-vault-buttons">
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="button" class="mod-cta" onClick={apply}>
          Apply
        </button>
      </div>
    </div>
  );
}

/** Lists proposals by confidence, with the explicit ones ticked, beside the changes of the current one. */
function Choosing({ review, ticks, onApply, onCancel }: ReviewProps): VNode {
  const { declined = [], decline } = review;
  const [showsDeclined, setShowsDeclined] = useState(false);
  const proposals = useMemo(
    () => (showsDeclined ? [...review.proposals, ...declined] : review.proposals),
    [review, showsDeclined],
  );
  const [ticked, tick] = useTicks(review, ticks);
  const [declinesRest, setDeclinesRest] = useState(decline !== undefined);
  const [filter, setFilter] = useState("");
  const [chosen, setChosen] = useState<Proposal>();
  const groups = useMemo(() => groupsOf(proposals, filter), [proposals, filter]);
  const shown = useMemo(() => groups.flatMap((group) => group.proposals), [groups]);
  const at = Math.max(0, chosen ? shown.indexOf(chosen) : 0);
  const current = shown[at];

  const list = useRef<HTMLDivElement>(null);
  const focusCurrent = (): void => list.current?.querySelector<HTMLElement>('[aria-current="true"] input')?.focus();
  useLayoutEffect(focusCurrent, [chosen]);
  // The host attaches the dialog after its first render.
  useEffect(focusCurrent, []);

  function apply(): void {
    if (declinesRest) decline?.(proposals.filter((one) => !ticked.has(one)));
    onApply(proposals.filter((one) => ticked.has(one)));
  }

  function move(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    setChosen(shown[Math.max(0, Math.min(shown.length - 1, at + step))]);
  }
  function applyByKey(event: KeyboardEvent): void {
    if (isApplyKey(event) && ticked.size > 0) apply();
  }

  return (
    <div class="campaign-vault-review" onKeyDown={applyByKey}>
      <input
        type="search"
        aria-label="Filter proposals"
        placeholder="Filter by note, name or reason"
        onInput={(event) => setFilter(event.currentTarget.value)}
      />
      <div class="campaign-vault-review-jumps">
        {groups.length > 1 &&
          groups.map(({ confidence, proposals: some }) => (
            <button key={confidence} type="button" onClick={() => setChosen(some[0])}>
              {some.length} {confidence}
            </button>
          ))}
        {declined.length > 0 && !showsDeclined && (
          <button type="button" onClick={() => setShowsDeclined(true)}>
            Show {declined.length} declined
          </button>
        )}
      </div>
      <div class="campaign-vault-review-panes">
        <div ref={list} class="campaign-vault-review-list" onKeyDown={move}>
          {groups.map((group) => (
            <ReviewGroup key={group.confidence} {...group} {...{ ticked, current }} onTick={tick} onShow={setChosen} />
          ))}
          {shown.length === 0 && <p>No proposal matches.</p>}
        </div>
        {current && <Detail review={review} proposal={current} />}
      </div>
      <div class="campaign-vault-buttons">
        {decline && (
          <label class="campaign-vault-review-decline">
            <input
              type="checkbox"
              checked={declinesRest}
              onChange={(event) => setDeclinesRest(event.currentTarget.checked)}
            />
            Do not propose the unticked ones again
          </label>
        )}
        <small>↑ ↓ to move, Space to tick, Ctrl or ⌘ + Enter to apply. Undo takes it all back.</small>
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="button" class="mod-cta" disabled={ticked.size === 0 && !declinesRest} onClick={apply}>
          {ticked.size === 0 && declinesRest ? "Decline all" : `Apply ${ticked.size} of ${proposals.length}`}
        </button>
      </div>
    </div>
  );
}

export function ReviewDialog(props: ReviewProps): VNode {
  const {
    proposals: [proposal, ...others],
    decline,
  } = props.review;
  const isAskedFor = proposal?.confidence === "explicit" && others.length === 0 && !decline;
  return isAskedFor ? <Confirmation {...props} proposal={proposal} /> : <Choosing {...props} />;
}
