import { describe, expect, it } from "vitest";
import { readFolder } from "../../../tests/support/disk";
import { KINDS_OF_VAULT, vaultOf } from "../../../tests/support/kinds-of-vault";
import { campaignOf } from "../../../tests/support/memory";
import { sample, samplesDir } from "../../../tests/support/samples";
import { playedSessions } from "../../campaign/sessions/sessions";

const typesIn = ({ entities }) => Object.fromEntries(entities.map(({ path, type }) => [path.slice(0, -3), type]));

describe("with no _meta", () => {
  it.each(Object.entries(KINDS_OF_VAULT))("types a vault of the kind: %s", async (_, notes) => {
    const expected = Object.fromEntries(notes.map(([path, type]) => [path, type]));
    expect(typesIn(await campaignOf(vaultOf(notes)))).toEqual(expected);
  });
});

it.each([
  ["Folk/Bo", "", "faction"],
  ["Folk/Old/Bo", "", "faction"],
  ["Folk/README", "", "index"],
  ["Folk/Bo", "type: npc", "npc"],
  ["Folk/Odd one", "", "item"],
  ["Nights/Prep/Session 2", "", "session-plan"],
  ["Nights/The heist", "", "session"],
  ["NPCs/Mine/Bo", "", null],
  ["Bo", "tags: [boat/small]", "item"],
  ["Bo", "sort: Big Cat", "creature"],
])("the vault's rules make %s with %j a %s", async (path, yaml, type) => {
  const rules = [
    "{ type: item, name: odd* }",
    "{ type: faction, folder: Folk }",
    "{ type: session, folder: Nights }",
    "{ type: none, folder: NPCs/Mine }",
    "{ type: item, tag: boat }",
    "{ type: creature, key: sort, value: big cat }",
  ];
  const note = `\`\`\`yaml\nrules: [${rules.join(", ")}]\n\`\`\``;
  const campaign = await campaignOf({ [`${path}.md`]: `---\n${yaml}\n---\n`, "_meta/type-rules.md": note });
  expect(campaign.byPath.get(`${path}.md`).type).toBe(type);
});

it.each([
  ["NPCs/mires-end", "# Mire's End - A Town", "Mire's End"],
  ["NPCs/reese-blackwood", "# Huntmaster Reese Blackwood", "Reese Blackwood"],
  ["NPCs/holya-townmaster", "# Holya - Townmaster", "Holya"],
  ["NPCs/the-stranger", "# Lord Vex", "The Stranger"],
  ["NPCs/the-stranger", "---\nname: Lord Vex\n---\n", "The Stranger"],
  ["NPCs/old-tom", "%%\n# Old\n%%", "Old Tom"],
  ["NPCs/old-tom", "# Old Tom %% the lich %%", "Old Tom"],
  ["NPCs/Old_Tom", "", "Old Tom"],
  ["NPCs/03 - NPC - Old Tom", "", "Old Tom"],
  ["NPCs/🧙‍♂️ Old Tom", "", "Old Tom"],
  ["PCs/vael-character-sheet", "# Vael (Jo's Character)", "Vael"],
  ["Chapters/Chapter 2 - Ice/Overview", "", "Chapter 2 - Ice"],
  ["Sessions/session-2-mires-end", "# Session 2 - Mire's End", "Session 2 - Mire's End"],
])("%s with %j is called %s", async (path, text, name) => {
  expect((await campaignOf({ [`${path}.md`]: text })).entities[0].name).toBe(name);
});

it.skipIf(!samplesDir)("types a real vault that has no type property", async () => {
  const campaign = await campaignOf(readFolder(sample("vault-daggerheart")));
  const names = (type) => campaign.entities.filter((entity) => entity.type === type).map(({ name }) => name);
  expect(names("pc")).toEqual([
    "Vaerenth",
    "Augustus Penhallow",
    "Aster Luferi",
    "Captain Howling Banjo",
    "Hart Briar",
  ]);
  expect(["npc", "location", "faction", "session", "template"].map((type) => names(type).length)).toEqual([
    8, 17, 0, 5, 2,
  ]);
  expect(playedSessions(campaign).map(({ number }) => number)).toEqual([1, 2, 3]);
});
