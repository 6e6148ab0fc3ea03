import type { ModelRequest } from "../../../model/model";
import { objectOf, TEXTS, unless } from "../../../model/schemas";
import { readable } from "../facts/readable";
import { inventedNumbers } from "../quotes";
import { textParts } from "../text";
import PROMPT from "./condense.md?raw";
import type { Grounding } from "./notes";

export interface Points {
  points: string[];
}

const PART_LENGTH = 30_000;
const MOST_POINTS = 12;

/** One request for each part. The points of several parts are condensed again, in the next `round`. */
export function condenseRequests({ key, name, focus }: Grounding, markdown: string, round = 1): ModelRequest<Points>[] {
  return textParts(readable(markdown), PART_LENGTH).map((text, i) => ({
    id: `ground/${key}-${round}-${i + 1}`,
    tier: "fast",
    prompt: PROMPT,
    slice: { title: name, focus, text },
    schema: objectOf({ points: TEXTS }),
    expectedTokens: 450,
    check: ({ points }) => [
      ...unless(points.length > 0 && points.length <= MOST_POINTS, `Give from 1 to ${MOST_POINTS} points.`),
      ...unless(points.join("").length < PART_LENGTH / 5, "Keep each point to one sentence."),
      ...inventedNumbers(points.join("\n"), text),
    ],
  }));
}
