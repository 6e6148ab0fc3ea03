import { describe, expect, test } from "vitest";
import { testVault } from "../../../../tests/support/memory";
import { linkedFrom } from "../../../campaign/read-ahead";

const PLAY = "The party must pass a DC 12 check or take 1d6 cold.";

/** Each proposal's title, with its confidence. */
async function proposed(text, name = "Frost") {
  const { data } = await testVault({ [`_inbox/${name}.md`]: text }).run("dissect");
  return Object.fromEntries(data.proposals.map(({ title, confidence }) => [title.replace("New ", ""), confidence]));
}

describe("chapters", () => {
  test("an adventure without chapter headings is one chapter, and its sections are scenes", async () => {
    const text = `${PLAY}\n\n## Background\n\nOld.\n\n## Thin ice\n\nCracks.\n\n## B2. Cold larder\n\nHams.\n`;
    expect(await proposed(text)).toEqual({
      "chapter: Frost (chapter)": "inferred",
      "scene: Thin ice": "inferred",
      "scene: B2 Cold larder": "explicit",
    });
  });

  test("sections that have sections are chapters", async () => {
    const text = `# Frost\n\n## Uphill\n\n### Thin ice\n\n${PLAY}\n\n## Downhill\n\n### The sledge\n\nFast.\n`;
    expect(Object.keys(await proposed(text))).toEqual([
      "chapter: Uphill",
      "chapter: Downhill",
      "scene: Thin ice",
      "scene: The sledge",
    ]);
  });

  test("a file's name or another language can declare one", async () => {
    expect(await proposed("Snow falls.", "Chapter 3 - Frost")).toEqual({
      "chapter: Chapter 3 - Frost (chapter)": "explicit",
    });
    expect(await proposed("Part 3: Thaw!\n\nIt drips.")).toEqual({ "chapter: Part 3 - Thaw!": "explicit" });
    expect(await proposed("## Teil 2: Eis\n\nKalt.")).toEqual({ "chapter: Teil 2 - Eis": "explicit" });
  });

  test("a chapter named after its source takes none of the source's links, and is made once", async () => {
    const files = {
      "Prep/Frost.md": `${PLAY}\n\n## Thin ice\n\nCracks.\n\n## Thaw\n\nDrips.\n`,
      "Plan.md": "See [[Frost]].",
    };
    const vault = testVault(files, { review: async ({ proposals }) => proposals });
    await vault.run("dissect", { note: "Prep/Frost.md" });
    const campaign = await vault.campaign();
    for (const path of ["Plan.md", "Chapters/Frost (chapter)/Frost (chapter).md"])
      expect(linkedFrom(campaign, campaign.byPath.get(path)).map((to) => to.path)).toEqual(["Prep/Frost.md"]);
    expect((await vault.run("dissect", { note: "Prep/Frost.md" })).changes).toEqual([]);
  });

  test("an adventure in another language is known too, and its stock headings are no scenes", async () => {
    const play = "Die Gruppe wartet. Die Spieler würfeln 1w6.";
    const text = `## Überblick\n\n${play}\n\n## Ablauf\n\n### Dünnes Eis\n\nEs knackt.\n\n## Zusammenfassung\n\nKalt.\n`;
    expect(Object.keys(await proposed(text))).toEqual(["chapter: Frost (chapter)", "scene: Dünnes Eis"]);
  });

  test("a lone epilogue is no chapter, and a stat block no scene", async () => {
    const text = "## Thin ice\n\nCracks.\n\n## Snow crab\n\n**Armor Class** 12\n\n## Epilogue\n\nSpring.\n";
    expect(Object.keys(await proposed(text))).toEqual(["chapter: Frost (chapter)", "scene: Thin ice"]);
  });

  test("a map's rooms with nothing above them make a chapter, once", async () => {
    const text = "## B1. Porch\n\nBoots.\n\n## B2. Larder\n\nHams.\n\n## B3. Loft\n\nHay.\n";
    const vault = testVault({ "_inbox/Frost.md": text }, { review: async ({ proposals }) => proposals });
    await vault.run("dissect");
    expect(Object.keys(await vault.snapshot())).toContain("Chapters/Frost (chapter)/Scenes/B2 Larder.md");
    expect((await vault.run("dissect")).changes).toEqual([]);
  });

  test("lore has none, and a word is no Roman numeral", async () => {
    expect(await proposed("# Winter\n\n## Act civil\n\nBe kind.\n\n## Thaw\n\nIt drips.\n")).toEqual({});
  });
});

describe("names", () => {
  test("the beats in a list of events get no notes", async () => {
    expect(await proposed("## Key Events\n\n- **Narrow Escape**: all ran.\n- **Warm Welcome**: all ate.\n")).toEqual(
      {},
    );
  });

  test("loot is no item, and a heading after a list of people is no person", async () => {
    const text =
      "## Items\n\n- Two Spell Scrolls\n\n## NPCs\n\n- **Ysolde Vey**: a trapper.\n\n### At The Gate\n\nShut.";
    expect(Object.keys(await proposed(text))).toEqual(["npc: Ysolde Vey"]);
  });

  test("rules and books get no note", async () => {
    const text = "It is in the Player's Handbook. He turns to Chaotic Neutral, and fights with three Ice Wardens.";
    expect(await proposed(text)).toEqual({});
  });

  test("a text in another language gives none, and says so", async () => {
    const text = "Die Gruppe findet das Verkohlte Buch und die Giftige Wolke, aber der Weg ist nicht mit ihnen.";
    const { data, warnings } = await testVault({ "_inbox/Frost.md": text }).run("dissect");
    expect([data.proposals, warnings]).toEqual([[], [expect.stringContaining("not in English")]]);
  });

  test("a room of the map and a byname get no second note", async () => {
    const text =
      "## B2. East Hall\n\nIt is cold in the East Hall. Nobody stays in the East Hall. They fear the Eye of Storms.";
    expect(Object.keys(await proposed(text))).toEqual(["scene: B2 East Hall"]);
  });

  test("a name is ticked only if the text shows its kind and says something of it", async () => {
    const found = await proposed(
      "They rest in the village of Okkerby, with Ysolde. Ysolde trades furs. Ysolde mends nets. " +
        "Ale comes from Brannock Vey.",
    );
    expect(Object.keys(found).filter((title) => found[title] === "explicit")).toEqual(["npc: Ysolde"]);
    expect(found["location stub: Okkerby"]).toBe("inferred");
    expect(found["npc stub: Brannock Vey"]).toBe("possible");
  });
});
