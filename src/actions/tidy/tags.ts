import { tagProposals } from "../../organize/tidy/tags";
import type { Outcome } from "../action";
import type { Job } from "../job";
import { propose } from "../propose";

export async function tags(job: Job): Promise<Outcome> {
  return propose(job, "Tidy tags", await tagProposals(await job.campaign(), job.pace));
}
