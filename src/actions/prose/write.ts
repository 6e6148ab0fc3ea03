import { playerView } from "../../campaign/view/player-view";
import { planPlainProse } from "../../prose/passes";
import { isNotePath } from "../../vault/paths";
import { count } from "../../vault/text";
import type { Outcome } from "../action";
import type { Job } from "../job";

export async function write(job: Job): Promise<Outcome> {
  job.progress("Writing the prose");
  const campaign = await job.campaign();
  const changeSet = planPlainProse(campaign, await playerView(campaign, { pace: job.pace }));
  await job.apply(changeSet);
  return {
    summary: [`Wrote prose for ${count(changeSet.changes.filter(({ path }) => isNotePath(path)).length, "note")}.`],
  };
}
