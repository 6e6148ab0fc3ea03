import { expect, it } from "vitest";
import { testVault } from "../../../tests/support/memory";
import { sessionNote } from "../../../tests/support/model-chronicler";
import { asGear } from "../../audience/prose/plain/gear";
import { titleIn } from "../../audience/prose/plain/titles";

async function written(recap) {
  const vault = testVault({
    "Session 1.md": sessionNote(1, recap),
    "Maud.md": "---\ntype: npc\n---\n",
    "Wether Mill.md": "---\ntype: location\n---\n",
  });
  const { data } = await vault.run("write");
  const { byPath } = await vault.campaign();
  return { ...byPath.get("Session 1.md").note.data, epithet: byPath.get("Maud.md").note.data.epithet, ...data.prose };
}

it.each([
  ["Chapter 3 - The Price of Ice", "The Price of Ice"],
  ["Sesión 4: La torre (2024-03-18)", "La torre"],
  ["S01 Arrival", "Arrival"],
  ["Chapter IV. Thaw", "Thaw"],
  ["The Long Night", "The Long Night"],
  ["Chapter Two: Thaw", "Thaw"],
  ["Session Zero", undefined],
  ["Session 5 Notes", undefined],
  ["Session 12", undefined],
  ["Session 3b", undefined],
  ["Session 7 2024-03-18", undefined],
])("finds the title in %j", (name, title) => expect(titleIn(name)).toBe(title));

it.each([
  ["They met Maud, the harbour clerk, at dawn.", "The harbour clerk"],
  ["They found Maud, a broken oar, and a net.", undefined],
  ["The party met Maud at the customs house and left.", "Met at the customs house"],
  ["They never met Maud at the quay.", undefined],
  ["Maud was a famous smuggler.", "A famous smuggler"],
  ["Maud was very cross about it.", undefined],
  ["At the quay, Maud cut the rope, and ran.", "Cut the rope"],
  ["Odo claimed that Maud burned the old mill.", undefined],
  ["If the bell rings, and Maud sold the clapper, all is lost.", undefined],
  ["The brother of Maud burned the old mill.", undefined],
  ["### NPCs\n- **Maud**: Keeper of the customs house, and no friend", "Keeper of the customs house"],
  ["Maud took her remains.", undefined],
  ["Maud died laughing at the joke.", undefined],
  ["Maud died in the fire. The priest raised Maud at dawn.", undefined],
  ["Maud died in the fire.", "Died in the fire"],
])("an epithet from %j is %j", async (recap, epithet) => expect((await written(recap)).epithet).toBe(epithet));

it.each([
  ["Maud asked about the noises under Wether Mill.", "The noises under Wether Mill"],
  ["The party went to Wether Mill.", "To Wether Mill"],
  ["Maud waved. Wether Mill burned down.", "Wether Mill burned down"],
  ["It is said that Wether Mill burned down.", "Wether Mill"],
  ["Chapter II begins. Maud gave a dinner, and nobody came.", "Maud gave a dinner"],
])("a title from %j is %j", async (recap, title) => {
  const prose = await written(recap);
  expect(prose.title).toBe(title);
  expect(prose.summary).not.toContain("Chapter");
});

it.each([
  ["Halberd", 1, "a halberd"],
  ["Torch", 9, "torches"],
  ["Potion of Healing", 2, "potions of healing"],
  ["Splint armor", 1, "splint armor"],
  ["Thieves' tools", 1, "thieves' tools"],
  ["Maud's dagger", 1, "Maud's dagger"],
  ["Fire Bolt", 1, "Fire Bolt"],
])("names %j × %i as %j", (name, count, named) => expect(asGear(name, count)).toBe(named));

it("calls the later of two like kills another", async () => {
  const kill = (date) => `---\ntype: kill\nkiller: "[[Ann]]"\ncreature: Ogre\ndate: ${date}\n---\n`;
  const kills = { "a.md": kill("2026-03-09"), "b (2).md": kill("2026-03-01"), "b.md": kill("2026-03-01") };
  const vault = testVault({ "Ann.md": "---\ntype: pc\n---\n", ...kills });
  await vault.run("write");
  const notes = await Promise.all(Object.keys(kills).map((path) => vault.read(path)));
  expect(notes.map((text) => /(an|another) ogre/.exec(text)?.[1])).toEqual(["another", "another", "an"]);
});

it("never quotes a pronoun without the sentence that it points to", async () => {
  const recap =
    "Maud rang the bell. Rain fell. Odo came in. He had sold the clapper to the smugglers of the coast. Night came. The tide turned.";
  const { summary } = await written(recap);
  expect(summary.includes("He had sold")).toBe(summary.includes("Odo came in. He had sold"));
  expect(summary).toMatch(/^Maud rang the bell\..*The tide turned\.$/);
});

it("takes the story from an outline, and not the table's business or the paths not taken", async () => {
  const outline = [
    "**Date**: Friday the first of August, from four until late",
    "**Players**: Ann and Bea and Cy and Di and Ed",
    "### Key Events",
    "- **Grim Find**: Maud pulled the clapper out of the well",
    "> **Option A** - Burn the abbey down and leave the town",
    "### Rules",
    "- We ruled that a rope counts as a tool for climbing",
  ];
  expect(await written(outline.join("\n"))).toMatchObject({
    summary: "Maud pulled the clapper out of the well.",
    discovered: [],
  });
});

it("reads a paragraph that was wrapped by hand as whole sentences", async () => {
  expect((await written("The party rowed out to\nthe island. St. Ebba wept.")).summary).toBe(
    "The party rowed out to the island. St. Ebba wept.",
  );
});
