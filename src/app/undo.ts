import type { Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { count } from "../text/phrasing";
import { undoLastRun } from "../vault/journal";

export async function undo(job: Job): Promise<Outcome> {
  const undone = await undoLastRun(job.storage);
  if (!undone) return { summary: ["There is nothing to undo."] };
  for (const path of undone.kept) job.warn(`${path} has been edited since, so it was left as it is.`);
  return {
    summary: [`Undid "${undone.title}" of ${undone.date}: ${count(undone.restored.length, "file")} restored.`],
    data: undone,
  };
}
