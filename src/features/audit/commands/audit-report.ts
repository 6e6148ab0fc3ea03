// One audit of the campaign as it now is, for the commands that show it or bring a report up to date.
import type { Job } from "../../../commands/job";
import { audit } from "../audit";
import { clueMapOf } from "../clue-map";
import { loadResults, modelRules } from "../deep-check/results";
import type { Mode } from "../finding";
import type { Report } from "../report/report";
import type { Rule } from "../rule";
import { RULES } from "../rules";
import type { Scope } from "../scope";

/** The built-in rules, and those that show what the last deep check found. */
export async function rulesOf(job: Pick<Job, "storage">): Promise<Rule[]> {
  return [...RULES, ...modelRules(await loadResults(job.storage))];
}

export async function auditReport(job: Job, mode: Mode | undefined, scope: Scope): Promise<Report> {
  const campaign = await job.campaign();
  const rules = (await rulesOf(job)).filter((rule) => !mode || rule.mode === mode);
  const found = await audit(campaign, { rules, scope, pace: job.pace, onMistake: (message) => job.fail(message) });
  const clueMap = !mode || mode === "clues" ? clueMapOf(campaign, scope) : [];
  return { mode: mode ?? "full", scope, findings: found.map(({ finding }) => finding), clueMap };
}
