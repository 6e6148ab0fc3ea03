// Keeps the players' site from showing what the vault no longer does.
import { UserError } from "../../basics/errors";
import type { Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { joinPath } from "../../vault/paths";
import { SITE_MANIFEST } from "../../vault/vault";
import { removeSite } from "../export/folder";
import { removeOtherSites } from "../export/front-page";
import { destination } from "./destination";
import { site } from "./site";

const SEND_AGAIN = "A copy that you have already sent or deployed is unchanged.";

export async function hasSite(job: Job): Promise<boolean> {
  const { config } = await job.campaign();
  return (await job.storage.kind(joinPath(config.site_folder, SITE_MANIFEST))) === "file";
}

export async function withdrawSite(job: Job): Promise<Outcome> {
  const folder = await destination(job, undefined, "players");
  await removeOtherSites(folder, [], job.pace);
  await removeSite(folder, job.pace);
  return { summary: [`The site was removed, and Build site makes it again. ${SEND_AGAIN}`] };
}

/** A site that cannot be exported again is removed, since it may show what has just been hidden. */
export async function refreshSite(job: Job): Promise<Outcome> {
  try {
    const { text } = await site(job, {});
    return { summary: [`The site is in line with that. ${SEND_AGAIN}`], text };
  } catch (error) {
    if (!(error instanceof UserError) || job.signal.aborted) throw error;
    job.warn(error.message);
    return withdrawSite(job);
  }
}
