// Text that a series shares with a template, or that most of its notes repeat, says nothing about any one session.
import { memo } from "../../basics/collections";
import type { Note } from "../../vault/note";
import { wordsOfLine, type Line } from "./lines";

const FEWEST_REPEATS = 3;

const wordsInTemplate = memo(({ body }: Note) => body.split("\n").map(wordsOfLine));

export function templateLines(templates: readonly Note[]): Set<string> {
  return new Set(templates.flatMap(wordsInTemplate).filter(Boolean));
}

/** `notes` holds the lines of each note of one series. */
export function boilerplateTest(notes: readonly Line[][], templates: ReadonlySet<string>): (line: Line) => boolean {
  const repeats = new Map<string, number>();
  for (const lines of notes) {
    for (const words of new Set(lines.map((line) => line.words))) repeats.set(words, (repeats.get(words) ?? 0) + 1);
  }
  const most = Math.max(FEWEST_REPEATS, notes.length / 2);
  // "We took a long rest" may well be true of most sessions.
  const isRepeated = ({ words, voice }: Line): boolean => (repeats.get(words) ?? 0) >= most && voice.deeds === 0;
  return (line) => templates.has(line.words) || isRepeated(line);
}
