import { hasType } from "../../../../campaign/campaign";
import { sightingsOf } from "../../../../campaign/claims/cast";
import { notesWhere } from "../../../../campaign/claims/reading/caches";
import { keyIn, wordsIn } from "../../../../campaign/claims/reading/fields";
import { CREATED_KEYS, sessionInField } from "../../../../campaign/claims/reading/play";
import { writtenNumberOf } from "../../../../campaign/sessions/references";
import { evidenceAt, inField } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { setField } from "../../fixes";
import type { Fault, Rule } from "../../rule";

const stamped = notesWhere(
  (campaign, entity) => keyIn(entity, ...CREATED_KEYS) !== undefined && hasType(campaign, entity, "entity"),
);

export const createdSession: Rule = {
  name: "created-session",
  mode: "canon",
  why: "You would misjudge how long the players have known of it.",
  check: (campaign) =>
    stamped(campaign).flatMap((entity): Fault[] => {
      const field = keyIn(entity, ...CREATED_KEYS);
      const stated = field && sessionInField(campaign, entity, field);
      const first = typeof stated === "number" && sightingsOf(campaign, entity)[0];
      if (!field || !first) return [];
      const source = wordsIn(entity, "source");
      const number = writtenNumberOf(first.session);
      if (number === undefined) return [];
      // A prepared note may be written some sessions before it first appears.
      if (source === "backstory" || number === stated || (number > stated && source !== "play")) return [];
      return [
        {
          subject: entity.path,
          severity: number < stated ? "warning" : "info",
          title: `${entity.name} has ${field} ${stated}, but first appears in session ${number}`,
          evidence: [inField(entity, field), evidenceAt(first)],
          fixes: [setField(entity, field, number), setField(entity, "source", "backstory")],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "A `createdSession` later than the first played session that names the note, or with `source: play`, earlier.",
  examples: [
    {
      when: "someone appears before they were introduced",
      notes: { "NPCs/Maud": note({ createdSession: "Session 3" }), "Session 1": played("We met Maud.") },
      quiet: {
        "she is backstory": { "NPCs/Maud": note({ createdSession: 3, source: "backstory" }) },
        "only your own notes name her": { "Session 1": played("## GM Notes\n\nMaud is watching.") },
      },
    },
  ],
});
