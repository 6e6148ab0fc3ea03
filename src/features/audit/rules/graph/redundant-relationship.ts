import { note, related, type RuleDocs } from "../../example";
import { removeRelationship } from "../../fixes";
import {
  atRelationship,
  describe,
  findPair,
  subjectOf,
  edgesBetween,
  edgesOf,
  type Edge,
} from "../../reading/relationships";
import type { Fault, Rule } from "../../rule";

/** For each vague type of relationship, the closer ones that imply it. */
const IMPLIED_BY: Record<string, string[]> = {
  knows: ["friend_of", "rival_of", "sibling_of", "spouse_of", "parent_of", "mentor_of", "employs"],
  kin_of: ["sibling_of", "spouse_of", "parent_of"],
};

export const redundantRelationship: Rule = {
  name: "redundant-relationship",
  mode: "graph",
  why: "When it changes, you will update one and miss the other.",
  check(campaign) {
    const groups = edgesBetween(campaign);
    const isSame = (a: Edge, b: Edge): boolean => a.type === b.type && (a.symmetric || a.subject === b.subject);
    const isMirror = (a: Edge, b: Edge): boolean => isSame(a, b) && a.written.from !== b.written.from;
    // Writing both sides is a fault only where it is the rare exception.
    const mirrorsAreRare =
      groups.filter((edges) => findPair(edges, isMirror)).length * 10 <
      edgesOf(campaign).filter(({ symmetric }) => symmetric).length;
    const repeats = (a: Edge, b: Edge): boolean => {
      if (a.written.from !== b.written.from) return mirrorsAreRare && a.symmetric && isMirror(a, b);
      return isSame(a, b) || (IMPLIED_BY[b.type]?.includes(a.type) ?? false);
    };
    return groups.flatMap((edges): Fault[] => {
      const pair = findPair(edges, repeats);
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
