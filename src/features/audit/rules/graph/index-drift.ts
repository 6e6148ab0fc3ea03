import { follow } from "../../../../campaign/campaign";
import { notesAt, notesOfType } from "../../../../campaign/claims/reading/notes";
import { META_FOLDER } from "../../../../conventions/schema/meta-note";
import { count, listed } from "../../../../text/phrasing";
import { atOffset } from "../../evidence";
import type { RuleDocs } from "../../example";
import { linkedPaths } from "../../reading/links";
import type { Rule } from "../../rule";

const NAMED = 5;

export const indexDrift: Rule = {
  name: "index-drift",
  mode: "graph",
  why: "You look things up there during play. Run Rebuild index.",
  check(campaign) {
    const index = campaign.byPath.get(`${META_FOLDER}/index.md`);
    if (!index) return [];
    const entries = new Set(notesAt(campaign, linkedPaths(campaign, index)));
    const types = new Set([...entries].map(({ type }) => type));
    const missing = notesOfType(campaign, "entity").filter((entity) => types.has(entity.type) && !entries.has(entity));
    const dead = index.note.links.filter(({ target }) => !follow(campaign, target, index.path));
    if (missing.length + dead.length === 0) return [];
    const some = (names: string[]): string =>
      listed(names.length > NAMED ? [...names.slice(0, NAMED), count(names.length - NAMED, "other")] : names);
    const faults = [
      missing.length > 0 && `It lacks ${some(missing.map(({ name }) => name))}.`,
      dead.length > 0 && `No note answers to ${some(dead.map(({ target }) => target))}.`,
    ];
    return [
      {
        subject: "",
        severity: "info",
        title: "The index has drifted from the vault",
        detail: faults.filter(Boolean).join(" "),
        evidence: [
          { path: index.path },
          ...dead.map(({ start }) => atOffset(index, start)),
          ...missing.map(({ path }) => ({ path })),
        ],
      },
    ];
  },
};

export const docs = (): RuleDocs => ({
  finds: "Entries of `_meta/index.md` that have no note, and notes of a type that it lists which it lacks.",
  examples: [
    {
      when: "it lists one NPC of two",
      notes: { "_meta/index": "- [[Maud]]", "NPCs/Maud": "", "NPCs/Osk": "" },
      quiet: { "it was never built": { "_meta/index": "# Index" } },
    },
  ],
});
