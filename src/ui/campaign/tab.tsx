// The side panel's home tab: what to do now, where the campaign stands, and what can be undone.
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Severity } from "../../features/audit/finding";
import type { CampaignStatus } from "../../features/organize/status";
import { Errors } from "../errors";
import { useReading, type TabProps } from "../follow-vault";
import type { Services } from "../services";
import { Attention, Build, Import, Site, Tonight } from "./leads";
import { Overview, RecentChanges, Tasks } from "./parts";

/** The findings of the last audit, until a command makes them doubtful. */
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

export function CampaignTab(props: TabProps): VNode {
  const { services } = props;
  const { data: status, errors } = useReading<CampaignStatus>(props, "status");
  const severities = useFindings(services);
  return (
    <div class="campaign-vault-home">
      <h3>{status?.title ?? "Your campaign"}</h3>
      <Errors errors={errors} />
      {!status && errors.length === 0 && <p role="status">Reading the vault…</p>}
      {status && (
        <>
          <Import status={status} services={services} />
          <Tonight status={status} services={services} />
          <Build status={status} services={services} />
          <Attention status={status} severities={severities} services={services} />
          <Site status={status} services={services} />
          <Overview status={status} services={services} />
          <Tasks services={services} />
          <RecentChanges recent={status.recent} services={services} />
        </>
      )}
    </div>
  );
}
