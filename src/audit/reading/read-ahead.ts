import type { Campaign } from "../../campaign/campaign";
import type { Pace } from "../../vault/pace";
import { readNotes } from "./caches";
import { knownNames, matcherOf } from "./mentions";
import { auditedNotes } from "./notes";
import { playedCastOf, recordsOf } from "./play";

/** Does the slow reading in steps, so that the app can draw in between. The rules find it cached. */
export async function readAhead(campaign: Campaign, pace: Pace): Promise<void> {
  for (const step of [auditedNotes, recordsOf, knownNames, matcherOf]) {
    await pace();
    step(campaign);
  }
  await readNotes(campaign, pace);
  for (const record of recordsOf(campaign).keys()) {
    await pace();
    playedCastOf(campaign, record);
  }
}
