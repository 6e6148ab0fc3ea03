import { groupBy } from "../../../../basics/collections";
import { named } from "../../../../campaign/campaign";
import { currentPcs } from "../../../../campaign/people/party";
import { uncountedNames } from "../../../../campaign/stats/records";
import { replaceLinks } from "../../../../markdown/links";
import { wordsOf } from "../../../../text/fold";
import { createSpellingIndex } from "../../../../text/spelling";
import { atOffset } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

export const uncountedName: Rule = {
  name: "uncounted-name",
  mode: "names",
  why: "The statistics leave out what stands under it.",
  check(campaign) {
    const party = createSpellingIndex(currentPcs(campaign).flatMap(({ name }) => wordsOf(name).split(" ")));
    // An NPC's rolls and kills are not meant to count.
    const strangers = uncountedNames(campaign).filter(({ name }) => named(campaign, replaceLinks(name)).length === 0);
    return [...groupBy(strangers, ({ name }) => replaceLinks(name))].map(([name, uses]): Fault => ({
      subject: name,
      cause: `name ${wordsOf(name)}`,
      severity: wordsOf(name)
        .split(" ")
        .some((word) => party.near(word).length > 0)
        ? "warning"
        : "info",
      title: `"${name}" has rolls or kills, but is no player character`,
      evidence: uses.map(({ entity }) => atOffset(entity, Math.max(0, entity.note.text.indexOf(name)))),
    }));
  },
};

const rollsBy = (who: string): string => note({ type: "rolls" }, `| Who | Total |\n| - | - |\n| ${who} | 12 |`);

export const docs = (): RuleDocs => ({
  finds:
    "A roller or a killer who is no player character, no player and no note. It is a warning if the name is nearly a PC's.",
  examples: [
    {
      when: "a row of rolls misspells a PC",
      notes: { "PCs/Brakka": "", Dice: rollsBy("Braka") },
      quiet: { "it is spelt right": { Dice: rollsBy("Brakka") }, "it is the GM": { Dice: rollsBy("GM") } },
    },
  ],
});
