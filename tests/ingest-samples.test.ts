import { describe, expect, it } from "vitest";
import { playersOf } from "../src/campaign/people/players";
import { readFolder } from "./support/disk";
import { campaignOf } from "./support/memory";
import { sample, samplesDir } from "./support/samples";
import { tableVault } from "./support/table-exports";

async function ingested(folder, input = {}) {
  const vault = tableVault(readFolder(sample(folder), "_raw/"));
  await vault.drop({}, input);
  expect((await vault.drop({})).changes).toEqual([]);
  const { byPath } = await vault.campaign();
  return {
    ...vault,
    sheet: (name) => byPath.get(`Characters/PCs/${name}.md`).note.data,
    stats: (await vault.run("stats")).data,
  };
}
const allRolls = ({ characters }) => characters.reduce((total, { rolls }) => total + rolls, 0);

describe.skipIf(!samplesDir)("the sample", () => {
  it("table-json", async () => {
    const { sheet, stats, statsOf } = await ingested("table-json");
    expect(sheet("Anton Truebranch")).toMatchObject({
      ac: 15,
      hp: 24,
      saves: ["Wis +2", "Cha +5"],
      skills: ["Persuasion +5"],
    });
    expect(await statsOf("Vex Stormcaller")).toMatchObject({ kills: 1, killXp: 50, load: 5 });
    expect(stats.experience).toMatchObject({ total: 900, level: 3 });
  });

  it("foundry", async () => {
    const { sheet, stats, statsOf } = await ingested("foundry");
    expect(sheet("Iryi 2024")).toMatchObject({
      race: "High Elf",
      class: "Sorcerer / Warlock",
      level: 12,
      ac: 13,
      hp: 65,
    });
    expect(sheet("Этед Стаг(19)")).toMatchObject({ level: 6, ac: 21, hp: 57 });
    expect([sheet("Абдей Блейдд").level, sheet("Картер2").hp]).toEqual([undefined, undefined]);
    expect([allRolls(stats), (await statsOf("Этед Стаг(19)")).rolls, (await statsOf("GM")).rolls]).toEqual([58, 22, 8]);
  });

  it("dndbeyond", async () => {
    const { sheet, filesWith } = await ingested("dndbeyond");
    expect(sheet("Ort Eratèa")).toMatchObject({
      race: "Reborn",
      level: 8,
      str: 12,
      dex: 20,
      con: 16,
      wis: 15,
      hp: 67,
      speed: 45,
    });
    expect([sheet("Ort Eratèa").ac, await filesWith(/someuser/)]).toEqual([undefined, []]);
  });

  it("roll20", async () => {
    const player = ["Dorkus=Dorkus", "Torenx=Torenx", "Ellywick 'Stumbleduck' Timbers=Ellywick", "Robin=Rook"];
    const { stats, statsOf, filesWith } = await ingested("roll20", { player });
    expect(await statsOf("GM")).toMatchObject({ rolls: 34, heaviestBlow: 23 });
    expect(stats.characters.reduce((total, { d20 }) => total + d20.rolled, 0)).toBe(138);
    expect(await filesWith(/\b(Sam|Robin)\b/)).toEqual(["_meta/players.md"]);
  });

  it("csv", async () => {
    const { stats, statsOf } = await ingested("csv");
    expect([stats.sessions, allRolls(stats)]).toEqual([5, 517]);
    expect(stats.party).toMatchObject({ kills: 13, heaviestBlow: 19, d20: { kept: 388, crits: 26, fumbles: 14 } });
    expect(await statsOf("Beau")).toMatchObject({ rolls: 115, kills: 5 });
  });

  it("vault-daggerheart", async () => {
    const players = playersOf(await campaignOf(readFolder(sample("vault-daggerheart"))));
    expect(Object.fromEntries(players.map(({ handle, character }) => [handle, character]))).toEqual({
      Rowan: "Captain Howling Banjo",
      Jules: "Vaerenth",
      Mark: "Augustus Penhallow",
      Osric: "Aster Luferi",
      Tamsin: "Hart Briar",
      Linus: "GM",
      Captorstrike: "",
    });
  });
});
