import { isSetUp } from "../campaign/campaign";
import type { Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { CONVENTIONS_PATH } from "../conventions/rules";
import { hasSite, refreshSite, withdrawSite } from "../site/commands/refresh";
import { count } from "../text/phrasing";
import { undoLastRun, type Undone } from "../vault/journal";

async function bringSiteInLine(job: Job, { operation, restored }: Undone): Promise<Outcome | undefined> {
  if (restored.length === 0 || !(await hasSite(job))) return undefined;
  const wasFirstBuild = operation === "build" && !isSetUp(await job.campaign());
  // Without the GM's answers to the review, a new export would rest on guesses that they may have rejected.
  return wasFirstBuild || restored.includes(CONVENTIONS_PATH) ? withdrawSite(job) : refreshSite(job);
}

export async function undo(job: Job): Promise<Outcome> {
  const undone = await undoLastRun(job.storage);
  if (!undone) return { summary: ["There is nothing to undo."] };
  for (const path of undone.kept) job.warn(`${path} has been edited since, so it was left as it is.`);
  const site = await job.attempt(() => bringSiteInLine(job, undone));
  return {
    summary: [
      `Undid "${undone.title}" of ${undone.date}: ${count(undone.restored.length, "file")} restored.`,
      ...(site?.summary ?? []),
    ],
    text: site?.text,
    data: undone,
  };
}
