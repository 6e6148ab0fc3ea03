import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { cipherFor, sealedAddress } from "../src/site/sealing/cipher";
import { testVault } from "./support/memory";
import { SECRET_PLACE, secretNotes, vaultWithPassphrases } from "./support/sealed-vault";
import { deadLinks, filesIn, note, siteOf } from "./support/site";

const STORE = "_meta/passphrases.json";
const sealedIn = (site) => Object.keys(site).filter((address) => address.startsWith("sealed/"));
/** Without the ciphertext and the fonts, in which any short word may turn up by chance. */
const readable = (site) =>
  Object.entries(site)
    .join("\n")
    .replace(/[\w+/]{200,}/g, "");
const changed = (a, b) => Object.keys({ ...a, ...b }).filter((address) => a[address] !== b[address]);

describe("sealed files", () => {
  let store, wrensFile, plain;
  const build = (secrets, others = {}) => siteOf({ ...secretNotes(secrets), ...store, ...others });

  beforeAll(async () => {
    const { vault } = await vaultWithPassphrases(secretNotes());
    store = { [STORE]: await vault.read(STORE) };
    const [{ key }] = JSON.parse(store[STORE]).players;
    wrensFile = sealedAddress(await (await cipherFor(key)).nameOf(""));
    plain = await build({ wren: "", gm: "" });
  });

  it("are alike for every character, and all that holds a secret", async () => {
    const site = await build({}, SECRET_PLACE);
    expect(readable(site)).not.toMatch(/aunt|money|drowned|tunnel|smuggler|images\//i);
    for (const { passphrase, key } of JSON.parse(store[STORE]).players)
      for (const secret of [passphrase, key]) expect(JSON.stringify(site)).not.toContain(secret);
    expect(sealedIn(plain)).toHaveLength(3);
    expect(new Set(sealedIn(plain).map((address) => plain[address].length)).size).toBe(1);
    expect(deadLinks(site)).toEqual([]);
  });

  it("do not change with the GM's text, and change with one player's for that player alone", async () => {
    const text = fc
      .array(
        fc.constantFrom("tide", "[[Tam]]", "[[Maud]] lies.", "**bold**", "Wren", "é", "\n> - item", "\n> ## Part\n> x"),
        {
          minLength: 1,
        },
      )
      .map((words) => `So ${words.join(" ")}`);
    const nonces = new Map();
    const property = fc.asyncProperty(text, text, async (gm, wren) => {
      expect(changed(plain, await build({ wren: "", gm }))).toEqual([]);
      const site = await build({ wren, gm });
      expect(changed(plain, site)).toEqual([wrensFile]);
      expect(site[wrensFile].length).toBe(plain[wrensFile].length);
      const [, nonce] = site[wrensFile].split(",");
      expect(nonces.get(nonce) ?? site[wrensFile]).toBe(site[wrensFile]);
      nonces.set(nonce, site[wrensFile]);
    });
    await fc.assert(property, { seed: 17, numRuns: 8 });
  });

  it("leave the open site alone when a whole note is for one player", async () => {
    const letter = {
      "A/Letters/Maud.md": note("type: npc\nreveal_to: Wren\naliases: [quay]", "[[NPCs/Maud]] has a twin."),
    };
    expect(changed(plain, await build({ wren: "", gm: "" }, letter))).toEqual([wrensFile]);
  });

  it("are checked for leaks before they are sealed", async () => {
    const drawing = { "cove.svg": '<svg xmlns="http://www.w3.org/2000/svg"><text>Priya Raman</text></svg>' };
    const files = { ...secretNotes({ wren: "![[cove.svg]]" }), "PCs/Tam.md": note("type: pc\nplayer: Priya Raman") };
    const vault = testVault({ ...files, ...drawing, ...store });
    expect((await vault.run("site")).errors.join()).toMatch(/Wren's player would see:\n.*real name/);
    expect(await filesIn(vault)).toEqual({});
  });
});

describe("passphrases", () => {
  it("are asked for, and until there is one the site has nothing sealed", async () => {
    const vault = testVault(secretNotes());
    expect((await vault.run("site")).warnings.join()).toContain("Wren has secrets but no passphrase");
    expect(JSON.stringify(await filesIn(vault))).not.toMatch(/unlock|sealed\//);
  });

  it("last until they are renewed, and stay out of git and of the journal", async () => {
    const { vault, wren, osk, passphraseOf } = await vaultWithPassphrases(secretNotes());
    expect(wren).toMatch(/^[a-z]{5}(-[a-z]{5}){4}$/);
    expect(osk).not.toBe(wren);
    await vault.storage.write("Party/Wren.md", await vault.read("PCs/Wren.md"));
    await vault.storage.remove("PCs/Wren.md");
    expect(await passphraseOf({ character: "wren" })).toBe(wren);

    await vault.run("site");
    const before = await filesIn(vault);
    const renewed = await passphraseOf({ character: "Wren", renew: true });
    await vault.run("site");
    const after = await filesIn(vault);
    expect(sealedIn(before).filter((address) => !after[address])).toHaveLength(1);
    expect(await vault.read(".gitignore")).toContain(STORE);
    const files = { ...(await vault.snapshot()), ...(await vault.snapshot(".campaign-vault")) };
    expect(Object.keys(files).filter((path) => files[path].includes(renewed))).toEqual([STORE]);
  });

  it("lock the whole site, which is never exported unlocked for want of them", async () => {
    const vault = testVault({ ...secretNotes(), ...SECRET_PLACE });
    await vault.run("site");
    await vault.run("passphrase", { table: true });
    await vault.run("site");
    const site = await filesIn(vault);
    expect(readable(site)).not.toMatch(/maud|wren|quay/i);
    expect((await vault.run("site")).data).toMatchObject({ exported: { written: 0 }, newlyVisible: [] });

    await vault.storage.write(STORE, "{");
    expect((await vault.run("passphrase", { table: true })).errors.join()).toContain("is damaged");
    await vault.storage.remove(STORE);
    expect((await vault.run("site")).errors.join()).toContain("has no passphrase for the table");
    expect(await filesIn(vault)).toEqual(site);
  });
});
