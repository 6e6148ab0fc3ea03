import { chaptersOf } from "../../../campaign/sessions/sessions";
import { listInput, textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { count } from "../../../text/phrasing";
import { MODES, SEVERITIES, type AuditData, type Finding } from "../finding";
import { planReport, reportPath } from "../report/report";
import { readScope } from "../scope";
import { auditReport } from "./audit-report";

const MOST_PRINTED = 200;

function describe({ id, severity, title, detail, evidence, choices, by }: Finding): string {
  const [first] = evidence;
  const others = evidence.length > 1 ? ` and ${count(evidence.length - 1, "other place")}` : "";
  const fixes = choices.map(({ label, asks }, index) => `  ${index + 1}. ${label}${asks ? " (with --value)" : ""}`);
  return [
    `${severity}${by ? ", by a model" : ""}: ${title}  [${id}]`,
    `  ${first?.path}${first?.line ? `:${first.line}` : ""}${others}`,
    `  ${detail}`,
    ...fixes,
  ].join("\n");
}

function listText(findings: readonly Finding[]): string {
  const rest = findings.length - MOST_PRINTED;
  const listed = findings.slice(0, MOST_PRINTED).map(describe);
  return [...listed, ...(rest > 0 ? [`And ${rest} more, which --json lists.`] : [])]
    .map((text) => `${text}\n`)
    .join("\n");
}

function summarize({ findings, dismissed }: AuditData): string {
  const bySeverity = SEVERITIES.flatMap((severity) => {
    const amount = findings.filter((finding) => finding.severity === severity).length;
    return amount > 0 ? `${amount} ${severity}` : [];
  });
  const counts = bySeverity.length > 0 ? ` (${bySeverity.join(", ")})` : "";
  return `The audit has ${count(findings.length, "finding")}${counts}${dismissed.length > 0 ? `, besides ${dismissed.length} dismissed` : ""}.`;
}

export async function audit(job: Job, input: Input): Promise<Outcome> {
  job.progress("Auditing the campaign");
  const campaign = await job.campaign();
  const mode = MODES.find((name) => name === input.mode);
  const given = textInput(input, "scope");
  const report = await auditReport(job, mode, readScope(campaign, given));
  const note = input["no-report"] ? undefined : reportPath(campaign, report.mode, report.scope);
  if (note)
    await job.attempt(() => job.apply(planReport(campaign, { ...report, skipped: listInput(input, "skipped") })));

  const data: AuditData = {
    findings: report.findings.filter(({ dismissed }) => !dismissed),
    dismissed: report.findings.filter(({ dismissed }) => dismissed),
    clueMap: report.clueMap,
    notChecked: report.notChecked,
    mode,
    scope: given,
    chapters: chaptersOf(campaign).map(({ entity }) => entity.name),
  };
  const limit = SEVERITIES.findIndex((severity) => severity === input["fail-on"]);
  const grave = data.findings.filter(({ severity }) => SEVERITIES.indexOf(severity) <= limit);
  if (grave.length > 0) job.fail(`${count(grave.length, "finding")} at or above ${SEVERITIES[limit]}.`);
  return { summary: [summarize(data), ...data.notChecked], text: listText(data.findings), data, note, tab: "findings" };
}
