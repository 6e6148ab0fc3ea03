import { note, related, type RuleDocs } from "../../example";
import { removeRelationship } from "../../fixes";
import { atRelationship, describe, findTwo, subjectOf, tiesBetween, tiesOf, type Tie } from "../../reading/ties";
import type { Fault, Rule } from "../../rule";

/** By type, those that already say it. */
const IMPLIED_BY: Record<string, string[]> = {
  knows: ["friend_of", "rival_of", "sibling_of", "spouse_of", "parent_of", "mentor_of", "employs"],
  kin_of: ["sibling_of", "spouse_of", "parent_of"],
};

export const redundantRelationship: Rule = {
  name: "redundant-relationship",
  mode: "graph",
  why: "When it changes, you will update one and miss the other.",
  check(campaign) {
    const groups = tiesBetween(campaign);
    const isSame = (a: Tie, b: Tie): boolean => a.type === b.type && (a.symmetric || a.subject === b.subject);
    const isMirror = (a: Tie, b: Tie): boolean => isSame(a, b) && a.written.from !== b.written.from;
    // Writing both sides is a fault only where it is the rare exception.
    const mirrorsAreRare =
      groups.filter((ties) => findTwo(ties, isMirror)).length * 10 <
      tiesOf(campaign).filter(({ symmetric }) => symmetric).length;
    const repeats = (a: Tie, b: Tie): boolean => {
      if (a.written.from !== b.written.from) return mirrorsAreRare && a.symmetric && isMirror(a, b);
      return isSame(a, b) || (IMPLIED_BY[b.type]?.includes(a.type) ?? false);
    };
    return groups.flatMap((ties): Fault[] => {
      const pair = findTwo(ties, repeats);
      if (!pair) return [];
      const [{ written: kept }, { written: extra }] = repeats(...pair) ? pair : [pair[1], pair[0]];
      const title = `"${describe(extra)}" is redundant beside "${describe(kept)}"`;
      return [
        {
          subject: subjectOf(extra),
          severity: "info",
          title,
          evidence: [extra, kept].map(atRelationship),
          fixes: [removeRelationship(extra)],
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A relationship that a note gives twice, or that a closer one implies.",
  examples: [
    {
      when: "a sister also knows her brother",
      notes: { "NPCs/Maud": related(["knows", "Osk"], ["sibling_of", "Osk"]), "NPCs/Osk": "" },
      quiet: { "the two say different things": { "NPCs/Maud": note({ fears: "[[Osk]]", sibling_of: "[[Osk]]" }) } },
    },
  ],
});
