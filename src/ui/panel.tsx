import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { AskTab } from "./ask/tab";
import { CampaignTab } from "./campaign/tab";
import { FindingsTab } from "./findings/tab";
import { PlayersTab } from "./players/tab";
import type { Services } from "./services";

const TABS = [
  { id: "campaign", label: "Campaign", Content: CampaignTab },
  { id: "players", label: "Players", Content: PlayersTab },
  { id: "findings", label: "Findings", Content: FindingsTab },
  { id: "ask", label: "Ask", Content: AskTab },
];

const STEPS: Record<string, number> = { ArrowLeft: TABS.length - 1, ArrowRight: 1 };

/** The Campaign side panel. Every tab stays mounted, so that it keeps its place and hears each result. */
export function Panel({ services }: { services: Services }): VNode {
  const [open, setOpen] = useState("campaign");
  useEffect(() => services.onResult((_, { tab }) => tab && setOpen(tab)), [services]);

  function moveByArrow({ key }: KeyboardEvent, list: HTMLElement): void {
    const step = STEPS[key];
    if (!step) return;
    const index = (TABS.findIndex(({ id }) => id === open) + step) % TABS.length;
    setOpen(TABS[index]?.id ?? open);
    list.querySelectorAll("button")[index]?.focus();
  }

  return (
    <div class="campaign-vault-panel">
      <div role="tablist" onKeyDown={(event) => moveByArrow(event, event.currentTarget)}>
        {TABS.map(({ id, label }) => (
          <button
            key={id}
            type="button"
            role="tab"
            aria-selected={id === open}
            tabIndex={id === open ? 0 : -1}
            onClick={() => setOpen(id)}
          >
            {label}
          </button>
        ))}
      </div>
      {TABS.map(({ id, label, Content }) => (
        <div key={id} role="tabpanel" aria-label={label} hidden={id !== open}>
          <Content services={services} isShown={id === open} />
        </div>
      ))}
    </div>
  );
}
