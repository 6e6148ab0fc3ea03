import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { KINDS_OF_VAULT, vaultOf } from "../../../tests/support/kinds-of-vault";
import { testVault } from "../../../tests/support/memory";
import { viewFor } from "../../audience/player-view";
import { TABLE } from "../../audience/reader";
import { perform } from "../../commands/perform";
import { parseYaml } from "../../vault/yaml";
import { keepCurrent } from "./commands/organize";

const note = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;
const session = (number, date, recap) =>
  note(`type: session\nsession_number: ${number}\nstatus: played\nin_game_date: ${date}`, `## Recap\n\n${recap}\n`);
const keep = (vault) => perform(vault.host, { id: "build", writes: true, load: async () => keepCurrent }, {});

const CAMPAIGN = {
  "_meta/players.md": "| Player | Character |\n|--|--|\n| Joanna | Aria |\n",
  "Characters/PCs/Aria.md": note("type: pc\nplayer: Joanna\nclass: Ranger\nlevel: 3"),
  "Characters/PCs/Traitor.md": note("type: pc\npublish: false"),
  "Characters/NPCs/Bo.md": note("type: npc", "A smith of [[Aria]]'s village. He is old.\n\n## GM Notes\n\nA lich.\n"),
  "Characters/NPCs/Vex.md": note("type: npc\ncanon_status: STUB", "%% The true villain. %%\n"),
  "Events/Flood.md": note("type: event\nin_game_date: 1492-01-15\npublish: true"),
  "Events/Murder.md": note("type: event\nin_game_date: 1492-01-02"),
  "Sessions/Session 1.md": session(1, "1492-01-10", "Joanna met Bo. %% Vex watched. %%"),
  "Sessions/Session 2.md": note("type: session\nsession_number: 2\nstatus: planned", "[[Bo]] meets [[Vex]]."),
};

describe("properties and filing", () => {
  it("adds what is missing and moves notes with their links", async () => {
    const vault = testVault({
      "World/People/Port/Bo.md": "---\r\nage: 3 # mine\r\n---\r\n[home](../../Inn.md)",
      "World/Inn.md": note("tags: [location]", "[[World/People/Port/Bo]]"),
      "Monsters/Orc.md": note("type: humanoid"),
      "Log/Session 4.md": "",
    });
    await vault.run("organize");
    expect(await vault.snapshot()).toMatchObject({
      "Characters/NPCs/Port/Bo.md": "---\r\nage: 3 # mine\r\ntype: npc\r\n---\r\n[home](../../../Locations/Inn.md)",
      "Locations/Inn.md": note("tags: [location]\ntype: location", "[[Characters/NPCs/Port/Bo]]"),
      "Creatures/Orc.md": note("type: humanoid"),
      "Sessions/Session 4.md": note("type: session\nsession_number: 4"),
    });
  });

  it.each([
    [
      "a private folder hides it",
      { "_secret/Bo.md": note("type: npc") },
      "players would see it in full under reveal: all",
    ],
    [
      "its folder is published",
      {
        "Wiki/Bo.md": note("type: npc"),
        "_meta/vault-config.md": "```yaml\nreveal: met\npublish_folders: [Wiki]\n```",
      },
      "players would not see it",
    ],
    [
      "a canvas shows it",
      { "Bo.md": note("type: npc"), "Map.canvas": '{"nodes":[{"file":"Bo.md"}]}' },
      "Map.canvas shows it",
    ],
    [
      "its name is taken",
      { "Bo.md": note("type: npc"), "Characters/NPCs/bo.md": note("type: npc") },
      "cannot keep its name",
    ],
    [
      "a link to it cannot be rewritten",
      { "A/Bo.md": note("type: npc"), "Bad.md": note("a: 1\na: 2", "[[A/Bo]]") },
      "Bad.md, line",
    ],
  ])("leaves a note where it is, and says so, when %s", async (_, files, why) => {
    const { changes, warnings } = await testVault(files).run("organize");
    expect(changes).toEqual([]);
    expect(warnings.join()).toContain(why);
  });

  it("marks sessions as played only as far as it is told", async () => {
    const vault = testVault({ "Session 1.md": "We went to the mill.", "Session 2.md": "They will go to sea." });
    expect((await vault.run("played")).changes).toEqual([]);
    await vault.run("played", { through: "1" });
    expect((await vault.run("status")).data).toMatchObject({ played: 1, next: { name: "Session 2" } });
  });
});

describe("kept sections", () => {
  it("hold no secret or real name, and change nothing that players see", async () => {
    const vault = testVault({ ...CAMPAIGN, "_Campaign/Timeline.md": "Our story so far.\n" });
    const seen = async () => [...(await viewFor(await vault.campaign(), TABLE, { reveal: "all" })).pages.values()];
    const before = await seen();
    await vault.run("organize");
    await vault.run("index");
    await vault.run("health");
    expect(await seen()).toEqual(before);

    const files = await vault.snapshot();
    expect(files["Characters/NPCs/Bo.md"]).toContain("## Appearances\n\n- [[Session 1]]\n\n");
    expect(files["Characters/NPCs/Vex.md"]).toBe(CAMPAIGN["Characters/NPCs/Vex.md"]);
    expect(files["_Campaign/Player Characters.md"]).toContain("| [[Aria]] | Ranger | 3 |");
    expect(files["_Campaign/Timeline.md"]).toContain("- **1492-01-10** [[Session 1]]\n- **1492-01-15** [[Flood]]\n");
    expect(files["_Campaign/Player Characters.md"] + files["_Campaign/Timeline.md"]).not.toMatch(
      /Joanna|Traitor|Murder/,
    );
    expect(files["_meta/index.md"]).toContain("- [[Bo]]: A smith of Aria's village. He is old.\n- [[Vex]]\n");
    expect(files["_meta/index.md"]).toContain("## Stubs (1)\n\n- [[Vex]]");
  });

  it("follow play, but never over the GM's edit or a past entry", async () => {
    const vault = testVault({
      ...CAMPAIGN,
      "Locations/Mill.md": note("type: location", "## Appearances\n\nMine.\n\n## Smell\n"),
    });
    await vault.run("organize");
    await vault.edit("_Campaign/Timeline.md", (text) =>
      text.replace(/- .*Session 1\]\]\n/, "").replace("[[Flood]]", "[[Flood]], a wet day"),
    );
    await vault.edit("_Campaign/Player Characters.md", (text) => text.replace("Ranger", "Best ranger"));
    await vault.storage.write("Sessions/Session 2.md", session(2, "1492-01-12", "Bo at the Mill."));
    await vault.storage.write("Sessions/Session 3.md", session(3, "1492-01-20", "Rest."));

    expect((await keep(vault)).warnings[0]).toContain("you edited its roster");
    expect(await vault.read("_Campaign/Player Characters.md")).toContain("Best ranger");
    expect(await vault.read("Characters/NPCs/Bo.md")).toContain("- [[Session 1]]\n- [[Session 2]]\n");
    expect((await vault.read("_Campaign/Timeline.md")).match(/^- .*/gm)).toEqual([
      "- **1492-01-12** [[Session 2]]",
      "- **1492-01-15** [[Flood]], a wet day",
      "- **1492-01-20** [[Session 3]]",
    ]);
    expect(await vault.read("Locations/Mill.md")).not.toContain("Session 2");
    await vault.run("organize");
    expect(await vault.read("Locations/Mill.md")).toMatch(/Mine\.\n\n<!--[^#]*Session 2[^#]*-->\n\n## Smell\n$/);
    expect((await keep(vault)).changes).toEqual([]);
  });

  it("stay ours when Obsidian respells a link in them", async () => {
    const vault = testVault(CAMPAIGN);
    await vault.run("organize");
    await vault.edit("Characters/NPCs/Bo.md", (text) => text.replace("[[Session 1]]", "[[Sessions/Session 1]]"));
    expect((await keep(vault)).warnings).toEqual([]);
    expect(await vault.read("Characters/NPCs/Bo.md")).toContain("- [[Session 1]]");
  });
});

it("offers Bases views that also find notes typed by their folder", async () => {
  const vault = testVault({ 'The "cast"/NPCs/Bo.md': note("Located-At: x") });
  await vault.run("views");
  const { filters, views } = parseYaml(await vault.read("_Campaign/NPCs.base"));
  expect(filters.and[1].or).toEqual(['type == "npc"', 'file.inFolder("The \\"cast\\"/NPCs")']);
  expect(views[0].order).toContain("note.Located-At");
});

it("measures the vault's health, and its note adds no link or tag", async () => {
  const clique = (prefix) =>
    [1, 2, 3, 4].map((n) => [`${prefix}${n}.md`, `#${prefix} [[${prefix}1]] [[${prefix}2]] [[${prefix}3]]`]);
  const vault = testVault({
    ...Object.fromEntries([...clique("a"), ...clique("b")]),
    "Bridge.md": "[[a1]] [[b1]] [[Gone]] [[gone]] ![[map.png]]",
    "map.png": "",
    "Isle.md": note("type: location\nlastUpdated: 2025-01-01", "[[Islet]]"),
    "Islet.md": note("canon_status: STUB"),
    "Alone.md": "",
  });
  const { data } = await vault.run("health");
  expect(data.totals).toEqual({
    notes: 12,
    links: 15,
    orphans: 1,
    broken: 1,
    stubs: 1,
    stale: 1,
    untagged: 4,
    untyped: 11,
    tags: 2,
    clusters: 2,
    disconnected: 1,
  });
  expect(data.actions).toHaveLength(5);
  const { vault: after } = await vault.campaign();
  const report = after.notes.get(data.path);
  expect([report.tags, report.links.filter(({ target }) => !after.resolve(target, data.path))]).toEqual([[], []]);
});

it("any command changes nothing the second time, and Undo restores every byte", async () => {
  const pool = Object.entries({ ...vaultOf(Object.values(KINDS_OF_VAULT).flat()), ...CAMPAIGN });
  const endings = [
    "",
    "\n[[Bo]] [x](../Aria.md)",
    "\n%% open",
    "\n## GM Notes\n[[NPCs/Bruno|B]]",
    "\n| [[Vado]] |\n|--|",
  ];
  const manner = fc.constantFrom(
    (text) => text,
    (text) => text.replaceAll("\n", "\r\n"),
    (text) => `\ufeff${text}`,
  );
  const files = fc.uniqueArray(fc.tuple(fc.constantFrom(...pool), fc.constantFrom(...endings), manner), {
    selector: ([[path]]) => path.toLowerCase(),
    minLength: 15,
    maxLength: 40,
  });
  const picture = [{ path: "a.svg", bytes: new TextEncoder().encode("<svg />") }];
  const command = fc.constantFrom(
    ["init"],
    ["organize"],
    ["organize"],
    ["index"],
    ["views"],
    ["health"],
    ["types"],
    ["played", { through: "9" }],
    ["types", { name: "ship", field: ["crew:links"] }],
    ["classify", { folder: "Sessions", type: "lore" }],
    ["new", { type: "location", name: "Bo", from: "Session 1" }],
    ["new-chapter", { name: "Frost" }],
    ["portrait", { note: "Bo", picture }],
  );
  const property = fc.asyncProperty(
    files,
    fc.array(command, { minLength: 3, maxLength: 5 }),
    async (given, commands) => {
      const vault = testVault({
        ...CAMPAIGN,
        ...Object.fromEntries(given.map(([[path, text], ending, spell]) => [path, spell(text + ending)])),
      });
      const history = [];
      for (const [id, input] of commands) {
        const before = await vault.snapshot();
        const { changes, errors } = await vault.run(id, input);
        expect(errors).toEqual([]);
        if (changes.length > 0) history.push(before);
        const again = await vault.run(id, input);
        expect([
          id,
          again.changes,
          again.data?.proposals?.filter(({ confidence }) => confidence === "explicit") ?? [],
        ]).toEqual([id, [], []]);
      }
      for (const before of history.reverse()) {
        await vault.run("undo");
        expect(await vault.snapshot()).toEqual(before);
      }
    },
  );
  await fc.assert(property, { seed: 11, numRuns: 12 });
}, 60_000);

it("keeps an index of relative links right as its notes move one by one", async () => {
  const names = ["Ann", "Bo Peep", "Cy", "Dee"];
  const index = (folder) => [...names, ...names].map((name) => `[${name}](<../${folder}/${name}.md#Past>)`).join(" ");
  const people = Object.fromEntries(names.map((name) => [`Misc/${name}.md`, note("type: npc")]));
  const code = " `[Cy](../Misc/Cy.md)`";
  const vault = testVault({ ...people, "Notes/All.md": index("Misc") + code });
  await vault.run("organize", { only: "filing" });
  expect(await vault.read("Notes/All.md")).toBe(index("Characters/NPCs") + code);
});

it("a move keeps definitions, linked images, HTML and a relative portrait working", async () => {
  const from = (up) =>
    `---\ntype: npc\nportrait: ${up}img/a b.png\n---\n[r][a] <img alt="x" src="${up}img/a%20b.png">\n\n` +
    `[![x](${up}img/a%20b.png)](${up}Start.md "Home")\n\n[a]: ${up}Start.md#Top\n[^1]: ../Start.md\n[w]: https://example.org\n`;
  const to = (folder) =>
    `[![x](img/a%20b.png)](${folder}/Ann.md) \`)](Misc/Ann.md)\`\n\n[1]: <${folder}/Ann.md> "Ann"\n`;
  const vault = testVault({ "Misc/Ann.md": from("../"), "Start.md": to("Misc"), "img/a b.png": "" });
  await vault.run("organize", { only: "filing" });
  expect(await vault.read("Characters/NPCs/Ann.md")).toBe(from("../../"));
  expect(await vault.read("Start.md")).toBe(to("Characters/NPCs"));
});

it("says that a text file waits in the inbox, and that an imported export does not", async () => {
  const vault = testVault({ "_inbox/Adventure.txt": "Chapter 1" });
  await vault.run("import", { file: [{ path: "kills.csv", bytes: Buffer.from("PC,Victim\nAl,Orc") }] });
  const reasons = (await vault.run("status")).data.steps.map(({ why }) => why).join();
  expect(reasons).toContain("1 document waits");
  expect(reasons).not.toContain("export waits");
});

it("leaves each campaign's notes in its folder", async () => {
  const files = Object.fromEntries(
    ["Tides", "Embers"].flatMap((name) => [
      [`Campaigns/${name}/Notes/${name} session 1.md`, session(1, "2026-01-01", "We crossed the ford.")],
      [`Campaigns/${name}/Heroes/Hero of ${name}.md`, note("type: pc")],
    ]),
  );
  const vault = testVault({ ...files, "Odds/Maud.md": note("type: npc") });
  await vault.run("organize", { yes: true });
  const paths = Object.keys(await vault.snapshot());
  expect(paths).toEqual(expect.arrayContaining([...Object.keys(files), "Characters/NPCs/Maud.md"]));
});
