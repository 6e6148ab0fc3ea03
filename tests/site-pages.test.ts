import { describe, expect, it } from "vitest";
import { viewFor } from "../src/audience/player-view";
import { TABLE } from "../src/audience/reader";
import { siteFiles } from "../src/site/files";
import { fateOf } from "../src/site/play/fate";
import { arrangeSite } from "../src/site/site";
import { TRANSLATIONS } from "../src/text/translations/translate";
import { builtDemoVault } from "./support/disk";
import { testVault, viewOf } from "./support/memory";
import { deadLinks, note, siteOf } from "./support/site";

const played = (text, yaml = "") => note(`type: session\nstatus: played\n${yaml}`, text);
const npc = (text = "") => note("type: npc", text);
const meta = (yaml) => ({ "_meta/site.md": `\`\`\`yaml\n${yaml}\n\`\`\`` });
const textOf = (html) =>
  html
    .replace(/^[^]*<main[^>]*>|<\/main>[^]*$|<\/?(a|b)( [^>]*)?>/g, "")
    .replace(/(<[^>]*>|\s)+/g, " ")
    .trim();

describe("what we know", () => {
  const FILES = {
    "Maud Tarrow.md": npc("She owes eleven crowns."),
    "Osk.md": npc(),
    "Session 1.md": played("It rained. [[Maud Tarrow]] sold us eels. She wanted no pay.\n\n%% Maud is a spy. %%"),
    "Session 2.md": played("We slept.\n\n- [[Maud Tarrow]]"),
    "Session 3.md": played("[[Maud Tarrow]] rowed [[Osk]] home &mdash; slowly. He was sick."),
    "Session 4.md": note("type: session\nstatus: planned", "[[Maud Tarrow]] will flee."),
  };

  it("quotes the played sessions in order, with links, and nothing else", async () => {
    const site = await siteOf(FILES);
    expect(textOf(site["maud-tarrow.html"])).toBe(
      "People Maud Tarrow What we know First met Session 1 Last seen Session 3 Named with Osk " +
        "Session 1 Maud Tarrow sold us eels. She wanted no pay. Session 2 Session 3 Maud Tarrow rowed Osk home — slowly.",
    );
    expect(site["maud-tarrow.html"]).toContain('rowed <a href="osk.html">Osk</a> home');
    expect(site["search/previews-0.js"]).toContain('"Maud Tarrow","NPC","","Maud Tarrow rowed Osk home — slowly."');
    expect(Object.values(site).join()).not.toContain("mdash");
  });

  it("keeps, of many sentences, those from which a reader can tell what someone is", async () => {
    const deeds = ["rowed", "sang", "slept", "cooked", "fished", "waved", "left"].map((verb) => `Maud ${verb} again.`);
    const told = [...deeds.slice(0, 4), "Maud is a dwarf.", "%% Maud is an elf. %%", ...deeds.slice(4)].join(" ");
    const page = textOf((await siteOf({ "Maud.md": npc(), "Session 1.md": played(told) }))["maud.html"]);
    expect(page).toContain("Maud is a dwarf.");
    expect(page).not.toMatch(/elf|cooked/);
  });

  it.each([
    ["Maud died in the fire.", "dead"],
    ["The party killed Maud.", "dead"],
    ["Maud was slain by a wolf.", "dead"],
    ["The party killed Maud's dog.", undefined],
    ["The brother of Maud died.", undefined],
    ["Osk said that Maud was killed.", undefined],
    ["Maud is dead tired.", undefined],
    ["Maud was killed. Osk revived her.", undefined],
    ["Maud died. At dawn Maud sat up.", undefined],
  ])("takes %j for %s", async (text, fate) => {
    const view = await viewOf({ "Maud.md": note("type: npc\nstatus: dead"), "Session 1.md": played(text) });
    expect(fateOf(view, view.pages.get("Maud.md"))).toBe(fate);
  });

  it("counts a kill as an appearance of both", async () => {
    const view = await viewOf({
      "Pell.md": note("type: pc"),
      "Osk.md": npc(),
      "Session 1.md": played("There was a fight."),
      "Kill.md": note('type: kill\nkiller: "[[Pell]]"\ncreature: "[[Osk]]"\nsession: 1'),
    });
    expect(view.pages.get("Pell.md").appearances).toEqual(["Session 1.md"]);
    expect(fateOf(view, view.pages.get("Osk.md"))).toBe("dead");
  });

  it.each([
    ["![[a.png]] ![[b.png]]", "a.png"],
    ["> [!secret]\n> ![[a.png]]\n\n![](b.png)", "b.png"],
    ["## GM Notes\n![[a.png]]", undefined],
    ["![[LairMap2.png]] ![[placeholder.png]]", undefined],
  ])("takes the portrait from %j", async (body, portrait) => {
    const images = Object.fromEntries(["a", "b", "LairMap2", "placeholder"].map((name) => [`${name}.png`, name]));
    const view = await viewOf({ ...images, "Maud.md": npc(body), "Session 1.md": played("Maud came.") });
    expect(view.pages.get("Maud.md").portrait).toBe(portrait);
  });
});

describe("between games", () => {
  const quest = (yaml, text) => note(`type: quest\n${yaml}`, text);

  it("there is no quest log, loot or next date unless the vault has something for it", async () => {
    const site = await siteOf({ "Session 1.md": played("We walked.\n\n## Loot\n- \n- none") });
    expect(Object.values(site).join()).not.toMatch(/Quest log|loot\.html|Next session/);
  });

  it("the quest log has the quests that players know, and the tasks in records", async () => {
    const site = await siteOf({
      "Find the bell.md": quest("status: Active (the abbot has it)", "It is in the crypt."),
      "Save the mill.md": quest("status: failed"),
      "Quests/Done/Eel run.md": "Easy.",
      "Ambush.md": quest("status: open"),
      "Session 1.md": played(
        "We took on [[Eel run]] and [[Save the mill]].\n\n## Quests\n- [ ] Buy rope\n- [ ] Pay Osk",
      ),
      "Session 2.md": played("We swore to [[Find the bell]].\n\n- [x] Buy rope ✅ 2026-01-02\n  - [ ] a step"),
    });
    const [open, done, failed] = textOf(site["quests.html"]).split(/ Done | Failed /);
    expect(open).toBe("Quest log Open Find the bell We swore to Find the bell. Session 2 Pay Osk Session 1");
    expect(done).toMatch(/^Buy rope Session 2 Eel run/);
    expect(failed).toMatch(/^Save the mill/);
    expect(textOf(site["index.html"])).toMatch(/Where we left off We swore.*trying to do Find the bell.*Pay Osk/);
    expect(Object.values(site).join()).not.toMatch(/abbot|crypt|Ambush/);
    expect(deadLinks(site)).toEqual([]);
  });

  it("the loot is what the records list as found", async () => {
    const site = await siteOf({
      "Session 1.md": played("We dug.\n\n**Loot:** a spade\n\nWe left.\n\n- Treasure:\n  - a ring\n- a nap"),
      "Session 2.md": played(
        "We dug.\n\n## Loot obtained\n- [x] a cup\n- [ ] a crown\n\n## The treasure of Osk\nA tale.",
      ),
    });
    expect(textOf(site["loot.html"])).toMatch(/way Session 2 a cup Session 1 a spade a ring$/);
    expect(site["quests.html"]).toBeUndefined();
  });

  it.each([
    ["play_date: 2026-12-10", "Thursday, 10 December 2026"],
    ["play_date: 2026-11-10", undefined],
    ["play_date: 2026-12-10\npublish: false", undefined],
    ["play_date: 2026-12-10\ntags: [secret]", undefined],
  ])("a plan with %j gives only its date", async (yaml, date) => {
    const site = await siteOf({
      "Session 1.md": played("We walked."),
      "Session 2 - Betrayal.md": note(`type: session\nstatus: planned\n${yaml}`, "Osk turns."),
    });
    expect(/Next session<\/span> <time[^>]*>([^<]*)/.exec(site["index.html"])?.[1]).toBe(date);
    expect(Object.values(site).join()).not.toMatch(/Betrayal|Osk|Session 2/);
  });

  it("a GM's own type has its own section", async () => {
    const site = await siteOf({ "Gull.md": note("type: ship\npublish: true", "Fast."), "Tern.md": note("type: trap") });
    expect(textOf(site["wiki.html"])).toBe("Wiki Ships 1 Ships Gull");
  });
});

describe("the site's words", () => {
  it("are all translated, but for what the demo's own notes say", async () => {
    const view = await viewFor(await testVault(builtDemoVault()).campaign(), TABLE, { reveal: "all" });
    const site = await arrangeSite(view, {
      settings: { language: "pl", labels: {}, theme: "dark" },
      images: new Map(),
    });
    for (const { render } of siteFiles(site)) render();
    const known = new Set([...Object.keys(TRANSLATIONS.pl), ...Object.values(TRANSLATIONS.pl)]);
    const { party, experience, characters } = view.stats;
    const tallies = [...party.kindsSlain, ...experience.byKind].map(({ name }) => name);
    const own = new Set(
      [...tallies, ...characters.map(({ id }) => view.pages.get(id)?.name ?? "")].map((name) => name.toLowerCase()),
    );
    expect(
      [...site.said].filter((label) => !known.has(label) && !own.has(label.toLowerCase()) && !/\d/.test(label)),
    ).toEqual([]);
  });

  it("follow the notes' language, and may be reworded as they are shown", async () => {
    const files = { "Session 1.md": played("Die Gruppe ging mit dem Boot auf die Insel.", "play_date: 2026-03-01") };
    expect(textOf((await siteOf(files))["session-1.html"])).toMatch(/^Sitzung 1 Gespielt am 1\. März 2026/);
    const reworded = await siteOf({ ...files, ...meta('labels: { "Sitzung {n}": "Abend {n}" }') });
    expect(textOf(reworded["session-1.html"])).toMatch(/^Abend 1 Gespielt/);
  });

  it.each(["#3aa6a0", '"#3aa6a0"', "3aa6a0", "#3aa6a0 # teal"])("take the accent %s", async (accent) => {
    const site = await siteOf({ "Session 1.md": played("We walked."), ...meta(`accent: ${accent}`) });
    expect(site["assets/site.css"]).toContain("--accent: rgb(58 166 160)");
  });
});

describe("a PC who has left the party", () => {
  const PARTY = { "Party/Wren.md": note("type: pc"), "Session 1.md": played("We crossed the ford.") };

  it.each([
    ["Party/Osk.md", "status: Dead"],
    ["Party/Osk.md", "status: retired"],
    ["Party/Former Members/Osk.md", ""],
  ])("is listed apart: %s %s", async (path, yaml) => {
    const site = await siteOf({ ...PARTY, [path]: note(`type: pc\n${yaml}`) });
    expect(site["index.html"]).not.toContain("osk.html");
    expect(site["company.html"]).toMatch(/wren\.html[^]*Former companions[^]*osk\.html/);
    expect(deadLinks(site)).toEqual([]);
  });

  it.each([
    ["Party/Osk.md", "status: dead, but he does not know it"],
    ["Party/Osk.md", "status: dead\npublish_exclude_fields: [status]"],
    ["Party/Retired/Osk.md", "status: active"],
    ["Dead Reckoners/Osk.md", ""],
  ])("is not one of %s %j", async (path, yaml) => {
    const site = await siteOf({ ...PARTY, [path]: note(`type: pc\n${yaml}`) });
    expect(site["index.html"]).toContain("osk.html");
    expect(site["company.html"]).not.toContain("Former companions");
  });
});
