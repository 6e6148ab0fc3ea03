import { ofType } from "../../campaign/campaign";
import { withoutTitles } from "../../campaign/english";
import { groupBy } from "../../vault/collections";
import { wordsOf } from "../../vault/text";
import type { Rule } from "../rule";

export const duplicateName: Rule = {
  name: "duplicate-name",
  mode: "names",
  check(campaign) {
    const people = ofType(campaign, "character").filter(({ canon }) => canon !== "SUPERSEDED");
    return [...groupBy(people, ({ name }) => wordsOf(withoutTitles(name)))]
      .filter(([, group]) => group.length > 1)
      .map(([subject, group]) => ({
        subject,
        severity: "warning",
        title: `${group.length} characters are called ${withoutTitles(group[0]?.name ?? "")}`,
        detail: "Players will take them for one person. Merge the notes, or rename one.",
        evidence: group.map(({ path }) => ({ path })),
      }));
  },
  examples: [
    { fires: true, notes: { "NPCs/Captain Ilesh.md": "", "NPCs/Ilésh.md": "" } },
    { fires: false, notes: { "NPCs/Captain Ilesh.md": "", "NPCs/Captain Moor.md": "" } },
  ],
};
