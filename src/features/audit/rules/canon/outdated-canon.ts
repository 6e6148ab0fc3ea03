import { paced } from "../../../../basics/paced";
import { note, played, type RuleDocs } from "../../example";
import { conflictFault } from "../../reading/conflict-fault";
import { conflictsOf } from "../../reading/conflicts";
import type { Rule } from "../../rule";

export const outdatedCanon: Rule = {
  name: "outdated-canon",
  mode: "canon",
  why: "The note is marked AUTHORITATIVE, so you will trust it at the table, but something newer contradicts it.",
  check: async (campaign, pace) =>
    (await paced(conflictsOf.steps(campaign), pace))
      .filter(({ outdated }) => outdated)
      .map((conflict) => conflictFault(campaign, conflict)),
};

export const docs = (): RuleDocs => ({
  finds:
    "An AUTHORITATIVE note that a played session, or a note with a later `asOfSession` or `lastUpdated`, contradicts.",
  examples: [
    {
      when: "someone who died in play is still alive in their note",
      notes: {
        "NPCs/Maud": note({ canon_status: "AUTHORITATIVE", status: "alive", asOfSession: "Session 1" }),
        "Session 2": played("[[Maud]] was killed on the quay."),
      },
      quiet: {
        "she nearly was": { "Session 2": played("[[Maud]] was nearly killed on the quay.") },
        "she was brought back": { "Session 3": played("The priest resurrected [[Maud]].") },
      },
      answer: "dead",
    },
  ],
});
