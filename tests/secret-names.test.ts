import { describe, expect, it } from "vitest";
import { testVault, viewOf } from "./support/memory";
import { filesIn, note, siteOf } from "./support/site";

const TABLE = {
  "Party/Wren.md": note("type: pc"),
  "Sessions/Session 1.md": note("status: played\nplay_date: 2026-01-01", "The party slew a masked man."),
};
const LUCAN = { "People/Lucan Vey.md": note("aliases: [The Eel]\npublish: false") };
const kill = (creature, more = "") => ({
  "Kill.md": note(`type: kill\nkiller: Wren\nsession: 1\ncreature: "${creature}"\n${more}`),
});
const recordOf = (text) => ({ "Sessions/Session 1.md": note("status: played", text) });
const everything = (view) => JSON.stringify([[...view.pages.values()], view.kills, view.stats]);

describe("a kill's victim", () => {
  it.each([
    "Lucan Vey",
    "[[Lucan Vey]]",
    "[[Lucan Vey|Lucan]]",
    "Captain Vey",
    "Lucan Vey (wolf form)",
    "Vey (wolf form)",
    "Vey's hound",
    "lucan vey’s hound",
  ])("counts, but is not named as %s", async (creature) => {
    const view = await viewOf({ ...TABLE, ...LUCAN, ...kill(creature, "verse: Down went Lucan.\ncount: 2") });
    expect(view.stats.party).toMatchObject({ kills: 2, creaturesSlain: [] });
    expect(everything(view)).not.toMatch(/Lucan|Vey/);
  });

  it.each([
    ["a label", "[[Lucan Vey|Masked Man]]", "Masked Man", LUCAN],
    ["a disguise", "The Eel", "The Eel", LUCAN],
    ["a common monster", "[[Goblin]]", "Goblin", { "Bestiary/Goblin.md": note("publish: false") }],
    ["a monster in a private folder", "Bog Hound", "Bog Hound", { "_Bestiary/Bog Hound.md": "" }],
    [
      "a hidden monster that a session names",
      "Bog Hound",
      "Bog Hound",
      { "Bestiary/Bog Hound.md": note("publish: false"), ...recordOf("We fled from a bog hound.") },
    ],
    [
      "a person in a private folder whom a session names",
      "Klarn",
      "Klarn",
      { "_GM/NPCs/Klarn.md": "", ...recordOf("We fought Klarn.") },
    ],
  ])("keeps its name if that is %s", async (_, creature, shown, files) => {
    expect((await viewOf({ ...TABLE, ...files, ...kill(creature) })).kills).toMatchObject([{ creature: shown }]);
  });

  it.each([
    ["a monster that is marked as secret", { "Bestiary/Hollow King.md": note("tags: [secret]") }],
    ["anyone in a private folder", { "_GM/Hollow King.md": "" }],
    [
      "a hidden person, though a session names him",
      { "People/Hollow King.md": note("publish: false"), ...recordOf("We dined with the Hollow King.") },
    ],
  ])("has no name if it is %s", async (_, files) => {
    expect((await viewOf({ ...TABLE, ...files, ...kill("Hollow King") })).kills).toMatchObject([
      { creature: undefined },
    ]);
  });

  it.each(["met", "all"])("leaves the site, with its prose, once it is hidden under %s", async (reveal) => {
    const kills = [{ date: "2026-01-01", creature: "Lucan Vey", method: "Dagger" }];
    const vault = testVault({
      ...TABLE,
      "People/Lucan Vey.md": note("type: npc"),
      "_raw/party.json": JSON.stringify([{ name: "Wren", class: "Rogue", kills }]),
    });
    await vault.run("build");
    expect(JSON.stringify(await filesIn(vault))).toContain("Bane of Lucan Vey");

    await vault.edit("People/Lucan Vey.md", (text) => text.replace("type: npc", "type: npc\npublish: false"));
    const { errors, text } = await vault.run("site", { reveal });
    expect(errors).toEqual([]);
    expect(text).toContain("It would give away People/Lucan Vey.md");
    const site = await filesIn(vault);
    expect(JSON.stringify(site)).not.toMatch(/lucan/i);
    expect(site["wren.html"]).toContain("A foe");
  });

  it.each(["met", "all"])("has no page under %s if an import made a note for a hidden person", async (reveal) => {
    const site = await siteOf({ ...TABLE, ...LUCAN, "Creatures/Lucan.md": "", ...kill("[[Lucan]]") }, { reveal });
    expect(JSON.stringify(site)).not.toMatch(/lucan/i);
    expect(site["wren.html"]).toContain("A foe");
  });

  it("is not unmasked by being recorded under an alias", async () => {
    const vault = testVault({
      ...TABLE,
      ...recordOf("We paid Maud for a raft."),
      "People/Maud.md": note("aliases: [The Eel]"),
      "People/Lucan Vey.md": note("aliases: [The Glove]"),
    });
    for (const creature of ["The Eel", "The Glove"]) await vault.run("record-kill", { killer: "Wren", creature });
    expect((await vault.run("site")).errors).toEqual([]);
    const site = await filesIn(vault);
    expect(site["wren.html"]).toMatch(/The Eel[^]*The Glove|The Glove[^]*The Eel/);
    expect(site["wren.html"]).not.toContain("maud.html");
    expect(site["maud.html"]).not.toMatch(/Eel|Slain|Dead/);
    expect(JSON.stringify(site)).not.toMatch(/lucan/i);
  });
});

it("keeps a hidden name out of weapons, packs, awards and properties, and their figures in", async () => {
  const view = await viewOf({
    ...TABLE,
    ...LUCAN,
    ...kill("Goblin", 'method: "[[Kingsbane]]"'),
    "Items/Kingsbane.md": note("tags: [secret]"),
    "Places/Drowned Vault.md": note("publish: false"),
    "People/Frost.md": note("publish: false"),
    "Party/Wren.md": note("type: pc", "## Pack\n| Item | Weight |\n|-|-|\n| Kingsbane | 3 |\n| Wand of Frost | 1 |"),
    "XP.md": note("type: experience", "| Session | Award | XP |\n|-|-|-|\n| 1 | Slew Lucan Vey | 200 |"),
    "Flood.md": note('type: event\npublish: true\nlocation: "[[Drowned Vault]]"'),
  });
  expect(everything(view)).not.toMatch(/Lucan|Kingsbane|Drowned/);
  expect(view.stats.experience.total).toBe(200);
  expect(view.stats.characters[0]).toMatchObject({
    killXp: 50,
    load: 4,
    pack: [{ name: "???" }, { name: "Wand of Frost" }],
  });
});

it.each([
  ["Kingsbane (cursed)", "???"],
  ["Kingsbane +1", "???"],
  ["Vey's signet ring", "???"],
  ["Explorer's Pack", "Explorer's Pack"],
  ["Rope (50 feet)", "Rope (50 feet)"],
])("lists %s in a pack as %s", async (item, name) => {
  const view = await viewOf({
    ...TABLE,
    ...LUCAN,
    "Items/Kingsbane.md": note("tags: [secret]"),
    "Party/Wren.md": note("type: pc", `## Pack\n| Item |\n|-|\n| ${item} |`),
  });
  expect(view.stats.characters[0].pack).toMatchObject([{ name }]);
});

it("names a victim to the one player who knows of it", async () => {
  const vault = testVault({
    ...TABLE,
    "Party/Osk.md": note("type: pc"),
    "People/Lucan Vey.md": note('reveal_to: ["[[Wren]]"]'),
    ...kill("[[Lucan Vey]]"),
  });
  const seen = async (input) => JSON.stringify(await vault.run("preview", { note: "Party/Wren.md", ...input }));
  expect(await seen({ as: "Wren" })).toContain("Lucan Vey");
  expect(await seen({ as: "Osk" })).not.toContain("Lucan");
});
