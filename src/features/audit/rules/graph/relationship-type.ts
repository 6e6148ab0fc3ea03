import { groupBy, unique } from "../../../../basics/collections";
import { UserError } from "../../../../basics/errors";
import type { Relationship } from "../../../../campaign/graph";
import { createSpellingIndex } from "../../../../text/spelling";
import { related, type RuleDocs } from "../../example";
import { changeEntry } from "../../fixes";
import { atRelationship, auditedRelationships } from "../../reading/relationships";
import type { Fault, Fix, Rule } from "../../rule";

const GENERIC = /^(|(related|associated|connected|linked|involved)(_to|_with)?|relation(ship)?|other|misc)$/;

function retype(uses: Relationship[], known: string[], type?: string): Fix {
  return {
    label: type ? `Call it ${type}` : "Give it another type",
    asks: type ? undefined : "Type",
    apply(draft, _, answer) {
      if (!known.includes(type ?? answer))
        throw new UserError(`"${answer}" is not in _meta/relationship-types.md. Choose a type from there, or add it.`);
      for (const use of uses) changeEntry(draft, use, { ...use.details, type: type ?? answer });
    },
  };
}

export const relationshipType: Rule = {
  name: "relationship-type",
  mode: "graph",
  why: "Audits and the site can make nothing of it. Use a type from _meta/relationship-types.md, or add this one there.",
  check(campaign) {
    const known = unique(
      [...campaign.schema.relationships.values()].flatMap(({ name, inverse }) => [name, inverse ?? name]),
    );
    const byType = groupBy(
      auditedRelationships(campaign).filter(({ details }) => details),
      ({ type }) => type,
    );
    return [...byType].flatMap(([type, uses]): Fault[] => {
      const isGeneric = GENERIC.test(type);
      if (!isGeneric && known.includes(type)) return [];
      const likely = isGeneric
        ? undefined
        : (createSpellingIndex(known).near(type)[0] ?? known.find((name) => name.startsWith(`${type}_`)));
      return [
        {
          subject: type,
          severity: likely ? "warning" : "info",
          title: isGeneric
            ? `The relationship type "${type}" is too generic to say anything`
            : `The relationship type "${type}" is unknown`,
          evidence: uses.map(atRelationship),
          fixes: [...(likely ? [retype(uses, known, likely)] : []), retype(uses, known)],
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A type in a `relationships` list that the schema lacks, or that is as vague as `related_to`.",
  examples: [
    {
      when: "a type is misspelt",
      notes: { "NPCs/Maud": related(["freind_of", "Osk"]), "NPCs/Osk": "" },
      quiet: { "it is an inverse": { "NPCs/Maud": related(["Employed by", "Osk"]) } },
      answer: "rival_of",
    },
    {
      when: "it is generic",
      notes: { "NPCs/Maud": related(["associated_with", "Osk"]), "NPCs/Osk": "" },
      quiet: { "it is exact": { "NPCs/Maud": related(["owes", "Osk"]) } },
      answer: "owes",
    },
  ],
});
