import { describe, expect, it, vi } from "vitest";
import { testVault } from "./support/memory";

const FILES = {
  "Session 1.md": "---\ntype: session\nstatus: played\n---\n## Recap\n\nWe met [[Maud]].\n",
  "People, old/Maud.md": "---\ntype: npc\n---\nShe rows.\n",
  "People, old/Odo.md": "---\ntype: npc\ndg-publish: false\n---\nHe hides a bell.\n",
  "People, old/Pim.md": "He sings.\n",
};
const SETTINGS = { "_meta/vault-config.md": "```yaml\nformat_version: 1 # mine\n```\n" };

const levels = async (vault) =>
  (await vault.run("list")).data.notes.filter(({ path }) => path.startsWith("People")).map((one) => one.visibility);

describe("setting what players see of a note", () => {
  it.each(["Maud", "Odo", "Pim"])("takes %s from each level to each other", async (note) => {
    const vault = testVault(FILES);
    for (const to of ["hidden", "card", "full", "card", "hidden", "full", "hidden"]) {
      const { data, warnings } = await vault.run("publish", { note, to });
      expect([data.visibility, warnings]).toEqual([to, []]);
    }
  });

  it("shows a name and no text, whatever else would publish the note, until it is undone", async () => {
    const vault = testVault(FILES);
    await vault.run("publish", { note: "Odo", to: "card" });
    expect(await vault.read("People, old/Odo.md")).toBe("---\ntype: npc\npublish_as: card\n---\nHe hides a bell.\n");
    await vault.run("site", { reveal: "all", out: "out" });
    const site = Object.values(await vault.snapshot("out")).join();
    expect([site.includes("Odo"), site.includes("hides a bell")]).toEqual([true, false]);
    await vault.run("undo");
    expect(await vault.read("People, old/Odo.md")).toBe(FILES["People, old/Odo.md"]);
  });

  it("says why a note that is tagged as secret gets no card", async () => {
    const { warnings } = await testVault({ "Plot.md": "#secret\n" }).run("publish", { note: "Plot", to: "card" });
    expect(warnings).toEqual(["Plot.md is marked, but stays hidden because it is tagged as secret."]);
  });
});

describe("setting what players see of a folder", () => {
  it("shows it, hides it and leaves it to its notes, by the settings alone", async () => {
    const vault = testVault({ ...FILES, ...SETTINGS });
    const set = async (to) => (await vault.run("publish", { note: "People, old/", to })).summary[0];
    expect(await set("full")).toBe("People, old has 3 notes. Players see 2 in full, and 0 as a card.");
    await set("hidden");
    expect(await levels(vault)).toEqual(["hidden", "hidden", "hidden"]);
    await set("default");
    expect(await levels(vault)).toEqual(["card", "hidden", "hidden"]);
    expect(await vault.snapshot()).toMatchObject({
      ...FILES,
      "_meta/vault-config.md": expect.stringContaining("# mine"),
    });
  });

  it("works before the first Build, which still has its review and changes no note", async () => {
    const reviewVault = vi.fn(async ({ answers }) => answers);
    const vault = testVault(FILES, { reviewVault });
    await vault.run("publish", { note: "People, old/", to: "hidden" });
    await vault.run("undo");
    expect(await vault.snapshot()).toEqual(FILES);

    await vault.run("publish", { note: "People, old/", to: "hidden" });
    await vault.run("build");
    await vault.run("build");
    expect(reviewVault.mock.calls).toMatchObject([[{ onlyQuestions: false }]]);
    expect(await levels(vault)).toEqual(["hidden", "hidden", "hidden"]);
    expect(await vault.snapshot()).toMatchObject(FILES);
  });

  it("writes nothing to a new vault if the GM declines", async () => {
    const vault = testVault(FILES, { review: async () => undefined });
    await vault.run("publish", { note: "People, old/", to: "full" });
    expect(await vault.snapshot()).toEqual(FILES);
  });

  it.each([
    [{ ...FILES, ...SETTINGS }, { note: "Nowhere/" }, "There is no folder"],
    [{ ...FILES, ...SETTINGS }, { note: "People, old/", to: "card" }, "Only a note"],
  ])("refuses what it cannot do: %#", async (files, input, why) => {
    const { errors, changes } = await testVault(files).run("publish", input);
    expect([errors, changes]).toEqual([[expect.stringContaining(why)], []]);
  });
});
