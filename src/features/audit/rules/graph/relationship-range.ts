import type { Campaign } from "../../../../campaign/campaign";
import { hasAnyType } from "../../../../campaign/claims/reading/notes";
import type { Entity } from "../../../../campaign/entity";
import { note, related, type RuleDocs } from "../../example";
import { removeRelationship } from "../../fixes";
import { atRelationship, describe, subjectOf, edgesOf } from "../../reading/relationships";
import type { Fault, Rule } from "../../rule";

/** A note of no known type may be anything. */
function misfit(campaign: Campaign, entity: Entity, allowed: string[]): string | undefined {
  if (allowed.length === 0 || hasAnyType(campaign, entity, ...allowed) || !campaign.schema.types.has(entity.type ?? ""))
    return undefined;
  if (entity.type === "index" || entity.type === "session-plan") return undefined;
  return `${entity.name} is of type ${entity.type}, where _meta/relationship-types.md expects ${allowed.join(" or ")}.`;
}

export const relationshipRange: Rule = {
  name: "relationship-range",
  mode: "graph",
  why: "It is probably the wrong way round, or points at the wrong note.",
  check: (campaign) =>
    edgesOf(campaign).flatMap(({ written, definition, subject, object }): Fault[] => {
      const detail =
        definition && (misfit(campaign, subject, definition.from) ?? misfit(campaign, object, definition.to));
      // The schema has `leads_to` for clues, but GMs also use it for events, places and threads.
      if (!detail || (definition.name === "leads_to" && hasAnyType(campaign, subject, "event", "location", "thread")))
        return [];
      const title = `"${describe(written)}" joins the wrong types of note`;
      return [
        {
          subject: subjectOf(written),
          severity: "warning",
          title,
          detail,
          evidence: [atRelationship(written)],
          fixes: [removeRelationship(written)],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "A relationship whose ends are not of the types that its `from` and `to` allow.",
  examples: [
    {
      when: "someone is a member of a town",
      notes: { "NPCs/Maud": related(["member_of", "Saltmere"]), "Places/Saltmere": "" },
      quiet: {
        "it is written from the other side": { "NPCs/Maud": "", "Places/Saltmere": note({ location_of: "[[Maud]]" }) },
      },
    },
  ],
});
