import { describe, expect, test } from "vitest";
import { testVault, viewOf } from "../../../../tests/support/memory";

const FOLDER = "_Campaign/Maps of content";
const people = (amount, tags = () => "") =>
  Object.fromEntries(
    Array.from({ length: amount }, (_, i) => [
      `P${i}.md`,
      `---\ntype: npc\ntags: [${tags(i)}]\n---\nSells fish. %%hush%%`,
    ]),
  );

describe("maps", () => {
  test("needs five notes, gives each a line, and is private", async () => {
    expect((await testVault(people(4)).run("maps")).changes).toEqual([]);
    const vault = testVault(people(5));
    await vault.run("maps");
    expect(await vault.read(`${FOLDER}/People MOC.md`)).toContain("- [[P4]]: Sells fish.\n");
    expect((await viewOf(await vault.snapshot(), "all")).pages.has(`${FOLDER}/People MOC.md`)).toBe(false);
  });

  test("holds no real name", async () => {
    const notes = Object.entries(people(5)).map(([path]) => [`Simone/${path}`, "A friend of Simone from the docks."]);
    const vault = testVault(
      { ...Object.fromEntries(notes), "Brakka.md": "---\ntype: pc\nplayer: Simone\n---\n" },
      { review: async ({ proposals }) => proposals },
    );
    await vault.run("maps");
    expect(await vault.read(`${FOLDER}/Brakka MOC.md`)).toContain("- [[P4]]: A friend of Brakka from the docks.");
  });

  test("splits past twenty, relates maps, and puts no note in more than three", async () => {
    const vault = testVault(people(45, (i) => `a${i % 2}, b${i % 3}, c${i % 5}`));
    await vault.run("maps");
    const maps = Object.values(await vault.snapshot(FOLDER));
    expect(Math.max(...maps.map((text) => text.match(/\[\[P\d/g)?.length ?? 0))).toBeLessThanOrEqual(20);
    for (let i = 0; i < 45; i++) expect(maps.filter((text) => text.includes(`[[P${i}]]`))).toHaveLength(3);
    expect(await vault.read(`${FOLDER}/People MOC.md`)).toMatch(/People MOC 3[^]*Related maps[^]*A0 MOC/);
  });

  test("keeps a map current until the GM edits its list or deletes it", async () => {
    const path = `${FOLDER}/People MOC.md`;
    const vault = testVault(people(5));
    const addPerson = (name) =>
      vault.storage.write(`${name}.md`, "---\ntype: npc\n---\n").then(() => vault.run("maps"));
    await vault.run("maps");
    await addPerson("Odo");
    expect(await vault.read(path)).toContain("[[Odo]]");
    await vault.edit(path, (text) => text.replace("Sells", "Buys"));
    expect(await addPerson("Maud")).toMatchObject({ changes: [], warnings: [expect.stringContaining(path)] });
    await vault.storage.remove(path);
    expect((await vault.run("maps")).data.proposals).toEqual([]);
  });
});

test("a map is still renewed after a note on it has moved, and says nothing from unreadable properties", async () => {
  const vault = testVault({
    ...people(5),
    "Town/Ann.md": "---\ntype: npc\n---\nSings.",
    "NPCs/Bad.md": "---\nsly: 1\n",
  });
  await vault.run("maps");
  await vault.run("merge", { notes: ["P0", "Ann"] });
  expect(await vault.read(`${FOLDER}/People MOC.md`)).toContain("[[P0|Ann]]");
  expect((await vault.run("maps")).warnings.join()).not.toContain("MOC");
  expect(await vault.read(`${FOLDER}/People MOC.md`)).not.toMatch(/Ann|sly/);
});

test("a map hides no orphan from the health note, and is no hub", async () => {
  const vault = testVault(people(5));
  const before = (await vault.run("health")).data.totals;
  await vault.run("maps");
  expect((await vault.run("health")).data.totals).toEqual({ ...before, orphans: 5 });
});
