import { describe, expect, it } from "vitest";
import { snapshot } from "../../tests/support/memory";
import { createDraft } from "./draft";
import { undoLastRun } from "./journal";
import { loadLedger, mergeProperties, mergeRegion, saveLedger } from "./ledger";
import { memoryStorage } from "./memory-storage";
import { beginRun } from "./run";
import { readText } from "./storage";
import { loadVault } from "./vault";

const OPTIONS = { operation: "test", date: "2026-05-01", runner: { id: "me", isRunning: () => true } };

async function change(storage, ...edits) {
  const run = await beginRun(storage, OPTIONS);
  try {
    for (const edit of edits) {
      const draft = createDraft(await loadVault(storage));
      await edit(draft);
      await run.apply(draft.changeSet("A change"));
    }
  } finally {
    await run.end();
  }
}

describe("a run", () => {
  it("is logged once and undone whole", async () => {
    const storage = memoryStorage({ "a.md": "one", "b.md": "two" });
    const before = await snapshot(storage);
    await change(
      storage,
      (draft) => [draft.edit("a.md", () => "uno"), draft.move("b.md", "new/b.md")],
      (draft) => [draft.edit("a.md", () => "eins"), draft.create("new/c.png", new Uint8Array([255]))],
    );
    expect(await readText(storage, "_meta/log.md")).toBe("# Log\n\n## [2026-05-01] test | A change\n");
    await undoLastRun(storage);
    expect(await snapshot(storage)).toEqual(before);
    expect(await storage.kind("new")).toBeNull();
    expect(await undoLastRun(storage)).toBeUndefined();
  });

  it("changes nothing if one file is no longer as it was read", async () => {
    const storage = memoryStorage({ "a.md": "one", "b.md": "two" });
    const edit = (draft) => {
      for (const path of ["a.md", "b.md"]) draft.edit(path, () => "ours");
      return storage.write("b.md", "the GM's");
    };
    await expect(change(storage, edit)).rejects.toThrow("b.md changed after it was read");
    expect(await snapshot(storage)).toEqual({ "a.md": "one", "b.md": "the GM's" });
  });

  it("is undone around a file that was edited since", async () => {
    const storage = memoryStorage({ "a.md": "one", "b.md": "two" });
    await change(storage, (draft) => ["a.md", "b.md"].forEach((path) => draft.edit(path, () => "ours")));
    await storage.write("b.md", "the GM's");
    expect(await undoLastRun(storage)).toMatchObject({ restored: ["a.md"], kept: ["b.md"] });
    expect(await snapshot(storage)).toEqual({ "a.md": "one", "b.md": "the GM's" });
  });
});

describe("a draft", () => {
  it("places each replacement by the text as it was read", async () => {
    const draft = createDraft(await loadVault(memoryStorage({ "a.md": "Maud met Odo" })));
    draft.replace("a.md", { start: 0, end: 4 }, "[[Maud]]");
    draft.setProperties("a.md", { type: "event" });
    draft.replace("a.md", { start: 9, end: 12 }, "[[Odo]]");
    expect(draft.read("a.md")).toBe("---\ntype: event\n---\n[[Maud]] met [[Odo]]");
    expect(() => draft.replace("a.md", { start: 2, end: 6 }, "")).toThrow("the same words");
  });

  it("finds names that are legal and free on every system", async () => {
    const draft = createDraft(await loadVault(memoryStorage({ "npcs/maud.md": "" })));
    expect(["Maud", "../a:b?", "CON"].map((name) => draft.freePath("NPCs", name))).toEqual([
      "npcs/Maud (2).md",
      "npcs/a b.md",
      "npcs/CON_.md",
    ]);
  });
});

describe("the ledger", () => {
  async function offer(storage, level, log) {
    let conflicts;
    await change(storage, async (draft) => {
      const ledger = await loadLedger(storage);
      conflicts = [
        ...mergeProperties(draft, ledger, "id", "a.md", { level }),
        ...mergeRegion(draft, ledger, "id", "a.md", { name: "log", content: log }),
      ];
      saveLedger(draft, ledger);
    });
    return conflicts.map(({ slot }) => slot);
  }

  it("updates what is ours, keeps what the GM changed, and reports a true conflict", async () => {
    const storage = memoryStorage({ "a.md": "Mine.\n" });
    await offer(storage, 1, "first");
    expect(await offer(storage, 2, "second")).toEqual([]);
    const edited = (await readText(storage, "a.md")).replace("level: 2", "level: 9").replace("second", "edited");
    await storage.write("a.md", edited);
    expect(await offer(storage, 2, "second")).toEqual([]);
    expect(await offer(storage, 3, "third")).toEqual(["level", "#log"]);
    expect(await readText(storage, "a.md")).toBe(edited);
  });

  it("is read line by line after a merge conflict", async () => {
    const storage = memoryStorage({ "a.md": "" });
    await offer(storage, 1, "first");
    const ledger = await readText(storage, "_meta/ledger.json");
    await storage.write(
      "_meta/ledger.json",
      ledger.replace("{\n", '{\n<<<<<<< ours\n"b": {},\n=======\n>>>>>>> theirs\n'),
    );
    expect(await offer(storage, 2, "second")).toEqual([]);
    expect(Object.keys(JSON.parse(await readText(storage, "_meta/ledger.json")))).toEqual(["b", "id"]);
  });

  it("owns nothing once it is lost", async () => {
    const storage = memoryStorage({ "a.md": "" });
    await offer(storage, 1, "first");
    await storage.write("_meta/ledger.json", "<<<<<<< damaged");
    expect(await offer(storage, 2, "second")).toEqual(["level", "#log"]);
    expect(await readText(storage, "a.md")).toMatch(/level: 1[^]*first/);
  });
});
