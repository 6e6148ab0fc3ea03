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
