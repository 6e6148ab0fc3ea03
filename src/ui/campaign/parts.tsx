import type { VNode } from "preact";
import { COMMANDS } from "../../app/commands";
import { spellDate } from "../../conventions/real-dates";
import type { Severity } from "../../features/audit/finding";
import type { NoteRef, CampaignStatus, Step } from "../../features/organize/status";
import { count } from "../../text/phrasing";
import type { RunSummary } from "../../vault/journal";
import type { Services } from "../services";

const MEANINGS: Record<Severity, string> = {
  critical: "that players would notice",
  warning: "that could confuse",
  info: "for housekeeping",
};

/** The everyday commands, by when a GM reaches for them. */
const TASKS = {
  "Add to the campaign": ["new", "new-session", "new-scene", "new-chapter", "portrait"],
  "Around a game night": ["prep", "import", "record-kill", "transcript", "preview", "list"],
  "Tidy up": ["organize", "weave", "dissect", "merge", "health", "index", "views", "classify", "types"],
};
const STEPS_SHOWN = 3;

interface Hosted {
  services: Services;
}

function Launch({ services, id, label, main }: Hosted & { id: string; label: string; main?: boolean }): VNode {
  return (
    <button type="button" class={main ? "mod-cta" : undefined} onClick={() => void services.launch(id)}>
      {label}
    </button>
  );
}

function NoteLink({ services, note }: Hosted & { note: NoteRef }): VNode {
  const open = (event: Event): void => {
    event.preventDefault();
    void services.openNote(note.path);
  };
  return (
    <a href="#" onClick={open}>
      {note.name}
    </a>
  );
}

export function Overview({ services, status }: Hosted & { status: CampaignStatus }): VNode {
  const { played, chapter, last, next, party, kinds } = status;
  const rows: [label: string, notes: (NoteRef & { date?: string })[]][] = [
    ["Chapter", chapter ? [chapter] : []],
    ["Last", last ? [last] : []],
    ["Next", next ? [next] : []],
    ["Party", party],
  ];
  return (
    <section>
      <p>{played > 0 ? `${count(played, "session")} played.` : "No session played yet."}</p>
      <dl>
        {rows
          .filter(([, notes]) => notes.length > 0)
          .map(([label, notes]) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>
                {notes.map((note, index) => (
                  <span key={note.path}>
                    {index > 0 && ", "}
                    <NoteLink services={services} note={note} />
                    {note.date && `, ${spellDate(note.date)}`}
                  </span>
                ))}
              </dd>
            </div>
          ))}
      </dl>
      <small>{kinds.map(({ label, notes }) => `${label}\u00a0${notes}`).join(" · ")}</small>
    </section>
  );
}

export function NextSteps({ services, steps }: Hosted & { steps: Step[] }): VNode {
  // "Build site" is never pushed out.
  const shown = steps.filter(({ action }, index) => index < STEPS_SHOWN || action === "build");
  return (
    <section>
      <h4>Next step</h4>
      {shown.map(({ action, label, why }, index) => (
        <div key={action} class="campaign-vault-home-step">
          <Launch services={services} id={action} label={label} main={index === 0} />
          <small>{why}</small>
        </div>
      ))}
      <div class="campaign-vault-home-step">
        <Launch services={services} id="deploy" label="Deploy" />
        <small>Puts the site online, once you have seen what becomes public.</small>
      </div>
    </section>
  );
}

export function Findings({ services, severities }: Hosted & { severities?: Severity[] }): VNode {
  const counted = Object.entries(MEANINGS)
    .map(([severity, meaning]) => ({
      severity,
      meaning,
      amount: severities?.filter((one) => one === severity).length ?? 0,
    }))
    .filter(({ amount }) => amount);
  return (
    <section>
      <h4>Findings</h4>
      {!severities && <small>The audit looks for contradictions that players would notice.</small>}
      {severities?.length === 0 && <p>The last audit found nothing.</p>}
      {counted.map(({ severity, meaning, amount }) => (
        <p key={severity}>
          <b class={`campaign-vault-home-${severity}`}>{count(amount, "finding")}</b> {meaning}
        </p>
      ))}
      <Launch services={services} id="audit" label={counted.length > 0 ? "Review findings" : "Audit campaign"} />
    </section>
  );
}

export function Tasks({ services }: Hosted): VNode {
  return (
    <section>
      {Object.entries(TASKS).map(([heading, ids], index) => (
        <details key={heading} open={index === 0}>
          <summary>{heading}</summary>
          <div class="campaign-vault-home-tasks">
            {ids
              .flatMap((id) => COMMANDS.find((command) => command.id === id) ?? [])
              .map(({ id, name }) => (
                <Launch key={id} services={services} id={id} label={name} />
              ))}
          </div>
        </details>
      ))}
    </section>
  );
}

export function RecentChanges({ services, recent }: Hosted & { recent: RunSummary[] }): VNode {
  return (
    <section>
      <h4>Recent changes</h4>
      {recent.length === 0 && <small>None yet. Whatever the plugin changes can be undone here.</small>}
      {recent.map(({ title, date }, index) => (
        <div key={index} class="campaign-vault-home-change">
          <span>
            {title}
            <small>{spellDate(date)}</small>
          </span>
          {index === 0 && <Launch services={services} id="undo" label="Undo" />}
        </div>
      ))}
    </section>
  );
}
