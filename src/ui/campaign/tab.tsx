// The side panel's home tab: where the campaign stands, what to do next, and what can be undone.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Severity } from "../../features/audit/finding";
import type { CampaignStatus } from "../../features/organize/status";
import type { Services } from "../services";
import { Findings, NextSteps, Overview, RecentChanges, Tasks } from "./parts";

interface Known {
  status?: CampaignStatus;
  errors: string[];
}

/** Reads the campaign's status now, after each command that may have changed it, and on request. */
function useStatus(services: Services): [Known, () => void] {
  const [known, setKnown] = useState<Known>({ errors: [] });
  const [asked, setAsked] = useState(0);
  const refresh = (): void => setAsked((times) => times + 1);
  useEffect(() => {
    let isLatest = true;
    void services.run("status", {}).then(({ data, errors }) => {
      if (isLatest) setKnown({ status: data as CampaignStatus | undefined, errors });
    });
    return () => void (isLatest = false);
  }, [services, asked]);
  useEffect(
    () =>
      services.onResult(({ id }, { changes, site }) => {
        if (changes.length > 0 || site || id === "undo") refresh();
      }),
    [services],
  );
  return [known, refresh];
}

/** The findings of the last audit, until a change makes them doubtful. */
function useFindings(services: Services): Severity[] | undefined {
  const [severities, setSeverities] = useState<Severity[]>();
  useEffect(
    () =>
      services.onResult(({ id }, { data, changes }) => {
        const { findings } = (data ?? {}) as { findings?: { severity: Severity }[] };
        if (findings) setSeverities(findings.map(({ severity }) => severity));
        else if (changes.length > 0 || id === "undo") setSeverities(undefined);
      }),
    [services],
  );
  return severities;
}

export function CampaignTab({ services }: { services: Services }): VNode {
  const [{ status, errors }, refresh] = useStatus(services);
  const severities = useFindings(services);
  return (
    <div class="campaign-vault-home">
      <header>
        <h3>{status?.title ?? "Your campaign"}</h3>
        <button type="button" onClick={refresh}>
          Refresh
        </button>
      </header>
      {errors.map((error) => (
        <p key={error} role="alert" class="campaign-vault-errors">
          {error}
        </p>
      ))}
      {!status && errors.length === 0 && <p role="status">Reading the vault…</p>}
      {status && (
        <>
          <Overview status={status} services={services} />
          <NextSteps steps={status.steps} services={services} />
          <button type="button" onClick={() => void services.launch("build", { review: true })}>
            Review sessions, prep and party
          </button>
          <Findings severities={severities} services={services} />
          <Tasks services={services} />
          <RecentChanges recent={status.recent} services={services} />
        </>
      )}
    </div>
  );
}
