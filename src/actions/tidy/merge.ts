import type { Campaign } from "../../campaign/campaign";
import { findDuplicates, isMergeable } from "../../organize/tidy/merge/duplicates";
import { mergeProposal } from "../../organize/tidy/merge/merge";
import { unique } from "../../vault/collections";
import type { Proposal } from "../../vault/draft";
import { UserError } from "../../vault/errors";
import { listInput, type Input, type Outcome } from "../action";
import { findNote } from "../find-note";
import type { Job } from "../job";
import { propose } from "../propose";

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
  return propose(job, "Merge notes", proposals);
}
