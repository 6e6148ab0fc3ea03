import { storyNotes } from "../campaign/campaign";
import type { Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { setUpFully } from "../features/setup/commands/init";
import { setUpUnreviewed } from "../features/setup/commands/review";
import { FEATURE_NOTES } from "./meta-notes";

export function init(job: Job): Promise<Outcome> {
  return setUpFully(job, FEATURE_NOTES);
}

export function initMeta(job: Job): Promise<Outcome> {
  return setUpUnreviewed(job, FEATURE_NOTES);
}

/** For an import that comes before the first Build, which must not decide that the GM's own notes may be written in. */
export async function initForImport(job: Job): Promise<Outcome> {
  if (storyNotes(await job.campaign()).length > 0) await initMeta(job);
  return init(job);
}
