import { messageOf, UserError, Cancelled } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { fileOf } from "../../campaign/sessions/references";
import { hash } from "../../text/bytes";
import { dismissalOf } from "./dismissal";
import { SEVERITIES, type Finding } from "./finding";
import { readAhead } from "./reading/read-ahead";
import type { Fault, Rule } from "./rule";
import { WHOLE_VAULT, type Scope } from "./scope";

/** A finding, with the rule's fault from which its fixes can be applied. */
export interface FindingWithFault {
  finding: Finding;
  fault: Fault;
}

export interface AuditOptions {
  rules: readonly Rule[];
  pace: Pace;
  scope?: Scope;
  /** Called with the reason why a rule could not run, such as a mistake in a calendar. The other rules go on. */
  onMistake?: (message: string) => void;
}

export function ruleNameIn(id: string): string {
  return id.replace(/-[^-]*$/, "");
}

function toFinding(campaign: Campaign, rule: Rule, fault: Fault): Finding {
  const realNames = realNamesIn(campaign);
  const clean = (text: string): string => replaceRealNames(text, realNames);
  const id = `${rule.name}-${hash(fault.subject).slice(3, 11)}`;
  const choices = (fault.fixes ?? []).map(({ label, asks }) => ({ label: clean(label), asks }));
  const dismissed = dismissalOf(campaign, id, fault);
  return {
    id,
    mode: rule.mode,
    rule: rule.name,
    severity: fault.severity,
    title: clean(fault.title),
    detail: fault.detail ? `${clean(fault.detail)} ${rule.why}` : rule.why,
    evidence: fault.evidence.map(({ path, line, field, quote }) => ({
      path,
      line,
      field,
      quote: quote && clean(quote),
    })),
    fix: choices[0]?.asks ? undefined : choices[0]?.label,
    choices,
    dismissed: dismissed && clean(dismissed),
    by: rule.byModel ? "model" : undefined,
  };
}

/** Runs the rules. The findings come gravest first, and include the dismissed ones. */
export async function audit(campaign: Campaign, options: AuditOptions): Promise<FindingWithFault[]> {
  const { rules, pace, scope = WHOLE_VAULT, onMistake } = options;
  await readAhead(campaign, pace);
  const all: FindingWithFault[] = [];
  for (const rule of rules) {
    try {
      await pace();
      for (const found of await rule.check(campaign, pace)) {
        await pace();
        const evidence = found.evidence.map((place) => ({ ...place, path: fileOf(campaign, place.path) }));
        const fault = { ...found, evidence };
        if (fault.evidence.some(({ path }) => scope.holds(path)))
          all.push({ finding: toFinding(campaign, rule, fault), fault });
      }
    } catch (error) {
      if (!onMistake || !(error instanceof UserError) || error instanceof Cancelled) throw error;
      onMistake(messageOf(error));
    }
  }
  all.sort((a, b) => SEVERITIES.indexOf(a.fault.severity) - SEVERITIES.indexOf(b.fault.severity));

  const seen = new Set<string>();
  return all.filter(({ finding: { id }, fault: { cause = id } }) => {
    const isNew = !seen.has(id) && !seen.has(cause);
    seen.add(id).add(cause);
    return isNew;
  });
}
