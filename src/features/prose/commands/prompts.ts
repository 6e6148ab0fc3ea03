import type { Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { count } from "../../../text/phrasing";
import { createDraft } from "../../../vault/draft";
import { PROMPTS_FOLDER, SHIPPED_PROMPTS } from "../prompts";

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
