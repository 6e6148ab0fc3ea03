// When a large site is exported again, its unchanged pages are not rendered. Here every site counts as large.
import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import { testVault } from "./support/memory";
import { filesIn, note } from "./support/site";

vi.mock("../src/site/export/page-cache", async (original) => ({ ...(await original()), LARGE_SITE: 0 }));

const TREASON = "She sold the ferry to the drowned king";
const FILES = {
  "_meta/players.md": "| Player | Character |\n|---|---|\n| Priyanka | Pell |",
  "_meta/site.md": "```yaml\ncss: own.css\n```",
  "own.css": "p { color: red }",
  "map.svg": "<svg></svg>",
  "Campaign Overview.md": note("type: campaign", "A wet land. [[Vale]]"),
  "Pell.md": note("type: pc", "A rogue."),
  "NPCs/Maud.md": note('type: npc\nlocated_at: "[[Vale]]"', `Tall. [[Inn]]\n## GM Notes\n${TREASON}.`),
  "NPCs/odo-of-ash.md": note("type: npc\npublish: true", "Short."),
  "Inn.md": note("type: location\npublish: true", "Warm. [[Maud]] [[Crypt#Door]]"),
  "Vale.md": note("type: location\npublish: true\nportrait: map.svg", "Green. ![[Mill]]"),
  "Mill.md": note("type: location\npublish: true", "Old."),
  "Crypt.md": note("type: location\npublish: true", "Cold."),
  "Cave.md": note("type: location", "Deep."),
  "Flood.md": note("type: event\npublish: true\nin_game_date: Day 1", "It rose."),
  "Jottings.md": "Loose.",
  "Told.md": "Nothing yet.",
  "Chapter 1.md": note("type: chapter"),
  "Session 1.md": note('status: played\nchapter: "[[Chapter 1]]"', "They met Maud. ![[Cave#Door]]"),
  "Session 2.md": note('status: played\ndocuments: { wrap_up: "[[Told]]" }', "They slept."),
};

async function exported(reveal = "met") {
  const vault = testVault(FILES);
  /** Exports again, compares the result with that of a first export, and says how many files were written. */
  async function again(input = { reveal }) {
    const result = await vault.run("site", input);
    const notes = Object.entries(await vault.snapshot()).filter(([path]) => !path.startsWith("_site/"));
    const fresh = testVault(Object.fromEntries(notes), { today: vault.host.today });
    const expected = await fresh.run("site", input);
    expect([result.errors, result.warnings]).toEqual([[], expected.warnings]);
    expect(await filesIn(vault)).toEqual(await filesIn(fresh));
    return result.data.exported.written;
  }
  expect((await vault.run("site", { reveal })).errors).toEqual([]);
  return { ...vault, again, add: (path, text) => vault.edit(path, (old) => `${old}\n\n${text}`) };
}

describe("a large site, exported again", () => {
  it.each([
    ["nothing", "Inn.md", "", 0],
    ["a secret", "Inn.md", "%% A trapdoor. %%", 0],
    ["a hidden note", "Jottings.md", "More.", 0],
    ["a page, its preview and its search entry", "Inn.md", "Priyanka sang.", 3],
    ["the page that it newly links to as well", "Inn.md", "See [[Pell]].", 4],
  ])("writes for %s only that", async (_, path, text, written) => {
    const vault = await exported();
    if (text) await vault.add(path, text);
    expect(await vault.again()).toBe(written);
  });

  it.each([
    ["Inn.md", "#gm-only"],
    ["Inn.md", "publish:: false"],
    ["Inn.md", "![[map.svg]]"],
    ["Mill.md", "It is embedded."],
    ["Crypt.md", "## Door\nOak."],
    ["Cave.md", "## Door\nStone."],
    ["Told.md", "## Recap\nThey met Odo of Ash."],
    ["Jottings.md", "**Player:** Warm"],
    ["Jottings.md", "#pc"],
    ["Session 2.md", "They found the [[Cave]]."],
    ["Flood.md", "It fell."],
    ["_meta/vault-config.md", "New."],
  ])("is that of a first export when %s gains %j", async (path, text) => {
    const vault = await exported();
    await vault.add(path, text);
    await vault.again();
  });

  it("notices a changed image, and a page that was deleted from the site", async () => {
    const vault = await exported();
    await vault.storage.remove("_site/maud.html");
    expect(await vault.again()).toBe(1);
    await vault.storage.write("map.svg", "<svg><g/></svg>");
    expect(await vault.again()).toBeGreaterThan(1);
  });

  it("does without a cache that is damaged", async () => {
    const vault = await exported();
    const { path } = (await vault.storage.list(".campaign-vault")).find(({ path }) => path.includes("/site-"));
    const bytes = new Uint8Array(await vault.storage.read(path));
    bytes[bytes.length >> 1] ^= 1;
    await vault.storage.write(path, bytes);
    expect(await vault.again()).toBe(0);
  });

  it("renders a page again that was edited in the folder", async () => {
    const vault = await exported();
    await vault.edit("_site/maud.html", (html) => html.replace("Maud", "Mud"));
    expect(await vault.again()).toBe(1);
  });

  it("takes over from version 0.1.0, and removes the hashes of secrets that it kept", async () => {
    const vault = await exported();
    const cacheFiles = async () =>
      (await vault.storage.list(".campaign-vault")).map(({ path }) => path).filter((path) => path.includes("/site-"));
    const [cache] = await cacheFiles();
    await vault.storage.write(cache, '["0ztntfp0000000",{"frame":"a","images":"b","made":{"maud.html":"c d"}}]');
    await vault.storage.write(cache.replace(/json$/, "phrases"), new Uint8Array(76));
    expect(await vault.again()).toBe(0);
    expect(await cacheFiles()).toEqual([cache]);
  });

  it("is still scanned for old secrets and for new ones", async () => {
    const vault = await exported();
    await vault.storage.write("own.css", `/* ${TREASON} */`);
    expect((await vault.run("site")).errors).toEqual([expect.stringContaining("NPCs/Maud.md, line 7")]);
    await vault.storage.write("own.css", "/* the bell rings under the weir */");
    await vault.again();
    await vault.add("Inn.md", "%% The bell rings under the weir. %%");
    expect((await vault.run("site")).errors).toEqual([expect.stringContaining("Inn.md, line 7")]);
  });

  it.each(["met", "all"])("is that of a first export after any run of edits, at %s", async (reveal) => {
    const names = Object.keys(FILES).filter((path) => path.endsWith(".md") && !path.startsWith("_"));
    const link = fc
      .tuple(fc.constantFrom("", "", "!"), fc.constantFrom(...names), fc.constantFrom("", "", "", "#Door", "#^key"))
      .map(([bang, path, part]) => `${bang}[[${path.slice(0, -3)}${part}]]`);
    const words = ["Rain.", "## Door\nOak.", "A key. ^key", "## Secrets", "%%", "# Odo of ASH", "#secret", TREASON];
    const text = fc.oneof(link, fc.constantFrom(...words), fc.constant("undo"));
    const vault = await exported(reveal);
    for (const [path, added] of fc.sample(fc.tuple(fc.constantFrom(...names), text), { seed: 1, numRuns: 60 })) {
      await (added === "undo" ? vault.storage.write(path, FILES[path]) : vault.add(path, added));
      await vault.again();
    }
  });
});
