import { headingKey, kindOfHeading } from "../../../conventions/sessions/headings";
import { sentencesOf } from "../../../text/sentences";
import { headsLooseEnds } from "./loose-ends";
import { leading, proseLinesIn } from "./prose";

const ENDING_LENGTH = 400;

const headsList = (heading: string): boolean =>
  headsLooseEnds(heading) || kindOfHeading(headingKey(heading)) === "gains";

/** The last few sentences of a record's story. Lists of loot, tasks and loose ends often follow it. */
export function endingOf(markdown: string): string[] {
  const story = proseLinesIn(markdown).filter(({ leaf, headings }) => !leaf.task && !headings.some(headsList));
  return leading(story.flatMap(({ text }) => sentencesOf(text)).reverse(), ENDING_LENGTH).reverse();
}
