import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import { readNotes } from "./caches";
import { cluesOf, conclusionsOf } from "./clues";
import { notesByWord } from "./lexicon";
import { linkedFiles } from "./links";
import { knownNames, matcherOf } from "./mentions";
import { namesOf, stagesOf } from "./names";
import { auditedNotes } from "./notes";
import { playedCastOf, recordsOf, sightingsOf } from "./play";
import { auditedRelationships } from "./ties";

/** Does the slow reading in steps, so that the app can draw in between. The rules find it cached. */
export async function readAhead(campaign: Campaign, pace: Pace): Promise<void> {
  const take = async (...steps: ((campaign: Campaign) => unknown)[]): Promise<void> => {
    for (const step of steps) {
      await pace();
      step(campaign);
    }
  };
  await take(auditedNotes, recordsOf, knownNames, matcherOf, notesByWord);
  await readNotes(campaign, pace);
  for (const record of recordsOf(campaign).keys()) {
    await pace();
    playedCastOf(campaign, record);
  }
  await take(auditedRelationships, sightingsOf, stagesOf, namesOf, cluesOf, conclusionsOf, linkedFiles);
}
