import fc from "fast-check";
import { expect, it } from "vitest";
import { createDraft } from "./draft";
import { memoryStorage } from "./memory-storage";
import { loadVault } from "./vault";

it("replaces the words that were read, in any order and between other edits", async () => {
  const words = Array.from({ length: 30 }, (_, i) => `w${i + 10}`);
  const vault = await loadVault(memoryStorage({ "a.md": words.join(" ") }));
  const steps = fc.uniqueArray(fc.tuple(fc.nat(29), fc.nat(4), fc.string({ maxLength: 6 })), { selector: ([i]) => i });
  const property = fc.property(steps, (chosen) => {
    const draft = createDraft(vault);
    const wanted = [...words];
    let [path, head] = ["a.md", ""];
    for (const [i, then, text] of chosen) {
      draft.replace("a.md", { start: i * 4, end: i * 4 + 3 }, (wanted[i] = `<${text}>`));
      expect(() => draft.replace("a.md", { start: i * 4 + 1, end: i * 4 + 2 }, "")).toThrow("the same words");
      if (then === 0) draft.splice(path, [{ start: 0, end: 0, text: "§" }]);
      if (then === 1) draft.edit(path, (all) => `§${all}`);
      if (then < 2) head += "§";
      if (then === 2) draft.move(path, (path = `${i}.md`));
    }
    const changed = draft.changeSet("").changes.find((change) => change.path === path);
    expect(changed?.after ?? draft.read(path)).toBe(head + wanted.join(" "));
  });
  fc.assert(property, { seed: 1 });
});
