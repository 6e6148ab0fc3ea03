import { isRecord } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import { tidyFolder } from "../../../conventions/schema/config";
import { isInside } from "../../../vault/paths";
import { readJson } from "../../../vault/storage";
import { relationshipQuestions } from "../model-suggestions";
import { linkStyleOf } from "../weave/link-style";
import { relationshipProposals } from "../weave/relationships";
import { weaveNotes } from "../weave/weave";
import { withSuggestions } from "./with-suggestions";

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
    style: linkStyleOf(campaign, isRecord(settings) ? settings : {}),
    inScope: scopeOf(campaign, textInput(input, "scope")),
    pace: job.pace,
  });
  for (const { path, note } of unreadable) job.warn(`${path} was passed over. ${note.problem?.message}`);
  return withSuggestions(
    job,
    input,
    () => relationshipQuestions(campaign, read),
    (suggested) =>
      propose(job, "Link unlinked names", [...links, ...relationshipProposals(campaign, [...claims, ...suggested])], {
        remembers: true,
      }),
  );
}
