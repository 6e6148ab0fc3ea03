import { groupBy, unique } from "../../../../basics/collections";
import { linkedIn } from "../../../../campaign/claims/reading/fields";
import { notesAt } from "../../../../campaign/claims/reading/notes";
import { untilNamesChange } from "../../../../campaign/name-cache";
import { listed } from "../../../../text/phrasing";
import { note, type RuleDocs } from "../../example";
import { rename, supersede } from "../../fixes";
import { areKin, namesOf, sharedScene } from "../../reading/names";
import type { Fault, Rule } from "../../rule";

const namesakes = untilNamesChange((campaign) =>
  [...groupBy(namesOf(campaign), ({ kind, key }) => `${kind} ${key.replaceAll(" ", "")}`)].filter(
    ([, group]) => group.length > 1,
  ),
);

export const duplicateName: Rule = {
  name: "duplicate-name",
  mode: "names",
  why: "Players will take them for one, and you may update the wrong note.",
  check: (campaign) =>
    namesakes(campaign).flatMap(([subject, names]): Fault[] => {
      const [first, ...rest] = notesAt(
        campaign,
        names.map(({ path }) => path),
      );
      if (!first) return [];
      // Every town may have its own Market.
      const [home] = linkedIn(campaign, first, "part_of", "parent_location");
      const others = rest.filter((other) =>
        first.type === "location"
          ? !home || (linkedIn(campaign, other, "part_of", "parent_location")[0] ?? home) === home
          : !areKin(campaign, first, other),
      );
      const [second] = others;
      if (!second) return [];
      const all = [first, ...others];
      const spellings = unique(all.map(({ name }) => name));
      return [
        {
          subject,
          cause: `names ${first.path} ${second.path}`,
          severity: sharedScene(campaign, first, second) ? "critical" : "warning",
          title:
            spellings.length > 1
              ? `${listed(spellings)} have the same name`
              : `${all.length} notes have the same name, ${first.name}`,
          evidence: all.map(({ path }) => ({ path })),
          fixes:
            others.length > 1
              ? []
              : [rename(second), rename(first), supersede(second, first), supersede(first, second)],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "People, places, factions or items with the same name, whatever their titles, accents and spacing.",
  examples: [
    {
      when: "two people differ by a title and an accent",
      notes: { "NPCs/Captain Ilesh": "", "NPCs/Ilésh": "" },
      quiet: {
        "they are marked as kin": { "NPCs/Ilésh": note({ child_of: "[[Captain Ilesh]]" }) },
        "one is superseded": { "NPCs/Ilésh": note({ canon_status: "SUPERSEDED" }) },
      },
      answer: "Moor",
    },
  ],
});
