import { expect, it } from "vitest";
import { testVault } from "../../tests/support/memory";

const FILES = { "World/Places/Mill.md": "A mill.\n", "Site-gm/Plans.md": "Soon.\n", "Exports/party.json": "{}" };

it.each(["site_folder=World", "raw_folder=world/places/", "raw_folder=./World", "site_folder=Site"])(
  "refuses %s, which would take notes out of the campaign, and changes nothing",
  async (setting) => {
    const vault = testVault(FILES);
    expect((await vault.run("config", { set: [setting] })).errors).toEqual([expect.stringContaining("holds 1 note")]);
    expect(await vault.snapshot()).toEqual(FILES);
  },
);

it("takes a folder without notes for the exports, and a folder of notes for the inbox", async () => {
  const { errors, data } = await testVault(FILES).run("config", { set: ["raw_folder=Exports", "inbox_folder=World"] });
  expect([errors, data.config.raw_folder, data.config.inbox_folder]).toEqual([[], "Exports", "World"]);
});

it.each(["title=Thaw", "site_folder=Public"])(
  "leaves the GM's notes alone at the first Build after %s",
  async (setting) => {
    const vault = testVault(FILES);
    expect((await vault.run("config", { set: [setting] })).data.config.prose_in_notes).toBe(false);
    expect(Object.keys(await vault.snapshot()).join()).not.toContain("_Templates");
  },
);

it("leaves the GM's notes alone after an import, too", async () => {
  const vault = testVault(FILES);
  await vault.run("ingest");
  expect((await vault.run("config")).data.config.prose_in_notes).toBe(false);
});
