// Shows or hides a whole folder, by listing it in the campaign's settings.
import { playerAccess, pacedPlayerAccess } from "../../audience/visibility";
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { propose } from "../../commands/propose";
import { CONFIG_MARKER, CONFIG_PATH, tidyFolder } from "../../conventions/schema/config";
import { readMetaBlock, setMetaKeys } from "../../conventions/schema/meta-note";
import { META_NOTES } from "../../conventions/schema/setup";
import { count } from "../../text/phrasing";
import { Note } from "../../vault/note";
import { isInside, pathKey } from "../../vault/paths";
import { textsOf } from "../../vault/values";

const CHOICES: Record<string, { list?: string; verb: string; reason: string } | undefined> = {
  full: {
    list: "publish_folders",
    verb: "Publish",
    reason: "Players will see its notes in full, less secrets, and also those that you add later.",
  },
  hidden: {
    list: "hidden_folders",
    verb: "Hide",
    reason: "Players will see none of its notes, however they are marked.",
  },
  default: { verb: "Unmark", reason: "Each note will decide for itself what players see of it." },
};

/** The settings with the folder on one list alone, or on neither. */
function withFolderOn(settings: Note, folder: string, chosen: string | undefined): string {
  const written = readMetaBlock(settings, CONFIG_MARKER)?.data ?? {};
  const updates = ["publish_folders", "hidden_folders"].flatMap((list): [string, string[]][] => {
    const before = textsOf(written[list]);
    const others = before.filter((other) => pathKey(tidyFolder(other)) !== pathKey(folder));
    const after = list === chosen ? [...others, folder] : others;
    return after.length === before.length ? [] : [[list, after]];
  });
  return updates.length > 0 ? setMetaKeys(settings, Object.fromEntries(updates), CONFIG_MARKER) : settings.text;
}

function describeFolder(campaign: Campaign, folder: string): string {
  const access = playerAccess(campaign);
  const levels = campaign.entities.filter(({ path }) => isInside(path, folder)).map((one) => access.levelOf(one));
  const [full, card] = ["full", "card"].map((level) => levels.filter((own) => own === level).length);
  return `${folder} has ${count(levels.length, "note")}. Players see ${full} in full, and ${card} as a card.`;
}

export async function publishFolder(job: Job, given: string, to: string | undefined): Promise<Outcome> {
  const { vault, config } = await job.campaign();
  const folder = tidyFolder(given);
  if (!folder || !vault.files.some((path) => isInside(path, folder)))
    throw new UserError(`There is no folder "${given}" with notes in this vault. Give its whole path.`);
  const isPublished = config.publish_folders.some((other) => pathKey(other) === pathKey(folder));
  const choice = CHOICES[to ?? (isPublished ? "hidden" : "full")];
  if (!choice) throw new UserError("A folder is shown in full or hidden. Only a note can show its name alone.");
  const isNew = !vault.notes.has(CONFIG_PATH);
  const settings = vault.notes.get(CONFIG_PATH) ?? new Note(CONFIG_PATH, META_NOTES[CONFIG_PATH] ?? "");

  const title = `${choice.verb} the folder ${folder}`;
  const text = withFolderOn(settings, folder, choice.list);
  const { applied, ...outcome } = await propose(job, title, [
    {
      title,
      reason: choice.reason,
      path: CONFIG_PATH,
      confidence: "explicit",
      apply: (draft) => (isNew ? draft.create(CONFIG_PATH, text) : draft.edit(CONFIG_PATH, () => text)),
    },
  ]);
  if (applied.length === 0) return outcome;
  if (isNew) await job.setUp();
  const after = await job.campaign();
  await pacedPlayerAccess(after, after.config.reveal, job.pace);
  return { summary: [describeFolder(after, folder), "The site changes at the next build."], data: outcome.data };
}
