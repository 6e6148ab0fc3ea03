import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { memoryStorage } from "../../src/vault/memory-storage";
import { cli, readFolder, tempFolder } from "../support/disk";
import { testVault } from "../support/memory";
import { SMALL_TABLE } from "../support/small-table";

/** A storage whose process dies at its nth change: that one and all later calls never happen. */
function dyingAt(storage, n) {
  let die;
  const died = new Promise((resolve) => (die = resolve));
  let changes = 0;
  const guard =
    (name) =>
    (...args) => {
      if (["write", "remove", "makeFolder"].includes(name)) changes++;
      return changes < n ? storage[name](...args) : (die("died"), new Promise(() => undefined));
    };
  return { died, storage: Object.fromEntries(Object.keys(storage).map((name) => [name, guard(name)])) };
}

async function runUntilKilled(storage, n, id) {
  const dying = dyingAt(storage, n);
  return (await Promise.race([dying.died, testVault({}, { storage: dying.storage }).run(id)])) === "died";
}

const debris = async (storage) =>
  (await storage.list(".campaign-vault")).filter(({ path }) => /lock|pending/.test(path));
const withoutSite = (files) => Object.fromEntries(Object.entries(files).filter(([path]) => !path.startsWith("_site/")));

describe("killed at any write, and run again", () => {
  it("a build gives the vault of an undisturbed one, and is still undone whole", async () => {
    const undisturbed = testVault(SMALL_TABLE);
    await undisturbed.run("build");
    const expected = await undisturbed.snapshot();

    let n = 1;
    for (; ; n++) {
      const storage = memoryStorage(SMALL_TABLE);
      if (!(await runUntilKilled(storage, n, "build"))) break;
      const vault = testVault({}, { storage });
      expect((await vault.run("build")).errors, `write ${n}`).toEqual([]);
      expect(await vault.snapshot(), `write ${n}`).toEqual(expected);
      expect(await debris(storage)).toEqual([]);
      await vault.run("undo");
      expect(withoutSite(await vault.snapshot()), `undo after write ${n}`).toEqual(SMALL_TABLE);
    }
    expect(n).toBeGreaterThan(50);
  });

  it("an undo restores every byte", async () => {
    const built = testVault(SMALL_TABLE);
    await built.run("ingest");
    for (let n = 1; ; n++) {
      const storage = memoryStorage({}, built.storage);
      if (!(await runUntilKilled(storage, n, "undo"))) break;
      const vault = testVault({}, { storage });
      expect((await vault.run("undo")).errors).toEqual([]);
      expect(await vault.snapshot(), `write ${n}`).toEqual(SMALL_TABLE);
    }
  });

  it("a note that the GM edits in between keeps the edit", async () => {
    const path = "Characters/NPCs/Maud Tarrow.md";
    const ingested = testVault(SMALL_TABLE);
    await ingested.run("ingest");
    for (let n = 1; ; n++) {
      const vault = testVault({}, { storage: memoryStorage({}, ingested.storage) });
      if (!(await runUntilKilled(vault.storage, n, "write"))) break;
      await vault.edit(path, (text) => `${text}A new line.\n`);
      expect((await vault.run("write")).errors).toEqual([]);
      expect(await vault.read(path)).toMatch(/^epithet: [^]*She sold the bell.\nA new line.\n$/m);
    }
  });

  it.each([1, 2, 20, 45, 60])("the real process, at its file number %i, leaves no debris", async (n) => {
    const preload = tempFolder({
      "kill.mjs": `import fs from "node:fs";
        const write = fs.writeFileSync;
        let count = 0;
        fs.writeFileSync = (path, content, options) => {
          if (++count < ${n}) return write(path, content, options);
          write(path, content.slice(0, 5), options);
          process.kill(process.pid, "SIGKILL");
        };`,
    });
    const [killed, undisturbed] = [tempFolder(SMALL_TABLE), tempFolder(SMALL_TABLE)];
    const first = await cli(["build", "--vault", killed], {
      NODE_OPTIONS: `--import ${pathToFileURL(`${preload}/kill.mjs`)}`,
    });
    expect(first.status).not.toBe(0);
    const reruns = await Promise.all([killed, undisturbed].map((vault) => cli(["build", "--vault", vault])));
    expect(reruns.map(({ status }) => status)).toEqual([0, 0]);
    const files = (vault) =>
      Object.entries(readFolder(vault)).map(([path, bytes]) => [
        path,
        path.startsWith(".campaign-vault/") ? "" : String(bytes),
      ]);
    expect(files(killed)).toEqual(files(undisturbed));
  });
});
