import { expect, test } from "vitest";
import { testVault } from "../../../../tests/support/memory";

const tagged = (...tags) => Object.fromEntries(tags.map((tag, i) => [`N${i}.md`, `---\ntags: [${tag}] # mine\n---\n`]));

test("adds the normal form of a tag and keeps the old", async () => {
  const vault = testVault({
    ...tagged("plot-hook", "plot-hook", "Plot_Hooks", "act-1-2", "act-12"),
    "B.md": "#PlotHook",
  });
  await vault.run("tags");
  expect(await vault.read("N2.md")).toBe("---\ntags: [Plot_Hooks, plot-hook] # mine\n---\n");
  expect(await vault.read("B.md")).toBe("---\ntags:\n  - plot-hook\n---\n#PlotHook");
  expect(await vault.read("N3.md")).not.toContain("act-12");
});

test("proposes spellings and a hierarchy, and applies neither unasked", async () => {
  const { data, changes } = await testVault(tagged("harbour", "harbour", "harbor", "tavern", "place/tavern")).run(
    "tags",
  );
  expect(data.proposals.map(({ title }) => title)).toEqual(["Add #harbour to 1 note", "Add #place/tavern to 1 note"]);
  expect(changes).toEqual([]);
});
