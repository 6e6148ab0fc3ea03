import type { Campaign } from "../../campaign/campaign";
import type { Pace } from "../../vault/pace";
import { linksOf } from "./links";
import { auditedNotes } from "./notes";
import { playedCastOf, recordsOf } from "./play";
import { statementsIn } from "./statements";

/** Does the slow reading a note at a time, so that the app can draw in between. The rules find it cached. */
export async function readAhead(campaign: Campaign, pace: Pace): Promise<void> {
  const records = recordsOf(campaign);
  for (const entity of auditedNotes(campaign)) {
    const pause = pace();
    if (pause) await pause;
    linksOf(campaign, entity);
    statementsIn(campaign, entity);
    if (records.has(entity)) playedCastOf(campaign, entity);
  }
}
