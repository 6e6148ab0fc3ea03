import { played, type RuleDocs } from "../../example";
import { proseFaults } from "../../reading/prose";
import type { Rule } from "../../rule";

export const malformedProse: Rule = {
  name: "malformed-prose",
  mode: "canon",
  why: "The site cannot show it.",
  check: (campaign, pace) => proseFaults(campaign, "MALFORMED", pace),
};

export const docs = (): RuleDocs => ({
  finds: "Prose that the plugin once wrote, and that is now in a shape that cannot be shown.",
  examples: [
    {
      when: "a summary has become a table",
      notes: {
        "Session 1": played("We sailed.", { vault_id: "s1", summary: { text: "They sailed." } }),
        "_meta/ledger.json": '{ "s1": { "summary": "0" } }',
      },
      quiet: { "it is text": { "Session 1": played("We sailed.", { vault_id: "s1", summary: "They sailed." }) } },
    },
  ],
});
