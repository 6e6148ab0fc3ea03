// One audit of the campaign as it now is, for the actions that show it or bring a report up to date.
import { audit } from "../../audit/audit";
import { clueMapOf } from "../../audit/clue-map";
import { loadResults, modelRules } from "../../audit/deep/results";
import type { Mode } from "../../audit/finding";
import type { Report } from "../../audit/report/report";
import type { Rule } from "../../audit/rule";
import { RULES } from "../../audit/rules";
import type { Scope } from "../../audit/scope";
import type { Job } from "../job";

/** The built-in rules, and those that show what the last deep check found. */
export async function rulesOf(job: Job): Promise<Rule[]> {
  return [...RULES, ...modelRules(await loadResults(job.storage))];
}

export async function survey(job: Job, mode: Mode | undefined, scope: Scope): Promise<Report> {
  const campaign = await job.campaign();
  const rules = (await rulesOf(job)).filter((rule) => !mode || rule.mode === mode);
  const found = await audit(campaign, { rules, scope, pace: job.pace, onMistake: (message) => job.fail(message) });
  const clueMap = !mode || mode === "clues" ? clueMapOf(campaign, scope) : [];
  return { mode: mode ?? "full", scope, findings: found.map(({ finding }) => finding), clueMap };
}
