import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Draft } from "../../vault/draft";
import type { FaultEvidence, FixChoice, Mode, Severity } from "./finding";

export interface Fix extends FixChoice {
  /** `answer` is what the GM gave for `asks`. */
  apply(draft: Draft, campaign: Campaign, answer: string): void;
}

/** One cause, however many places show it. */
export interface Fault {
  /** What it is about. With the rule's name it makes the finding's id, so it must not depend on line numbers. */
  subject: string;
  severity: Severity;
  title: string;
  /** Its title in format 1, if that was another. Dismissals of that time fingerprint it. */
  format1Title?: string;
  detail?: string;
  /** The place to mend comes first. */
  evidence: FaultEvidence[];
  /** The usual fix comes first. */
  fixes?: Fix[];
  /** Faults of several rules may name the same cause, and then a full audit keeps only the gravest. */
  cause?: string;
  /** Set if a dismissal holds even after the evidence changes. */
  staysDismissed?: boolean;
}

export interface Rule {
  name: string;
  mode: Mode;
  /** Why its faults matter at the table. */
  why: string;
  byModel?: boolean;
  check(campaign: Campaign, pace: Pace): Fault[] | Promise<Fault[]>;
}
