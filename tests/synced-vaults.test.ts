import { describe, expect, it } from "vitest";
import { LEDGER_PATH } from "../src/vault/ledger";
import { campaignOf, testVault } from "./support/memory";
import { SMALL_TABLE } from "./support/small-table";

const session = (recap, more = "") =>
  `---\ntype: session\nsession_number: 1\nstatus: played\n${more}---\n\n## Recap\n\n${recap}\n`;
const OPEN = "The party reached the mill at dusk. The miller is a wolf.";
const MARKED = "The party reached the mill at dusk. %% The miller is a wolf. %%";
const pc = (level) => `---\ntype: pc\nclass: Ranger\nlevel: ${level}\n---\n`;
const kill = (night) => `---\ntype: kill\nkiller: Wren\ncreature: Goblin\nsession: ${night}\n---\n`;
const merge = (ours, theirs) => `<<<<<<< HEAD\n${ours}\n=======\n${theirs}\n>>>>>>> origin/main\n`;

async function build(vault) {
  const result = await vault.run("build", { yes: true });
  expect(result.errors).toEqual([]);
  return { ...result, site: Object.values(await vault.snapshot("_site")).join("\n") };
}
const conflictsIn = ({ data }) => data.findings.filter(({ rule }) => rule === "sync-conflict");
const copiesIn = async (files) => (await campaignOf(files)).vault.copies.map(({ note }) => note.path);

describe("a conflict copy", () => {
  it.each([
    "Wren (Conflicted copy iPad 202603161010)",
    "Wren (Sam's conflicted copy 2026-03-16) (1)",
    "Wren (In Konflikt stehende Kopie von Sam 2026-03-16)",
    "Wren.sync-conflict-20260316-101010-ABCDEF7",
    "Wren 2",
    "Wren (1)",
    "Wren-DESKTOP-4F7K2LM",
    "Wren-Sams-MacBook-Pro",
  ])("called %s is no second character", async (name) => {
    const vault = testVault({ "Wren.md": pc(3), [`${name}.md`]: pc(2) });
    const { data, warnings } = await vault.run("stats");
    expect(data.characters.map(({ name, level }) => [name, level])).toEqual([["Wren", 3]]);
    expect(warnings).toEqual([expect.stringContaining("sync's copy of Wren.md")]);
  });

  it("is told from notes that only have such a name", async () => {
    const notes = {
      "Goblin.md": kill(1),
      "Goblin 2.md": kill(2),
      "Guard.md": pc(1),
      "Guard 1.md": pc(1),
      "Guard 2.md": pc(1),
      "War.md": "It began in spring.",
      "War (conflict).md": "Rules for mass battles.",
      "Rat.md": "---\nvault_id: kill-a\ntype: kill\n---\n",
      "Rat (2).md": "---\nvault_id: kill-b\ntype: kill\n---\n",
    };
    expect(await copiesIn(notes)).toEqual([]);
    expect(await copiesIn({ "Goblin.md": kill(1), "Goblin 2.md": kill(1) })).toEqual(["Goblin 2.md"]);
  });

  it.each([
    ["the original", MARKED, OPEN],
    ["the copy", OPEN, MARKED],
  ])("publishes nothing that %s has made secret, and is one finding with both versions", async (_, own, copied) => {
    const copy = "Session 1 (conflicted copy 2026-03-16).md";
    const built = await build(testVault({ "Session 1.md": session(own), [copy]: session(copied) }));
    expect(built.site).toContain("reached the mill");
    expect(built.site).not.toMatch(/is a wolf|conflicted/);
    expect(conflictsIn(built).map(({ evidence }) => evidence.map(({ quote }) => quote))).toEqual([[own, copied]]);
  });

  it("is offered for deletion only if it holds nothing of its own", async () => {
    const copy = "Inn (conflicted copy 2026-03-16).md";
    const findingFor = async (vault) => conflictsIn(await vault.run("audit"))[0];
    expect((await findingFor(testVault({ "Inn.md": "Old.", [copy]: "New." }))).choices).toEqual([]);
    const vault = testVault({ "Inn.md": "Old.\nNew.", [copy]: "Old." });
    await vault.run("fix", { id: [(await findingFor(vault)).id], yes: true });
    expect(await vault.read(copy)).toBeNull();
  });
});

describe("merge markers", () => {
  it("keep a note off the site and out of the figures, and show both sides", async () => {
    const rolls = `---\ntype: rolls\n---\n## Wren\n\n| d20 | Total |\n| - | - |\n${merge("| 3 | 5 |", "| 4 | 6 |")}`;
    const vault = testVault({
      "Wren.md": pc(3),
      "Rolls.md": rolls,
      "Session 1.md": session(merge("By night.", "At noon.")),
    });
    const built = await build(vault);
    expect(built.site).not.toMatch(/origin\/main|By night/);
    expect(
      conflictsIn(built)[0]
        .evidence.map(({ quote }) => quote)
        .join("\n"),
    ).toBe(merge("By night.", "At noon.").trim());
    expect((await vault.run("stats")).data.characters[0].rolls).toBe(0);
  });

  it("stop no build and change no note, whichever generated notes hold them", async () => {
    const vault = testVault(SMALL_TABLE);
    await build(vault);
    await vault.run("index", { yes: true });
    const paths = Object.keys(await vault.snapshot()).filter((path) =>
      /^(?!_meta\/|_Templates\/|_QA\/).*\.md$|index|log\.md/i.test(path),
    );
    for (const path of paths) await vault.edit(path, (text) => text + merge("Mine.", "Theirs."));
    await vault.edit("_raw/log.json", (text) => text.replace("met", "saw"));
    const { changes } = await build(vault);
    expect(changes.filter(({ path }) => paths.includes(path) && !path.startsWith("_meta/"))).toEqual([]);
  });
});

describe("generated prose that the ledger does not know", () => {
  const written = (summary) => `summary: ${summary}\nprose_by: a-model\n`;

  it("is withheld and kept, build after build, until the GM makes it their own", async () => {
    const vault = testVault({
      "Session 1.md": session(MARKED, `vault_id: s1\n${written("A beast grinds the corn.")}`),
    });
    for (let run = 0; run < 2; run++) {
      const { site, warnings } = await build(vault);
      expect(site).not.toContain("A beast");
      expect(warnings).toEqual([expect.stringMatching(/summary: .*ledger/)]);
    }
    await vault.edit("Session 1.md", (text) => text.replace(/prose_by.*\n/, ""));
    for (let run = 0; run < 2; run++) expect((await build(vault)).site).toContain("A beast grinds the corn");
  });

  it("is taken up again where the plain writer would write the same", async () => {
    const vault = testVault(SMALL_TABLE);
    const before = await build(vault);
    await vault.storage.write(LEDGER_PATH, "");
    const after = await build(vault);
    expect(after.warnings).toEqual(before.warnings);
    expect(after.site).toBe(before.site);
  });
});

it("counts the rows below a break in a table, under the heading that they stand under", async () => {
  const rolls =
    "---\ntype: rolls\n---\n## Wren\n\n| d20 | Total |\n| - | - |\n| 3 | 5 |\n\nA new die.\n\n| 4 | 6 |\n\n## Osk\n| 9 | 9 |\n";
  const { data } = await testVault({ "Wren.md": pc(3), "Osk.md": pc(3), "Rolls.md": rolls }).run("stats");
  expect(Object.fromEntries(data.characters.map(({ name, rolls }) => [name, rolls]))).toEqual({ Wren: 2, Osk: 1 });
});
