import { describe, expect, it } from "vitest";
import { dice, FIRST, given, kill, log, party, roll, ROLLS, SECOND, tableVault } from "./support/table-exports";

const BRAKKA = "Characters/PCs/Brakka Stonejaw.md";
const session = (name) => `Chapters/Chapter 1/Sessions/Session ${name}.md`;

async function ingested(notes = {}) {
  const vault = tableVault(notes);
  await vault.drop({ "party.json": party(), "log.json": log(FIRST, SECOND), "dice/dice.json": dice() });
  return { ...vault, brakka: () => vault.statsOf("Brakka Stonejaw") };
}

describe("a sheet", () => {
  it("updates what the plugin owns, keeps what the GM changed, and shows a true conflict", async () => {
    const vault = await ingested();
    await vault.edit(BRAKKA, (text) => `${text.replace("Barbarian", "Berserker")}\nMy own words.\n`);
    expect((await vault.drop({ "party.json": party(undefined, { level: 4 }) })).warnings).toEqual([]);
    const { warnings } = await vault.drop({ "party.json": party(undefined, { level: 4, class: "Fighter" }) });
    expect(warnings).toEqual([expect.stringMatching(/CONFLICT .*"Berserker" here and "Fighter"/)]);
    expect(await vault.read(BRAKKA)).toMatch(/class: Berserker\nlevel: 4[^]*My own words/);
  });

  it("follows a rename upstream, with its kills and rolls, though a spreadsheet has the old name", async () => {
    const vault = await ingested();
    await vault.drop({
      "party.json": party(undefined, { name: "Grukka" }),
      "k.csv": "Killer,Victim,Session\nBrakka Stonejaw,Rat,1",
    });
    expect(await vault.pathsOf("pc")).toEqual(["Characters/PCs/Grukka.md", "Characters/PCs/Ysolde.md"]);
    expect(await vault.statsOf("Grukka")).toMatchObject({ kills: 3, rolls: 3 });
    expect((await vault.drop({})).changes).toEqual([]);
  });

  it("is found after the GM renames it, even outside Obsidian", async () => {
    const vault = await ingested();
    await vault.rename(BRAKKA, "Heroes/The Wall.md");
    expect(await vault.statsOf("The Wall")).toMatchObject({ kills: 2, rolls: 3 });
    expect((await vault.drop({})).warnings).toEqual([]);
    expect(await vault.pathsOf("pc")).toHaveLength(2);
    expect(await vault.read(session("01 Rolls"))).toContain("## [[The Wall]]");
  });

  it("gets a safe name that stays, and a portrait", async () => {
    const vault = tableVault({ "_attachments/characters/a-b.png": "x" });
    const members = ["A/B", "A:B", "CON"].map((name, id) => ({ id, name, class: "Bard" }));
    await vault.drop({ "party.json": members });
    expect(await vault.pathsOf("pc")).toEqual(["A B (2)", "A B", "CON_"].map((name) => `Characters/PCs/${name}.md`));
    expect(await vault.read("Characters/PCs/A B.md")).toContain('portrait: "[[a-b.png]]"');
    expect((await vault.drop({ "party.json": members.reverse() })).changes).toEqual([]);
  });
});

it("matches notes written by hand, whatever id they have", async () => {
  const vault = await ingested({
    "Brakka.md": "---\ntype: pc\nvault_id: mine\n---\nA sailor.\n",
    "First night.md":
      "---\ntype: session\nvault_id: kill-1\nsession_number: 1\nplay_date: 15 March 2026\n---\nNotes.\n",
    "Goblin kill.md": "---\ntype: kill\nkiller: Brakka\ncreature: goblin\nsession: 1\n---\n",
  });
  const counts = await Promise.all(["pc", "session", "kill"].map(async (type) => (await vault.pathsOf(type)).length));
  expect(counts).toEqual([2, 2, 2]);
  expect(await vault.read("First night.md")).toMatch(/15 March 2026[^]*Notes\.[^]*\[\[Maud Tarrow\]\]/);
  expect(await vault.statsOf("Brakka")).toMatchObject({ kills: 2, bySession: { 1: { rolls: 2, kills: 1 } } });
  expect(await vault.drop({})).toMatchObject({ changes: [], warnings: [] });
});

describe("the log", () => {
  it("takes an inserted session, and what belongs to the renumbered one follows it", async () => {
    const vault = await ingested();
    await vault.edit(session("02"), (text) => `${text}\nMine.\n`);
    const inserted = { day: 2, realDate: "03/18/2026", text: "A quiet night of shopping." };
    const { warnings } = await vault.drop({ "log.json": log(FIRST, inserted, { ...SECOND, day: 3 }) });
    expect([warnings, await vault.pathsOf("session")]).toEqual([[], ["01", "02", "03"].map(session)]);
    expect(await vault.read(session("03"))).toMatch(/held the door[^]*Mine/);
    expect(await vault.pathsOf("rolls")).toEqual([session("01 Rolls"), session("03 Rolls")]);
    expect((await vault.brakka()).bySession).toEqual({
      1: { rolls: 2, kills: 1 },
      2: { rolls: 0, kills: 0 },
      3: { rolls: 1, kills: 1 },
    });
    expect((await vault.drop({})).changes).toEqual([]);
  });

  it("takes two sessions that swap numbers", async () => {
    const vault = await ingested();
    await vault.drop({ "log.json": log({ ...SECOND, day: 1 }, { ...FIRST, day: 2 }) });
    expect(await vault.pathsOf("session")).toEqual(["01", "02"].map(session));
    expect(await vault.read(session("01"))).toContain("held the door");
  });

  it("takes a corrected date and text, and the rolls move", async () => {
    const vault = await ingested();
    await vault.drop({ "log.json": log(FIRST, { day: 2, realDate: "03/29/2026", text: "All new." }) });
    expect(await vault.pathsOf("session")).toHaveLength(2);
    expect(await vault.brakka()).toMatchObject({ rolls: 3, bySession: { 2: { rolls: 0 } } });
  });

  it("keeps the GM's passage beside the export's, and shows where both changed one", async () => {
    const vault = await ingested();
    await vault.edit(session("01"), (text) => text.replace("It rained.", "It poured."));
    const edition = (text) => ({ "log.json": log({ ...FIRST, text }, SECOND) });
    const longer = `${FIRST.text.replace("rang", "tolled")} We slept.`;
    expect((await vault.drop(edition(longer))).warnings).toEqual([]);
    const { warnings } = await vault.drop(edition(longer.replace("rained", "snowed")));
    expect(warnings).toEqual([expect.stringMatching(/CONFLICT .*"It snowed\."/)]);
    expect(await vault.read(session("01"))).toContain("[[Saltmere]]. The bell tolled. It poured. We slept.\n");
  });

  it("leaves a deleted stub deleted, and gives a short one its whole name", async () => {
    const vault = await ingested();
    await vault.storage.remove("Characters/NPCs/Maud Tarrow.md");
    const third = { day: 3, text: "We met Odo." };
    await vault.drop({ "log.json": log(FIRST, SECOND, third) });
    await vault.drop({ "log.json": log(FIRST, SECOND, third, { day: 4, text: "We paid Odo Fenn. Maud said no." }) });
    expect(await vault.pathsOf("npc")).toEqual(["Characters/NPCs/Odo Fenn.md"]);
    expect(await vault.read(session("03"))).toContain("[[Odo Fenn|Odo]]");
  });
});

describe("kills", () => {
  it.each([
    ["creature", kill("2026-03-22", "Troll"), 1850],
    ["date", kill("2026-03-15", "Ogre"), 500],
    ["method", kill("2026-03-22", "Ogre", "Bow"), 500],
  ])("count once after a corrected %s", async (_, corrected, killXp) => {
    const vault = await ingested();
    const { warnings } = await vault.drop({ "party.json": party([kill("2026-03-15", "Goblin"), corrected]) });
    expect([warnings, await vault.brakka()]).toMatchObject([[], { kills: 2, killXp }]);
    expect((await vault.pathsOf("kill")).join()).toContain(
      `${corrected.date} Brakka Stonejaw slays ${corrected.creature}.md`,
    );
  });

  it("count once across formats, and stay deleted", async () => {
    const vault = await ingested();
    await vault.drop({
      "a.csv": "PC,Victim,Session\nBrakka,Goblin 1,1\nBrakka,Goblin 2,1",
      "b.csv": "PC,Kills,Session\nBrakka,1,2",
    });
    expect((await vault.brakka()).kills).toBe(3);
    await vault.storage.remove((await vault.pathsOf("kill"))[0]);
    await vault.drop({});
    expect((await vault.brakka()).kills).toBe(2);
  });

  it("add up over a spreadsheet that holds only the latest week", async () => {
    const vault = await ingested();
    for (const number of [1, 2])
      expect((await vault.drop({ "week.csv": `PC,Victim,Session\nYsolde,Rat,${number}` })).warnings).toEqual([]);
    expect((await vault.statsOf("Ysolde")).kills).toBe(2);
  });
});

describe("rolls", () => {
  it("count once over overlapping exports, a second id and a changed name", async () => {
    const vault = await ingested();
    await vault.drop({ "b.json": dice([...ROLLS, roll("2026-03-23T02:00:00Z", 1)], "Simone Duarte", "p2") });
    await vault.ingestOnly("c.json", dice(ROLLS, "Brakka"));
    expect(await vault.brakka()).toMatchObject({ rolls: 4, d20: { crits: 1, fumbles: 1 } });
  });

  it("of two players with one character and one moment both count", async () => {
    const vault = await ingested();
    await vault.drop({ "b.json": dice([roll(ROLLS[0].timestamp, 9)], "helper", "p2") }, { player: ["helper=Brakka"] });
    expect((await vault.brakka()).rolls).toBe(4);
  });

  it("keep the GM's edits and deletions when more arrive", async () => {
    const vault = await ingested();
    await vault.edit(session("01 Rolls"), (text) => text.replace(/.*d20: 20.*\n/, "").replace("d20: 4", "d20: 1"));
    await vault.drop({ "dice/dice.json": dice([...ROLLS, roll("2026-03-16T01:02:00Z", 10)]) });
    expect((await vault.brakka()).d20).toMatchObject({ kept: 3, crits: 0, fumbles: 1 });
  });

  it("move with a mapping and to a later session, with the export gone", async () => {
    const vault = tableVault();
    await vault.ingestOnly("party.json", party([]));
    await vault.ingestOnly("dice.json", dice());
    await vault.ingestOnly("log.json", log(FIRST, SECOND));
    expect(await vault.pathsOf("rolls")).toEqual([session("01 Rolls"), session("02 Rolls")]);
    await vault.drop({}, { player: ["Simone=ignore"] });
    expect((await vault.statsOf("Brakka Stonejaw")).rolls).toBe(0);
    await vault.edit("_meta/players.md", (text) =>
      text.replace("| Simone | ignore |", "| Simone | Brakka |\n| Simone | Ysolde | 2 |"),
    );
    await vault.drop({});
    expect([(await vault.statsOf("Brakka Stonejaw")).rolls, (await vault.statsOf("Ysolde")).rolls]).toEqual([2, 1]);
  });

  it("in a spreadsheet make their sessions, and take an inserted and a corrected row", async () => {
    const vault = tableVault();
    const csv = (...faces) => `Character,Session,d20\n${faces.map((face) => `Al,4,${face}`).join("\n")}`;
    await vault.drop({ "r.csv": csv(5, 5, 20) });
    expect((await vault.drop({ "r.csv": csv(1, 5, 5, 19) })).warnings).toEqual([]);
    expect(await vault.statsOf("Al")).toMatchObject({ d20: { mean: 7.5, crits: 0 }, bySession: { 4: { rolls: 4 } } });
    expect((await vault.drop({ "r.csv": csv(1, 5, 19) })).warnings).toEqual([
      expect.stringMatching(/^ORPHAN .* 1 roll /),
    ]);
    await vault.drop({ "log.json": log({ ...FIRST, day: 4 }) });
    expect(await vault.pathsOf("session")).toEqual([session("04")]);
  });
});

describe("a roll that two tools logged", () => {
  const FACES = [20, 4, 11, 7, 16, 2, 9, 13];
  const logged = dice(FACES.map((face, i) => roll(`2026-03-16T01:0${i}:00.000Z`, face)));
  const sheet = (faces) => `Character,Session,Natural\n${faces.map((face) => `Brakka,1,${face}`).join("\n")}`;
  const table = { "party.json": party(), "log.json": log(FIRST) };
  const files = { "dice.json": logged, "rolls.csv": sheet(FACES.slice(1)) };
  const rollsIn = async (vault) => (await vault.statsOf("Brakka Stonejaw")).rolls;

  it.each([["log.json dice.json rolls.csv"], ["log.json rolls.csv dice.json"], ["rolls.csv dice.json log.json"]])(
    "counts once when they come as %s",
    async (order) => {
      const vault = tableVault();
      await vault.drop({ "party.json": party() });
      const warnings = [];
      for (const name of order.split(" "))
        warnings.push(...(await vault.ingestOnly(name, { ...table, ...files }[name])).warnings);
      expect(warnings).toEqual([expect.stringContaining("another export repeats 7 rolls")]);
      expect(await rollsIn(vault)).toBe(8);
      const again = await vault.drop({ ...table, ...files });
      expect([again.warnings, await rollsIn(vault)]).toEqual([[], 8]);
    },
  );

  it("counts once as the spreadsheet grows, and twice if the GM says so", async () => {
    const vault = tableVault();
    await vault.drop({ ...table, ...files, "rolls.csv": sheet(FACES.slice(0, 6)) });
    await vault.edit(session("01 Rolls"), (text) => text.replace("## Not counted", "## [[Brakka Stonejaw]]"));
    await vault.drop({ "rolls.csv": sheet(FACES) });
    expect(await rollsIn(vault)).toBe(14);
  });

  it.each([
    ["in another order", [...FACES].reverse()],
    ["too few to be sure", FACES.slice(0, 4)],
  ])("counts twice, with one warning, if the rolls are %s", async (_, faces) => {
    const vault = tableVault();
    const { warnings } = await vault.drop({ ...table, ...files, "rolls.csv": sheet(faces) });
    expect(warnings).toEqual([expect.stringContaining("Session 01 Rolls.md: rolls from two exports count for Brakka")]);
    expect([await rollsIn(vault), (await vault.drop({})).warnings]).toEqual([8 + faces.length, []]);
  });
});

it("merges XP awards and packs", async () => {
  const vault = await ingested({ [BRAKKA]: "---\ntype: pc\n---\n## Pack\n\n## GM Notes\n" });
  const xp = (...amounts) => ({
    entries: amounts.map((perPc, id) => ({ id, date: "2026-03-15", title: `Deed ${id}`, perPc })),
  });
  const backup = (day, count) => ({
    exportedAt: `2026-04-${day}T00:00:00Z`,
    inventories: {
      a: {
        name: "Simone",
        items: [
          { name: "Rope", weight: 5, count },
          { name: "Idol", weight: null },
        ],
      },
      b: { name: "Simone", items: [] },
    },
  });
  await vault.drop({ "xp.json": xp(100, 200), "z.json": backup(10, 1), "a.json": backup(12, 2) });
  await vault.edit("_Campaign/Experience.md", (text) => text.replace("| 100 |", "| 150 |"));
  await vault.drop({ "xp.json": xp(100, 250, 500) });
  await vault.ingestOnly("old.json", backup(11, 9));
  expect((await vault.run("stats")).data.experience).toMatchObject({ total: 900, level: 3 });
  expect((await vault.brakka()).load).toBe(10);
  expect(await vault.read(BRAKKA)).toMatch(/## Pack[^#]*Rope[^#]*## GM Notes\n$/);
  expect((await vault.drop({ "xp.json": xp(100, 250) })).warnings).toEqual([
    expect.stringMatching(/^ORPHAN .*"Deed 2"/),
  ]);
});

describe("what vanished upstream", () => {
  it("is reported and kept", async () => {
    const vault = await ingested();
    const { warnings, changes } = await vault.drop({
      "log.json": log(FIRST),
      "party.json": { members: [party([kill("2026-03-15", "Goblin")]).members[0]] },
    });
    expect(warnings.map((warning) => /^ORPHAN .*\/(.*)\.md/.exec(warning)[1])).toEqual([
      "Ysolde",
      "Session 02",
      "2026-03-22 Brakka Stonejaw slays Ogre",
    ]);
    expect(changes.filter(({ change }) => change === "removed")).toEqual([]);
  });

  it("does not take the place of the session that got its number", async () => {
    const vault = await ingested();
    const { warnings } = await vault.drop({ "log.json": log({ ...SECOND, day: 1 }) });
    expect(warnings).toEqual([expect.stringMatching(/^ORPHAN .*Session 01\.md/)]);
    expect((await vault.brakka()).rolls).toBe(3);
    expect((await vault.drop({})).changes).toEqual([]);
  });

  it("is not what a single file or an older export never had", async () => {
    const vault = await ingested();
    const older = party([kill("2026-03-15", "Goblin")], { level: 2 });
    expect((await vault.ingestOnly("more.json", log({ day: 3, text: "Later." }))).warnings).toEqual([]);
    expect(await vault.ingestOnly("march.json", older)).toMatchObject({ warnings: [], changes: [] });
    expect(await vault.drop({ "z-party.json": older })).toMatchObject({ warnings: [], changes: [] });
  });
});

it("doubles nothing once the ledger is lost", async () => {
  const vault = await ingested();
  await vault.storage.remove("_meta/ledger.json");
  expect(await vault.drop({})).toMatchObject({ changes: [], warnings: [] });
});

it("files the other exports beside a broken one, and fails", async () => {
  const vault = tableVault({
    "_raw/party.json": JSON.stringify(party()),
    "_raw/log.json": '{"entries": [',
    "_raw/talk.vtt": "WEBVTT\n",
  });
  expect(await vault.run("ingest")).toMatchObject({
    errors: [expect.stringContaining("_raw/log.json, line 1")],
    warnings: [],
  });
  expect(await vault.pathsOf("pc")).toHaveLength(2);
});

it("imports a file once, replaces none, and copies no broken one", async () => {
  const vault = tableVault();
  for (const content of [log(FIRST), log(FIRST), log(FIRST, SECOND), "{"])
    await vault.run("import", { file: [given("C:\\table\\log.json", content)] });
  expect(Object.keys(await vault.snapshot("_raw"))).toEqual(["_raw/log (2).json", "_raw/log.json"]);
  expect(await vault.pathsOf("session")).toHaveLength(2);
});

it("records a table that plays on paper", async () => {
  const vault = tableVault({ "Ann Vale.md": "---\ntype: pc\nplayer: Priya\n---\n" });
  const { note } = await vault.run("new-session", { recap: "Priya slew the wolves.", date: "2026-03-15" });
  expect(await vault.read(note)).toMatch(/session_number: 1[^]*Ann Vale slew the wolves/);
  expect((await vault.run("record-kill", { killer: "ann", creature: "Wolf", count: "2" })).errors).toEqual([]);
  expect((await vault.run("record-kill", { killer: "Bob", creature: "Wolf" })).errors).toEqual([
    expect.stringContaining("Use one of: Ann Vale"),
  ]);
  expect(await vault.statsOf("Ann Vale")).toMatchObject({ killXp: 100, bySession: { 1: { kills: 2 } } });
});

it.each([
  ["a morning in Auckland", -2],
  ["a morning in Sydney", 0],
  ["an evening in Berlin", 18],
  ["a late night in Honolulu", 31],
])("tells apart the rolls of sessions on consecutive days, for %s", async (_, hour) => {
  const days = ["2026-03-01", "2026-03-02", "2026-03-15"];
  const rolls = days.map((day) => roll(new Date(Date.parse(day) + hour * 3_600_000).toISOString(), 9));
  const entries = days.map((realDate, index) => ({ day: index + 1, realDate, text: `Night ${index}.` }));
  const vault = tableVault();
  await vault.drop({ "party.json": party([]), "log.json": log(...entries), "dice.json": dice(rolls) });
  const { bySession } = await vault.statsOf("Brakka Stonejaw");
  expect(bySession).toMatchObject({ 1: { rolls: 1 }, 2: { rolls: 1 }, 3: { rolls: 1 } });
});

it("takes no link that a rename rewrote for the GM's edit", async () => {
  const vault = tableVault();
  await vault.drop({ "party.json": party(), "log.json": log({ ...FIRST, text: "Simone held the door." }) });
  expect((await vault.drop({ "party.json": party(undefined, { name: "Grukka" }) })).warnings).toEqual([]);
  expect(await vault.read(session("01"))).toContain("[[Grukka]] held the door.");
});

it("sees no conflict in a log that differs only in its links, once the ledger is lost", async () => {
  const vault = await ingested();
  await vault.edit(session("01"), (text) => text.replace("[[Saltmere]]", "Saltmere"));
  await vault.storage.remove("_meta/ledger.json");
  expect((await vault.drop({})).warnings).toEqual([]);
});

it("names a chapter as its rule in the log does", async () => {
  const vault = tableVault();
  await vault.drop({ "log.json": log(FIRST, { ...SECOND, text: "--- Chapter II: The Thaw --- It rained." }) });
  expect(await vault.pathsOf("chapter")).toContain("Chapters/Chapter 2 - The Thaw/Chapter 2 - The Thaw.md");
});

it("gives two sessions on one date a sitting each", async () => {
  const vault = tableVault();
  const rolls = ["09:00", "20:00", "20:05"].map((time) => roll(`2026-03-15T${time}:00Z`, 9));
  const entries = log(FIRST, { ...SECOND, realDate: FIRST.realDate });
  await vault.drop({ "party.json": party([]), "log.json": entries, "dice.json": dice(rolls) });
  expect((await vault.statsOf("Brakka Stonejaw")).bySession).toMatchObject({ 1: { rolls: 1 }, 2: { rolls: 2 } });
});

it("gives no article to a victim whom the party met by name", async () => {
  const vault = tableVault();
  await vault.drop({ "party.json": party([kill("2026-03-15", "Maud Tarrow")]), "log.json": log(FIRST) });
  await vault.run("write");
  expect(await vault.read(BRAKKA)).toContain("epithet: Bane of Maud Tarrow");
  expect(await vault.filesWith(/ a Maud/)).toEqual([]);
});

it("counts nothing twice that a sync conflict has copied", async () => {
  const vault = await ingested();
  await vault.drop({ "xp.json": { entries: [{ id: "a", date: "2026-03-15", title: "Rescue", perPc: 300 }] } });
  for (const path of [session("01 Rolls"), "_Campaign/Experience.md"])
    await vault.storage.write(path.replace(".md", " (conflicted copy).md"), await vault.read(path));
  await vault.drop({});
  expect(await vault.brakka()).toMatchObject({ rolls: 3 });
  expect((await vault.run("stats")).data.experience.total).toBe(300);
});
