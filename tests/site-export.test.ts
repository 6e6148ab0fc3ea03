import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { UserError } from "../src/basics/errors";
import { runCommand } from "../src/cli/run";
import { cli, tempFolder } from "./support/disk";
import { testVault } from "./support/memory";
import { deadLinks, filesIn, note, siteOf } from "./support/site";

const FILES = {
  "Inn.md": note("type: location\npublish: true", "Warm. [[Maud]]\n## GM Notes\nA trapdoor."),
  "NPCs/Maud.md": note("type: npc\nepithet: The fisher\nmotive: Greed"),
  "NPCs/Odo.md": note("type: npc"),
  "Session 1.md": note("status: played\ntitle: Rain\nsummary: It rained.", "They met Maud on the quay."),
};

describe("an export", () => {
  it("says what is newly visible and why, and writes nothing twice", async () => {
    const vault = testVault(FILES);
    expect((await vault.run("site")).text).toContain("Maud (as a card), because session 1 names it");
    expect((await vault.run("site")).data).toMatchObject({ exported: { written: 0 }, newlyVisible: [] });
    await vault.run("publish", { note: "Maud" });
    expect((await vault.run("site")).data.newlyVisible).toMatchObject([{ name: "Maud", visibility: "full" }]);
  });

  it("removes a page that became secret, and no file of anyone else's", async () => {
    const vault = testVault({ ...FILES, "_site/CNAME": "example.org", "_site/.git/HEAD": "ref" });
    await vault.run("site");
    await vault.storage.write("_site/mine.html", "mine");
    await vault.run("publish", { note: "Inn" });
    await vault.run("site");
    const site = await filesIn(vault);
    expect([site["inn.html"], site.CNAME, site["mine.html"]]).toEqual([undefined, "example.org", "mine"]);
    expect(await vault.read("_site/.git/HEAD")).toBe("ref");
    expect(Object.values(site).join()).not.toContain("Warm");
  });

  it("leaves a usable site whichever write fails", async () => {
    for (let failing = 1; failing < 8; failing += 2) {
      const vault = testVault(FILES);
      await vault.run("site", { out: "out" });
      await vault.edit("Session 1.md", (text) => text.replace("Maud", "Odo"));
      const { write } = vault.storage;
      let writes = 0;
      vault.storage.write = (...args) =>
        ++writes === failing ? Promise.reject(new UserError("full")) : write(...args);
      expect((await vault.run("site", { out: "out" })).errors).toEqual(["full"]);
      expect(deadLinks(await filesIn(vault, "out"))).toEqual([]);
      await vault.run("site", { out: "out" });
      await vault.run("site");
      expect(await filesIn(vault, "out")).toEqual(await filesIn(vault));
    }
  });

  it.each([
    ["", "vault itself"],
    ["NPCs", "folder of notes"],
    ["_raw/site", "overlaps _raw"],
    ["photos", "holds a.png"],
    ["photos/a.png", "is a file"],
  ])("refuses to go in %j", async (out, reason) => {
    const vault = tempFolder({ ...FILES, "photos/a.png": "png" });
    const errors = [];
    expect(
      await runCommand(["site", "--vault", vault, "--out", join(vault, out)], {
        out() {},
        err: (line) => errors.push(line),
      }),
    ).toBe(1);
    expect(errors.join()).toContain(reason);
  });

  it("refuses a folder that holds the vault", async () => {
    const folder = tempFolder({ "vault/Inn.md": "" });
    expect((await cli(["site", "--vault", join(folder, "vault"), "--out", folder])).stderr).toContain(
      "holds the vault",
    );
  });

  it("lists missing prose, and stops for it only when strict", async () => {
    const vault = testVault({ ...FILES, "NPCs/Maud.md": note("type: npc") });
    expect((await vault.run("site", { strict: true })).errors[0]).toContain("MISSING NPCs/Maud.md, epithet");
    expect(await filesIn(vault)).toEqual({});
    expect(await vault.run("site")).toMatchObject({ errors: [], warnings: [expect.stringContaining("MISSING")] });
  });

  it("stops for malformed prose", async () => {
    const vault = testVault({ ...FILES, "NPCs/Maud.md": note("type: npc") });
    await vault.run("write");
    await vault.edit("NPCs/Maud.md", (text) => text.replace(/^epithet:.*/m, "epithet: { a: b }"));
    expect((await vault.run("site")).errors[0]).toContain("MALFORMED NPCs/Maud.md, epithet");
    expect(await filesIn(vault)).toEqual({});
  });

  it("keeps the GM's copy marked and apart", async () => {
    const vault = testVault(FILES);
    await vault.run("site", { gm: true });
    const copy = await filesIn(vault, "_site-gm");
    expect(copy["inn.html"]).toMatch(/GM's copy[^]*A trapdoor/);
    expect([copy["maud.html"], deadLinks(copy), await filesIn(vault)]).toEqual([
      expect.stringContaining("Greed"),
      [],
      {},
    ]);
    expect((await vault.run("site", { gm: true, out: "_site" })).errors).toHaveLength(1);
  });

  it("gives names that differ only in case or Unicode form their own addresses", async () => {
    const names = ["a/Émile", "b/E\u0301mile", "c/EMILE", "龍の巣", "Index", "con", "🐉"];
    const site = await siteOf(Object.fromEntries(names.map((name) => [`${name}.md`, note("type: npc")])), {
      reveal: "all",
    });
    const expected = ["emile", "emile-npc", "emile-npc-2", "龍の巣", "index-npc", "con-npc", "page"];
    expect(Object.keys(site)).toEqual(expect.arrayContaining(expected.map((slug) => `${slug}.html`)));
  });

  it("takes its look and words from _meta/site.md, and names the line of a mistake", async () => {
    const settings = (yaml) => ({ ...FILES, "_meta/site.md": `\`\`\`yaml\n${yaml}\n\`\`\`` });
    const site = await siteOf(settings('url: https://example.org/c\nlabels: { "Session {n}": "<Nacht> {n}" }'));
    expect(site["session-1.html"]).toMatch(/content="https:\/\/example.org\/c\/session-1.html"[^]*&lt;Nacht> 1/);
    expect(site["feed.xml"]).toContain("<link>https://example.org/c/session-1.html</link>");
    expect((await testVault(settings("theme: dark\ncss: ../x.css")).run("site")).errors[0]).toContain(
      "_meta/site.md, line 3",
    );
  });
});

describe("the other commands", () => {
  it("previews one note as players see it", async () => {
    const vault = testVault(FILES);
    const { data, text } = await vault.run("preview", { note: "Inn" });
    expect([data.html, text]).toEqual([expect.stringContaining("Warm."), "Inn\n\nWarm. Maud"]);
    expect(data.html).not.toMatch(/trapdoor|href="/);
    expect((await vault.run("preview", { note: "Odo" })).summary).toEqual([
      "Players see nothing of Odo, because no played session names it.",
    ]);
  });

  it("writes a Pages workflow, and never over the GM's own", async () => {
    const vault = testVault(FILES);
    const path = ".github/workflows/campaign-site.yml";
    expect((await vault.run("workflow")).warnings[0]).toContain("public repository");
    expect(await vault.read(path)).toContain('path: "_site"');
    await vault.edit(path, (text) => `${text}# mine\n`);
    expect((await vault.run("workflow")).errors[0]).toContain("changes of your own");
  });

  it("serves on loopback and rebuilds on change", async () => {
    const vault = tempFolder(FILES);
    const [stop, said] = [new AbortController(), []];
    const serving = runCommand(["serve", "--vault", vault, "--port", "0"], {
      out() {},
      err: (line) => said.push(line),
      signal: stop.signal,
    });
    try {
      await expect.poll(() => said.join(), { timeout: 30_000 }).toContain("http://127.0.0.1:");
      const get = (address) => fetch(/http\S+/.exec(said.join())[0] + address);
      expect((await get("..%2FInn.md")).status).toBe(404);
      writeFileSync(join(vault, "Inn.md"), note("publish: true", "Burnt down."));
      await expect.poll(async () => (await get("inn.html")).text(), { timeout: 30_000 }).toContain("Burnt down.");
    } finally {
      stop.abort();
    }
    expect([await serving, existsSync(join(vault, "_site"))]).toEqual([0, false]);
  });

  it.skipIf(spawnSync("git", ["--version"]).status !== 0)("guards commits once its hooks are installed", async () => {
    const repository = tempFolder({
      "my vault/_meta/players.md": "| Player | Character |\n|---|---|\n| Priyanka | Pell |",
      "my vault/Log.md": "Rain.\nPriyanka rolled.",
    });
    const identity = ["-c", "user.name=GM", "-c", "user.email=gm@example.org", "-c", "commit.gpgsign=false"];
    for (const args of [
      ["init", "-q"],
      ["config", "core.hooksPath", ".git/hooks"],
    ])
      execFileSync("git", args, { cwd: repository });
    expect((await cli(["guard", "--install", "--vault", join(repository, "my vault")])).status).toBe(0);
    const commit = (message) => {
      execFileSync("git", ["add", "."], { cwd: repository });
      return spawnSync("git", [...identity, "commit", "-m", message], { cwd: repository, encoding: "utf8" });
    };
    expect(commit("Log")).toMatchObject({ status: 1, stderr: expect.stringContaining("my vault/Log.md, line 2") });
    writeFileSync(join(repository, "my vault/Log.md"), "Pell rolled.");
    expect(commit("For Priyanka")).toMatchObject({ status: 1, stderr: expect.stringContaining("commit message") });
    expect(commit("Log").status).toBe(0);
  });
});
