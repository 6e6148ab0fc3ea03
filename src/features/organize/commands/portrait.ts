import { UserError } from "../../../basics/errors";
import { addFile, linkTo } from "../../../campaign/editing/relink";
import { filesInput, textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { fingerprint } from "../../../vault/changes";
import { createDraft } from "../../../vault/draft";
import { folderOf, pathKey, stemOf } from "../../../vault/paths";
import { checkImage, portraitPlace } from "../portrait";

export async function portrait(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const entity = findNote(campaign, textInput(input, "note") ?? "");
  const [picture, ...others] = filesInput(input, "picture");
  if (!picture || others.length > 0) throw new UserError("A note has one portrait. Choose one picture.");
  checkImage(picture.path, picture.bytes);

  const draft = createDraft(campaign.vault);
  const [folder, slug, extension] = portraitPlace(campaign, entity, picture.path);
  // An earlier portrait is never replaced: the same picture is used again, and another gets a name of its own.
  let path: string | undefined;
  for (const file of campaign.vault.files) {
    if (pathKey(folderOf(file)) !== pathKey(folder) || !stemOf(file).startsWith(slug)) continue;
    if (fingerprint(await job.storage.read(file)) === fingerprint(picture.bytes)) path = file;
  }
  if (!path) addFile(draft, (path = draft.freePath(folder, slug, extension)), picture.bytes);
  draft.setProperties(entity.path, { portrait: linkTo(draft, path) });
  await job.apply(draft.changeSet(`Attach a portrait to ${entity.name}`));
  return {
    summary: [`${path} is the portrait of ${entity.name}. Players see it with the note's card.`],
    note: entity.path,
    data: { path },
  };
}
