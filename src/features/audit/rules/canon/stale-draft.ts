import { sessionsWith } from "../../../../campaign/claims/cast";
import { notesWhere } from "../../../../campaign/claims/reading/caches";
import { canonStatusPlace } from "../../../../campaign/claims/reading/fields";
import { hasAnyType } from "../../../../campaign/claims/reading/notes";
import { currentAsOf, sessionsSince, SEVERAL_SESSIONS } from "../../../../campaign/claims/reading/play";
import { count } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, played, quietSessions, type RuleDocs } from "../../example";
import { setCanon } from "../../fixes";
import type { Fault, Rule } from "../../rule";

const drafts = notesWhere((_, { canon }) => canon === "DRAFT");

export const staleDraft: Rule = {
  name: "stale-draft",
  mode: "canon",
  why: "You cannot tell at a glance whether it is true. Confirm it, or retire it.",
  check: (campaign) =>
    drafts(campaign).flatMap((entity): Fault[] => {
      if (hasAnyType(campaign, entity, "session-plan", "scene")) return [];
      const [firstSeen] = sessionsWith(campaign, entity);
      const since = currentAsOf(campaign, entity) ?? firstSeen;
      const age = since === undefined ? 0 : sessionsSince(campaign, since);
      if (age < SEVERAL_SESSIONS) return [];
      return [
        {
          subject: entity.path,
          severity: firstSeen === undefined ? "info" : "warning",
          title: `${entity.name} is still a DRAFT`,
          detail: `It has been one for ${count(age, "played session")}.`,
          evidence: [evidenceAt(canonStatusPlace(entity))],
          fixes: [setCanon(entity, "AUTHORITATIVE"), setCanon(entity, "SUPERSEDED")],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "A DRAFT that three or more played sessions have passed by. It is a warning once players have met it.",
  examples: [
    {
      when: "a draft dates from three sessions ago",
      notes: {
        "NPCs/Maud": note({ source_confidence: "DRAFT", createdSession: 1 }),
        "Session 1": played("[[Maud]]"),
        ...quietSessions(2, 4),
      },
      quiet: {
        "it was updated since": { "NPCs/Maud": note({ canon_status: "DRAFT", createdSession: 1, asOfSession: "3" }) },
      },
    },
  ],
});
