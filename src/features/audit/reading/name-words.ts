// Every word of every name, for telling what a misspelling was meant to be.
import { addTo, unique } from "../../../basics/collections";
import { named, type Campaign } from "../../../campaign/campaign";
import { auditedNotes, isAudited, notesAt } from "../../../campaign/claims/reading/notes";
import type { Entity } from "../../../campaign/entity";
import { untilNamesChange } from "../../../campaign/name-cache";
import { isShortFor } from "../../../campaign/names/spotting";
import { wordsOf } from "../../../text/fold";
import { createSpellingIndex } from "../../../text/spelling";

const spellingsOf = ({ name, note, aliases }: Entity): string[] => unique([name, note.name, ...aliases]).map(wordsOf);

/** The paths of the notes whose names or aliases hold each word. */
export const notesByWord = untilNamesChange((campaign) => {
  const index = new Map<string, string[]>();
  for (const entity of auditedNotes(campaign)) {
    for (const word of unique(spellingsOf(entity).join(" ").split(" "))) addTo(index, word, entity.path);
  }
  return index;
});

export const wordSpellings = untilNamesChange((campaign) => createSpellingIndex([...notesByWord(campaign).keys()]));

const nameSpellings = untilNamesChange((campaign) =>
  createSpellingIndex(unique(auditedNotes(campaign).flatMap(spellingsOf))),
);

/** The notes that a name which no note has may have been meant for, the likeliest first. */
export function likelyMeant(campaign: Campaign, name: string): Entity[] {
  const key = wordsOf(name);
  const digits = (text: string): string => (text.match(/\d+/g) ?? []).map(Number).join();
  const respelled = nameSpellings(campaign)
    .near(key)
    .filter((other) => digits(other) === digits(key));
  const exact = [key, `the ${key}`, key.replace(/^the /, ""), ...respelled].flatMap((other) => named(campaign, other));
  if (exact.length > 0) return unique(exact.filter(isAudited));
  const sharingAWord =
    notesByWord(campaign)
      .get(key.split(" ").at(-1) ?? "")
      ?.slice(0, 200) ?? [];
  const fuller = notesAt(campaign, sharingAWord).filter(
    (entity) => isShortFor(name, entity.name) || (entity.type === "npc" && isShortFor(entity.name, name)),
  );
  return fuller.length === 1 ? fuller : [];
}
