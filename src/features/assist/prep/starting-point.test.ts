import { expect, it } from "vitest";
import { testVault } from "../../../../tests/support/memory";
import { note } from "../../../../tests/support/site";

const FILES = {
  "People/Hesper Loam.md": note("type: npc", "*Medium humanoid*\n\n[[#Her past]]\n\nShe keeps bees."),
  "People/The Traveller.md": note("type: npc", "He sells maps."),
  "Sessions/Session 1.md": note("status: played", "We left home."),
  "Sessions/Session 2.md": note(
    "status: played",
    "We promised the miller to mend the weir. The bridge fell.\n\n## Loose ends\n\n- Who cut the rope\n- [x] Pay the toll\n\n## Next time\n\nThe avalanche.\n",
  ),
  "Sessions/Session 3.md": note(
    "status: planned",
    "## Summary\n\nsummary\n\n## Strong start\n\n[[Hesper Loam]] waits with a forged deed.\n\n## Loot\n\n- [ ] \n",
  ),
  "Prep/Session 3 prep.md": "A toll at the ford.",
  "Quest log.md": "- [ ] Find the bell\n  - [ ] Ask around\n- [x] Clear the cellar\n",
};

async function prepared(files, input = {}) {
  const vault = testVault(files);
  return vault.read((await vault.run("prep", input)).note);
}

it("starts from the plans, the last session's end and its loose ends, with no beat", async () => {
  const text = await prepared(FILES);
  expect(text).toMatch(
    /## What you have planned[^]*\*\*Strong start\*\*: .*forged deed[^]*toll at the ford[^]*avalanche/,
  );
  expect(text).toMatch(/## Where you left off\n\n.*The bridge fell\./);
  expect(text).toMatch(/## Loose ends\n\n- Who cut the rope\n- We promised the miller to mend the weir\.\n\n/);
  expect(text).toContain("- Find the bell\n");
  expect(text).toContain("[[Hesper Loam]]: She keeps bees.");
  expect(text).not.toMatch(/\*\*(Summary|Loot)|Pay the toll|Ask around|cellar/);
});

it("briefs a beat on no note that shares one word with it by chance", async () => {
  const text = await prepared(FILES, { beat: "The party travels north" });
  expect(text).toMatch(/forged deed[^]*## The beat/);
  expect(text).not.toContain("Traveller");
});

it("says what it needs in a vault with no session", async () => {
  const { errors } = await testVault({ "Hesper.md": "She keeps bees." }).run("prep", {});
  expect(errors).toEqual([expect.stringContaining("Give a beat")]);
});
