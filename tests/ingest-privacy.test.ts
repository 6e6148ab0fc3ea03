import { describe, expect, it } from "vitest";
import { dice, FIRST, log, party, roll, ROLLS, tableVault } from "./support/table-exports";

const text =
  "We met Maud Tarrow. Then Will Okafor lied to Brakka Stonejaw, and Duarte laughed at tinwhistle42. Will the bell ring?";
const EXPORTS = {
  log: log({ ...FIRST, text }),
  party: party(),
  dice: { players: { ...dice().players, ...dice(ROLLS, "tinwhistle42", "p2").players } },
};

it.each(["log party dice", "log dice party", "party log dice", "dice log party", "dice party log"])(
  "no real name is left after ingesting %s one at a time",
  async (order) => {
    const vault = tableVault();
    for (const name of order.split(" ")) {
      await vault.ingestOnly(`${name}.json`, EXPORTS[name]);
      await vault.run("write");
    }
    expect(await vault.filesWith(/Okafor|Duarte|tinwhistle/i)).toEqual([]);
    expect(await vault.filesWith(/Simone/)).toEqual(["_meta/players.md"]);
    expect(await vault.pathsOf("npc")).toEqual(["Characters/NPCs/Maud Tarrow.md"]);
    const [session] = await vault.pathsOf("session");
    expect(await vault.read(session)).toMatch(
      /Then \[\[Ysolde\]\] lied to \[\[Brakka Stonejaw\]\].* Will the bell ring\?/,
    );
  },
);

describe("an unknown roller", () => {
  const files = { "party.json": party(), "dice.json": dice(ROLLS, "Priya Raman") };

  it("is named to the GM and in no note, and their rolls wait", async () => {
    const vault = tableVault();
    expect((await vault.drop(files)).warnings).toEqual([expect.stringContaining('--player "Priya Raman=Character"')]);
    expect([await vault.filesWith(/Priya|Raman/), await vault.pathsOf("rolls")]).toEqual([[], []]);
    expect((await vault.run("ingest", { player: ["Priya=Nobody"] })).errors).toEqual([
      expect.stringContaining("There is no character"),
    ]);
    await vault.drop({}, { player: ["Priya Raman=ysolde"] });
    expect([(await vault.statsOf("Ysolde")).rolls, await vault.filesWith(/Raman/)]).toEqual([3, []]);
  });

  it.each([["Ysolde"], ["GM"]])("is mapped to %s in a dialog, once", async (answer) => {
    const asked = [];
    const ask = async (_, [{ name, ask: label }]) => (asked.push(label), { [name]: answer });
    const vault = tableVault({}, { ask });
    expect((await vault.drop(files)).warnings).toEqual([]);
    await vault.drop({});
    expect([asked, (await vault.statsOf(answer)).rolls]).toEqual([["Priya Raman"], 3]);
  });

  it("may be a character, whose name is then no secret", async () => {
    const vault = tableVault();
    await vault.drop({
      ...files,
      "dice.json": dice(ROLLS, "Dorkus"),
      "log.json": log({ ...FIRST, text: "Dorkus fell." }),
    });
    await vault.drop({}, { player: ["Dorkus=Dorkus"] });
    expect((await vault.statsOf("Dorkus")).rolls).toBe(3);
    expect(await vault.read((await vault.pathsOf("session"))[0])).toContain("[[Dorkus]] fell.");
  });
});

it("tells apart two players with one first name, and stores neither surname", async () => {
  const vault = tableVault();
  const members = [
    { name: "Ann", player: "Sam Jones", class: "Bard" },
    { name: "Bo", player: "Sam Okafor", class: "Monk" },
  ];
  const players = {
    ...dice(ROLLS, "Sam Jones").players,
    ...dice([roll("2026-03-16T03:00:00Z", 1)], "Sam Okafor", "p2").players,
  };
  const files = {
    "party.json": members,
    "dice.json": { players },
    "log.json": log({ ...FIRST, text: "Sam Okafor hid. Sam sang." }),
  };
  expect((await vault.drop(files)).warnings).toEqual([]);
  expect([(await vault.statsOf("Ann")).rolls, (await vault.statsOf("Bo")).rolls]).toEqual([3, 1]);
  expect(await vault.filesWith(/Jones|Okafor/)).toEqual([]);
  expect(await vault.read((await vault.pathsOf("session"))[0])).toContain("[[Bo]] hid. A player sang.");
});

it("matches whole words, longest first", async () => {
  const vault = tableVault();
  const players = Object.fromEntries(
    ["Willow", "will (phone)", "DM Simone", "Brakka the Bold"].map((name) => [name, { name, rolls: ROLLS }]),
  );
  const { data } = await vault.drop({ "party.json": party(), "dice.json": { players } });
  const rolls = await Promise.all(
    ["Ysolde", "GM", "Brakka Stonejaw"].map(async (name) => (await vault.statsOf(name)).rolls),
  );
  expect([data.unmapped, rolls]).toEqual([["Willow"], [3, 3, 3]]);
});

it("keeps a handle such as Player One whole", async () => {
  const vault = tableVault();
  const players = { ...dice(ROLLS, "Player One").players, ...dice(ROLLS, "Player Two", "p2").players };
  const files = {
    "party.json": party(),
    "dice.json": { players },
    "log.json": log({ ...FIRST, text: "A lute player sang." }),
  };
  expect((await vault.drop(files, { player: ["Player One=Ysolde"] })).data.unmapped).toEqual(["Player Two"]);
  expect(await vault.read((await vault.pathsOf("session"))[0])).toContain("A lute player sang.");
});

it.each([
  ["Chris P.", "Chris T."],
  ["Chris P.", "Chris Tan"],
  ["Sam Ng", "Sam Li"],
  ["Иван", "田中"],
])("gives %s and %s each their own rolls", async (one, other) => {
  const vault = tableVault();
  const members = [
    { name: "Ann", player: one, class: "Bard" },
    { name: "Bo", player: other, class: "Monk" },
  ];
  const players = { ...dice(ROLLS, one).players, ...dice([roll("2026-03-16T03:00:00Z", 1)], other, "p2").players };
  const text = `${one} hid, and ${other} sang.`;
  const files = { "party.json": members, "dice.json": { players }, "log.json": log({ ...FIRST, text }) };
  expect((await vault.drop(files)).warnings).toEqual([]);
  expect([(await vault.statsOf("Ann")).rolls, (await vault.statsOf("Bo")).rolls]).toEqual([3, 1]);
  expect(await vault.read((await vault.pathsOf("session"))[0])).toContain("[[Ann]] hid, and [[Bo]] sang.");
});

it("says at once that two sheets name one player", async () => {
  const members = ["Ann", "Bo"].map((name) => ({ name, player: "Chris", class: "Bard" }));
  const { warnings } = await tableVault().drop({ "party.json": members });
  expect(warnings).toEqual([expect.stringMatching(/Bo's player is listed with another character/)]);
});

it.each(["simone.png", "SimoneD_token2.png", "simoneportrait.png", "duarte.png", "will.png"])(
  "links a copy of the portrait %s, named after the character",
  async (image) => {
    const vault = tableVault({ [`_attachments/${image}`]: "picture" });
    await vault.drop({ "party.json": party([], { image: `images/${image}` }), "dice.json": dice() });
    expect(await vault.read("Characters/PCs/Brakka Stonejaw.md")).toContain('portrait: "[[brakka-stonejaw.png]]"');
    expect(await vault.snapshot("_attachments")).toEqual({
      [`_attachments/${image}`]: "picture",
      "_attachments/characters/brakka-stonejaw.png": "picture",
    });
    expect(await vault.drop({})).toMatchObject({ changes: [], warnings: [] });
  },
);

it.each([
  ["Brakka (Simone)", "Brakka"],
  ["Brakka [Simone]", "Brakka"],
  ["Brakka - Simone", "Brakka"],
  ["Simone (Brakka)", "Brakka"],
  ["Simone's Character", "Unnamed"],
  ["Brakka - the Bold", "Brakka - the Bold"],
])("files the sheet of %s as %s", async (name, filed) => {
  const vault = tableVault();
  await vault.drop({ "party.json": party(undefined, { name }), "dice.json": dice() });
  expect(await vault.filesWith(/Simone/)).toEqual(["_meta/players.md"]);
  expect(await vault.statsOf(filed)).toMatchObject({ kills: 2, rolls: 3 });
  expect(await vault.drop({})).toMatchObject({ changes: [], warnings: [] });
});
