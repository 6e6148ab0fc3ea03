// The built command line, on a site large enough for its page cache.
import { appendFileSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { cli, readFolder, tempFolder } from "./support/disk";
import { testVault } from "./support/memory";
import { filesIn, note } from "./support/site";

const TREASON = "She sold the ferry to the drowned king";
const SIZE = 1600;
const FILES = {
  "_meta/site.md": "```yaml\ncss: own.css\n```",
  "_meta/players.md": "| Player | Character |\n|---|---|\n| Priyanka Raman | Pell |",
  "own.css": "p { color: red }",
  "Maud.md": note("type: npc", `Tall.\n## GM Notes\n${TREASON}.`),
  ...Object.fromEntries(
    Array.from({ length: SIZE }, (_, n) => [
      `Inn ${n}.md`,
      note("type: location", `Ünder the “sign” of 🐟 ${n}, by [[Inn ${(n + 1) % SIZE}]]. %% Trapdoor ${n}. %%`),
    ]),
  ),
};

const exportSite = (vault) => cli(["site", "--reveal", "all", "--vault", vault, "--json"]);
const pagesOf = (files) =>
  Object.entries(files).flatMap(([address, text]) => (/\.(html|js)$/.test(address) ? [[address, String(text)]] : []));
const pagesOn = (vault) => Object.fromEntries(pagesOf(readFolder(join(vault, "_site"))));

describe("a large site on the command line", () => {
  it("is the site that the plugin makes, at first and after an edit", async () => {
    const [folder, vault] = [tempFolder(FILES), testVault(FILES)];
    async function compare() {
      const { exported } = (await exportSite(folder)).json();
      await vault.run("site", { reveal: "all" });
      expect(pagesOn(folder)).toEqual(Object.fromEntries(pagesOf(await filesIn(vault))));
      return exported.written;
    }
    expect(await compare()).toBeGreaterThan(SIZE);
    appendFileSync(join(folder, "Inn 7.md"), "\n\nIt burned.");
    await vault.edit("Inn 7.md", (text) => `${text}\n\nIt burned.`);
    // The page, and its entries in the search index and among the previews.
    expect(await compare()).toBe(3);
  });

  it.each([
    ["a secret", TREASON, "Maud.md, line 6"],
    ["a real name", "By Priyanka", 'own.css: the real name "Priyanka"'],
  ])("is not written if it holds %s", async (_, leak, message) => {
    const folder = tempFolder({ ...FILES, "own.css": `/* ${leak} */` });
    const { status, stderr } = await exportSite(folder);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect(Object.keys(readFolder(folder)).filter((path) => path.startsWith("_site/"))).toEqual([]);
  });

  it("mends a page that a killed export left half written", async () => {
    const folder = tempFolder(FILES);
    await exportSite(folder);
    const whole = pagesOn(folder);
    const manifest = join(folder, "_site/campaign-vault.json");
    writeFileSync(manifest, JSON.stringify({ ...JSON.parse(readFileSync(manifest, "utf8")), revision: "" }));
    truncateSync(join(folder, "_site/inn-7.html"), 100);
    expect((await exportSite(folder)).json().exported.written).toBe(1);
    expect(pagesOn(folder)).toEqual(whole);
  });
});
