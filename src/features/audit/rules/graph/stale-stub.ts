import { sessionsWith } from "../../../../campaign/claims/cast";
import { notesWhere } from "../../../../campaign/claims/reading/caches";
import { canonStatusPlace } from "../../../../campaign/claims/reading/fields";
import { currentAsOf, sessionsSince, SEVERAL_SESSIONS } from "../../../../campaign/claims/reading/play";
import { count } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { setCanon } from "../../fixes";
import type { Fault, Rule } from "../../rule";

const stubs = notesWhere((_, { canon }) => canon === "STUB");

export const staleStub: Rule = {
  name: "stale-stub",
  mode: "graph",
  why: "The next time it comes up you will have nothing to go on. Fill it in, or mark it as done.",
  check: (campaign) =>
    stubs(campaign).flatMap((entity): Fault[] => {
      const seen = sessionsWith(campaign, entity).length;
      const since = currentAsOf(campaign, entity);
      const age = since === undefined ? 0 : sessionsSince(campaign, since);
      if (seen < 2 && age < SEVERAL_SESSIONS) return [];
      return [
        {
          subject: entity.path,
          severity: "info",
          title: `${entity.name} is still a STUB`,
          detail:
            seen < 2 ? `It has been one for ${count(age, "played session")}.` : `It has come up in ${seen} sessions.`,
          evidence: [evidenceAt(canonStatusPlace(entity))],
          fixes: [setCanon(entity, "AUTHORITATIVE")],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "A STUB that has come up in two played sessions, or whose session stamp is three sessions old.",
  examples: [
    {
      when: "players keep meeting a stub",
      notes: {
        "NPCs/Maud": note({ canon_status: "STUB" }),
        "Session 1": played("We met Maud."),
        "Session 2": played("Maud again."),
      },
      quiet: { "they met her once": { "Session 2": played() } },
    },
  ],
});
