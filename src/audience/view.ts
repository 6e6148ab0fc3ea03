// What a reader sees, as plain data. Only `viewFor` makes a view.
import type { QuestState } from "../campaign/quests";
import { type Kill } from "../campaign/stats/records";
import { type Stats } from "../campaign/stats/stats";
import { type SessionLabel } from "../conventions/sessions/names";
import type { DrawnText } from "./blocks/block";
import { type PlayerText } from "./player-text";

/** One value of a property: plain text, and the page that it links to, if any. */
export interface Fact {
  text: string;
  page?: string;
}

export interface Page {
  /** The note's path. It is a key, and must never reach a site or a prompt. */
  id: string;
  name: string;
  /** What a session is called when its label is shown apart: the rest of its name, else its label or its date. */
  title?: string;
  type: string | null;
  /** The type and its ancestors. */
  lineage: string[];
  /** What a published note calls its type, if the vault defines no such type. */
  ownType?: string;
  /** Only for a quest. */
  questState?: QuestState;
  /** Only for a PC, who may have died or retired. */
  hasLeft?: boolean;
  level: "card" | "full";
  aliases: string[];
  /** The path of an image. */
  portrait?: string;
  /** The path of the image that its `map` property names. */
  map?: string;
  /** The allow-listed properties that have a value. */
  facts: Record<string, Fact[]>;
  /** On a full page, and on a card that holds secrets which have been revealed. */
  body?: PlayerText;
  /** Those written here and those implied by other pages. */
  relationships: { type: string; page: string }[];
  /** The ids of the played sessions that it appears in, in order. */
  appearances: string[];
}

export interface SessionView {
  page: Page;
  /** Its place in the story, which is not always a number that the GM wrote. A reader is shown `label`. */
  number: number;
  label?: SessionLabel;
  /** What the GM called it, apart from the label and the date. */
  title?: string;
  /** For a session apart from the main story: the name of its series, which may be empty. */
  aside?: string;
  date?: string;
  inGameDate?: string;
  /** Its chapter's id. */
  chapter?: string;
  record: PlayerText;
  /** Who and what appeared. */
  cast: Page[];
}

export interface ChapterView {
  page: Page;
  number: number;
  sessions: SessionView[];
}

export interface Moment {
  page: Page;
  /** As the GM wrote it. */
  date: string;
}

/** A page on which a secret has been revealed to the reader, or that was one itself. */
export interface Revelation {
  page: Page;
  /** The id of the session from which it is known. */
  session?: string;
  /** Whether it is for some players only. */
  isConfided: boolean;
}

declare const derived: unique symbol;

export interface View {
  title: string;
  /** The code of the language that the notes are written in. */
  language: string;
  /** The campaign's own note, which holds the tagline and the road ahead. */
  overview?: Page;
  /** By id. Kills, rolls and experience are here for their prose, and get no page on the site. */
  pages: Map<string, Page>;
  /** The main story's, in order of play. */
  sessions: SessionView[];
  /** When the table plays next, as YYYY-MM-DD. */
  nextDate?: string;
  /** One-shots and side series. */
  sideSessions: SessionView[];
  chapters: ChapterView[];
  /** The sessions and events that have an in-game date, in the order of the game's calendar. */
  timeline: Moment[];
  party: Page[];
  /** PCs marked `pregen: true`. They are no part of the party or of its statistics. */
  pregens: Page[];
  revelations: Revelation[];
  kills: Kill[];
  stats: Stats;
  types: Map<string, { label: string; plural: string }>;
  /** For each body or record that holds other plugins' blocks: that text as a page shows it. */
  drawn: Map<PlayerText, DrawnText>;
}

export interface PlayerView extends View {
  /** Only `viewFor` derives one. */
  readonly [derived]: "players";
}

/** The same with the secrets of one player. It only ever goes into sealed files, and no prompt takes it. */
export interface OnePlayersView extends View {
  readonly [derived]: "one player";
}

/** The same shape with nothing left out, for the GM's own copy of the site. No prompt takes it. */
export interface GmView extends View {
  readonly [derived]: "gm";
}

/** Every session that the reader may know, of the main story or not. */
export function everySession({ sessions, sideSessions }: View): SessionView[] {
  return [...sessions, ...sideSessions];
}

/** A body or a record as a page shows it, with its blocks. */
export function asDrawn({ drawn }: View, text: PlayerText): PlayerText & Partial<DrawnText> {
  return drawn.get(text) ?? text;
}

export function factText(page: Page | undefined, field: string): string | undefined {
  return page?.facts[field]?.map(({ text }) => text).join(", ");
}

/** Notes of these types feed the statistics, and have no page of their own. */
export const ONLY_COUNTED = ["kill", "rolls", "experience"];
