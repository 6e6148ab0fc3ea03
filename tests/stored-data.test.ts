// The files `tests/fixtures/format-*.json` hold vaults that a release wrote. They are never regenerated.
import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { viewFor } from "../src/audience/player-view";
import { staleFields } from "../src/audience/prose/sources";
import { TABLE } from "../src/audience/reader";
import { testVault } from "./support/memory";

const PELL = "Characters/PCs/Pell Underbough.md";

const fixture = (name) => JSON.parse(readFileSync(`tests/fixtures/${name}.json`, "utf8"));

describe("a vault of format 1", () => {
  const { files, notes, stats } = fixture("format-1");

  it("opens whole, before a build and after one", async () => {
    const vault = testVault(files);
    for (const command of ["list", "build"]) {
      expect((await vault.run(command)).errors).toEqual([]);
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

describe("the fingerprints of format 1", () => {
  // One vault for each example of each rule, and some whose quotes have sentences that are hard to cut.
  it.each(fixture("format-1-dismissals"))("keep $id dismissed", async ({ id, files }) => {
    const { data } = await testVault(files).run("audit", { "no-report": true });
    expect(data.findings.map((finding) => finding.id)).not.toContain(id);
    const { data: decided } = await testVault(files).run("dismiss", { id: [id], "dry-run": true });
    expect(decided.proposals).toHaveLength(1);
  });

  it("keep prose fresh that was written from sentences that are hard to cut, until one of them changes", async () => {
    const vault = testVault(fixture("format-1-prose"));
    const stale = async () => {
      const campaign = await vault.campaign();
      const view = await viewFor(campaign, TABLE);
      expect(view.sessions).toHaveLength(6);
      return [...view.pages.values()]
        .filter((page) => staleFields(campaign, view, page).length > 0)
        .map(({ id }) => id);
    };
    expect(await stale()).toEqual([]);
    const path = "Chapters/Chapter 1/Sessions/Session 02.md";
    await vault.edit(path, (text) => text.replace(/and rang it\.\n\n/, "and hid.\n\n"));
    expect(await stale()).toContain(path);
  });

  it("keep the ids of rolls, so that the same export adds none", async () => {
    const files = fixture("format-1-prose");
    const vault = testVault(files);
    await vault.edit("_raw/dice.json", (text) => text.replace("2026-03-02T", "2026-03-03T"));
    expect((await vault.run("ingest")).errors).toEqual([]);
    const path = "Chapters/Chapter 1/Sessions/Session 01 Rolls.md";
    expect(await vault.read(path)).toBe(files[path]);
  });
});
