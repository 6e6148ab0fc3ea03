import { isClosed } from "../../../../campaign/claims/reading/status";
import { clue, type RuleDocs } from "../../example";
import { conclusionsOf } from "../../reading/clues";
import type { Fault, Rule } from "../../rule";

export const unreachableConclusion: Rule = {
  name: "unreachable-conclusion",
  mode: "clues",
  why: "Players cannot get there except by guessing. Give it three clues.",
  check: (campaign) =>
    conclusionsOf(campaign).flatMap(({ entity, clues, otherLeads }): Fault[] => {
      if (!entity || clues.length + otherLeads > 0 || isClosed(entity)) return [];
      return [
        {
          subject: entity.path,
          cause: `${entity.path} alone`,
          severity: "critical",
          title: `No clue leads to ${entity.name}`,
          evidence: [{ path: entity.path }],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "A conclusion that no clue, scene or other conclusion leads to.",
  examples: [
    {
      when: "it has no clues",
      notes: { "Conclusions/Maud did it": "" },
      quiet: {
        "a clue leads to it": { "Clues/Ink": clue("Maud did it", "Office") },
        "it lists its own": { "Conclusions/Maud did it": "## Clues\n\n- Ink on her cuff" },
      },
    },
  ],
});
