import { decideExposure } from "../../campaign/view/visibility";
import { REVEAL_MODES } from "../../schema/config";
import { count } from "../../vault/text";
import type { Input, Outcome } from "../action";
import type { Job } from "../job";

export async function list(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const exposure = decideExposure(
    campaign,
    REVEAL_MODES.find((mode) => mode === input.reveal) ?? campaign.config.reveal,
  );
  const notes = campaign.entities.map((entity) => {
    const { level, reason } = exposure.of(entity);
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
