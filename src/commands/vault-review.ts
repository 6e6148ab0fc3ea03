// The review of what the plugin has learnt about a vault, as a host shows it, and what the GM answers.
import type { SeriesRole, SeriesRule } from "../conventions/rules";
import type { Reveal } from "../conventions/schema/config";

export interface Example {
  name: string;
  path: string;
  /** The opening of what players would read, or else why they read nothing. */
  detail: string;
}

export interface SeriesSurvey {
  /** With `named`, what a rule for it says. */
  place: string;
  named: string;
  name: string;
  campaign?: string;
  role: SeriesRole;
  /** It completes "because …". */
  reason: string;
  /** Set while the GM has yet to answer for it. */
  question?: string;
  notes: number;
  /** How many of them players would read. */
  shown: number;
  /** How many lines in those are left out because they read as the GM's own thoughts. */
  asides: number;
  examples: Example[];
  /** Those with text in them that stay hidden. */
  hidden: Example[];
  /** The headings that its notes share. */
  headings: { title: string; isShown: boolean }[];
}

export interface PartySurvey {
  folder: string;
  reason: string;
  isQuestion: boolean;
  members: { name: string; path: string; isPc: boolean }[];
}

/** What one campaign's site would hold. */
export interface SiteSurvey {
  title: string;
  sessions: number;
  latest?: string;
  party: string[];
  /** People, places and things of which players would see the name alone. */
  cards: string[];
  fullPages: number;
}

export interface Survey {
  title: { text: string; reason: string };
  language?: string;
  series: SeriesSurvey[];
  party: PartySurvey[];
  campaigns: { name: string; place: string; reason: string }[];
  reference: { folder: string; notes: number }[];
  sites: SiteSurvey[];
  hiddenNotes: number;
  /** Why no site would have a session on it, if that is so. */
  noSession?: string;
  /** The folders that the GM may name as holding sessions or the party. */
  folders: string[];
}

export interface Answers {
  series: SeriesRule[];
  /** Whether each note or folder is of the party. */
  party: Record<string, boolean>;
  isOneCampaign: boolean;
  /** Empty leaves it to the guess. */
  title: string;
  reveal: Reveal;
  proseInNotes: boolean;
}

export interface VaultReview {
  survey: Survey;
  answers: Answers;
  /** Whether the GM has been through it before, and is asked only what is new. */
  onlyQuestions: boolean;
  /** What the survey would be with these answers. It changes no file. */
  preview: (answers: Answers) => Promise<Survey>;
}
