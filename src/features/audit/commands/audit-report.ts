// One audit of the campaign as it now is, for the commands that show it or bring a report up to date.
import type { Campaign } from "../../../campaign/campaign";
import { loadReadings, withReadings } from "../../../campaign/claims/model-readings";
import type { Job } from "../../../commands/job";
import { audit } from "../audit";
import { clueMapOf } from "../clue-map";
import { loadResults, modelRules } from "../deep-check/format-1-results";
import type { Mode } from "../finding";
import { notChecked } from "../not-checked";
import type { Report } from "../report/report";
import type { Rule } from "../rule";
import { RULES } from "../rules";
import type { Scope } from "../scope";

/** The built-in rules, and those that show what a deep check of format 1 found. */
export async function rulesOf(job: Pick<Job, "storage">): Promise<Rule[]> {
  return [...RULES, ...modelRules(await loadResults(job.storage))];
}

/** The campaign, with the claims that the deep check has read. */
export async function auditedCampaign(job: Job): Promise<Campaign> {
  return withReadings(await job.campaign(), await loadReadings(job.storage));
}

export async function auditReport(job: Job, mode: Mode | undefined, scope: Scope): Promise<Report> {
  const campaign = await auditedCampaign(job);
  const rules = (await rulesOf(job)).filter((rule) => !mode || rule.mode === mode);
  const found = await audit(campaign, { rules, scope, pace: job.pace, onMistake: (message) => job.fail(message) });
  const clueMap = !mode || mode === "clues" ? clueMapOf(campaign, scope) : [];
  return {
    mode: mode ?? "full",
    scope,
    findings: found.map(({ finding }) => finding),
    clueMap,
    notChecked: notChecked(campaign),
  };
}
