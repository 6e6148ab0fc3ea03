import { UserError } from "../../basics/errors";
import type { Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { createDraft } from "../../vault/draft";
import { readText } from "../../vault/storage";
import { pagesWorkflow, WORKFLOW_PATH } from "../workflow";

/** Leaves out what differs between workflows that we wrote: the site's folder and the actions' versions. */
function outline(text: string): string {
  return text.replace(/^ +path: .*$|@v\d+$|\r/gm, "");
}

export async function workflow(job: Job): Promise<Outcome> {
  const { vault, config } = await job.campaign();
  if (config.site_folder.includes("${{"))
    throw new UserError('site_folder holds "${{", which a workflow would run. Rename the folder.');
  const [before, after] = [await readText(job.storage, WORKFLOW_PATH), pagesWorkflow(config.site_folder)];
  if (before !== null && outline(before) !== outline(after)) {
    throw new UserError(
      `${WORKFLOW_PATH} has changes of your own, so it was left as it is. Delete it to have it written again.`,
    );
  }
  const draft = createDraft(vault);
  draft.put({ path: WORKFLOW_PATH, before, after });
  await job.apply(draft.changeSet("Write the GitHub Pages workflow"));
  job.warn(
    "A public repository shows the whole vault to anyone, secrets included. Keep it private, or publish the site's folder alone.",
  );
  return {
    summary: [
      before === after ? `${WORKFLOW_PATH} is up to date.` : `Wrote ${WORKFLOW_PATH}.`,
      `On GitHub, set Settings > Pages > Source to GitHub Actions. Then commit ${config.site_folder}/ and push after each build.`,
    ],
  };
}
