import { storyNotes } from "../../campaign/campaign";
import type { Rule } from "../rule";

export const unclosedMarker: Rule = {
  name: "unclosed-marker",
  mode: "canon",
  check: (campaign) =>
    storyNotes(campaign).flatMap(({ note, path, name }) =>
      note
        .secrets(campaign.schema.isSecretHeading)
        .unclosed.slice(0, 1)
        .map(({ start, marker }) => ({
          subject: path,
          severity: "warning",
          title: `A secret in ${name} is never closed`,
          detail: "Everything after the marker is hidden from players. Close it where the secret ends.",
          evidence: [{ path, line: note.lineAt(start), quote: marker }],
        })),
    ),
  examples: [
    { fires: true, notes: { "Maud.md": "A clerk. %% She lies.\n\nShe likes tea." } },
    { fires: false, notes: { "Maud.md": "A clerk. %% She lies. %%\n\nShe likes tea." } },
  ],
};
