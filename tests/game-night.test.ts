import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";
import { png } from "./support/pictures";
import { note } from "./support/site";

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

    const titled = testVault({ ...TABLE, "Sessions/Session 2 - The Betrayal.md": note("status: planned", "Plan.") });
    expect((await titled.run("new-session")).warnings).toEqual([expect.stringContaining("The Betrayal")]);
    expect((await titled.run("new-session")).warnings).toEqual([expect.stringContaining("same day")]);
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

it("files a kill with its killer's own campaign", async () => {
  const campaign = (name, pc, date) => ({
    [`${name}/Party/${pc}.md`]: note("type: pc"),
    [`${name}/Sessions/Session 1.md`]: note(`status: played\ndate: ${date}`, `${pc} crossed the river.`),
  });
  const vault = testVault({ ...campaign("North", "Wren", "2026-05-01"), ...campaign("South", "Osk", "2026-01-01") });
  await vault.run("record-kill", { killer: "Osk", creature: "Goblin" });
  expect((await vault.run("stats")).data.otherCampaigns[0].characters[0]).toMatchObject({ name: "Osk", kills: 1 });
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
