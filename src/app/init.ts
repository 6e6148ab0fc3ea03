import type { Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { setUpFully } from "../features/setup/commands/init";
import { FEATURE_NOTES } from "./meta-notes";

export function init(job: Job): Promise<Outcome> {
  return setUpFully(job, FEATURE_NOTES);
}
