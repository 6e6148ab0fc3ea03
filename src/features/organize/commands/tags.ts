import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import { tagProposals } from "../tags";

export async function tags(job: Job): Promise<Outcome> {
  return propose(job, "Tidy tags", await tagProposals(await job.campaign(), job.pace), { remembers: true });
}
