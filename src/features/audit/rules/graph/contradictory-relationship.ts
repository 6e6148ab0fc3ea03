import { note, related, type RuleDocs } from "../../example";
import { removeRelationship } from "../../fixes";
import { atRelationship, describe, findPair, subjectOf, edgesBetween, type Edge } from "../../reading/relationships";
import type { Fault, Rule } from "../../rule";

const FRIENDLY = ["allied_with", "friend_of", "ally_of"];
const HOSTILE = ["enemy_of", "at_war_with"];
/** Two people are at most one of these to each other. */
const KINSHIP = ["parent_of", "sibling_of", "spouse_of"];
/** These cannot hold in both directions. */
const ONE_WAY = [
  "parent_of",
  "part_of",
  "located_at",
  "member_of",
  "leads",
  "rules",
  "employs",
  "serves",
  "commands",
  "owns",
  "created",
  "caused",
];

function contradict(a: Edge, b: Edge): boolean {
  // A secret, former or pretended relationship may contradict another on purpose.
  if ([a, b].some(({ written }) => /secret|former|pretend|gm_only":true/i.test(JSON.stringify(written.details ?? ""))))
    return false;
  if (a.type === b.type) return ONE_WAY.includes(a.type) && a.subject !== b.subject;
  return (
    (FRIENDLY.includes(a.type) && HOSTILE.includes(b.type)) || (KINSHIP.includes(a.type) && KINSHIP.includes(b.type))
  );
}

export const contradictoryRelationship: Rule = {
  name: "contradictory-relationship",
  mode: "graph",
  why: "You would play it one way or the other, by which note you had open.",
  check: (campaign) =>
    edgesBetween(campaign).flatMap((edges): Fault[] => {
      const pair = findPair(edges, contradict)?.map(({ written }) => written);
      if (!pair) return [];
      return [
        {
          subject: pair.map(subjectOf).join(" "),
          severity: "warning",
          title: pair.map((written) => `"${describe(written)}"`).join(" contradicts "),
          evidence: pair.map(atRelationship),
          fixes: pair.map(removeRelationship).reverse(),
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "Two notes that are both allies and enemies, two kinds of kin, or each the other's parent, leader or part.",
  examples: [
    {
      when: "an ally is an enemy",
      notes: { "NPCs/Maud": related(["allied_with", "Osk"]), "NPCs/Osk": note({ enemy_of: "[[Maud]]" }) },
      quiet: {
        "that was in another era": {
          "NPCs/Maud": note({ relationships: [{ target: "[[Osk]]", type: "allied_with", era: "the war" }] }),
        },
      },
    },
    {
      when: "each is the other's parent",
      notes: { "NPCs/Maud": related(["parent_of", "Osk"]), "NPCs/Osk": related(["parent_of", "Maud"]) },
      quiet: { "one is the child": { "NPCs/Osk": related(["child_of", "Maud"]) } },
    },
  ],
});
