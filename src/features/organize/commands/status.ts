import { siteStateOf } from "../../../campaign/site-source";
import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { count, listed } from "../../../text/phrasing";
import { recentRuns } from "../../../vault/journal";
import { campaignStatus } from "../status";

const RECENT_RUNS = 5;

export async function status(job: Job): Promise<Outcome> {
  const campaign = await job.campaign();
  const vaultState = {
    exports: (await job.storage.list(campaign.config.raw_folder)).length,
    site: await siteStateOf(job.storage, campaign, job.pace),
    recent: await recentRuns(job.storage, RECENT_RUNS),
  };
  const status = await campaignStatus(campaign, vaultState, job.pace);
  const { title, played, last, next, party, kinds, steps, recent } = status;
  const lines = [
    last && `Last session: ${last.name}`,
    next && `Next session: ${next.name}`,
    party.length > 0 && `The party: ${listed(party.map(({ name }) => name))}`,
    kinds.map(({ label, notes }) => `${label} ${notes}`).join(", "),
    recent[0] && `Undo would take back: ${recent[0].title} (${recent[0].date})`,
    ...steps.map(({ action, label, why }) => `To do: ${label} (${action}). ${why}`),
  ];
  return {
    summary: [`${title}: ${count(played, "session")} played.`],
    text: lines.filter(Boolean).join("\n"),
    data: status,
    tab: "campaign",
  };
}
