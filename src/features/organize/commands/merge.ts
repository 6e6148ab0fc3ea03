import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import type { Campaign } from "../../../campaign/campaign";
import { listInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import type { Proposal } from "../../../vault/draft";
import { findDuplicates, isMergeable } from "../merge/duplicates";
import { mergeProposal } from "../merge/merge";

function mergeByName(campaign: Campaign, names: string[]): Proposal {
  const notes = unique(names.map((name) => findNote(campaign, name)));
  if (notes.length < 2) throw new UserError("Name two different notes or more: the one to keep, then the others.");
  const unfit = notes.find((entity) => !isMergeable(campaign, entity));
  if (unfit) {
    const why =
      unfit.note.problem?.message ?? "Only people, places, things and untyped notes that are still canon can be.";
    throw new UserError(`${unfit.path} cannot be merged. ${why}`);
  }
  return mergeProposal(campaign, { notes, confidence: "explicit", reason: "You named them." }, true);
}

export async function merge(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const names = listInput(input, "notes");
  if (names.length > 0) return propose(job, "Merge notes", [mergeByName(campaign, names)]);
  const proposals = (await findDuplicates(campaign, job.pace)).map((group) => mergeProposal(campaign, group));
  return propose(job, "Merge notes", proposals, { remembers: true });
}
