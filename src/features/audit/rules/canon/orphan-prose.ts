import { note, type RuleDocs } from "../../example";
import { proseFaults } from "../../reading/prose";
import type { Rule } from "../../rule";

export const orphanProse: Rule = {
  name: "orphan-prose",
  mode: "canon",
  why: "Players lose a piece of the chronicle.",
  check: (campaign, pace) => proseFaults(campaign, "ORPHAN", pace),
};

export const docs = (): RuleDocs => ({
  finds: "Prose whose subject is gone, or that was written from text that players no longer see.",
  examples: [
    {
      when: "a verse's hero has no note",
      notes: { "Kills/Ogre": note({ type: "kill", killer: "Pell", verse: "Down it went." }) },
      quiet: { "he has one": { "PCs/Pell": "" } },
    },
  ],
});
