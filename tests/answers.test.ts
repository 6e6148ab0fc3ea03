import { describe, expect, it } from "vitest";
import { campaignOf, testVault, viewOf } from "./support/memory";
import { note } from "./support/site";
import { ACCOUNTS, JOTTINGS, PLANS, series, WORLD } from "./support/strangers-vault";

const sessions = (texts) => series((n) => `Sessions/Session ${n}`, texts);
const rules = (yaml) => ({ "_meta/conventions.md": `\`\`\`yaml\n${yaml}\n\`\`\`\n` });
const recordsOf = async (files) => (await viewOf({ ...WORLD, ...files })).sessions.map(({ record }) => record.markdown);
const partyOf = async (files) => (await viewOf(files)).party.map(({ name }) => name);

const SPOKEN = [
  "You reach the gate at dusk. You bribe the guard. When you search his boot, you find a key. You leave by the river.",
  "You row out to the wreck. The tide turns against you. You raise an iron chest and you sell it at the quay.",
  "You stand before a black door. You hear breathing behind it. The handle is warm under your hand.",
];

describe('sessions that say "you"', () => {
  it.each(["", "## Recap\n\n", "## Prep\n\nRun the wolves.\n\n## What happened\n\n"])(
    "are hidden and asked about, and shown after a yes, under %j",
    async (heading) => {
      const vault = testVault({
        ...WORLD,
        ...sessions([...SPOKEN.slice(0, 2).map((text) => heading + text), PLANS[0]]),
      });
      expect((await vault.run("init")).text).toContain('--answer "Sessions=record"');
      expect(await recordsOf(await vault.snapshot())).toEqual([]);
      await vault.run("build", { answer: ["Sessions=record"] });
      const records = await recordsOf(await vault.snapshot());
      expect(records).toEqual(SPOKEN.slice(0, 2));
    },
  );

  it("need no answer if they also tell of the past, under a heading for that", async () => {
    const told = `${ACCOUNTS[0]} You owe the drovers a kettle. You have wet boots.`;
    expect(await recordsOf(sessions([`## What happened\n\n${told}\n\n## Prep\n\n${PLANS[0]}`]))).toEqual([told]);
  });

  it("follow a rule that was written by hand", async () => {
    expect(await recordsOf({ ...sessions(SPOKEN), ...rules("series: [{ in: Sessions, is: record }]") })).toEqual(
      SPOKEN,
    );
  });

  it("stay hidden in a series that the GM only left standing", async () => {
    const files = sessions([ACCOUNTS[0], SPOKEN[0], ACCOUNTS[1], SPOKEN[2]]);
    const [{ named }] = (await campaignOf({ ...WORLD, ...files })).conventions.series;
    const standing = rules(`series: [{ in: Sessions, named: "${named}", is: record }]`);
    expect(await recordsOf({ ...files, ...standing })).toEqual(ACCOUNTS.slice(0, 2));
  });
});

it.each([SPOKEN[0], JOTTINGS[0]])("a yes holds for the newest note, %j, and not for the next", async (text) => {
  const vault = testVault({ ...WORLD, ...sessions([...ACCOUNTS.slice(0, 3), text]) });
  await vault.run("build", { answer: ["Sessions=record"] });
  expect(await vault.read("_meta/conventions.md")).toMatch(/up_to:\W+Session 4/);
  await vault.storage.write("Sessions/Session 5.md", SPOKEN[2]);
  await vault.run("build", { answer: ["Sessions=record"] });
  expect(await recordsOf(await vault.snapshot())).toEqual([...ACCOUNTS.slice(0, 3), text.trim()]);
});

describe("an unticked task", () => {
  const TOLD = "The party crossed the ford.";
  it.each(["\n\n- [ ] Buy rope", "\n\n## Errands\n\n- [ ] Buy rope", "\n\n- [ ] Buy rope\n- [ ] Pay the ferryman"])(
    "does not make a plan of a short account: %j",
    async (tasks) => expect(await recordsOf(sessions([TOLD + tasks]))).toEqual([TOLD]),
  );

  it("does not empty a session that is marked as played", async () => {
    const [record] = await recordsOf(sessions([note("status: played", "Rain all day.\n\n- [ ] Buy rope")]));
    expect(record).toContain("Rain all day.");
  });

  it.each([
    "Wolves wait at the quarry.\n\n- [ ] Print the map",
    `${TOLD}\n\n- [ ] Wolves\n- [ ] The abbot\n- [ ] The fire`,
    `- [ ] Print the map\n\n${TOLD}`,
  ])("does not make an account of %j", async (text) => expect(await recordsOf(sessions([text]))).toEqual([]));
});

describe("the record", () => {
  it("is not a blank that waits under a heading", async () => {
    const form = (fear) => `${PLANS[0]}\n\n## Summary\n\nFear: ${fear}`;
    expect(await recordsOf(sessions([form(`3\n\n${ACCOUNTS[0]}`), form("")]))).toHaveLength(1);
  });

  it.each([
    "Plan for next session\n- the abbot strikes",
    "for next time\nthe abbot strikes",
    "**PLAYER ENGAGEMENT NOTE**:\n- The abbot's scene bored one of them",
    "**Tone**: [Overall feel of the abbot]",
    "**The abbot**:\n[Record his best lines]",
  ])("leaves out %j", async (rest) => {
    expect(await recordsOf(sessions([note("status: played", `${ACCOUNTS[0]}\n\n${rest}`)]))).toEqual([ACCOUNTS[0]]);
  });

  it("may be in the present tense above the prep, if the sessions around it are records", async () => {
    const mixed = (told, at) => `## What happened\n\n${told}\n\n## Plans\n\n${PLANS[at]}`;
    const present = "They paid the toll. They crossed. The inn is full. A bell rings. Fog rises. A dog barks.";
    const outline = "The party arrives. The inn is full. The host is the traitor.";
    const around = (told) => recordsOf(sessions([ACCOUNTS[0], told, ACCOUNTS[1]].map(mixed)));
    expect(await around(present)).toContain(present);
    expect(await around(outline)).toHaveLength(2);
  });

  it("is not cut down to a list of people because one scene's title speaks of planning", async () => {
    const texts = [..."abcdefghi"].map(
      (letter, at) =>
        `## Overview\n\nWe left camp ${letter}. The ${letter} road is long. Its ${letter} stones are wet. Its ${letter} inns are shut.\n\n` +
        `## Who\n\nWe met warden ${letter}.${at === 0 ? "\n\n## Planning the heist\n\nWe argued." : ""}`,
    );
    expect((await recordsOf(sessions(texts)))[1]).toContain("We left camp b.");
  });
});

describe("the party", () => {
  const npcs = series((n) => `People/Stranger ${n}`, ["", "", ""]);
  const leads = (folder) => ({ [`${folder}/Ysmay.md`]: "", [`${folder}/Corvin.md`]: "", ...sessions(ACCOUNTS) });

  it.each(["Main Characters", "Protagonists"])("is found in %s, if the NPCs are elsewhere", async (folder) => {
    expect(await partyOf({ ...leads(folder), ...npcs })).toEqual(["Corvin", "Ysmay"]);
    expect(await partyOf(leads(folder))).toEqual([]);
  });

  it.each(["_Main Characters", "_Party"])("is asked about in %s, and shown after a yes", async (folder) => {
    const vault = testVault({ ...leads(folder), ...npcs });
    expect((await vault.run("init")).text).toContain(`Is ${folder} your party?`);
    expect(await partyOf(await vault.snapshot())).toEqual([]);
    await vault.run("build", { answer: [`${folder}=party`] });
    expect(await partyOf(await vault.snapshot())).toEqual(["Corvin", "Ysmay"]);
  });

  it("keeps its players' names secret though it stays private", async () => {
    const files = { "_Party/Ysmay (Priyanka).md": "", ...sessions([note("status: played", "Priyanka fell in.")]) };
    const { sessions: shown, party } = await viewOf({ ...files, ...rules("not_party: [_Party]") });
    expect([party, shown[0].record.markdown.includes("Priyanka")]).toEqual([[], false]);
  });

  it.each([
    ["its sheet", "Characters", "class: Ranger", {}],
    ["the sessions", "Characters", "", sessions(ACCOUNTS)],
    ["the sessions", "Players", "", sessions(ACCOUNTS)],
  ])("is told from a player's side notes by %s, in %s", async (_, folder, sheet, more) => {
    const ofTam = (yaml = "") => note(`player: Tam\n${yaml}`);
    const files = { Ysmay: ofTam(sheet), "Dark Visions": ofTam(), "Old Debts": ofTam() };
    const inFolder = Object.entries(files).map(([name, text]) => [`${folder}/Tam/${name}.md`, text]);
    expect(await partyOf({ ...Object.fromEntries(inFolder), ...more })).toEqual(["Ysmay"]);
  });

  it.each([
    [["Kira (Stormborn)"], "", [undefined]],
    [["Kira (Stormborn)", "Osk (Ironhand)", "Pell (Priyanka)"], "", [undefined, undefined, "Priyanka"]],
    [["Kira (Vashti)", "Osk (Bold)"], "Kira Vashti met Osk the Bold.", [undefined, undefined]],
    [["Kira (Oluwaseun)"], "", ["Oluwaseun"]],
  ])("tells bynames from players in %j", async (names, told, players) => {
    const files = Object.fromEntries(names.map((name) => [`Party/${name}.md`, ""]));
    const { byPath } = await campaignOf({ ...files, ...sessions([note("status: played", told)]) });
    expect(Object.keys(files).map((path) => byPath.get(path).player)).toEqual(players);
  });
});

it("keeps a series hidden that the GM called prep, when a later session is started or a kill is recorded", async () => {
  const vault = testVault({
    "Party/Wren.md": "---\ntype: pc\n---\n",
    "Sessions/Session 1.md": "---\ndate: 2020-01-05\ntitle: The steward's treason\n---\nA poisoned well.\n",
    "Sessions/Session 2.md": "---\nsummary: The steward flees.\n---\nA boat at dawn.\n",
    "Kill.md": "---\ntype: kill\nkiller: Wren\ncreature: Goblin\nsession: 1\n---\n",
  });
  await vault.run("build", { answer: ["Sessions=prep"] });
  await vault.run("new-session", { number: "3" });
  expect((await vault.run("site")).errors).toEqual([]);
  expect(Object.values(await vault.snapshot("_site")).join()).not.toContain("steward");
  expect((await vault.run("stats")).data.sessions).toBe(1);
});
