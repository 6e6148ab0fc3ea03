import type { SchemaObject } from "ajv";
import type { Page, PlayerView } from "../../audience/player-view";

/** Properties and their prose. */
export type Prose = Record<string, string | string[] | undefined>;

export interface Field {
  /** Characters, for each item if it is a list. */
  longest: number;
  /** Makes it a list. */
  mostItems?: number;
  choices?: string[];
  /** May be left empty, where the record gives nothing to say. */
  optional?: boolean;
  /** A title or the like, in which a capital need not mark a name. */
  headline?: boolean;
}

/** One note's prose, and what it is to be written from. */
export interface Subject<Slice = unknown> {
  /** Undefined for the campaign, if it has no note yet. */
  page: Page | undefined;
  /** What is sent. It never holds a page's id. */
  slice: Slice;
  /** The part of the slice whose change calls for a refresh. The default is all of it. */
  inputs?: unknown;
  /** What the slice was made of. */
  sources: string[];
  /** The pages that the prose may come to name. */
  cast: Page[];
  /** What the GM has already said elsewhere, such as a title in the note's name. It stands over a model's answer. */
  fixed?: Prose;
  /** Fields that there is nothing to write from yet. */
  skip?: string[];
}

/** Turns what players know about one note into some of that note's prose. */
export interface Transformer<Slice = unknown> {
  name: string;
  /** Markdown, with the model's `tier` in its frontmatter. */
  prompt: string;
  /** The answer's schema is made from these. */
  fields: Record<string, Field>;
  /** What the answer must cite along with a field, for `check`. It is not written to the note. */
  citations?(slice: Slice, field: string): Record<string, SchemaObject>;
  /** The field that gets an independent second call. */
  verified?: string;
  /** A pure function of the view. */
  subjects(view: PlayerView): Iterable<Subject<Slice>>;
  /** Faults beyond those that all prose is checked for. */
  check?(slice: Slice, answer: Prose): string[];
  /** Sources of one field alone: figures, which go out of date sooner than the story does. */
  sourcesOf?(slice: Slice, field: string, answer: Prose): string[];
}
