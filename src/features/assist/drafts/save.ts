import { saveLedgerOf } from "../../../campaign/editing/draft-ledger";
import type { Job } from "../../../commands/job";
import { createDraft } from "../../../vault/draft";
import { stemOf } from "../../../vault/paths";
import { fileDraft, type DraftNote } from "./drafts";

export const HIDDEN_UNTIL_RELEASED = "It is a draft, hidden from players until you release it.";

/** Writes a draft into the vault as it is now, and gives its path. */
export async function saveDraft(job: Job, wanted: DraftNote): Promise<string> {
  const campaign = await job.campaign();
  const draft = createDraft(campaign.vault);
  const { path, warnings } = await fileDraft(draft, campaign, wanted, job.pace);
  saveLedgerOf(draft);
  await job.apply(draft.changeSet(`Draft ${stemOf(path)}`));
  for (const warning of warnings) job.warn(warning);
  return path;
}
