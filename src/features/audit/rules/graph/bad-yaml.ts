import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import type { RuleDocs } from "../../example";
import type { Rule } from "../../rule";

export const badYaml: Rule = {
  name: "bad-yaml",
  mode: "graph",
  why: "Until then the note is hidden from players, and never changed.",
  check: acrossNotes((_, { note: { problem, text }, path, name }) => {
    if (!problem || problem.isMerge) return [];
    const { line, message } = problem;
    const evidence = [{ path, line, quote: text.split("\n", line)[line - 1]?.trim() || undefined }];
    return [
      {
        subject: path,
        // Notes made from one faulty template share the fault.
        cause: `properties ${line} ${message}`,
        severity: "warning",
        title: `The properties of ${name} cannot be read`,
        detail: message,
        evidence,
      },
    ];
  }),
};

export const docs = (): RuleDocs => ({
  finds: "A note whose properties are not valid YAML, or that is not UTF-8 text.",
  examples: [
    {
      when: "a key stands twice",
      notes: { Maud: "---\nage: 1\nage: 2\n---\n" },
      quiet: { "it stands once": { Maud: "---\nage: 1\n---\n" } },
    },
  ],
});
