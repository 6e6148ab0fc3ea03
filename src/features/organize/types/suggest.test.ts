import { expect, it } from "vitest";
import { testVault } from "../../../../tests/support/memory";

const ship = (crew) => `---\ntype: Ship\ncaptain: "[[Bo]]"\ncrew: ${crew}\n---\n`;
const approveAll = { review: async ({ proposals }) => proposals };

it("proposes a type for notes that do not fit, with parent, fields, folder and template", async () => {
  const vault = testVault({ "Fleet/Gull.md": ship(4), "Fleet/Tern.md": ship(9) });
  await vault.run("init");
  const before = await vault.read("_meta/entity-types.md");
  const { data } = await vault.run("types");
  expect(data.proposals.map(({ title }) => title)).toEqual([
    "Add the type ship, a kind of item, in Fleet, with captain and crew",
  ]);
  const { fields, lineage } = (await vault.campaign()).schema.types.get("ship");
  expect([fields.captain, fields.crew, lineage[1]]).toEqual(["link", "number", "item"]);
  expect(await vault.read("_Templates/_Template_Ship.md")).toMatch(/^type: ship$[^]*^captain:$/m);
  expect((await vault.read("_meta/entity-types.md")).replace(/ {2}ship:[^`]*/, "")).toBe(before);
  expect((await vault.run("types")).data.proposals).toEqual([]);
});

it("says when a type would show players a note, and waits to be picked", async () => {
  const files = {
    "Cults/A.md": "",
    "Cults/B.md": "",
    "Cults/C.md": "",
    "Session 1.md": "---\nstatus: played\n---\n[[A]], B.",
  };
  const [proposal] = (await testVault(files).run("types")).data.proposals;
  expect(proposal).toMatchObject({
    confidence: "inferred",
    applied: false,
    title: "Add the type cult, a kind of faction, in Cults",
  });
  expect(proposal.reason).toContain("see of Cults/A.md (players would see it as a card).");
});

it("adds the fields that a type's notes share, to the schema and to the template", async () => {
  const vault = testVault(
    Object.fromEntries(["A", "B", "C"].map((name) => [`NPCs/${name}.md`, "---\nquirk: hums\n---\n"])),
  );
  await vault.run("init");
  await vault.run("types");
  expect((await vault.campaign()).schema.types.get("npc").fields).toMatchObject({ quirk: "text", motive: "text" });
  expect(await vault.read("_Templates/_Template_NPC.md")).toMatch(/^quirk:$/m);
});

it("keeps what a gm-apprentice table says", async () => {
  const table = "| Type | Folder |\n|--|--|\n| npc | Folk |\n| vehicle | Garage |\n";
  const vault = testVault({ "_meta/entity-types.md": table }, approveAll);
  await vault.run("types", { name: "Old God", parent: "character", field: ["domain"] });
  const { types } = (await vault.campaign()).schema;
  expect(["npc", "vehicle", "old-god"].map((type) => types.get(type).folder)).toEqual(["Folk", "Garage", "Old gods"]);
  expect(await vault.read("_meta/entity-types.md")).toContain(table);
});

it.each([
  [{ name: "ship", parent: "boat" }, 'parent "boat"'],
  [{ name: "ship", folder: "../out" }, "inside the vault"],
  [{ name: "ship", field: ["crew:many"] }, "crew must be"],
])("refuses %j", async (input, message) => {
  const { errors, changes } = await testVault().run("types", input);
  expect([errors[0], changes]).toEqual([expect.stringContaining(message), []]);
});
