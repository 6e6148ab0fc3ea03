import { count, listed } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { askFor } from "../../fixes";
import { describeMove, movesOf } from "../../reading/journeys";
import type { Fault, Rule } from "../../rule";

export const fastTravel: Rule = {
  name: "fast-travel",
  mode: "timeline",
  why: "Players who have made that journey will ask how.",
  check: (campaign) =>
    movesOf(campaign).flatMap((move): Fault[] => {
      const { travellers, from, to, way } = move;
      // The most time that the two dates allow, counting both days whole.
      const available = to.happening.date.last - from.happening.date.first + 1;
      if (!way || way.days <= available) return [];
      const { evidence, ...rest } = describeMove(move);
      return [
        {
          ...rest,
          severity: "critical",
          title: `${listed(travellers.map(({ name }) => name))} cannot travel from ${from.place.name} to ${to.place.name} in time`,
          detail: `The way takes ${count(Math.ceil(way.days), "day")}, and the dates allow ${available}.`,
          evidence: [...evidence, evidenceAt(way.spot)],
          fixes: [askFor([to.happening], "Date", `Give another date for ${to.place.name}`)],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds:
    'A journey shorter than the vault allows. It reads "three days\' ride from Saltmere", "120 miles from Saltmere", tables and `distances` properties, with the fastest "24 miles a day" that any note gives.',
  examples: [
    {
      when: "120 miles take two days",
      notes: {
        "NPCs/Maud": "",
        "Places/Saltmere": "",
        "Places/Highgate": "It lies 120 miles north of [[Saltmere]].",
        Travel: "A coach makes 30 miles a day.",
        "Events/Regatta": note({ date: "1814-08-11", location: "[[Saltmere]]", participants: ["[[Maud]]"] }),
        "Events/Trial": note({ date: "1814-08-12", location: "[[Highgate]]", participants: ["[[Maud]]"] }),
      },
      quiet: {
        "the vault gives no speed": { Travel: "" },
        "a table gives a quicker way": { Travel: "| From | To | Days |\n| - | - | - |\n| Saltmere | Highgate | 2 |" },
      },
      answer: "1814-08-15",
    },
  ],
});
