// A kind of question that is asked at every table, and that the campaign's own data answers better than a search.
import type { Pace } from "../../../../basics/pace";
import type { Campaign } from "../../../../campaign/campaign";
import { sentenceAround, textIn } from "../../../../campaign/claims/reading/place";
import type { Entity } from "../../../../campaign/entity";
import type { Source } from "../answer";

export interface Answered {
  answer: string;
  sources: Source[];
}

export interface UsualQuestion {
  /** They are tried on the question's folded words. Their named groups are the `parts`. */
  patterns: RegExp[];
  /** Undefined if the data does not say, and a search may do better. */
  answer(
    campaign: Campaign,
    parts: Record<string, string | undefined>,
    pace: Pace,
  ): Promise<Answered | undefined> | Answered | undefined;
}

/** Quotes the sentence at an offset of a note. */
export function sourceAt({ path, name, note }: Entity, offset: number): Source {
  return { path, name, quote: textIn(note, sentenceAround(note, offset)) };
}
