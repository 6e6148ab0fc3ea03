import { releaseDraft } from "../../assist/release";
import { textInput, type Input, type Outcome } from "../action";
import { findNote } from "../find-note";
import type { Job } from "../job";

export async function release(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const entity = findNote(campaign, textInput(input, "note") ?? "");
  const { changeSet, summary } = releaseDraft(campaign, entity);
  await job.apply(changeSet);
  return { summary, note: entity.path };
}
