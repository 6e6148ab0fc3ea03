import type { Campaign } from "../campaign/campaign";
import type { Pace } from "../vault/pace";
import { hash } from "../vault/text";
import { SEVERITIES, type Finding, type Mode, type Rule } from "./rule";
import { badYaml } from "./rules/bad-yaml";
import { brokenLink } from "./rules/broken-link";
import { duplicateName } from "./rules/duplicate-name";
import { schemaViolation } from "./rules/schema-violation";
import { sessionsBackwards } from "./rules/sessions-backwards";
import { threeClues } from "./rules/three-clues";
import { unclosedMarker } from "./rules/unclosed-marker";

export const RULES: Rule[] = [
  unclosedMarker,
  sessionsBackwards,
  duplicateName,
  threeClues,
  brokenLink,
  badYaml,
  schemaViolation,
];

/** The gravest first. */
export async function audit(campaign: Campaign, modes: readonly Mode[], pace: Pace): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const rule of RULES.filter(({ mode }) => modes.includes(mode))) {
    await pace();
    for (const { subject, ...fault } of rule.check(campaign)) {
      findings.push({ id: `${rule.name}-${hash(subject).slice(-8)}`, mode: rule.mode, rule: rule.name, ...fault });
    }
  }
  return findings.sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
