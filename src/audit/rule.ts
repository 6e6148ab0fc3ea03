import type { Campaign } from "../campaign/campaign";

export const MODES = ["canon", "timeline", "names", "clues", "graph"] as const;
export type Mode = (typeof MODES)[number];

/** Critical: players would notice. Warning: confusing. Info: housekeeping. */
export const SEVERITIES = ["critical", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Evidence {
  path: string;
  line?: number;
  field?: string;
  quote?: string;
}

/** One cause, however many places show it. */
export interface Fault {
  /** What it is about. With the rule's name it makes the finding's id, so it must not depend on line numbers. */
  subject: string;
  severity: Severity;
  title: string;
  detail: string;
  evidence: Evidence[];
}

export interface Finding extends Omit<Fault, "subject"> {
  id: string;
  mode: Mode;
  rule: string;
}

export interface Rule {
  name: string;
  mode: Mode;
  check(campaign: Campaign): Fault[];
  /** Small vaults, by path. They are the rule's tests. */
  examples: { fires: boolean; notes: Record<string, string> }[];
}
