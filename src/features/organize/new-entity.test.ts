import { describe, expect, it } from "vitest";
import { testVault, viewOf } from "../../../tests/support/memory";

describe("a new note", () => {
  it("numbers chapters and sessions, and keeps scenes and sessions unplayed", async () => {
    const vault = testVault();
    const made = [];
    for (const [type, name] of [
      ["chapter", "Ice"],
      ["chapter", "Thaw"],
      ["session"],
      ["session", "Melt"],
      ["scene", "The well"],
    ]) {
      made.push((await vault.run("new", { type, name })).note);
    }
    expect(made.map((path) => path.replace("Chapters/Chapter 2 - Thaw/", ""))).toEqual([
      "Chapters/Chapter 1 - Ice/Chapter 1 - Ice.md",
      "Chapter 2 - Thaw.md",
      "Sessions/Session 01.md",
      "Sessions/Session 02 - Melt.md",
      "Scenes/The well.md",
    ]);
    const { notes } = (await vault.run("list", { reveal: "all" })).data;
    expect(notes.filter(({ path }) => made.slice(2).includes(path)).map(({ visibility }) => visibility)).toEqual([
      "hidden",
      "hidden",
      "hidden",
    ]);
  });

  it("takes a selected name, and links it where it stands", async () => {
    const vault = testVault({ "Log.md": "# Old Tom\n\nWe met Old Tom's dog." });
    await vault.run("new", { type: "npc", text: "Old Tom", from: "Log.md" });
    expect(await vault.read("Log.md")).toBe("# Old Tom\n\nWe met [[Old Tom]]'s dog.");
    expect((await vault.run("new", { type: "npc", name: "old tom" })).summary[0]).toContain("exists already");
  });

  it("says when players will see it", async () => {
    const vault = testVault({ "Session 1.md": "---\nstatus: played\n---\nWe met [[Bo]]." });
    expect((await vault.run("new", { type: "npc", name: "[[Bo]]" })).summary[1]).toContain("as a card");
  });

  it("keeps selected secret text secret", async () => {
    const vault = testVault({ "Log.md": "He sells eels.\n\n## Secrets\n\nHe is a lich." });
    await vault.run("new", { type: "npc", name: "Bo", text: "He sells eels.", from: "Log.md" });
    await vault.run("new", { type: "npc", name: "Cy", text: "He is a lich.", from: "Log.md" });
    expect(await vault.read("Characters/NPCs/Bo.md")).toContain("## Overview\n\nHe sells eels.");
    expect(await vault.read("Characters/NPCs/Cy.md")).toMatch(/## GM Notes[^#]*He is a lich/);
  });

  it.each([
    ["its type", { "_meta/vault-config.md": "```yaml\nreveal: met\npublish_types: [location]\n```" }],
    ["its folder", { "_meta/vault-config.md": "```yaml\npublish_folders: [Locations]\n```" }],
    ["its template", { "_Templates/_Template_Location.md": "---\npublish: true\n---\n## Overview\n" }],
  ])("shows nothing of an unpublished note, though %s publishes it", async (_, notes) => {
    const vault = testVault({ ...notes, "Plot.md": "The cult meets in Eel Cave. It floods at noon." });
    await vault.run("new", { type: "location", text: "Eel Cave", from: "Plot.md" });
    await vault.run("new", { type: "location", name: "Harbour", text: "It floods at noon.", from: "Plot.md" });
    const { pages } = await viewOf(await vault.snapshot());
    expect([...pages.keys()]).toEqual(["Locations/Harbour.md"]);
    expect(pages.get("Locations/Harbour.md").body.markdown).not.toContain("floods");
  });

  it("links no mention that is another plugin's syntax, or that a link would embed", async () => {
    const before = "ally:: Old Tom\n\n{{Old Tom}} Run!Old Tom is here. Ask ";
    const vault = testVault({ "Log.md": `${before}Old Tom.` });
    await vault.run("new", { type: "npc", text: "Old Tom", from: "Log.md" });
    expect(await vault.read("Log.md")).toBe(`${before}[[Old Tom]].`);
  });

  it("offers the open note's unresolved links, and makes the chosen one work", async () => {
    const ask = async (_, options) => ({
      type: "location",
      link: options.find(({ name }) => name === "link").choices[0],
    });
    const vault = testVault({ "Log.md": "[[Log]] [[Places/Old Mill|the mill]]" }, { ask });
    expect((await vault.run("new", { from: "Log.md" })).note).toBe("Locations/Old Mill.md");
    expect(await vault.read("Log.md")).toBe("[[Log]] [[Old Mill|the mill]]");
  });

  it.each([
    [{ type: "dragon", name: "Bo" }, 'There is no type "dragon"'],
    [{ type: "npc" }, "Give a type and a name"],
  ])("refuses %j", async (input, message) =>
    expect((await testVault().run("new", input)).errors[0]).toContain(message),
  );

  it("stays in its folder, whatever its name", async () => {
    expect((await testVault().run("new", { type: "npc", name: "../../Bo" })).note).toBe("Characters/NPCs/Bo.md");
  });
});

it("attaches a portrait without replacing an earlier one", async () => {
  const vault = testVault({ "NPCs/Zoë O'Hare.md": "Tall." });
  const attach = (path, ...bytes) =>
    vault.run("portrait", { note: "Zoë O'Hare", picture: [{ path, bytes: Uint8Array.from(bytes) }] });
  expect((await attach("a.JPG", 0xff, 0xd8, 0xff, 1)).data.path).toBe("_attachments/characters/zoe-ohare.jpg");
  await attach("b.jpg", 0xff, 0xd8, 0xff, 2);
  expect(await vault.read("NPCs/Zoë O'Hare.md")).toBe('---\nportrait: "[[zoe-ohare (2).jpg]]"\n---\nTall.');
  expect((await attach("c.png", 1, 2, 3)).errors[0]).toContain("c.png is not a picture");
});

it.each(["new", "classify"])(
  "closing the form of %s is no error, though giving nothing with no form is",
  async (id) => {
    expect(await testVault({}, { canAsk: true }).run(id)).toMatchObject({ errors: [], changes: [] });
    expect((await testVault().run(id)).errors[0]).toContain("Give a");
  },
);
