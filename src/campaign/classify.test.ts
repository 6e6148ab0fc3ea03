import { expect, it } from "vitest";
import { campaignOf } from "../../tests/support/memory";

it.each([
  ["a.md", "type: NPC", "npc"],
  ["a.md", 'type: "[[Location]]"', "location"],
  ["a.md", "type: [faction]", "faction"],
  ["Bestiary/a.md", "type: humanoid", "creature"],
  ["a.md", "noteType: person", "npc"],
  ["a.md", "tags: [npc/major, location/saltmere]", "npc"],
  ["a.md", "tags: [location/saltmere]", null],
  ["5.NPCs/Town/a.md", "", "npc"],
  ["03-WORLD/npcs/README.md", "", "index"],
  ["Rules/Items/a.md", "", "reference"],
  ["z_Templates/a.md", "type: npc", "template"],
  ["Sessions/Prep/Session 19.md", "", "session-plan"],
  ["Sesión 4 El puerto.md", "", "session"],
  ["01-CHARACTERS/x/pell-character-sheet.md", "", "pc"],
  ["Folk/a.md", "", "faction"],
])("%s with %j is a %s", async (path, yaml, type) => {
  const rules = "```yaml\nrules:\n  - { type: faction, folder: Folk }\n```";
  const campaign = await campaignOf({ [path]: `---\n${yaml}\n---\n`, "_meta/type-rules.md": rules });
  expect(campaign.byPath.get(path).type).toBe(type);
});
