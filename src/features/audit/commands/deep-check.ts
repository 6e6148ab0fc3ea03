import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withModel } from "../../../commands/model-access";
import { count } from "../../../text/phrasing";
import { questionsFor } from "../deep-check/questions";
import { keyOf, requestFor } from "../deep-check/request";
import { isAnswered, loadResults, record, saveResults } from "../deep-check/results";
import { readScope } from "../scope";
import { audit } from "./audit";

export function deepCheck(job: Job, input: Input): Promise<Outcome> {
  return withModel(job, input, async (model) => {
    job.progress("Gathering what changed");
    const campaign = await job.campaign();
    const scope = readScope(campaign, textInput(input, "scope"));
    const all = await questionsFor(campaign, job.pace);
    const asked = new Set(all.map(keyOf));
    const results = Object.fromEntries(
      Object.entries(await loadResults(job.storage)).filter(([key]) => asked.has(key)),
    );
    const fresh = input.all === true;
    const questions = all.filter(
      (question) => scope.holds(question.sources[0].path) && (fresh || !isAnswered(results, question)),
    );

    let [answered, dropped] = [0, 0];
    try {
      await model.askEach(
        questions.map((question) => ({ ...requestFor(question), fresh })),
        (answer, index) => {
          const question = questions[index];
          if (question) dropped += record(campaign, results, question, answer);
          answered++;
        },
      );
    } finally {
      await saveResults(job.storage, results);
    }

    const outcome = await audit(job, input);
    const summary = [
      questions.length > 0
        ? `The model answered ${answered} of ${count(questions.length, "question")}.`
        : "Nothing has changed since the last deep check.",
      ...(dropped > 0 ? [`Left out ${count(dropped, "claim")} whose quotes are not in the notes.`] : []),
    ];
    // The summary has the cost, and what to do with exported requests.
    return { ...outcome, summary: [...summary, ...outcome.summary], tab: undefined };
  });
}
