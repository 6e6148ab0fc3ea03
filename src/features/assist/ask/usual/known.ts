// What the one who asks may know. The usual questions see nothing else, so a player's answer cannot hold a secret.
import type { Attribute, SubjectKind } from "../../../../campaign/claims/claim";
import type { QuestState } from "../../../../campaign/quests";
import type { Stats } from "../../../../campaign/stats/stats";
import type { Source } from "../answer";

/** A note, or a page of the players' view. */
export interface Topic {
  path: string;
  name: string;
  aliases: string[];
  kind?: SubjectKind;
  /** Whether it comes from a rulebook. */
  isReference: boolean;
  /** As `key: value` lines. */
  properties: string;
  /** Markdown. */
  body: string;
}

export interface PlayedSession {
  /** "session 4", or its name if it has no number. */
  called: string;
  /** Only if the GM calls it by one. */
  number?: number;
  /** Each quotes a whole record as Markdown. If a night has several, the fullest comes last. */
  records: Source[];
}

/** A claim that is told as true. */
export interface Statement {
  attribute: Attribute;
  value: string;
  source: Source;
  /** The session that tells of it. */
  session?: PlayedSession;
}

export interface Known {
  topics: Topic[];
  /** The main story's, in order of play. */
  sessions: PlayedSession[];
  /** The keys are those of the claims' subjects. */
  statementsAbout(keys: readonly string[]): Promise<Statement[]>;
  quests(): Promise<{ topic: Topic; state?: QuestState }[]>;
  looseEnds(): Promise<Source[]>;
  /** Each quotes a whole plan as Markdown. */
  plans(): Source[];
  stats(): Stats;
}
