import { expect, it } from "vitest";
import { campaignOf } from "../../tests/support/memory";
import { viewFor } from "./player-view";
import { isReadByPlayers } from "./questions";
import { TABLE } from "./reader";

it("says that players read just the words that their view holds", async () => {
  const body = [
    "word1 %% word2 %% [owner:: word3] `= word4`",
    "spy:: word5",
    "```dataview\nword6\n```",
    "## Recap\nword7",
    "## Next time\nword8",
    "## GM Notes\nword9",
  ].join("\n\n");
  const notes = {
    "Inn.md": `---\ntype: location\npublish: true\n---\n${body}`,
    "Mill.md": `---\ntype: location\n---\n${body}`,
    "Session 1.md": `---\ntype: session\nstatus: played\n---\n${body}`,
  };
  const campaign = await campaignOf(notes);
  const view = await viewFor(campaign, TABLE);
  const read = (path) =>
    [...notes[path].matchAll(/word\d/g)]
      .filter(({ index }) => isReadByPlayers(campaign, campaign.byPath.get(path), index))
      .map(([word]) => word);

  expect(read("Inn.md")).toEqual(["word1", "word7", "word8"]);
  expect(read("Inn.md")).toEqual(view.pages.get("Inn.md").body.markdown.match(/word\d/g));
  expect(read("Session 1.md")).toEqual(view.sessions[0].record.markdown.match(/word\d/g));
  expect(read("Mill.md")).toEqual([]);
});
