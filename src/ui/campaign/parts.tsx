import type { VNode } from "preact";
import { AREAS, commandsIn } from "../../app/areas";
import { COMMANDS } from "../../app/commands";
import { spellDate } from "../../conventions/real-dates";
import type { NoteRef, CampaignStatus } from "../../features/organize/status";
import { count } from "../../text/phrasing";
import type { RunSummary } from "../../vault/journal";
import { Launch, NoteLink } from "../links";
import type { Services } from "../services";

const PLUGIN_COMMANDS = COMMANDS.filter(({ only }) => only !== "command line");

interface Hosted {
  services: Services;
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
      <Launch services={services} id="build" given={{ review: true }} label="Review sessions, prep and party" />
    </section>
  );
}

export function Tasks({ services }: Hosted): VNode {
  return (
    <section>
      <details>
        <summary>All commands</summary>
        {AREAS.map((area) => (
          <div key={area.name} role="group" aria-label={area.name}>
            <h5>{area.name}</h5>
            <div class="campaign-vault-home-tasks">
              {commandsIn(area, PLUGIN_COMMANDS).map(({ id, name }) => (
                <Launch key={id} services={services} id={id} label={name} />
              ))}
            </div>
          </div>
        ))}
      </details>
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
