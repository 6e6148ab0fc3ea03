import { expect, it } from "vitest";
import { KINDS_OF_VAULT, vaultOf } from "../../../tests/support/kinds-of-vault";
import { testVault } from "../../../tests/support/memory";

const typeOf = async (vault, path) => (await vault.campaign()).byPath.get(path).type;

it.each(Object.entries(KINDS_OF_VAULT))("writes rules that type a vault rightly: %s", async (_, notes) => {
  const files = vaultOf(notes);
  const vault = testVault(files);
  await vault.run("init");
  const { byPath, schema } = await vault.campaign();
  expect(notes.map(([path]) => [path, byPath.get(`${path}.md`).type])).toEqual(notes.map((note) => note.slice(0, 2)));
  expect(schema.rules.length).toBeGreaterThan(0);
  expect(await vault.snapshot()).toMatchObject(files);
  expect((await vault.run("init")).changes).toEqual([]);
});

it("shows what it found, keeps the vault's own folders, and takes a correction", async () => {
  const vault = testVault({ "World/5.NPCs/Bo.md": "", "Folk: odd, #1/Cy.md": "", "Di.md": "---\nTipo: lugar\n---\n" });
  const { data, note } = await vault.run("init");
  expect(data).toMatchObject({
    rules: [
      { type: "location", key: "tipo", value: "lugar", notes: 1 },
      { type: "npc", folder: "World/5.NPCs", notes: 1 },
    ],
    types: { location: 1, npc: 1 },
    untyped: ["Folk: odd, #1/Cy.md"],
  });
  expect((await vault.run("new", { type: "npc", name: "Ed" })).note).toBe("World/5.NPCs/Ed.md");

  await vault.edit(note, (text) => text.replace("type: npc, folder: World/5", "type: creature, folder: World/5"));
  expect(await typeOf(vault, "World/5.NPCs/Bo.md")).toBe("creature");
  const correction = { folder: "Folk: odd, #1", type: "pc" };
  expect((await vault.run("classify", correction)).warnings[0]).toContain("players would see it as a card");
  expect(await typeOf(vault, "Folk: odd, #1/Cy.md")).toBe("pc");
  expect((await vault.run("classify", correction)).changes).toEqual([]);
  expect((await vault.run("classify", { folder: "Nope", type: "pc" })).errors[0]).toContain(
    'no note in a folder "Nope"',
  );
});

it("takes a large folder that nothing links to for imported rules", async () => {
  const many = (folder) => Array.from({ length: 100 }, (_, i) => [`${folder}/${folder[0]}${i}.md`, ""]);
  const links = Array.from({ length: 20 }, (_, i) => `[[I${i}]]`).join(" ");
  const vault = testVault({ ...Object.fromEntries([...many("Monsters"), ...many("Items")]), "Log.md": links });
  const { data, warnings } = await vault.run("init");
  expect(data.types).toEqual({ reference: 100, item: 100 });
  expect(warnings[0]).toContain("Monsters has 100 notes");
});

it("leaves alone a .gitignore that is not UTF-8, and says what to add", async () => {
  const vault = testVault({ ".gitignore": new Uint8Array([255, 254, 97, 0]) });
  const { errors, warnings, changes } = await vault.run("init");
  expect(errors).toEqual([]);
  expect(warnings.join()).toMatch(/\.gitignore is not UTF-8.*_raw\//);
  expect(changes.map(({ path }) => path)).toContain("_meta/vault-config.md");
  expect([...(await vault.storage.read(".gitignore"))]).toEqual([255, 254, 97, 0]);
});
