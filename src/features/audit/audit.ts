import { messageOf, UserError, Cancelled } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { plansOf, recordsOf, sessionsSince, SEVERAL_SESSIONS } from "../../campaign/claims/reading/play";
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
  /** The ids of findings to give even if another finding has the same cause. */
  wanted?: ReadonlySet<string>;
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
    by: rule.byModel || fault.evidence.some(({ byModel }) => byModel) ? "model" : undefined,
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
  const gravity = ({ fault }: FindingWithFault): number => SEVERITIES.indexOf(fault.severity);
  const kept = oneForEachCause(
    all.sort((a, b) => gravity(a) - gravity(b)),
    options.wanted,
  );
  const inPlay = notesInPlay(campaign);
  const canWait = ({ fault }: FindingWithFault): number => Number(!fault.evidence.some(({ path }) => inPlay.has(path)));
  return kept.sort((a, b) => gravity(a) - gravity(b) || canWait(a) - canWait(b));
}

/** The paths of the plans and of the last sessions. What is wrong in them is what the next session will run into. */
function notesInPlay(campaign: Campaign): Set<string> {
  const recent = [...recordsOf(campaign)].filter(
    ([, { number, aside }]) => aside === undefined && sessionsSince(campaign, number) < SEVERAL_SESSIONS,
  );
  return new Set([...plansOf(campaign), ...recent.map(([record]) => record)].map(({ note }) => note.path));
}

/** Keeps the first finding of each cause. It takes on the places that its rule's other findings of that cause have. */
function oneForEachCause(all: FindingWithFault[], wanted: ReadonlySet<string> | undefined): FindingWithFault[] {
  const kept = new Map<string, Finding>();
  return all.filter(({ finding, fault: { cause = finding.id } }) => {
    if (kept.has(finding.id)) return false;
    const first = kept.get(cause);
    kept.set(finding.id, finding).set(cause, first ?? finding);
    if (!first || wanted?.has(finding.id)) return true;
    if (first.rule === finding.rule && !finding.dismissed)
      first.evidence.push(...finding.evidence.filter(({ path }) => !first.evidence.some((own) => own.path === path)));
    return false;
  });
}
