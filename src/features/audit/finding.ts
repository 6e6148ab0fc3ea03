// What an audit gives back: plain data, the same for the panel, the report and `--json`.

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

/** Evidence as a rule gives it. The offset of a quote is not part of the output. */
export interface FaultEvidence extends Evidence {
  offset?: number;
  /** Set if a model read the claim that stands there. */
  byModel?: boolean;
}

export interface FixChoice {
  label: string;
  /** The label of a value that the GM must supply, such as "New name". */
  asks?: string;
}

export interface Finding {
  id: string;
  mode: Mode;
  rule: string;
  severity: Severity;
  title: string;
  /** What is wrong, and why it matters at the table. */
  detail: string;
  evidence: Evidence[];
  /** The label of the usual fix, which is the first choice and needs nothing from the GM. */
  fix?: string;
  choices: FixChoice[];
  /** The GM's reason, if they said that it is not a problem. */
  dismissed?: string;
  /** Set if a model found it, and not a rule. */
  by?: "model";
}

/** Each conclusion with the clues that lead to it. */
export type ClueMap = {
  conclusion: string;
  path?: string;
  clues: { name: string; path: string; places: string[]; state: "found" | "waiting" | "cut" }[];
}[];

/** The JSON output of an audit. */
export interface AuditData {
  /** The open ones: the gravest first, and among equals those that bear on the next session. */
  findings: Finding[];
  dismissed: Finding[];
  clueMap: ClueMap;
  /** What the audit could not look at, in sentences. */
  notChecked: string[];
  /** The mode and the scope that the audit was asked for. */
  mode?: Mode;
  scope?: string;
  /** The names of the chapters, each of which is a scope. */
  chapters: string[];
}
