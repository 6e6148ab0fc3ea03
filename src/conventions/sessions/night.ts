// One session's note or heading with what was made of it, and a series of them.
import type { Span } from "../../text/spans";
import type { SeriesRole, SeriesRule } from "../rules";
import type { Entry } from "./entries";
import type { Group } from "./grouping";
import type { Part } from "./parts";
import type { Choice } from "./record";

export interface DividedEntry extends Entry {
  parts: Part[];
}

export interface Verdict {
  /** `blank` has nothing of its own in it. `unsure` stays hidden until the GM has answered for its series. */
  is: "record" | "prep" | "blank" | "unsure";
  /** It completes "because …". */
  reason: string;
  /** Whether the note's own properties settled it. */
  isMarked?: boolean;
}

export interface Night extends DividedEntry {
  /** When it was played, as YYYY-MM-DD. */
  date?: string;
  verdict: Verdict;
  choice: Choice;
  /** What players may read of it if it was played. Secrets are still in it. */
  record: Span[];
  /** The lines of that which were left out as the GM's own thoughts. */
  asides: Span[];
  /** What stays hidden even if the note is published whole. */
  withheld: Span[];
}

/** Something outside their text that speaks for notes being a record. */
export type Support = "prep elsewhere" | "linked from sessions" | "named as a record";

export interface Series extends Omit<Group, "entries"> {
  nights: Night[];
  role: SeriesRole;
  /** It completes "because …". */
  reason: string;
  support?: Support;
  /** What the GM said of it, if anything. */
  rule?: SeriesRule;
  /** Series that follow each other, each counting from one, are put in order by this. */
  run: number;
}

export const isRecord = ({ verdict }: Night): boolean => verdict.is === "record";
export const holdsRecords = ({ nights }: Series): boolean => nights.some(isRecord);
export const holdsPrep = ({ parts }: DividedEntry): boolean => parts.some(({ isPrep }) => isPrep);

export function nightsThatAre(is: Verdict["is"], nights: readonly Night[]): Night[] {
  return nights.filter(({ verdict }) => verdict.is === is);
}

/** Whether the GM said that a series tells of play. "Undecided" says nothing. */
export function isAffirmed(rule: SeriesRule | undefined): boolean {
  return rule?.is === "record" || rule?.is === "mixed" || rule?.is === "side";
}

export const nameOfNight = ({ heading, note }: Entry): string => heading?.title ?? note.name;

/** Whether a night was there when the GM was asked about its series, and said that it tells of play. */
export function isAnsweredFor({ nights, rule }: Series, night: Night): boolean {
  const last = nights.findLastIndex((one) => rule?.up_to?.includes(nameOfNight(one)));
  return isAffirmed(rule) && nights.indexOf(night) <= last;
}

/** Gives nights another verdict, except those whose own properties settled theirs. */
export function overrule(nights: readonly Night[], verdict: Verdict): void {
  for (const night of nights) if (!night.verdict.isMarked) night.verdict = verdict;
}
