// @vitest-environment jsdom
import { setup } from "obsidian-test-mocks/setup";
import { describe, expect, it } from "vitest";
import { ChangedError } from "../src/basics/errors";
import { folderStorage } from "../src/cli/folder-storage";
import { vaultStorage } from "../src/obsidian/vault-storage";
import { createDraft } from "../src/vault/draft";
import { memoryStorage } from "../src/vault/memory-storage";
import { beginRun } from "../src/vault/run";
import { readText } from "../src/vault/storage";
import { loadVault } from "../src/vault/vault";
import { tempFolder } from "./support/disk";
import { mockApp } from "./support/mock-app";

setup();

const ADAPTERS = {
  memory: () => memoryStorage(),
  overlay: () => memoryStorage({}, memoryStorage()),
  folder: () => folderStorage(tempFolder()),
  Obsidian: () => vaultStorage(mockApp()),
};
const paths = async (storage, ...args) => (await storage.list(...args)).map(({ path }) => path).sort();

describe.each(Object.entries(ADAPTERS))("the %s adapter", (_, open) => {
  it("gives back exactly what was written", async () => {
    const storage = open();
    await storage.write("a/b/Ñote.md", "\ufeffone\r\ntwo");
    await storage.write("a/image.png", new Uint8Array([0, 255, 128]));
    expect(await readText(storage, "a/b/Ñote.md")).toBe("\ufeffone\r\ntwo");
    expect([...(await storage.read("a/image.png"))]).toEqual([0, 255, 128]);
    expect(await storage.read("a/missing.md")).toBeNull();
    expect(await storage.read("a")).toBeNull();
    expect(await Promise.all(["a", "a/image.png", "b"].map(storage.kind))).toEqual(["folder", "file", null]);
  });

  it("gives a vault the same notes by either way of reading", async () => {
    const storage = open();
    const files = {
      "a.md": "\ufeffé\r\n",
      "b.md": new Uint8Array([99, 233]),
      "c.md": "\ufffd",
      "d.md": "a\0",
      "e.md": "",
    };
    for (const [path, content] of Object.entries(files)) await storage.write(path, content);
    const notes = [...(await loadVault(storage)).notes.values()];
    expect(notes.map(({ text, problem }) => (problem ? null : text))).toEqual([
      "\ufeffé\r\n",
      null,
      "\ufffd",
      null,
      "",
    ]);
  });

  it.each(["new/folder", ".state/folder"])("writes several files at once into %s", async (folder) => {
    const storage = open();
    await Promise.all(["a", "b", "c"].map((name) => storage.write(`${folder}/${name}.json`, name)));
    expect(await paths(storage, folder)).toHaveLength(3);
  });

  it("lists below a folder, less dot names and skipped folders", async () => {
    const storage = open();
    for (const path of ["a.md", "x/b.md", "x/y/c.md", "xy/d.md", ".state/e.json", "x/.trash/f.md"])
      await storage.write(path, "");
    expect(await paths(storage, "")).toEqual(["a.md", "x/b.md", "x/y/c.md", "xy/d.md"]);
    expect(await paths(storage, "x")).toEqual(["x/b.md", "x/y/c.md"]);
    expect(await paths(storage, "", ["x"])).toEqual(["a.md", "xy/d.md"]);
    expect(await paths(storage, ".state")).toEqual([".state/e.json"]);
    expect(await paths(storage, "nowhere")).toEqual([]);
  });

  it.each(["note.md", ".state/data.json"])("writes %s only over what was expected", async (path) => {
    const storage = open();
    await expect(storage.write(path, "one", "zero")).rejects.toThrow(ChangedError);
    await storage.write(path, "one", null);
    await expect(storage.write(path, "two", null)).rejects.toThrow(ChangedError);
    await expect(storage.write(path, "two", "other")).rejects.toThrow(ChangedError);
    expect(await readText(storage, path)).toBe("one");
    await storage.write(path, "two", "one");
    expect(await readText(storage, path)).toBe("two");
  });

  it("removes files and empty folders, and nothing else", async () => {
    const storage = open();
    await storage.makeFolder("a/empty");
    await storage.write("a/note.md", "kept");
    for (const path of ["a", "a/empty", "missing"]) await storage.remove(path);
    expect(await Promise.all(["a/note.md", "a/empty"].map(storage.kind))).toEqual(["file", null]);
    await storage.remove("a/note.md");
    expect(await paths(storage, "")).toEqual([]);
  });

  it.each(["../out.md", "a/../../out.md", "/out.md", "C:/out.md", "a\\..\\..\\out.md"])("refuses %s", async (path) => {
    await expect(open().write(path, "")).rejects.toThrow("outside the vault");
    await expect(open().read(path)).rejects.toThrow("outside the vault");
  });
});

describe("a note that moves in Obsidian", () => {
  async function move(app) {
    const storage = vaultStorage(app);
    await storage.write("Inn.md", "Old", null);
    const file = app.vault.getFileByPath("Inn.md");
    const draft = createDraft(await loadVault(storage));
    draft.move("Inn.md", "Places/Inn.md");
    draft.edit("Inn.md", () => "New");
    const run = await beginRun(storage, {
      operation: "move",
      date: "2026-01-01",
      runner: { id: "test", isRunning: () => false },
    });
    const error = await run.apply(draft.changeSet("Move")).catch((thrown) => thrown);
    await run.end();
    return { file, error, texts: [await readText(storage, "Inn.md"), await readText(storage, "Places/Inn.md")] };
  }

  it("is renamed, so that its open tabs follow", async () => {
    const { file, texts } = await move(mockApp());
    expect([file.path, texts]).toEqual(["Places/Inn.md", [null, "New"]]);
  });

  it("is left as it was if the rename fails", async () => {
    const app = mockApp();
    app.fileManager.renameFile = () => Promise.reject(new Error("locked"));
    const { error, texts } = await move(app);
    expect([error.message, texts]).toEqual([expect.stringContaining("locked"), ["Old", null]]);
  });
});
