import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { builtDemoVault, cli, demoVault, readFolder, tempFolder } from "./support/disk";
import { testVault } from "./support/memory";
import { sample, samplesDir } from "./support/samples";

const withoutSite = (files) => Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith("_site/")));

describe("build", () => {
  it("leaves the demo vault as it is committed, whether or not it has been built before", async () => {
    const tracked = (files) => Object.entries(files).filter(([path]) => !/^(_site|_QA|_meta\/log\.md)/.test(path));
    const built = testVault(builtDemoVault());
    const committed = await built.snapshot();
    await built.run("build");
    expect(tracked(await built.snapshot())).toEqual(tracked(committed));

    const fresh = testVault(demoVault());
    await fresh.run("init");
    await fresh.run("build");
    expect(await fresh.snapshot("_site")).toEqual(await built.snapshot("_site"));
  });

  it("is undone to the byte, the site aside", async () => {
    const vault = testVault(
      Object.fromEntries(Object.entries(demoVault()).filter(([path]) => path.startsWith("_raw/"))),
    );
    const before = await vault.snapshot();
    expect((await vault.run("build")).errors).toEqual([]);
    await vault.run("undo");
    expect(withoutSite(await vault.snapshot())).toEqual(before);
  });

  it("makes the same site with the raw folder gone", async () => {
    const vault = testVault(demoVault());
    await vault.run("build");
    const site = await vault.snapshot("_site");
    for (const folder of ["_raw", "_site"])
      for (const { path } of await vault.storage.list(folder)) await vault.storage.remove(path);
    await vault.run("build");
    expect(await vault.snapshot("_site")).toEqual(site);
  });

  it("sets up an empty vault and says where exports go", async () => {
    const { summary, errors } = await testVault().run("build");
    expect(errors).toEqual([]);
    expect(summary.join(" ")).toContain("_raw/");
  });
});

describe("the command line", () => {
  it("changes nothing in a dry run", async () => {
    const vault = tempFolder({ "_raw/log.json": readFileSync("test-vault/_raw/session-log.json") });
    const { status, json } = await cli(["build", "--vault", vault, "--dry-run", "--json"]);
    expect([status, Object.keys(readFolder(vault))]).toEqual([0, ["_raw/log.json"]]);
    expect(json().changes).toContainEqual({ path: "Chapters/Chapter 1/Sessions/Session 01.md", change: "created" });
  });

  it.each([[[]], [["dance"]], [["audit", "spelling"]], [["site", "--reveal", "some"]], [["list", "--loud"]]])(
    "exits with 2 for %j",
    async (args) => {
      expect(await cli(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
    },
  );

  it("exits with 1 and one JSON document when it fails", async () => {
    const { status, json } = await cli(["list", "--vault", `${tempFolder()}/missing`, "--json"]);
    expect([status, json().errors[0]]).toEqual([1, expect.stringContaining("is not a folder")]);
  });
});

describe.skipIf(!samplesDir)("the samples", () => {
  it.each([
    ["table-json", "_raw/"],
    ["tidewater/raw", "_raw/"],
    ["vault-daggerheart", ""],
  ])("%s builds, and a second run changes nothing", async (folder, prefix) => {
    const vault = testVault(readFolder(sample(folder), prefix));
    expect((await vault.run("build")).errors).toEqual([]);
    const first = await vault.snapshot();
    expect(Object.keys(first)).toContain("_site/index.html");
    await vault.run("build");
    expect(await vault.snapshot()).toEqual(first);
  });

  it("tidewater has the expected numbers and people, and no real name", async () => {
    const expected = JSON.parse(readFileSync(sample("tidewater/expected.json"), "utf8"));
    const vault = testVault(readFolder(sample("tidewater/raw"), "_raw/"));
    await vault.run("build", { player: [expected.player] });
    const { data } = await vault.run("stats");
    expect(data.sessions).toBe(expected.stats.sessions);
    for (const character of expected.stats.characters)
      expect(data.characters.find(({ name }) => name === character.name)).toMatchObject(character);

    const npcs = (await vault.run("list")).data.notes.filter(({ type }) => type === "npc");
    expect(npcs.map(({ name }) => name).sort()).toEqual([...expected.npcs].sort());
    const files = Object.entries(await vault.snapshot()).filter(([path]) => !/^_raw\/|^_meta\/players\.md/.test(path));
    expect(
      files.filter((file) => new RegExp(expected.realNames.join("|"), "i").test(file.join("\n"))).map(([path]) => path),
    ).toEqual([]);
  });
});
