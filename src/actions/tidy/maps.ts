import { mapProposals } from "../../organize/tidy/maps/maps";
import type { Outcome } from "../action";
import type { Job } from "../job";
import { propose } from "../propose";

export async function maps(job: Job): Promise<Outcome> {
  const { proposals, edited } = await mapProposals(await job.campaign(), job.pace);
  for (const path of edited) job.warn(`You have edited the list in ${path}, so it is no longer kept up to date.`);
  return propose(job, "Make maps of content", proposals);
}
