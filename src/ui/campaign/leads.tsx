// What the home tab leads with: tonight's game, Build, what needs attention, and the site.
import type { VNode } from "preact";
import type { SiteState } from "../../campaign/site-source";
import type { Severity } from "../../features/audit/finding";
import type { CampaignStatus } from "../../features/organize/status";
import { count } from "../../text/phrasing";
import { Launch, NoteLink } from "../links";
import type { Services } from "../services";

interface Props {
  services: Services;
  status: CampaignStatus;
}

const MEANINGS: Record<Severity, string> = {
  critical: "that players would notice",
  warning: "that could confuse",
  info: "for housekeeping",
};
const SITE_STATES: Record<Exclude<SiteState, "none">, string> = {
  current: "It is up to date.",
  behind: "Your vault has changed since it was built.",
  unknown: "Build it to be sure that it is up to date.",
};
/** These steps have a place of their own in the tab, and Build sets the vault up. */
const SHOWN_ELSEWHERE = ["build", "new-session", "import", "init"];

export function Import({ services, status }: Props): VNode | null {
  const step = status.steps.find(({ action }) => action === "import");
  if (!step) return null;
  return (
    <section>
      <Launch services={services} id="import" label={step.label} main={step === status.steps[0]} />
      <small>{step.why}</small>
    </section>
  );
}

export function Tonight({ services, status: { last, next, isUnderWay, isFresh } }: Props): VNode {
  return (
    <section>
      {isUnderWay && last ? (
        <p>
          Tonight: <NoteLink services={services} note={last} />
        </p>
      ) : (
        <>
          <Launch services={services} id="new-session" label="Start tonight's session" />
          {next && (
            <small>
              Your plans in <NoteLink services={services} note={next} /> stay hidden.
            </small>
          )}
        </>
      )}
      <div class="campaign-vault-home-tasks">
        {/* Otherwise tonight's lines and kills would go to last week's session. */}
        {isFresh && <Launch services={services} id="log-line" label="Add a line" />}
        {isFresh && <Launch services={services} id="record-kill" label="Kill" />}
        <Launch services={services} id="new" given={{ type: "npc" }} label="New NPC" />
        <Launch services={services} id="roll" label="Dice" />
      </div>
    </section>
  );
}

export function Build({ services, status: { steps } }: Props): VNode {
  return (
    <section>
      <Launch services={services} id="build" label="Build site" main={steps[0]?.action !== "import"} />
      <small>{steps.find(({ action }) => action === "build")?.why}</small>
    </section>
  );
}

export function Attention({ services, status, severities }: Props & { severities?: Severity[] }): VNode {
  const counted = Object.entries(MEANINGS)
    .map(([severity, meaning]) => ({ severity, meaning, amount: severities?.filter((one) => one === severity).length }))
    .filter(({ amount }) => amount);
  return (
    <section>
      <h4>Needs attention</h4>
      {severities?.length === 0 && <p>The last audit found nothing.</p>}
      {counted.map(({ severity, meaning, amount = 0 }) => (
        <p key={severity}>
          <b class={`campaign-vault-home-${severity}`}>{count(amount, "finding")}</b> {meaning}
        </p>
      ))}
      <div class="campaign-vault-home-step">
        <Launch services={services} id="audit" label={counted.length > 0 ? "Review findings" : "Audit campaign"} />
        {!severities && <small>It looks for contradictions that players would notice.</small>}
      </div>
      {status.steps
        .filter(({ action }) => !SHOWN_ELSEWHERE.includes(action))
        .map(({ action, label, why }) => (
          <div key={action} class="campaign-vault-home-step">
            <Launch services={services} id={action} label={label} />
            <small>{why}</small>
          </div>
        ))}
    </section>
  );
}

export function Site({ services, status: { site } }: Props): VNode | null {
  if (site.state === "none") return null;
  return (
    <section>
      <h4>The site</h4>
      <p class={site.state === "behind" ? "campaign-vault-home-warning" : undefined}>{SITE_STATES[site.state]}</p>
      <small>It is in the folder {site.folder}.</small>
      <div class="campaign-vault-home-tasks">
        <button type="button" onClick={() => services.openSite(`${site.folder}/index.html`)}>
          Open
        </button>
        <Launch services={services} id="deploy" label="Deploy" />
      </div>
    </section>
  );
}
