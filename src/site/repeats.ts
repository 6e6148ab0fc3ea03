// Keeps a page from saying the same thing twice.
import { wordsOf } from "../text/fold";

/** So many words in a row are a quotation. A retelling seldom shares as many with what it retells. */
const RUN = 4;

/** Whether a line is mostly quoted from a text that is on the same page. */
export function repeats(line: string, text: string): boolean {
  const known = ` ${wordsOf(text)} `;
  const runs = line.split(/[.!?…;]\s/).flatMap((sentence) => {
    const words = wordsOf(sentence).split(" ");
    return words.slice(0, Math.max(1, words.length - RUN + 1)).map((_, at) => words.slice(at, at + RUN).join(" "));
  });
  return runs.filter((run) => known.includes(` ${run} `)).length > runs.length * 0.7;
}
