import { addTo } from "../../../basics/collections";
import { loadReadings, placeOfQuote, saveReadings, type ModelClaim } from "../../../campaign/claims/model-readings";
import { auditedNotes } from "../../../campaign/claims/reading/notes";
import { readClaims } from "../../../campaign/claims/table";
import type { Entity } from "../../../campaign/entity";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { withModel } from "../../../commands/model-access";
import { count } from "../../../text/phrasing";
import { batchesOf, markOf, requestFor, rosterOf, textToRead } from "../deep-check/request";
import { readScope } from "../scope";
import { audit } from "./audit";

export function deepCheck(job: Job, input: Input): Promise<Outcome> {
  return withModel(job, input, async (model) => {
    job.progress("Gathering what changed");
    const campaign = await job.campaign();
    const scope = readScope(campaign, textInput(input, "scope"));
    const stored = Object.entries(await loadReadings(job.storage));
    const readings = Object.fromEntries(stored.filter(([path]) => campaign.byPath.has(path)));
    const fresh = input.all === true;
    const notes = auditedNotes(campaign).filter(
      (entity) =>
        scope.holds(entity.path) &&
        textToRead(entity) !== "" &&
        (fresh || readings[entity.path]?.mark !== markOf(entity)),
    );
    const batches = batchesOf(campaign, notes);

    await readClaims(campaign, job.pace);
    const roster = rosterOf(campaign);

    const unanswered = new Set(batches);
    const found = new Map<Entity, ModelClaim[]>();
    let [read, dropped] = [0, 0];
    try {
      await model.askEach(
        batches.map((batch) => ({ ...requestFor(batch, roster), fresh })),
        ({ claims }, index) => {
          const batch = batches[index] ?? [];
          unanswered.delete(batch);
          for (const { note, ...claim } of claims) {
            const entity = batch[note]?.entity;
            if (entity && placeOfQuote(campaign, entity.note, claim.quote)) addTo(found, entity, claim);
            else dropped++;
          }
        },
      );
    } finally {
      // A long note counts as read only once every piece of it is.
      const unread = new Set([...unanswered].flat().map(({ entity }) => entity));
      for (const entity of notes.filter((one) => !unread.has(one))) {
        readings[entity.path] = { mark: markOf(entity), claims: found.get(entity) ?? [] };
        read++;
      }
      await saveReadings(job.storage, readings);
    }

    const outcome = await audit(job, input);
    const summary = [
      notes.length > 0
        ? `The model read ${read} of ${count(notes.length, "note")}.`
        : "Nothing has changed since the last deep check.",
      ...(dropped > 0 ? [`Left out ${count(dropped, "claim")} that the notes do not bear out.`] : []),
    ];
    // The summary has the cost, and what to do with exported requests.
    return { ...outcome, summary: [...summary, ...outcome.summary], tab: undefined };
  });
}
