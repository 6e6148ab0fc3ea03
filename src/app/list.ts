import { playerAccess } from "../audience/visibility";
import type { Input, Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { REVEAL_MODES } from "../conventions/schema/config";
import { count } from "../text/phrasing";

export async function list(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const access = playerAccess(campaign, REVEAL_MODES.find((mode) => mode === input.reveal) ?? campaign.config.reveal);
  const notes = campaign.entities.map((entity) => {
    const { level, reason } = access.of(entity);
    const { path, name, type, note } = entity;
    if (note.problem) job.warn(`${path}, line ${note.problem.line}: ${note.problem.message}`);
    return { path, name, type, visibility: level, reason };
  });
  const shown = notes.filter(({ visibility }) => visibility !== "hidden").length;
  return {
    summary: [`${count(notes.length, "note")}, of which players see ${shown}.`],
    text: notes
      .map(({ path, type, visibility }) => `${visibility.padEnd(7)}${(type ?? "-").padEnd(14)} ${path}`)
      .join("\n"),
    data: { notes },
  };
}
