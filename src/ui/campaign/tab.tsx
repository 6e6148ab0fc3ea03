// The side panel's home tab: where the campaign stands, what to do next, and what can be undone.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Severity } from "../../features/audit/finding";
import type { Standing } from "../../features/organize/standing";
import type { Services } from "../services";
import { Findings, NextSteps, Overview, RecentChanges, Tasks } from "./parts";

interface Known {
  standing?: Standing;
  errors: string[];
}

/** Reads the campaign's standing now, after each command that may have changed it, and on request. */
function useStanding(services: Services): [Known, () => void] {
  const [known, setKnown] = useState<Known>({ errors: [] });
  const [asked, setAsked] = useState(0);
  const refresh = (): void => setAsked((times) => times + 1);
  useEffect(() => {
    let isLatest = true;
    void services.run("status", {}).then(({ data, errors }) => {
      if (isLatest) setKnown({ standing: data as Standing | undefined, errors });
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
  const [{ standing, errors }, refresh] = useStanding(services);
  const severities = useFindings(services);
  return (
    <div class="campaign-vault-home">
      <header>
        <h3>{standing?.title ?? "Your campaign"}</h3>
        <button type="button" onClick={refresh}>
          Refresh
        </button>
      </header>
      {errors.map((error) => (
        <p key={error} role="alert" class="campaign-vault-errors">
          {error}
        </p>
      ))}
      {!standing && errors.length === 0 && <p role="status">Reading the vault…</p>}
      {standing && (
        <>
          <Overview standing={standing} services={services} />
          <NextSteps steps={standing.steps} services={services} />
          <Findings severities={severities} services={services} />
          <Tasks services={services} />
          <RecentChanges recent={standing.recent} services={services} />
        </>
      )}
    </div>
  );
}
