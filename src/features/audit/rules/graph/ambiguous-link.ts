import { unique } from "../../../../basics/collections";
import { named } from "../../../../campaign/campaign";
import { auditedNotes } from "../../../../campaign/claims/reading/notes";
import { wordsOf } from "../../../../text/fold";
import { folderOf, isInside } from "../../../../vault/paths";
import type { RuleDocs } from "../../example";
import { repoint } from "../../fixes";
import { linkEvidence, troubledLinks } from "../../reading/links";
import type { Fault, Fix, Rule } from "../../rule";

export const ambiguousLink: Rule = {
  name: "ambiguous-link",
  mode: "graph",
  why: "It may open the wrong note, and which one can change as you add more.",
  check(campaign) {
    const groups = troubledLinks(campaign, "ambiguous");
    const audited = new Set(groups.length > 0 ? auditedNotes(campaign).map(({ path }) => path) : []);
    return groups.flatMap((uses): Fault[] => {
      const [{ target, path: opened }] = uses;
      const all = opened ? campaign.vault.candidates(target) : named(campaign, target).map(({ path }) => path);
      const meanings = unique([...(opened ? [opened] : []), ...all.filter((path) => audited.has(path))]);
      // A note at the top of the vault has no longer path to be called by.
      const unsure = uses.filter(({ path }) => !path || path.includes("/"));
      if (meanings.length < 2 || unsure.length === 0) return [];
      const isBeside = unsure.every(
        ({ source, path }) => path && folderOf(source.path) && isInside(path, folderOf(source.path)),
      );
      const fixes = meanings
        .slice(0, 5)
        .map((path): Fix => ({ label: `Link to ${path}`, apply: (draft) => repoint(draft, unsure, path, true) }));
      if (unique(unsure.map(({ path }) => path)).length > 1) {
        const apply: Fix["apply"] = (draft) => unsure.forEach((use) => repoint(draft, [use], use.path ?? "", true));
        fixes.unshift({ label: "Spell out what each link opens now", apply });
      }
      return [
        {
          subject: wordsOf(target),
          severity: isBeside ? "info" : "warning",
          title: `The link to "${target}" is ambiguous`,
          detail: `It could mean ${meanings.slice(0, 5).join(" or ")}.`,
          evidence: [...linkEvidence(unsure), ...meanings.map((path) => ({ path }))],
          fixes,
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A link that fits several notes.",
  examples: [
    {
      when: "two notes have its name",
      notes: { Maud: "She shops at the [[Market]].", "Saltmere/Market": "", "Highgate/Market": "" },
      quiet: { "it gives the folder": { Maud: "She shops at the [[Saltmere/Market|Market]]." } },
    },
  ],
});
