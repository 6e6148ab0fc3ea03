// Keeps a page from saying the same thing twice.
import { wordsOf } from "../text/fold";
import { sentencesOf } from "../text/sentences";

/** Whether most of a line stands word for word in a text that is on the same page. */
export function repeats(line: string, text: string): boolean {
  const known = ` ${wordsOf(text)} `;
  const sentences = sentencesOf(line).map(wordsOf);
  const repeated = sentences.filter((words) => known.includes(` ${words} `));
  return repeated.join("").length * 2 > sentences.join("").length;
}
