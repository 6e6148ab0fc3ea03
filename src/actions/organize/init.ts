import { META_NOTES, planSetup } from "../../schema/setup";
import { createDraft } from "../../vault/draft";
import { readText } from "../../vault/storage";
import type { Outcome } from "../action";
import type { Job } from "../job";

export async function init(job: Job): Promise<Outcome> {
  const { vault, schema, config } = await job.campaign();
  const changeSet = planSetup(createDraft(vault), schema, META_NOTES, await readText(job.storage, ".gitignore"));
  await job.apply(changeSet);
  const state = changeSet.changes.length > 0 ? "Set up the vault." : "The vault is already set up.";
  return { summary: [`${state} Put the table's exports in ${config.raw_folder}/.`] };
}
