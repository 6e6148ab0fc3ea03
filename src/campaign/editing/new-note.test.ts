import { expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { createDraft } from "../../vault/draft";
import { Note } from "../../vault/note";
import { createNote } from "./new-note";

async function made(files, wanted) {
  const campaign = await campaignOf(files);
  const draft = createDraft(campaign.vault);
  const path = createNote(draft, campaign, wanted);
  return new Note(path, draft.read(path));
}

it("fills the built-in template, with new sections above the secret ones", async () => {
  const sections = { Needs: "- A face", "GM Notes": "A spy.", Secrets: "Two." };
  const note = await made({}, { type: "location", name: "Inn", text: "Warm.\n\n## Needs\n\nWood.", sections });
  expect([note.path, note.data.type, note.data.canon_status]).toEqual(["Locations/Inn.md", "location", "DRAFT"]);
  expect(note.body).toBe(
    "\n## Overview\n\nWarm.\n\n## Needs\n\nWood.\n\n## Needs\n\n- A face\n\n## GM Notes\n\nA spy.\n\n## Secrets\n\nTwo.\n",
  );
});

it("uses the GM's template, and keeps an awkward name as text", async () => {
  const template = "---\ntitle: {{title}}\nmade: {{date}}\ntags: [template, cast]\n---\n# <% tp.file.title %>\n";
  const name = 'Bo: "the $& [Red]"';
  const note = await made({ "_Templates/_Template_NPC.md": template }, { type: "npc", name });
  expect(note.data).toEqual({ title: name, made: "2026-12-01", tags: ["cast"], type: "npc", name });
  expect(note.body).toBe('# Bo: "the $& \\[Red\\]"\n');
});

it("gives a chapter its folder and puts a scene inside", async () => {
  const chapter = (await made({}, { type: "chapter", name: "Chapter 1 - Ice" })).path;
  expect(chapter).toBe("Chapters/Chapter 1 - Ice/Chapter 1 - Ice.md");
  expect((await made({}, { type: "scene", name: "Thaw", chapter })).path).toBe(
    "Chapters/Chapter 1 - Ice/Scenes/Thaw.md",
  );
});
