import type { Pace } from "../../../basics/pace";
import { paced } from "../../../basics/paced";
import type { Campaign } from "../../../campaign/campaign";
import { readNotes } from "../../../campaign/claims/reading/caches";
import { knownNames, matcherOf } from "../../../campaign/claims/reading/mentions";
import { auditedNotes } from "../../../campaign/claims/reading/notes";
import { recordsOf } from "../../../campaign/claims/reading/play";
import { relatedIn } from "../../../campaign/claims/relationships";
import { readClaims } from "../../../campaign/claims/table";
import { cluesOf, conclusionsOf } from "./clues";
import { linkedFiles } from "./links";
import { notesByWord } from "./name-words";
import { namesOf, scenesWithEach } from "./names";
import { auditedRelationships } from "./relationships";

/** Fills the audit's caches with pauses, so that the app can draw in between. The rules then find them ready. */
export async function readAhead(campaign: Campaign, pace: Pace): Promise<void> {
  const take = async (...steps: ((campaign: Campaign) => unknown)[]): Promise<void> => {
    for (const step of steps) {
      await pace();
      step(campaign);
    }
  };
  await take(auditedNotes, recordsOf, knownNames, matcherOf, notesByWord);
  await readNotes(campaign, pace);
  await readClaims(campaign, pace);
  await take(relatedIn, auditedRelationships, scenesWithEach, namesOf, cluesOf, conclusionsOf);
  await paced(linkedFiles.steps(campaign), pace);
}
