import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { relationshipQuestions } from "../../organize/tidy/suggestions";
import { linkStyleOf } from "../../organize/tidy/weave/link-style";
import { relationshipProposals } from "../../organize/tidy/weave/relationships";
import { weaveNotes } from "../../organize/tidy/weave/weave";
import { tidyFolder } from "../../schema/config";
import { isRecord } from "../../vault/collections";
import { isInside } from "../../vault/paths";
import { readJson } from "../../vault/storage";
import { textInput, type Input, type Outcome } from "../action";
import { findNote } from "../find-note";
import type { Job } from "../job";
import { propose } from "../propose";
import { withSuggestions } from "./suggestions";

function scopeOf(campaign: Campaign, given: string | undefined): (entity: Entity) => boolean {
  if (given === undefined) return () => true;
  const inFolder = ({ path }: Entity): boolean => isInside(path, tidyFolder(given));
  if (campaign.entities.some(inFolder)) return inFolder;
  const note = findNote(campaign, given);
  return (entity) => entity === note;
}

export async function weave(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  job.progress("Looking for mentions");
  const settings = await readJson(job.storage, `${job.host.configFolder}/app.json`);
  const { links, claims, read, unreadable } = await weaveNotes(campaign, {
    style: linkStyleOf(campaign.vault, isRecord(settings) ? settings : {}),
    inScope: scopeOf(campaign, textInput(input, "scope")),
    pace: job.pace,
  });
  for (const { path, note } of unreadable) job.warn(`${path} was passed over. ${note.problem?.message}`);
  return withSuggestions(
    job,
    input,
    () => relationshipQuestions(campaign, read),
    (suggested) =>
      propose(job, "Weave links", [...links, ...relationshipProposals(campaign, [...claims, ...suggested])]),
  );
}
