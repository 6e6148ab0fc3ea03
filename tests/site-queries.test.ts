import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";
import { fence, filesIn, note, pageText } from "./support/site";

const npc = (yaml, body = "") => note(`type: npc\npublish: true\n${yaml}`, body);
const VAULT = {
  "NPCs/Ada.md": npc(
    'race: elf\nage: 120\nmotive: greed\ntags: [guild/smiths]\nlocated_at: "[[Page]]"',
    "- [ ] Pay [[Bo]]",
  ),
  "NPCs/Bo.md": npc(
    "race: human\nage: 9",
    "occupation:: page\n\n- [x] Sweep\n\n## GM Notes\n#guild [[Page]]\n- [ ] Betray",
  ),
  "NPCs/Cy.md": npc("race: human\nage: 30", "#guild"),
  "NPCs/Cult/Met.md": note("type: npc\nrace: human\ntags: [guild, npc]"),
  "NPCs/Unmet.md": note("type: npc\nrace: human\ntags: [guild]"),
  "Session 1.md": note("type: session\nstatus: played", "The party talked with [[Met]] in the morning."),
};

async function answer(body, input = {}) {
  const vault = testVault({
    ...VAULT,
    "Page.md": note("type: location\npublish: true\npopulation: 640", `Start.\n\n${body}\n\nEnd.`),
  });
  const result = await vault.run("site", input);
  expect(result.errors).toEqual([]);
  const html = (await filesIn(vault, input.gm ? "_site-gm" : "_site"))["page.html"];
  return {
    text: pageText(/<p>Start\.([^]*)End\.<\/p>/.exec(html)[1]),
    reasons: result.data.notDrawn?.map(({ reason }) => reason).join(),
  };
}

describe("a Dataview query", () => {
  it.each([
    ['LIST FROM "NPCs"', "Ada Bo Cy Met"],
    ['table race as "Folk", age from "NPCs" where age > 10 sort age desc', "Name Folk Age Ada elf 120 Cy human 30"],
    ["LIST age WHERE age SORT age LIMIT 2", "Bo: 9 Cy: 30"],
    ['TABLE length(rows) AS "N", sum(rows.age) FROM "NPCs" GROUP BY race', "Race N elf 1 120 human 2 39"],
    ["LIST rows.file.link WHERE race GROUP BY race", "elf Ada human Bo Cy"],
    ["LIST WITHOUT ID upper(file.name) WHERE contains(located_at, this.file.link)", "ADA"],
    ["LIST occupation WHERE occupation", "Bo: page"],
    ["LIST FROM #guild AND -[[Bo]]", "Cy"],
    ["LIST FROM outgoing([[Ada]])", "Bo Page"],
    ["TASK WHERE !completed GROUP BY file.link", "Ada Pay Bo"],
    ["TASK", "Pay Bo Sweep"],
    // Nothing that is hidden picks a row, fills a cell or sets the order.
    ["LIST FROM #guild", "Ada Cy"],
    ["LIST FROM #npc", "Met"],
    ['LIST FROM "NPCs/Cult"', ""],
    ["LIST FROM [[]]", "Ada"],
    ['LIST WHERE motive != "greed"', ""],
    ['LIST WHERE motive = "greed" OR age = 9', "Bo"],
    ['TABLE motive AS "Why", file.folder, file.tags, [[Unmet]] WHERE age SORT motive DESC', "Name Ada Bo Cy"],
    ["LIST WHERE age SORT motive LIMIT 1", ""],
  ])("answers %s", async (query, expected) => {
    expect((await answer(fence("dataview", query))).text).toBe(expected);
  });

  it("is answered within a callout that is left to close it", async () => {
    expect((await answer('> [!info] Folk\n> ```dataview\n> LIST FROM "NPCs"\nWHERE age = 9')).text).toBe("Folk Bo");
  });

  it("shows a value in its sentence", async () => {
    const { text } = await answer("`= this.file.name` has `=this.population / 2` homes, and `= [[Ada]].race`s.");
    expect(text).toBe("Page has 320 homes, and elfs.");
  });

  it.each([
    ["TABLE motive", /motive is left out.*public_fields/],
    ["LIST WHERE constructor(1)", /does not know the function constructor/],
    ["LIST WHERE (age", /ends too soon/],
    ["LIST WHERE date(today)", /changes by the day/],
  ])("tells the GM what is wrong with %s", async (query, reason) => {
    expect((await answer(fence("dataview", query))).reasons).toMatch(reason);
  });

  it("sees everything in the GM's copy", async () => {
    expect((await answer(fence("dataview", "LIST motive FROM #guild WHERE !age OR motive"), { gm: true })).text).toBe(
      "Ada: greed Met Unmet",
    );
  });
});
