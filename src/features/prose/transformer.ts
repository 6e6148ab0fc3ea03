import type { SchemaObject } from "ajv";
import type { Page, PlayerView } from "../../audience/player-view";
import type { CitedSource } from "../../model/citations/check";

/** Prose, by the property that holds it. */
export type Prose = Record<string, string | string[] | undefined>;

export interface Field {
  /** The most characters that it may have, or that each item may have if it is a list. */
  longest: number;
  /** Set if the field is a list. */
  mostItems?: number;
  choices?: string[];
  /** Set if it may be left empty when the record gives nothing to say. */
  optional?: boolean;
  /** Set for a title or an epithet, in which a capital need not mark a name. */
  headline?: boolean;
  /** Set if each sentence must quote the transformer's `citable` source. */
  cited?: boolean;
}

/** One note's prose, and what it is to be written from. */
export interface Subject<Slice = unknown> {
  /** Undefined for the campaign, if it has no note yet. */
  page: Page | undefined;
  /** The slice of the players' view that is sent to the model. It never holds a page's id, which is a path. */
  slice: Slice;
  /** The part of the slice whose change calls for a refresh. The default is all of it. */
  inputs?: unknown;
  /** The sentences and facts that the slice was made from. The prose is withdrawn if one of them becomes secret. */
  sources: string[];
  /** The pages that the prose may come to name. */
  cast: Page[];
  /** What the GM has already said elsewhere, such as a title in the note's name. It replaces the model's answer. */
  fixed?: Prose;
  /** Fields that there is nothing to write from yet. */
  skip?: string[];
}

/** One kind of request to the model: it turns what players know about a note into some of that note's prose. */
export interface Transformer<Slice = unknown> {
  name: string;
  /** Markdown, with the model's `tier` in its frontmatter. */
  prompt: string;
  /** The answer's schema is made from these. */
  fields: Record<string, Field>;
  /** What the answer must cite along with a field, for `check`. It is not written to the note. */
  citations?(slice: Slice, field: string): Record<string, SchemaObject>;
  /** What the sentences of a `cited` field are checked against. */
  citable?(slice: Slice): Pick<CitedSource, "lines" | "kills">;
  /** The field that a second call checks against the record. */
  verified?: string;
  /** The notes to write for. It must depend on nothing but the view. */
  subjects(view: PlayerView): Iterable<Subject<Slice>>;
  /** Finds faults in an answer beyond those that all prose is checked for. */
  check?(slice: Slice, answer: Prose): string[];
  /** The sources of one field alone. These are figures, which go out of date sooner than the story does. */
  sourcesOf?(slice: Slice, field: string, answer: Prose): string[];
}
