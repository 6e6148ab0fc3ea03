import { PROMPTS_FOLDER, SHIPPED_PROMPTS } from "../../prose/prompts";
import { createDraft } from "../../vault/draft";
import { count } from "../../vault/text";
import type { Outcome } from "../action";
import type { Job } from "../job";

export async function copyPrompts(job: Job): Promise<Outcome> {
  const draft = createDraft((await job.campaign()).vault);
  for (const [name, text] of Object.entries(SHIPPED_PROMPTS)) {
    const path = `${PROMPTS_FOLDER}/${name}.md`;
    if (!draft.exists(path)) draft.create(path, text);
  }
  const changeSet = draft.changeSet("Copy the prose prompts");
  await job.apply(changeSet);
  return {
    summary: [
      `Copied ${count(changeSet.changes.length, "prompt")} to ${PROMPTS_FOLDER}.`,
      "Delete any that you do not change, so that it follows the plugin's updates.",
    ],
  };
}
