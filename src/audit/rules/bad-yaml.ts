import { storyNotes } from "../../campaign/campaign";
import type { Rule } from "../rule";

export const badYaml: Rule = {
  name: "bad-yaml",
  mode: "graph",
  check: (campaign) =>
    storyNotes(campaign).flatMap(({ note: { problem }, path, name }) =>
      problem
        ? {
            subject: path,
            severity: "warning",
            title: `${name} cannot be read`,
            detail: `${problem.message} Until then it is hidden from players and never changed.`,
            evidence: [{ path, line: problem.line }],
          }
        : [],
    ),
  examples: [
    { fires: true, notes: { "Maud.md": "---\nage: 1\nage: 2\n---\n" } },
    { fires: false, notes: { "Maud.md": "---\nage: 1\n---\n" } },
  ],
};
