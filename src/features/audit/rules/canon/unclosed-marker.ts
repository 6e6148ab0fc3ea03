import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import type { Entity } from "../../../../campaign/entity";
import { lineEndingOf } from "../../../../text/strings";
import { atOffset } from "../../evidence";
import type { RuleDocs } from "../../example";
import type { Fix, Rule } from "../../rule";

const CLOSERS: Record<string, string> = { "%%": "%%", "<!--": "-->" };

function closeAt({ note, path }: Entity, offset: number, markers: string[], label: string): Fix {
  const end = note.text.slice(0, offset).trimEnd().length;
  const closers = markers.map((marker) => lineEndingOf(note.text) + (CLOSERS[marker] ?? marker.replace(" ", " /")));
  return { label, apply: (draft) => draft.replace(path, { start: end, end }, closers.reverse().join("")) };
}

export const unclosedMarker: Rule = {
  name: "unclosed-marker",
  mode: "canon",
  why: "Everything after the marker is hidden from players. Close it where the secret ends.",
  check: acrossNotes((campaign, entity) => {
    const { note, path, name } = entity;
    if (!note.text.includes("%%") && !note.text.includes("<!--")) return [];
    const { unclosed } = note.secrets(campaign.schema.isSecretHeading);
    const [first] = unclosed;
    if (!first) return [];
    const markers = unclosed.map(({ marker }) => marker);
    const heading = note.blocks.sections.find(({ start }) => start > first.start);
    // The usual fix shows players nothing that they do not see now.
    const fixes = [closeAt(entity, note.text.length, markers, "Close it at the end of the note")];
    if (heading && unclosed.length === 1)
      fixes.push(closeAt(entity, heading.start, markers, "Close it at the next heading, and show players the rest"));
    const evidence = unclosed.map(({ start }) => atOffset(entity, start));
    return [
      { subject: path, severity: "warning", title: `A secret marker in ${name} is never closed`, evidence, fixes },
    ];
  }),
};

export const docs = (): RuleDocs => ({
  finds: "A `%%`, `<!--`, `<!-- gm-only -->` or `<!-- spoiler -->` that is never closed.",
  examples: [
    {
      when: "a comment stays open",
      notes: { Maud: "A clerk. %% She lies.\n\nShe likes tea." },
      quiet: { "it is closed": { Maud: "A clerk. %% She lies. %%" }, "it is code": { Maud: "Type `%%` to hide." } },
    },
    {
      when: "a marker in Obsidian's comment marks stays open",
      notes: { Maud: "%% gm-only %%\nShe lies." },
      quiet: { "it is closed": { Maud: "%% gm-only %%\nShe lies.\n%% /gm-only %%" } },
    },
    {
      when: "a marker stays open",
      notes: { Maud: "<!-- gm-only -->\nShe lies.\n\n## Voice\n\nSoft." },
      quiet: { "it is closed": { Maud: "<!-- gm-only -->\nShe lies.\n<!-- /gm-only -->" } },
    },
  ],
});
