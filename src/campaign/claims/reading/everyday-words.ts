import { memo, sum, unique } from "../../../basics/collections";
import type { Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { auditedNotes } from "./notes";

/** How much of the vault is read to learn its everyday words. */
const SAMPLE_LENGTH = 600_000;

const everydayWords = memo((campaign: Campaign): Set<string> => {
  const notes = auditedNotes(campaign);
  const step = Math.ceil(sum(notes.map(({ note }) => note.text.length)) / SAMPLE_LENGTH);
  const sample = notes.filter((_, index) => index % step === 0);
  return new Set(sample.flatMap((entity) => lowerCaseWordsIn(entity)));
});

const lowerCaseWordsIn = memo(({ note }: Entity) => unique(note.body.match(/ [a-zß-ɏ]{3,}(?=[ ,.;])/g) ?? []));

/** Whether the vault writes a word in lower case too, which shows that it is no name. */
export function isEverydayWord(campaign: Campaign, word: string): boolean {
  return everydayWords(campaign).has(` ${word.toLowerCase()}`);
}
