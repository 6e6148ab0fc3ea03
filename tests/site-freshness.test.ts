import { describe, expect, it } from "vitest";
import { memoryStorage } from "../src/vault/memory-storage";
import { testVault } from "./support/memory";
import { fence, note } from "./support/site";

const drawing = (radius) => `<svg><circle r="${radius}"/></svg>`;
const INN = note("publish: true", "The inn is warm.\n\n![[sign.svg]] ![[yard.svg]]");
const FILES = {
  "_meta/site.md": fence("yaml", "css: look.css"),
  "look.css": "p { color: red }",
  "Wren.md": note("type: pc"),
  "Inn.md": INN,
  "sign.svg": drawing(1),
  "unused.svg": drawing(1),
  "Session 1.md": note("type: session\nstatus: played", "## Recap\n\nWe slept at the [[Inn]]."),
  "Session 2.md": note("type: session\nstatus: planned\nplay_date: 2026-12-10"),
  "_raw/rolls.csv": "Character,Roll,Result\nWren,1d20,11\n",
};

async function built(overrides = {}) {
  const vault = testVault(FILES, overrides);
  expect((await vault.run("build")).errors).toEqual([]);
  return { ...vault, state: async () => (await vault.run("status")).data.site.state };
}
const writing = (path, text) => (vault) => vault.storage.write(path, text);
const adding = (path, text) => (vault) => vault.edit(path, (old) => old + text);
const dated = (today) => (vault) => (vault.host.today = () => today);

describe("whether the site is up to date", () => {
  it.each([
    ["a note", adding("Inn.md", "More.")],
    ["a picture", writing("sign.svg", drawing(2))],
    ["a picture that is deleted", ({ storage }) => storage.remove("sign.svg")],
    ["a picture that was missing", writing("yard.svg", drawing(1))],
    ["an export under the same name", writing("_raw/rolls.csv", "Character,Roll,Result\nWren,1d20,12\n")],
    ["a new export", writing("_raw/more.csv", "")],
    ["the settings", writing("_meta/site.md", fence("yaml", "theme: modern"))],
    ["the schema", adding("_meta/entity-types.md", "\n")],
    ["the style sheet", writing("look.css", "p { color: tan }")],
    ["a new passphrase", (vault) => vault.run("passphrase", { character: "Wren" })],
    ["a list of what is not exported", writing(".export-ignore", "Inn.md")],
    ["a sync's copy", writing("Inn.sync-conflict-20261201-101010-ABCDEFG.md", INN.replace("is warm", "%% is warm %%"))],
    ["a map's pins", writing(".obsidian/plugins/obsidian-leaflet-plugin/data.json", '{"mapMarkers":[]}')],
    ["the next session's date passing", dated("2026-12-11")],
  ])("follows %s", async (_, change) => {
    const vault = await built();
    expect(await vault.state()).toBe("current");
    await change(vault);
    expect(await vault.state()).toBe("behind");
    await vault.run("build");
    expect(await vault.state()).toBe("current");
  });

  it("passes over what the site is not made from", async () => {
    const vault = await built();
    await vault.storage.write("unused.svg", drawing(2));
    await vault.storage.write("site.zip", "");
    await vault.run("audit", { mode: "clues" });
    await vault.run("site", { gm: true });
    dated("2026-12-02")(vault);
    expect(await vault.state()).toBe("current");
  });

  it("reads a picture only once its stamp has changed, and then goes by its content", async () => {
    const [base, read] = [memoryStorage(FILES), []];
    let stamp = "first";
    const list = async (...args) =>
      (await base.list(...args)).map(({ path }) => ({ path, stamp: path === "sign.svg" ? stamp : undefined }));
    const vault = await built({ storage: { ...base, list, read: (path) => (read.push(path), base.read(path)) } });
    read.length = 0;
    expect([await vault.state(), read.includes("sign.svg")]).toEqual(["current", false]);
    stamp = "second";
    expect([await vault.state(), read.includes("sign.svg")]).toEqual(["current", true]);
  });

  it.each(["0abc123", '{"version":"older","campaign":"","files":{}}'])("does not trust the record %s", async (text) => {
    const vault = await built();
    await vault.storage.write(".campaign-vault/built-from", text);
    expect(await vault.state()).toBe("unknown");
  });
});
