import { audit as findFaults } from "../../audit/audit";
import { planReport, reportPath } from "../../audit/report";
import { MODES, SEVERITIES } from "../../audit/rule";
import { count } from "../../vault/text";
import type { Input, Outcome } from "../action";
import type { Job } from "../job";

export async function audit(job: Job, input: Input): Promise<Outcome> {
  job.progress("Auditing the campaign");
  const campaign = await job.campaign();
  const mode = MODES.find((name) => name === input.mode);
  const findings = await findFaults(campaign, mode ? [mode] : MODES, job.pace);
  if (!input["no-report"]) await job.apply(planReport(campaign, mode ?? "full", findings));

  const limit = SEVERITIES.findIndex((severity) => severity === input["fail-on"]);
  const grave = findings.filter(({ severity }) => SEVERITIES.indexOf(severity) <= limit);
  if (grave.length > 0) job.fail(`${count(grave.length, "finding")} at or above ${SEVERITIES[limit]}.`);
  return {
    summary: [`The audit has ${count(findings.length, "finding")}.`],
    text: findings.map(({ severity, title, evidence }) => `${severity}: ${title} (${evidence[0]?.path})`).join("\n"),
    data: { findings },
    note: input["no-report"] ? undefined : reportPath(campaign, mode ?? "full"),
  };
}
