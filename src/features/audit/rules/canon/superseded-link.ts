import { groupBy } from "../../../../basics/collections";
import type { Campaign } from "../../../../campaign/campaign";
import { linkedIn } from "../../../../campaign/claims/reading/fields";
import type { Entity } from "../../../../campaign/entity";
import { note, type RuleDocs } from "../../example";
import { repoint } from "../../fixes";
import { linkEvidence, troubledLinks } from "../../reading/links";
import type { Fault, Fix, Rule } from "../../rule";

/** The first note that is not superseded, following `superseded_by` from note to note. */
function successorOf(campaign: Campaign, old: Entity): Entity | undefined {
  const chain = new Set([old]);
  for (const entity of chain)
    for (const next of linkedIn(campaign, entity, "superseded_by").slice(0, 1)) chain.add(next);
  return [...chain].find(({ canon }) => canon !== "SUPERSEDED");
}

export const supersededLink: Rule = {
  name: "superseded-link",
  mode: "canon",
  why: "Following it at the table, you would read out what you have since retconned.",
  check: (campaign) =>
    [...groupBy(troubledLinks(campaign, "superseded").flat(), ({ path }) => path ?? "")].flatMap(
      ([path, links]): Fault[] => {
        const old = campaign.byPath.get(path);
        const successor = old && successorOf(campaign, old);
        const uses = links.filter(
          ({ source, field }) => source !== successor && !/^(supersedes|replaces)$/i.test(field ?? ""),
        );
        if (!old || uses.length === 0) return [];
        const fixes: Fix[] = successor
          ? [
              {
                label: `Link to ${successor.name} instead`,
                apply: (draft) => repoint(draft, uses, successor.path, true),
              },
            ]
          : [];
        return [
          {
            subject: path,
            severity: "warning",
            title: `${old.name} is superseded, but still linked to`,
            evidence: [...linkEvidence(uses), { path }],
            fixes,
          },
        ];
      },
    ),
};

export const docs = (): RuleDocs => ({
  finds: "Links to a SUPERSEDED note from any note but the one that replaces it.",
  examples: [
    {
      when: "a note links to a retconned one",
      notes: {
        "Old Mill": note({ canon_status: "SUPERSEDED", superseded_by: "[[Tide Mill]]" }),
        "Tide Mill": "It replaces [[Old Mill]].",
        Maud: note({ located_at: "[[Old Mill]]" }, "She sleeps at [[Old Mill|the mill]]."),
      },
      quiet: { "only its successor does": { Maud: "She sleeps at [[Tide Mill]]." } },
    },
  ],
});
