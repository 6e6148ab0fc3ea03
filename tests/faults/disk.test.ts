import { chmodSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { diskError } from "../../src/basics/errors";
import { memoryStorage } from "../../src/vault/memory-storage";
import { cli, readFolder, tempFolder } from "../support/disk";
import { testVault } from "../support/memory";
import { SMALL_TABLE } from "../support/small-table";

const MAUD = "Characters/NPCs/Maud Tarrow.md";

async function undisturbed() {
  const vault = testVault(SMALL_TABLE);
  await vault.run("build");
  return vault.snapshot();
}
// The failed run has its own line in the log, which the index repeats.
const withoutLog = (files) => ({ ...files, "_meta/log.md": "", "_meta/index.md": "" });

describe("a fault gives a clear message and loses nothing", () => {
  it.each([1, 2, 10, 35, 40, 45, 50, 55, 60])("the disk fills up at write %i", async (n) => {
    const storage = memoryStorage(SMALL_TABLE);
    let writes = 0;
    const write = async (path, ...rest) => {
      if (++writes >= n) throw diskError({ code: "ENOSPC" }, "write", path);
      return storage.write(path, ...rest);
    };
    const { errors } = await testVault({}, { storage: { ...storage, write } }).run("build");
    expect(errors[0]).toMatch(/^Could not write \S.*: the disk is full/);

    const vault = testVault({}, { storage });
    expect((await vault.run("build")).errors).toEqual([]);
    expect(withoutLog(await vault.snapshot())).toEqual(withoutLog(await undisturbed()));
  });

  it("a note is read-only", async () => {
    const vault = tempFolder(SMALL_TABLE);
    await cli(["init", "--vault", vault]);
    chmodSync(join(vault, MAUD), 0o444);
    const { status, stderr } = await cli(["build", "--vault", vault]);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`Could not write ${MAUD}: permission was denied`)]);
    expect(readFileSync(join(vault, MAUD), "utf8")).toBe(SMALL_TABLE[MAUD]);
  });

  it("a note vanishes between being listed and being read", async () => {
    const storage = memoryStorage(SMALL_TABLE);
    const list = async (folder, skip) => [
      ...(await storage.list(folder, skip)),
      { path: folder ? `${folder}/gone.json` : "Gone.md" },
    ];
    const vault = testVault(
      {},
      {
        storage: {
          ...storage,
          list: (folder, skip) => (["", "_raw"].includes(folder) ? list : storage.list)(folder, skip),
        },
      },
    );
    expect((await vault.run("ingest")).errors).toEqual([]);
    expect((await vault.run("list")).data.notes.map(({ path }) => path)).not.toContain("Gone.md");
  });

  it("a note vanishes just before it is written", async () => {
    const storage = memoryStorage(SMALL_TABLE);
    await testVault({}, { storage }).run("ingest");
    const write = async (path, ...rest) => {
      if (path === MAUD) await storage.remove(MAUD);
      return storage.write(path, ...rest);
    };
    const { errors } = await testVault({}, { storage: { ...storage, write } }).run("write");
    expect(errors[0]).toContain(`${MAUD} changed after it was read`);
    expect(await storage.kind(MAUD)).toBeNull();
  });

  it("a note is edited while its change is being previewed", async () => {
    const files = { "NPCs/Maud Tarrow.md": "A clerk.\n", "Places/Saltmere.md": "Maud Tarrow works here.\n" };
    const review = async ({ proposals }) => (
      await vault.edit("Places/Saltmere.md", (text) => `New. ${text}`),
      proposals
    );
    const vault = testVault(files, { review });
    expect((await vault.run("weave")).warnings[0]).toContain("Places/Saltmere.md changed after it was read");
    expect(await vault.snapshot()).toEqual({ ...files, "Places/Saltmere.md": "New. Maud Tarrow works here.\n" });
  });

  it("two builds run at once", async () => {
    const [vault, alone] = [tempFolder(SMALL_TABLE), tempFolder(SMALL_TABLE)];
    const runs = await Promise.all([vault, vault, vault].map((folder) => cli(["build", "--vault", folder])));
    for (const { status, stderr } of runs)
      if (status !== 0) expect(stderr).toContain("Another Campaign Vault command is changing this vault");
    await cli(["build", "--vault", alone]);
    expect(readFolder(vault)).toEqual(readFolder(alone));
  });

  it("a lock is held, stale or damaged", async () => {
    const lock = (minutesAgo) =>
      JSON.stringify({ runner: "elsewhere", operation: "site", run: 1, time: Date.now() - minutesAgo * 60_000 });
    const runner = { id: "here", isRunning: () => undefined };
    const initWith = async (content) =>
      (await testVault({ ".campaign-vault/lock.json": content }, { runner }).run("init")).errors;
    expect(await initWith(lock(1))).toEqual([expect.stringContaining("delete .campaign-vault/lock.json")]);
    for (const content of [lock(60), "{", new Uint8Array([255])]) expect(await initWith(content)).toEqual([]);
  });

  it.each(["{", "null", "[1]", '{"files":[{"path":"../x","before":"","after":null}],"folders":[]}'])(
    "every cache and the journal hold %s",
    async (damage) => {
      const vault = testVault(SMALL_TABLE);
      await vault.run("build");
      const before = await vault.snapshot();
      for (const { path } of [
        ...(await vault.storage.list(".campaign-vault")),
        { path: ".campaign-vault/pending.json" },
      ])
        await vault.storage.write(path, damage);
      expect((await vault.run("undo")).errors[0]).toMatch(/undo journal in \S+ is damaged/);
      expect((await vault.run("build")).errors).toEqual([]);
      expect(await vault.snapshot()).toEqual(before);
    },
  );
});

describe.skipIf(process.platform === "win32")("symbolic links", () => {
  it("are never followed, in a loop or out of the vault", async () => {
    const outside = tempFolder({ "Private.md": "---\npublish: true\n---\nOUTSIDE", "face.svg": "<svg>OUTSIDE</svg>" });
    const vault = tempFolder({
      "Inn.md": '---\npublish: true\nportrait: "[[face.svg]]"\n---\n![[face.svg]] ![[Private]]',
    });
    for (const [name, target] of [
      ["loop", vault],
      ["away", outside],
      ["face.svg", join(outside, "face.svg")],
    ])
      symlinkSync(target, join(vault, name));
    expect((await cli(["build", "--vault", vault])).status).toBe(0);
    expect(Object.values(readFolder(join(vault, "_site"))).join()).not.toContain("OUTSIDE");
  });

  it("are never written through", async () => {
    const [outside, vault] = [tempFolder(), tempFolder(SMALL_TABLE)];
    symlinkSync(outside, join(vault, "_site"));
    const { status, stderr } = await cli(["build", "--vault", vault]);
    expect([status, stderr, readFolder(outside)]).toEqual([1, expect.stringContaining("_site is a symbolic link"), {}]);
  });
});
