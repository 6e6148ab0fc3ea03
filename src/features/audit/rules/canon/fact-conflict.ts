import { paced } from "../../../../basics/paced";
import { note, played, type RuleDocs } from "../../example";
import { conflictFault } from "../../reading/conflict-fault";
import { conflictsOf } from "../../reading/conflicts";
import type { Rule } from "../../rule";

export const factConflict: Rule = {
  name: "fact-conflict",
  mode: "canon",
  why: "You will tell players one thing this week and the other the next.",
  check: async (campaign, pace) =>
    (await paced(conflictsOf.steps(campaign), pace))
      .filter(({ outdated }) => !outdated)
      .map((conflict) => conflictFault(campaign, conflict)),
};

export const docs = (): RuleDocs => ({
  finds:
    "An age, status, ancestry, trade, class, hair or eye colour, kinship, place, holder, leader, owner, founder, allegiance or date of birth, death or founding that is stated differently in properties, in `**Age:** 62` lines, in tables or in plain sentences, in one note or across notes.",
  examples: [
    {
      when: "a note gives two ages",
      notes: { "NPCs/Maud": note({ age: 66 }, "- **Age:** 62") },
      quiet: {
        "one is a range that holds the other": { "NPCs/Maud": note({ age: 66 }, "- **Age:** mid-60s") },
        "the other is a secret": { "NPCs/Maud": note({ age: 66 }, "## GM Notes\n\n**Age:** 300") },
        "the other is someone else's": { "NPCs/Maud": note({ age: 66 }, "## Family\n\nHer son.\n**Age:** 30") },
      },
      answer: "64",
    },
    {
      when: "another note disagrees",
      notes: { "NPCs/Maud": "**Age:** 66", "Places/Saltmere": "Maud, aged 41, keeps the ledger." },
      quiet: { "it is hearsay": { "Places/Saltmere": "Some believe that Maud is 41 years old." } },
      answer: "64",
    },
    {
      when: "two sentences give someone with no note two ancestries",
      notes: {
        "Places/Mill": "Fenwick Oar, a gruff dwarf, mends the wheel.",
        "Session 1": played("- we meet Fenwick, a halfling"),
      },
      quiet: { "he has changed": { "Session 1": played("- Fenwick is now a halfling") } },
      answer: "gnome",
    },
    {
      when: "a note of no type has a line that contradicts another",
      notes: { "Aldous Strand": "Born in 1868 in Saltmere.", Timeline: "- 1875 - Aldous is born" },
      quiet: { "it is his son": { Timeline: "- 1875 - Aldous's son is born" } },
      answer: "1870",
    },
    {
      when: "an only child has a sister",
      notes: { "NPCs/Osk": "Osk is an only child.", "Session 1": played("We meet Osk's sister, Idony.") },
      quiet: { "she is his cousin": { "Session 1": played("We meet Osk's cousin, Idony.") } },
    },
    {
      when: "a sister is also a mother",
      notes: { "NPCs/Maud": "She is the sister of [[Osk]].", "NPCs/Osk": "Osk is Maud's son." },
      quiet: { "both sides agree": { "NPCs/Osk": "Osk is Maud's brother." } },
    },
    {
      when: "a guild has two leaders",
      notes: {
        "Factions/Lamplighters": "**Leader:** Maud Tarrow",
        "Session 1": played("Orla Venn leads the Lamplighters."),
      },
      quiet: { "it has changed hands": { "Session 1": played("Orla Venn now leads the Lamplighters.") } },
      answer: "Odile Crake",
    },
    {
      when: "a table puts someone in another place",
      notes: {
        "NPCs/Maud": note({ relationships: [{ target: "[[Saltmere]]", type: "located_at" }] }),
        "Places/Saltmere": "",
        "Places/Highgate": "",
        Cast: "| Name | Location |\n| --- | --- |\n| [[Maud]] | Highgate |",
      },
      quiet: { "one place is part of the other": { "Places/Highgate": note({ part_of: "[[Saltmere]]" }) } },
    },
    {
      when: "two people hold one item",
      notes: {
        "Items/Tide Key": note({ currentHolder: "[[Maud]]" }),
        "NPCs/Maud": "",
        "NPCs/Osk": "[[Osk]] carries the [[Tide Key]].",
      },
      quiet: {
        "that was some sessions ago": {
          "NPCs/Osk": "",
          "Session 1": played("[[Osk]] carries the [[Tide Key]]."),
          "Session 2": played("He sold the Tide Key."),
        },
      },
      answer: "[[Maud]]",
    },
  ],
});
