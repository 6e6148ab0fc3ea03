import { note, type RuleDocs } from "../../example";
import { repoint } from "../../fixes";
import { linkEvidence, troubledLinks } from "../../reading/links";
import type { Fault, Rule } from "../../rule";

/** With more targets than this, it is the vault's habit and not a slip. */
const FEW = 10;

export const aliasLink: Rule = {
  name: "alias-link",
  mode: "graph",
  why: "The site follows it, but Obsidian does not: a click makes an empty note.",
  check: (campaign) =>
    troubledLinks(campaign, "alias").map((uses, _, all): Fault => {
      const [{ target, path = "" }] = uses;
      const name = campaign.byPath.get(path)?.note.name;
      return {
        subject: target.toLowerCase(),
        severity: all.length > FEW ? "info" : "warning",
        title: `The link to "${target}" finds ${name} only by an alias or another spelling`,
        evidence: linkEvidence(uses),
        fixes: [{ label: `Link to ${name}, with the same words`, apply: (draft) => repoint(draft, uses, path, true) }],
      };
    }),
};

export const docs = (): RuleDocs => ({
  finds: "A link that matches an alias, or a file name with underscores or hyphens, and so does not work in Obsidian.",
  examples: [
    {
      when: "the file has an underscore",
      notes: { Maud: "| Home |\n| --- |\n| [[Old Mill]] |", Old_Mill: "" },
      quiet: { "the link has it too": { Maud: "[[Old_Mill|Old Mill]]" } },
    },
    {
      when: "it is an alias",
      notes: { Osk: "He owes [[The Clerk]].", Maud: note({ aliases: ["The Clerk"] }) },
      quiet: { "the alias is its label": { Osk: "He owes [[Maud|The Clerk]]." } },
    },
  ],
});
