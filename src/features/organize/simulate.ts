import { UserError } from "../../basics/errors";
import { loadCampaign, type Campaign } from "../../campaign/campaign";
import type { Job } from "../../commands/job";
import { listed } from "../../text/phrasing";
import { applyChange } from "../../vault/changes";
import { createDraft, type Proposal } from "../../vault/draft";
import { memoryStorage } from "../../vault/memory-storage";
import { effectsOf, type Effects } from "./effects";

export interface Simulation extends Effects {
  /** Why each proposal that failed did. */
  refused: Map<Proposal, string>;
}

/** Applies proposals to a copy of the vault in memory, to learn what they would do. `to` is where one moves its note. */
export async function simulate(
  job: Job,
  campaign: Campaign,
  proposals: (Proposal & { to?: string })[],
): Promise<Simulation> {
  const refused = new Map<Proposal, string>();
  if (proposals.length === 0) return { seen: new Map(), any: new Map(), refused };
  const draft = createDraft(campaign.vault);
  for (const proposal of proposals) {
    await job.pace();
    try {
      proposal.apply(draft);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      refused.set(proposal, error.message);
    }
  }
  const copy = memoryStorage({}, job.storage);
  const { changes } = draft.changeSet("");
  for (const change of changes) {
    await job.pace();
    await applyChange(copy, change);
  }
  const after = await loadCampaign(copy, { today: campaign.today, previous: campaign, pace: job.pace });
  const went = new Map(proposals.flatMap(({ path, to }) => (to ? [[path, to] as const] : [])));
  return { ...(await effectsOf(campaign, after, job.pace, went)), refused };
}

/** A sentence on the first few notes whose showing would change. Empty if none would. */
export function describeEffects(seen: Iterable<[path: string, effect: string]>): string {
  const all = [...seen].map(([path, effect]) => `${path} (${effect})`);
  const more = all.length > 3 ? [`${all.length - 3} more`] : [];
  return all.length > 0 ? `This changes what players see of ${listed([...all.slice(0, 3), ...more])}.` : "";
}
