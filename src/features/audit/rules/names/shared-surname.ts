import { groupBy } from "../../../../basics/collections";
import { notesAt } from "../../../../campaign/claims/reading/notes";
import { capitalize, listed } from "../../../../text/phrasing";
import { note, type RuleDocs } from "../../example";
import { setField } from "../../fixes";
import { acrossCasts, areKin, areSerial, type Name } from "../../reading/names";
import type { Fault, Rule } from "../../rule";

/** The last word of a name. "Osk the Bold" and "Maud of Saltmere" have no surname. */
function surnameOf({ key }: Name): string {
  const words = key.split(" ");
  return words.length < 2 || words.includes("the") || words.includes("of") ? "" : (words.at(-1) ?? "");
}

const families = acrossCasts((people) => [...groupBy(people, surnameOf)].filter(([, names]) => names.length > 1));

export const sharedSurname: Rule = {
  name: "shared-surname",
  mode: "names",
  why: "Players will take them for family. If they are, say so in a relationship.",
  check: (campaign) =>
    families(campaign).flatMap(([surname, names]): Fault[] => {
      if (surname.length < 3 || /\d/.test(surname)) return [];
      const [first, ...rest] = notesAt(
        campaign,
        names.filter((name, i) => i === 0 || !areSerial(name.key, names[0]?.key ?? "")).map(({ path }) => path),
      );
      const strangers = rest.filter((other) => first && !areKin(campaign, first, other));
      if (!first || strangers.length === 0) return [];
      const all = [first, ...strangers];
      const marks = all.map((entity) => setField(entity, "family", capitalize(surname)));
      return [
        {
          subject: surname,
          cause: `names ${all
            .map(({ path }) => path)
            .sort()
            .join(" ")}`,
          // Most often they are family, and the GM knows it.
          severity: "info",
          title: `${listed(all.map(({ name }) => name))} share a surname`,
          evidence: all.map(({ path }) => ({ path })),
          fixes: [
            { label: "Mark them as one family", apply: (...given) => marks.forEach((mark) => mark.apply(...given)) },
          ],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "People with one surname whom nothing marks as kin.",
  examples: [
    {
      when: "two strangers share one",
      notes: { "NPCs/Maud Tarrow": "", "NPCs/Captain Osk Tarrow": "" },
      quiet: { "a property marks them": { "NPCs/Maud Tarrow": note({ brother: "[[Captain Osk Tarrow]]" }) } },
    },
  ],
});
