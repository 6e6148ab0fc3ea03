import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";
import { png } from "./support/pictures";
import { note } from "./support/site";
import { ACCOUNTS, series, WORLD } from "./support/strangers-vault";

const TABLE = {
  "Party/Wren.md": note("type: pc", "Wren carries the lantern.\n"),
  "People/Marta Quill.md": note("type: npc", "She keeps the accounts of the guild.\n"),
  "Sessions/Session 1.md": note("status: played", "The party met [[Marta Quill]] and burned the toll bridge.\n"),
};
const SECOND = "Sessions/Session 2.md";
const siteText = async (vault) => Object.values(await vault.snapshot("_site")).join();

describe("starting a session that was planned ahead", () => {
  it.each([
    ["a bare plan", note("status: planned", "The steward waits by a poisoned well.\n")],
    ["a plan in the past tense", note("Status: Planned", "The party found that the steward had a poisoned well.")],
    ["an outline under Summary", note("played: false", "## Summary\n\nThe party found a poisoned well.\n")],
    ["a plan with its own secrets", note("tags: [prep]", "A.\n\n## GM Notes\n\nThe poisoned well.\n")],
    ["a plan with Windows line ends", "---\r\nstatus: planned\r\n---\r\nThere is a poisoned well.\r\n"],
    ["a plan with no properties", "## Prep\n\nIf they drink from the poisoned well, they must save (DC 13).\n"],
  ])("keeps %s whole and hidden, and counts tonight's kill", async (_, plan) => {
    const vault = testVault({ ...TABLE, [SECOND]: plan });
    expect(await vault.run("new-session")).toMatchObject({ errors: [], note: SECOND });
    await vault.run("site");
    expect(await siteText(vault)).not.toContain("poisoned well");

    await vault.run("log-line", { line: "We stormed the granary." });
    await vault.run("log-line", { line: "Wren lost the lantern." });
    await vault.run("record-kill", { killer: "Wren", creature: "Goblin" });
    await vault.run("site");
    expect(await vault.read(SECOND)).toContain(plan.replace(/^---[^]*?---\r?\n/, ""));
    expect(await vault.read(SECOND)).toMatch(/## Recap\s+- We stormed the granary\.\r?\n- Wren lost the lantern\./);
    expect(await siteText(vault)).toContain("stormed the granary");
    expect(await siteText(vault)).not.toContain("poisoned well");
    expect((await vault.run("stats")).data.characters[0].bySession).toMatchObject({ 2: { kills: 1 } });
  });

  it.each(["```\nA poisoned well.\n", "One.\n\n<!-- /gm-only -->\n\nA poisoned well.\n"])(
    "leaves a plan alone if it cannot be set apart: %j",
    async (body) => {
      const plan = note("status: planned", body);
      const vault = testVault({ ...TABLE, [SECOND]: plan });
      expect((await vault.run("new-session")).errors).toEqual([expect.stringContaining(SECOND)]);
      expect(await vault.read(SECOND)).toBe(plan);
    },
  );

  it("keeps the properties that were planned off the site, and says what it cannot", async () => {
    const yaml =
      "status: planned\ntitle: Zebra\nsummary: Zebra.\naliases: [Zebra]\nin_game_date: Zebra day\nportrait: zebra.png";
    const plan = note(yaml, "> [!secret|from session 2]\n> Zebra.\n");
    const vault = testVault({ ...TABLE, "Sessions/Session 2.md": plan, "zebra.png": png(2, 2) });
    expect((await vault.run("new-session", { recap: "We rested." })).warnings).toEqual([
      expect.stringContaining("cue"),
    ]);
    await vault.run("site");
    expect(await siteText(vault)).toContain("We rested.");
    expect(await siteText(vault)).not.toMatch(/zebra|src="images/i);
  });

  it("keeps the title in its file name off the site, until the GM lets it through", async () => {
    const path = "Sessions/Session 2 - The Betrayal.md";
    const vault = testVault({ ...TABLE, [path]: note("status: planned", "Plan.") });
    const { warnings } = await vault.run("new-session", { recap: "We dined with [[Marta Quill]]." });
    expect(warnings).toEqual([expect.stringContaining('"The Betrayal", stays hidden')]);
    await vault.run("record-kill", { killer: "Wren", creature: "Goblin" });
    await vault.run("build");
    const site = JSON.stringify(await vault.snapshot("_site"));
    expect(site).toContain("We dined");
    expect(site).not.toMatch(/betrayal/i);

    await vault.edit(path, (text) => text.replace(/publish_exclude_fields:\s+- name\n/, ""));
    await vault.run("site");
    expect(await siteText(vault)).toContain("The Betrayal");
    expect((await vault.run("new-session")).warnings).toEqual([expect.stringContaining("same day")]);
  });

  it("does not take the first of many plans for tonight's, unless given its number", async () => {
    const plan = note("status: planned", "An ambush.\n");
    const vault = testVault({ "Sessions/Session 1.md": plan, [SECOND]: plan });
    expect((await vault.run("new-session")).changes).toEqual([]);
    expect((await vault.run("new-session", { number: "2" })).summary[0]).toContain("Started session 2");
  });
});

describe("a line for the log", () => {
  it.each([
    ["## Summary\n\nWe crossed.\n\n## Next time\n\nWolves.\n", "We crossed.\n\n- Rain fell.\n\n## Next time"],
    ["- We crossed.\n\n## GM Notes\n\nWolves.\n", "- We crossed.\n- Rain fell.\n\n## GM Notes"],
    ["We crossed.\n\n> [!secret]\n> Wolves.\n", "- Rain fell."],
    ["We crossed. %% Wolves\n\nfollow. %%\n", "follow. %%\n\n- Rain fell."],
    ["", "- Rain fell."],
  ])("goes where players read it in %j", async (body, expected) => {
    const vault = testVault({ ...TABLE, [SECOND]: note("status: played", body) });
    await vault.run("log-line", { line: "Rain\nfell." });
    await vault.run("site");
    expect(await vault.read(SECOND)).toContain(expected);
    expect(await siteText(vault)).toContain("Rain fell.");
    expect(await siteText(vault)).not.toContain("Wolves");
  });

  it("is refused if it would hide what follows", async () => {
    expect((await testVault(TABLE).run("log-line", { line: "Rain %% fell." })).changes).toEqual([]);
  });

  it("is read in a session that New session has just made", async () => {
    const vault = testVault(TABLE);
    await vault.run("new-session");
    await vault.run("log-line", { line: "Rain fell." });
    await vault.run("site");
    expect(await siteText(vault)).toContain("Rain fell.");
  });
});

it.each([
  ["goblins", "Goblin"],
  ["3 goblins", "Goblin (3)"],
  ["three goblins", "Goblin (3)"],
  ["Nine Fingers", "Nine Fingers"],
  ["2x bog hound", "Bog Hound (2)"],
  ["dire wolves", "Dire Wolf"],
  ["liches", "Lich"],
  ["bog hounds", "Bog Hound"],
  ["Cyclops", "Cyclops"],
  ["Silas", "Silas"],
])("takes a kill of %s for %s", async (creature, meant) => {
  const vault = testVault({ ...TABLE, "Bestiary/Bog Hound.md": "It hunts at dusk.\n" });
  expect((await vault.run("record-kill", { killer: "Wren", creature })).summary).toEqual([
    `Recorded: Wren slays ${meant} in session 1.`,
  ]);
});

it("counts two like kills in one night as two", async () => {
  const vault = testVault(TABLE);
  for (let kill = 0; kill < 2; kill++) await vault.run("record-kill", { killer: "Wren", creature: "Goblin" });
  expect((await vault.run("stats")).data.characters[0].kills).toBe(2);
});

it("records the kill of a hidden person, and says that players are not told who it was", async () => {
  const vault = testVault({ ...TABLE, "People/Lucan Vey.md": note("type: npc\npublish: false") });
  const kill = (creature) => vault.run("record-kill", { killer: "Wren", creature });
  expect((await kill("lucan vey")).summary[1]).toBe('Players see it as "A foe" while People/Lucan Vey.md is hidden.');
  expect((await kill("[[Lucan Vey|Masked Man]]")).summary).toHaveLength(1);
  await vault.run("site");
  expect(await siteText(vault)).not.toContain("Lucan");
});

it.each([
  ["Session 1", "Session 2"],
  ["Episode 09 - The ford", "Episode 10"],
  ["Day007", "Day008"],
  ["4", "5"],
  ["The ford", "Session 02"],
])("puts a new session beside %s, and calls it %s", async (last, next) => {
  const vault = testVault({ [`Diary/Nights/${last}.md`]: note("type: session\nstatus: played", "We crossed.") });
  expect((await vault.run("new-session")).note).toBe(`Diary/Nights/${next}.md`);
  expect((await vault.run("status")).data.played).toBe(2);
});

it("keeps the sessions that are known by their company alone", async () => {
  const vault = testVault({ ...WORLD, ...series((n) => `Journal/Day ${n}`, ACCOUNTS) });
  const played = async () => (await vault.run("status")).data.played;
  expect(await played()).toBe(ACCOUNTS.length);
  await vault.run("new-session");
  expect(await played()).toBe(ACCOUNTS.length + 1);
});

it("does not start an old note that comes last only for want of a number", async () => {
  const old = note("type: session\ndate: 2020-01-01", "## Prep\n\nIf they drink, they must save (DC 13).\n");
  const vault = testVault({ "Sessions/The ford.md": TABLE["Sessions/Session 1.md"], "Sessions/The well.md": old });
  expect((await vault.run("new-session")).note).toBe("Sessions/Session 02.md");
});

describe("in a vault of several campaigns", () => {
  const campaign = (name, pc, date) => ({
    [`${name}/Party/${pc}.md`]: note("type: pc"),
    [`${name}/Folk/Miller of the ${name}.md`]: note("type: npc"),
    [`${name}/Sessions/Session 1.md`]: note(`status: played\ndate: ${date}`, `${pc} crossed the river.`),
  });
  const FILES = { ...campaign("North", "Wren", "2026-05-01"), ...campaign("South", "Osk", "2026-01-01") };

  it("files a kill with its killer's own campaign", async () => {
    const vault = testVault(FILES);
    await vault.run("record-kill", { killer: "Osk", creature: "Goblin" });
    expect((await vault.run("stats")).data.otherCampaigns[0].characters[0]).toMatchObject({ name: "Osk", kills: 1 });
  });

  it("takes the campaign that is named, or else the last one played", async () => {
    const noteOf = async (id, input) => (await testVault(FILES).run(id, input)).note;
    expect(await noteOf("new-session", {})).toBe("North/Sessions/Session 2.md");
    expect(await noteOf("new-session", { campaign: "south" })).toBe("South/Sessions/Session 2.md");
    expect(await noteOf("log-line", { line: "Rain.", campaign: "South" })).toBe("South/Sessions/Session 1.md");
    expect(await noteOf("new", { type: "npc", name: "Tom", campaign: "South" })).toBe("South/Folk/Tom.md");
    expect(await noteOf("new", { type: "item", name: "Oar", campaign: "South" })).toMatch(/^South\/.+\/Oar\.md$/);
    expect((await testVault(FILES).run("new-session", { campaign: "West" })).errors).toEqual([
      'There is no campaign "West". This vault has North and South.',
    ]);
  });

  it("leads the side panel with the last one played", async () => {
    expect((await testVault(FILES).run("status")).data).toMatchObject({ title: "North", party: [{ name: "Wren" }] });
  });

  it("takes the open note's campaign, and then keeps to tonight's game", async () => {
    let open = "South/Party/Osk.md";
    const vault = testVault(FILES, { canAsk: true, openPath: () => open });
    expect((await vault.run("new-session")).summary[0]).toContain("session 2 of South");
    open = "North/Party/Wren.md";
    expect((await vault.run("log-line", { line: "Rain." })).note).toBe("South/Sessions/Session 2.md");
  });

  it("asks if nothing tells, as when both have a character of one name", async () => {
    const files = { ...FILES, "South/Party/Wren.md": note("type: pc") };
    const vault = testVault(files, { canAsk: true, ask: async () => ({ campaign: "South" }) });
    const kill = await vault.run("record-kill", { killer: "Wren", creature: "Goblin" });
    expect(await vault.read(kill.note)).toContain("South/Party/Wren");
    expect((await vault.run("new-session")).note).toBe("South/Sessions/Session 2.md");
    expect((await testVault(files, { canAsk: true }).run("new-session")).changes).toEqual([]);
  });

  it("names the campaign in a property where no folder tells", async () => {
    const played = (name, number) => note(`status: played\ncampaign: ${name}\nsession_number: ${number}`, "We rode.");
    const files = Object.fromEntries(
      ["Ash", "Elm"].flatMap((name) => [1, 2].map((n) => [`Sessions/${name} session ${n}.md`, played(name, n)])),
    );
    const vault = testVault(files);
    expect(await vault.read((await vault.run("new-session", { campaign: "Elm" })).note)).toContain("campaign: Elm");
  });
});

describe("Undo", () => {
  it("takes a mistaken reveal off the site", async () => {
    const vault = testVault(TABLE);
    await vault.run("build");
    await vault.run("publish", { note: "Marta Quill", to: "full", yes: true });
    await vault.run("site");
    expect(await siteText(vault)).toContain("keeps the accounts");
    expect((await vault.run("undo")).summary.join()).toContain("The site is in line with that");
    expect(await siteText(vault)).not.toContain("keeps the accounts");
    expect(await siteText(vault)).toContain("toll bridge");
  });

  it("takes the site away with the first Build, whose answers it rested on", async () => {
    const vault = testVault(TABLE);
    await vault.run("build");
    await vault.run("undo");
    expect(Object.keys(await vault.snapshot()).sort()).toEqual(Object.keys(TABLE).sort());
  });

  it("makes no site where there was none", async () => {
    const vault = testVault(TABLE);
    await vault.run("init");
    await vault.run("new-session");
    await vault.run("undo");
    expect(await vault.snapshot("_site")).toEqual({});
  });
});

it("takes a count of none for no kill", async () => {
  const typed = note("type: kill\nkiller: Wren\ncreature: Troll\nsession: 1\ncount: 0");
  const vault = testVault({ ...TABLE, "Kill.md": typed });
  const { errors } = await vault.run("record-kill", { killer: "Wren", creature: "Troll", count: "0" });
  expect(errors).toEqual([expect.stringContaining("no kill")]);
  await vault.run("site");
  expect(await siteText(vault)).not.toContain("Troll");
});
