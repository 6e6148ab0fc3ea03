import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { releaseDraft } from "../drafts/release";

export async function release(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const entity = findNote(campaign, textInput(input, "note") ?? "");
  const { changeSet, summary } = releaseDraft(campaign, entity);
  await job.apply(changeSet);
  return { summary, note: entity.path };
}
