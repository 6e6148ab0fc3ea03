import type { Passage } from "../note-text/passages";

/** Something that the document gives a part of its own. */
export interface Topic {
  name: string;
  type: string;
  /** The words that open its part. A chapter that is a whole document without a title has none. */
  opening?: Passage;
  /** Whether the document says what it is. */
  declared: boolean;
  chapter?: Topic;
}
