import { hasType, ofType } from "../../campaign/campaign";
import { allRelationships } from "../../campaign/graph";
import { groupBy } from "../../vault/collections";
import { count } from "../../vault/text";
import type { Rule } from "../rule";

const CONCLUSION = { "Maud did it.md": "---\ntype: conclusion\n---\n" };
const CLUE = '---\ntype: clue\nleads_to: "[[Maud did it]]"\n---\n';

export const threeClues: Rule = {
  name: "three-clues",
  mode: "clues",
  check(campaign) {
    const leads = allRelationships(campaign).filter(
      ({ type, from }) => type === "leads_to" && hasType(campaign, from, "clue"),
    );
    const cluesTo = groupBy(leads, ({ to }) => to);
    return ofType(campaign, "conclusion").flatMap((conclusion) => {
      const clues = cluesTo.get(conclusion) ?? [];
      if (clues.length >= 3) return [];
      return {
        subject: conclusion.path,
        severity: clues.length < 2 ? "critical" : "warning",
        title: `${conclusion.name} has ${count(clues.length, "clue")}`,
        detail: "Players miss one clue and misread another, so a conclusion needs three.",
        evidence: [{ path: conclusion.path }, ...clues.map(({ from, field }) => ({ path: from.path, field }))],
      };
    });
  },
  examples: [
    { fires: true, notes: { ...CONCLUSION, "Ink.md": CLUE } },
    { fires: false, notes: { ...CONCLUSION, "Ink.md": CLUE, "Boots.md": CLUE, "Ledger.md": CLUE } },
  ],
};
