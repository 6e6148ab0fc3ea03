import { UserError } from "../../../basics/errors";
import { byHost } from "../../../commands/by-host";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import { findNote } from "../../../commands/find-note";
import type { Job } from "../../../commands/job";
import { withModel } from "../../../commands/model-access";
import { planTasks } from "../tasks";
import { snapshotOf, writeTasks } from "./passes";
import { separateCopies } from "./write";

export async function rewrite(job: Job, input: Input): Promise<Outcome> {
  const { path } = findNote(await job.campaign(), textInput(input, "note") ?? "");
  return withModel(job, input, async (model) => {
    await separateCopies(job);
    const snapshot = await snapshotOf(job, input);
    const plan = (edited: boolean): ReturnType<typeof planTasks> =>
      planTasks(snapshot.campaign, snapshot.view, { rewrite: { path, edited }, pace: job.pace });
    const tasks = await plan(input.edited === true);
    if (tasks.length === 0) {
      const override = byHost(job.host, { plugin: 'tick "Replace my own words"', commandLine: "add --edited" });
      throw new UserError(
        (await plan(true)).length > 0
          ? `All the prose in ${path} is your own. To replace it, ${override}.`
          : `${path} gets no prose. Only sessions, chapters, kills, characters and the campaign's note do, once players see them.`,
      );
    }
    const { paths } = await writeTasks(job, model, snapshot, tasks, textInput(input, "instruction") ?? "");
    return { summary: paths.size > 0 ? [`Rewrote the prose in ${path}.`] : [], note: path };
  });
}
