import { unique } from "../../../../basics/collections";
import { count } from "../../../../text/phrasing";
import { played, type RuleDocs } from "../../example";
import { proseEvidence, proseProblems } from "../../reading/prose";
import type { Rule } from "../../rule";

export const missingProse: Rule = {
  name: "missing-prose",
  mode: "canon",
  why: "The chronicle has gaps there. Run Write missing prose, or fill it in.",
  async check(campaign, pace) {
    const problems = await proseProblems(campaign, "MISSING", pace);
    if (problems.length === 0) return [];
    const title = `Prose is MISSING in ${count(unique(problems.map(({ path }) => path)).length, "note")}`;
    const evidence = problems.map((problem) => proseEvidence(campaign, problem));
    // The gaps change with every session, and a GM who does not mind them should have to say so only once.
    return [{ subject: "", severity: "info", title, evidence, staysDismissed: true }];
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "Titles, summaries, epithets and verses that have not been written, in a vault that the plugin has filed into.",
  examples: [
    {
      when: "an ingested session has no summary",
      notes: { "Session 1": played("We sailed.", { vault_id: "s1" }) },
      quiet: {
        "it has its prose": {
          "Session 1": played("We sailed.", { vault_id: "s1", title: "Away", summary: "They sailed." }),
        },
        "the vault keeps no chronicle": { "Session 1": played("We sailed.") },
      },
    },
  ],
});
