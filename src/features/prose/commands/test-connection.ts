import type { Input, Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { chosenSettings } from "../../../commands/model-choice";
import { createClient } from "../../../model/client";
import { count } from "../../../text/phrasing";

export async function testConnection(job: Job, input: Input): Promise<Outcome> {
  const settings = chosenSettings(job, input);
  job.progress("Asking for the list of models");
  const models = await createClient(settings, job.signal).listModels();
  for (const model of [settings.fastModel, settings.deepModel])
    if (!models.includes(model))
      job.warn(`The server does not list "${model}". Check the name, or choose one that it lists.`);
  return {
    summary: [`Connected to ${settings.baseUrl}, which lists ${count(models.length, "model")}.`],
    text: models.join("\n"),
    data: { models },
  };
}
