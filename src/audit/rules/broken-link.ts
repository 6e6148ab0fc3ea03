import { storyNotes } from "../../campaign/campaign";
import { addTo } from "../../vault/collections";
import type { Evidence, Rule } from "../rule";

export const brokenLink: Rule = {
  name: "broken-link",
  mode: "graph",
  check(campaign) {
    const broken = new Map<string, Evidence[]>();
    for (const { note, path } of storyNotes(campaign)) {
      for (const link of [...note.propertyLinks, ...note.links]) {
        if (campaign.vault.resolve(link.target, path)) continue;
        addTo(
          broken,
          link.target,
          "field" in link ? { path, field: link.field } : { path, line: note.lineAt(link.start) },
        );
      }
    }
    return [...broken].map(([target, evidence]) => ({
      subject: target,
      severity: "warning",
      title: `No note is called "${target}"`,
      detail: "The link leads nowhere when you need it at the table. Correct it, or create the note.",
      evidence,
    }));
  },
  examples: [
    { fires: true, notes: { "Maud.md": "She lives in [[Saltmer]].", "Saltmere.md": "" } },
    { fires: false, notes: { "Maud.md": "She lives in [[saltmere]].", "Saltmere.md": "" } },
  ],
};
