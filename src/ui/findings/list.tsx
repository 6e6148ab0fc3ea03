import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { SEVERITIES, type Evidence, type Finding } from "../../features/audit/finding";
import { capitalize } from "../../text/phrasing";
import { stemOf } from "../../vault/paths";
import { Decisions } from "./decisions";
import type { Review } from "./use-review";

const AT_ONCE = 100;
const MOST_PLACES = 12;
const STEPS: Record<string, number> = { ArrowDown: 1, j: 1, ArrowUp: -1, k: -1, Home: -Infinity, End: Infinity };

type Open = (place: Evidence | undefined) => void;

function Places({ evidence, open }: { evidence: Evidence[]; open: Open }): VNode {
  return (
    <ul class="campaign-vault-finding-places">
      {evidence.slice(0, MOST_PLACES).map((place) => (
        <li>
          <button type="button" class="campaign-vault-finding-link" title={place.path} onClick={() => open(place)}>
            {stemOf(place.path)}
            {place.line && `, line ${place.line}`}
          </button>
          {place.quote && <q>{place.quote}</q>}
        </li>
      ))}
      {evidence.length > MOST_PLACES && <li>and {evidence.length - MOST_PLACES} more</li>}
    </ul>
  );
}

/** The gravest first, with one of them unfolded. */
export function FindingList({ findings, review, open }: { findings: Finding[]; review: Review; open: Open }): VNode {
  const [picked, setPicked] = useState<string>();
  const [most, setMost] = useState(AT_ONCE);
  const list = useRef<HTMLDivElement>(null);
  const position = useRef(0);
  const hasFocus = useRef(false);

  // Once a finding is settled, the one that takes its place is next.
  const index = findings.findIndex(({ id }) => id === picked);
  position.current = index === -1 ? Math.max(0, Math.min(position.current, findings.length - 1)) : index;
  const current = findings[position.current];
  const shown = findings.slice(0, Math.max(most, position.current + 1));
  const currentTitle = (): HTMLElement | null | undefined =>
    list.current?.querySelector<HTMLElement>("[aria-current=true]");
  useLayoutEffect(() => void (hasFocus.current && currentTitle()?.focus()), [current?.id]);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (key === "Escape") return currentTitle()?.focus();
    if (ctrlKey || metaKey || altKey || (target as HTMLElement).matches("[type=text]")) return;
    const step = STEPS[key];
    const button = /^\w$/.test(key) ? list.current?.querySelector<HTMLElement>(`[data-key="${key}"]`) : undefined;
    if (step === undefined && !button) return;
    event.preventDefault();
    if (step !== undefined)
      setPicked(findings[Math.max(0, Math.min(position.current + step, shown.length, findings.length - 1))]?.id);
    button?.click();
  }

  const item = (finding: Finding): VNode => {
    const isCurrent = finding === current;
    const jump = (): void => open(finding.evidence[0]);
    return (
      <li key={finding.id} class={`campaign-vault-finding is-${finding.severity}`}>
        <button
          type="button"
          class="campaign-vault-finding-title"
          aria-current={isCurrent}
          tabIndex={isCurrent ? 0 : -1}
          onClick={() => {
            setPicked(finding.id);
            jump();
          }}
        >
          {finding.title}
          {finding.by && <small> (found by a model)</small>}
        </button>
        {isCurrent && (
          <div class="campaign-vault-finding-body">
            <p>{finding.detail}</p>
            <Places evidence={finding.evidence} open={open} />
            {finding.dismissed ? (
              <>
                <p>Not a problem: {finding.dismissed}</p>
                <button type="button" onClick={() => review.takeBack(finding)}>
                  Take it up again
                </button>
              </>
            ) : (
              <Decisions
                finding={finding}
                similar={findings.filter(({ rule }) => rule === finding.rule)}
                review={review}
                onEdit={jump}
              />
            )}
          </div>
        )}
      </li>
    );
  };

  return (
    <div
      ref={list}
      onKeyDown={onKeyDown}
      onFocusIn={() => (hasFocus.current = true)}
      onFocusOut={({ relatedTarget }) => (hasFocus.current = !relatedTarget || review.busy)}
    >
      {SEVERITIES.map((severity) => {
        const own = shown.filter((finding) => finding.severity === severity);
        const total = findings.filter((finding) => finding.severity === severity).length;
        return own.length === 0 ? null : (
          <section key={severity}>
            <h3>
              {capitalize(severity)} ({total})
            </h3>
            <ul class="campaign-vault-finding-list">{own.map(item)}</ul>
          </section>
        );
      })}
      {findings.length > shown.length && (
        <button type="button" onClick={() => setMost(shown.length + AT_ONCE)}>
          Show more ({findings.length - shown.length} left)
        </button>
      )}
    </div>
  );
}
