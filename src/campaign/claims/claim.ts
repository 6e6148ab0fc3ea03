// One thing that a note says: about whom, what, who says so, when and where.
import type { Span } from "../../text/spans";
import type { Session } from "../sessions/sessions";
import type { NotePlace } from "./reading/place";

/** What someone or something is. Two values of one of these may contradict each other. */
export const FACTS = [
  ...["age", "status", "place", "holder", "allegiance", "ancestry", "role", "eyes", "birthplace", "kin"],
  ...["leader", "owner", "spouse", "mother", "father", "stance", "born", "died", "founded", "fell"],
  ...["class", "hair", "founder", "siblings"],
] as const;

/** What happens in the story. For these it is the order that may be wrong. */
export const EVENTS = [
  ...["dies", "vanishes", "returns", "acts", "gained", "given", "lost", "destroyed", "used"],
  ...["opens", "closes", "learned", "known", "named", "listed", "introduced", "happened", "follows"],
] as const;

/** The attributes whose value is a game date. */
export const IS_DATE = /^(born|died|founded|fell|happened)$/;

/** A time before the campaign began. */
export const LONG_AGO = "long ago";

export type Fact = (typeof FACTS)[number];
/** The value of `related` is the name of a relationship, such as `rival_of`. Any number of those may hold at once. */
export type Attribute = Fact | (typeof EVENTS)[number] | "related";

/** Only narration can be contradicted. Hearsay includes lies, and memory includes dreams and flashbacks. */
export const VOICES = ["narration", "hearsay", "plan", "memory"] as const;
export type Voice = (typeof VOICES)[number];

export type SubjectKind = "pc" | "person" | "place" | "group" | "thing" | "event";

export interface Subject {
  /** Its note's path, or for a subject that has no note, its folded name behind a question mark. */
  key: string;
  name: string;
  kind?: SubjectKind;
  /** A link to its note, if it has one. */
  link?: string;
  /** Set if only a capital at the start of a sentence suggests that it is a name. */
  doubtful?: boolean;
  /** Set if its name is no name, but the words of a task or of an entry in a timeline. */
  isWording?: boolean;
}

/** A claim as a text gives it, before it is known which note or session that text is. */
export interface TextClaim {
  subject: Subject;
  attribute: Attribute;
  /** As written, where that can be told. */
  value: string;
  /** The other party: the leader, the relative, whoever is given an item or uses it, or an event's place or cause. */
  other?: Subject;
  voice: Voice;
  /** The game date that its sentence gives, as written, or `LONG_AGO`. */
  when?: string;
  span?: Span;
  /** Whether a fix can simply write another value in its place. */
  plain?: boolean;
  /** Whether it says that this is a change: "now", "the new mayor". */
  isChange?: boolean;
  /** Whether its verb is in the past tense. In a plan, that tells what went before. */
  isPast?: boolean;
}

export interface Claim extends TextClaim, NotePlace {
  /** The played session that tells of it. Its `source` is then that session's record. */
  session?: Session;
  /** Whether it stands in a secret. The truth behind a public story is meant to differ from it. */
  secret?: boolean;
  byModel?: boolean;
  /** For a date in a timeline, the text that says what happened. */
  entry?: Span;
  /** For a date, the headings that may give its month and year. */
  context?: string[];
}
