import { linkTo } from "../../../../campaign/editing/relink";
import { flagOf, itemsOf } from "../../../../vault/values";
import { related, type RuleDocs } from "../../example";
import { atRelationship, describe, subjectOf, edgesBetween, edgesOf, type Edge } from "../../reading/relationships";
import type { Fault, Fix, Rule } from "../../rule";

function mirror({ written: { from, field, details }, object, type }: Edge): Fix {
  return {
    label: `Add it to ${object.name}`,
    apply(draft) {
      const target = linkTo(draft, from.path);
      const known = itemsOf(draft.properties(object.path)[field]);
      // What is secret on one side stays so on the other.
      draft.setProperties(object.path, {
        [field]: [...known, details ? { ...details, target, type, description: undefined } : target],
      });
    },
  };
}

export const oneSidedRelationship: Rule = {
  name: "one-sided-relationship",
  mode: "graph",
  why: "This vault writes mutual relationships on both notes, so reading the other you would miss it.",
  check(campaign) {
    const mutual = edgesOf(campaign).filter(({ symmetric, written }) => symmetric || flagOf(written.details?.mutual));
    const answered = new Set(
      edgesBetween(campaign).flatMap((edges) =>
        edges.filter((edge) => edges.some(({ written }) => written.from !== edge.written.from)),
      ),
    );
    const oneSided = mutual.filter((edge) => !answered.has(edge));
    const bothSides = (mutual.length - oneSided.length) / 2;
    return oneSided
      .filter(({ written }) => bothSides >= oneSided.length || flagOf(written.details?.mutual))
      .map((edge): Fault => ({
        subject: subjectOf(edge.written),
        severity: "info",
        title: `"${describe(edge.written)}" is one-sided`,
        evidence: [atRelationship(edge.written), { path: edge.object.path }],
        fixes: [mirror(edge)],
      }));
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "A mutual relationship written on one note only, in a vault that writes at least half of them on both. Elsewhere once is enough.",
  examples: [
    {
      when: "one pair is written twice and another once",
      notes: {
        "NPCs/Maud": related(["sibling_of", "Osk"], ["allied_with", "Pell"]),
        "NPCs/Osk": related(["sibling_of", "Maud"]),
        "NPCs/Pell": "",
      },
      quiet: { "each is written once": { "NPCs/Osk": "" } },
    },
  ],
});
