import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { byHost } from "../../../commands/by-host";
import { listInput, textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import type { Proposal } from "../../../vault/draft";
import { audit, ruleNameIn, type FindingWithFault } from "../audit";
import { dismiss as writeDismissal, takeBack } from "../dismissal";
import type { Finding } from "../finding";
import { planReport, reportPath, type Decisions } from "../report/report";
import type { Fix } from "../rule";
import { readScope, WHOLE_VAULT } from "../scope";
import { auditedCampaign, auditReport, rulesOf } from "./audit-report";

/** The findings that ids or the names of rules stand for. Only those rules are run. */
async function findingsNamed(job: Job, input: Input): Promise<FindingWithFault[]> {
  const ids = new Set(listInput(input, "id"));
  const names = new Set([...ids, ...[...ids].map(ruleNameIn)]);
  const campaign = await auditedCampaign(job);
  const rules = (await rulesOf(job)).filter(({ name }) => names.has(name));
  const scope = readScope(campaign, textInput(input, "scope"));
  const found = await audit(campaign, { rules, pace: job.pace, scope, wanted: ids });
  const takesBack = input["take-back"] === true;
  const known = new Set([...rules.map(({ name }) => name), ...found.map(({ finding }) => finding.id)]);
  const unknown = [...ids].find((id) => !known.has(id));
  if (unknown) {
    const cause = byHost(job.host, {
      plugin: "That finding is no longer there",
      commandLine: `No finding has the id "${unknown}"`,
    });
    throw new UserError(`${cause}. It may be settled already: run the audit again.`);
  }
  return found.filter(
    ({ finding: { id, rule, dismissed } }) => ids.has(id) || (ids.has(rule) && Boolean(dismissed) === takesBack),
  );
}

/** Brings up to date those of today's reports that the decided findings are in. */
async function updateReports(job: Job, input: Input, decided: Finding[], decisions: Decisions): Promise<void> {
  if (decided.length === 0) return;
  const given = textInput(input, "scope");
  // A fix may have renamed the note that was the scope.
  const scopes = [WHOLE_VAULT];
  try {
    if (given) scopes.push(readScope(await job.campaign(), given));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
  }
  for (const mode of [undefined, ...unique(decided.map((finding) => finding.mode))]) {
    for (const scope of scopes) {
      const campaign = await job.campaign();
      if (!campaign.vault.notes.has(reportPath(campaign, mode ?? "full", scope))) continue;
      const fixed = decisions.fixed?.filter(({ finding }) => !mode || finding.mode === mode);
      const report = { ...(await auditReport(job, mode, scope)), fixed, skipped: listInput(input, "skipped") };
      await job.attempt(() => job.apply(planReport(campaign, report)));
    }
  }
}

function chosenFix(
  { host }: Job,
  { finding, fault: { fixes = [] } }: FindingWithFault,
  choice: string | undefined,
  value: string | undefined,
): Fix {
  const fix =
    choice === undefined && value !== undefined ? fixes.find(({ asks }) => asks) : fixes[Number(choice ?? 1) - 1];
  if (fix && (!fix.asks || value)) return fix;
  const listed = finding.choices.map(({ label, asks }, index) =>
    byHost(host, {
      plugin: `"${label}"${asks ? " with your answer" : ""}`,
      commandLine: `--choice ${index + 1}${asks ? " --value TEXT" : ""} (${label})`,
    }),
  );
  const remedy =
    listed.length > 0 ? `Give ${listed.join(" or ")}.` : `Edit ${finding.evidence[0]?.path}, or dismiss it.`;
  const name = byHost(host, { plugin: `"${finding.title}"`, commandLine: finding.id });
  throw new UserError(`${name} has ${listed.length > 0 ? "no such" : "no"} ready fix. ${remedy}`);
}

function proposalFor({ title, evidence }: Finding, what: string, apply: Proposal["apply"]): Proposal {
  return { title: what, reason: `${title}.`, confidence: "explicit", path: evidence[0]?.path ?? "", apply };
}

export async function fix(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const value = textInput(input, "value")?.replace(/\s+/g, " ");
  const ids = listInput(input, "id");
  const proposals = new Map<Proposal, Finding>();
  for (const found of await findingsNamed(job, input)) {
    const { finding, fault } = found;
    if (!ids.includes(finding.id) && !finding.fix) continue;
    const chosen = chosenFix(job, found, textInput(input, "choice"), value);
    const label = finding.choices[fault.fixes?.indexOf(chosen) ?? 0]?.label ?? "";
    const what = chosen.asks ? `${label}: ${value}` : label;
    proposals.set(
      proposalFor(finding, what, (draft) => chosen.apply(draft, campaign, value ?? "")),
      finding,
    );
  }
  const { applied, ...outcome } = await propose(job, "Fix findings", [...proposals.keys()]);
  const fixed = [...proposals].flatMap(([proposal, finding]) =>
    applied.includes(proposal) ? { finding, how: proposal.title } : [],
  );
  await updateReports(
    job,
    input,
    fixed.map(({ finding }) => finding),
    { fixed },
  );
  return outcome;
}

export async function dismiss(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const reason = textInput(input, "reason") ?? "Not a problem";
  const found = await findingsNamed(job, input);
  const takesBack = input["take-back"] === true;
  const proposals = found.flatMap(({ finding, fault }) => {
    if (!takesBack)
      return proposalFor(finding, "Mark as not a problem", (draft) =>
        writeDismissal(draft, campaign, finding.id, fault, reason),
      );
    return finding.dismissed
      ? proposalFor(finding, "Take up again", (draft) => takeBack(draft, campaign, finding.id, fault))
      : [];
  });
  const { applied, ...outcome } = await propose(
    job,
    takesBack ? "Take back dismissals" : "Dismiss findings",
    proposals,
  );
  await updateReports(job, input, applied.length > 0 ? found.map(({ finding }) => finding) : [], {});
  return outcome;
}
