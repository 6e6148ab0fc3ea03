import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import { mapProposals } from "../maps/maps";

export async function maps(job: Job): Promise<Outcome> {
  const { proposals, edited } = await mapProposals(await job.campaign(), job.pace);
  for (const path of edited) job.warn(`You have edited the list in ${path}, so it is no longer kept up to date.`);
  return propose(job, "Make maps of content", proposals, { remembers: true });
}
