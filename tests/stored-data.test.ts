// Each file in tests/fixtures is a vault that a release wrote, with what it meant then. They are never regenerated.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";

const PELL = "Characters/PCs/Pell Underbough.md";

describe.each(readdirSync("tests/fixtures"))("the vault in %s", (name) => {
  const { files, notes, stats } = JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"));

  it("opens whole, before a build and after one", async () => {
    const vault = testVault(files);
    for (const action of ["list", "build"]) {
      expect((await vault.run(action)).errors).toEqual([]);
      expect((await vault.run("list")).data.notes).toMatchObject(notes);
      expect((await vault.run("stats")).data).toMatchObject(stats);
    }
    expect(Object.values(await vault.snapshot("_site")).join()).not.toMatch(/sold the bell|bell is below|Tobias/);
  });

  it("still knows what is the GM's and what is the plugin's", async () => {
    const vault = testVault(files);
    await vault.edit("_raw/party.json", (text) => text.replace("Bard", "Rogue"));
    await vault.run("build");
    expect(await vault.read(PELL)).toMatch(/^class: Rogue$[^]*^level: 3$[^]*^epithet: Named by the GM$/m);
    expect(await vault.read("Locations/Gull Stair.md")).toBeNull();
  });

  it("can undo its last change", async () => {
    const vault = testVault(files);
    expect((await vault.run("undo")).data.restored).toEqual(["_meta/vault-config.md"]);
    expect((await vault.campaign()).config.title).toBe("");
  });
});
