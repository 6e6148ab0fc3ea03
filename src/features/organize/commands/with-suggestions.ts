import type { Input, Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { count } from "../../../text/phrasing";
import type { Question } from "../model-suggestions";

/**
 * Hands `work` what the model finds. A model that is chosen as the writer is not asked unless this run says so too:
 * it would be sent far more than it is for prose.
 */
export async function withSuggestions<Answer, Found>(
  job: Job,
  input: Input,
  questionsOf: () => Question<Answer, Found>[],
  work: (found: Found[]) => Promise<Outcome>,
): Promise<Outcome> {
  if (!input["ask-model"] && input.writer !== "claude" && !input.export && !input.import) return work([]);
  const { withModel } = await import("../../../commands/model-access");
  return withModel(job, input, async (model) => {
    const questions = questionsOf();
    const answers = await model.askEach(questions.map(({ request }) => request));
    const read = answers.flatMap((answer, index) => (answer && questions[index]?.read(answer)) ?? []);
    const found = read.filter((one): one is Found => one !== undefined);
    const dropped = read.length - found.length;
    if (dropped > 0) job.warn(`Dropped ${count(dropped, "suggestion")} of the model that the notes do not bear out.`);
    return work(found);
  });
}
