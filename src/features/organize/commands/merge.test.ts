import { describe, expect, test } from "vitest";
import { testVault, viewOf } from "../../../../tests/support/memory";

const npc = (more, body = "") => `---\ntype: npc\n${more}\n---\n${body}`;
const GRETA = npc("age: 52\npublish: true", "## Overview\n\nShe grinds by hand.\n\n## GM Notes\n\nShe owes money.\n");
const SECRETS =
  "## Overview\n\nShe grinds by hand.\n\nShe sings. %%hush%%\n\n## Secrets\n\n### Past\n\nhush one\n\n## Kin\n\n<!-- gm-only -->\n\nhush two\n\n<!-- /gm-only -->\n\nA son.\n";

async function merged(other) {
  const vault = testVault({ "Greta.md": GRETA, "Gretta.md": other, "Mill.md": "Run by [[Gretta]]." });
  await vault.run("merge", { notes: ["Greta", "Gretta"] });
  const files = await vault.snapshot();
  return { files, shown: JSON.stringify([...(await viewOf(files, "all")).pages.values()]) };
}

describe("merge", () => {
  test("keeps all unique content, aliases and secrets, redirects links and archives both", async () => {
    const other = npc("age: 53\npublish: true\naliases: [Floury]\nmotive: Rest", SECRETS);
    const { files, shown } = await merged(other);
    expect(files).toMatchObject({
      "_archive/Greta (before merge).md": GRETA,
      "_archive/Gretta (before merge).md": other,
      "Mill.md": "Run by [[Greta|Gretta]].",
    });
    expect(files["Gretta.md"]).toBeUndefined();
    expect(files["Greta.md"].match(/grinds|hush/g)).toEqual(["grinds", "hush", "hush", "hush"]);
    expect(files["Greta.md"]).toMatch(/age: 52[^]*motive: Rest[^]*- Floury[^]*Canon Conflicts[^]*"53"/);
    expect(shown).toMatch(/She sings.*A son/);
    expect(shown).not.toMatch(/hush|owes|53|Floury|before merge/);
  });

  test("what an unpublished note said does not appear on a published page", async () => {
    const { files, shown } = await merged(npc("epithet: hush\noccupation: hush", "## hush\n\nhush\n"));
    expect(files["Greta.md"].match(/hush/g)).toHaveLength(4);
    expect(shown).toContain("grinds");
    expect(shown).not.toContain("hush");
  });

  test("a withheld note makes the merged one withheld", async () => {
    expect((await merged(npc("tags: [gm-only]", "hush"))).shown).not.toMatch(/hush|grinds/);
  });

  test("finds copies and misspellings, and leaves namesakes and numbered notes", async () => {
    const { data } = await testVault({
      "Odo Venn.md": npc("age: 9", "A sailor."),
      "Odo Venn copy.md": npc("age: 9", "A sailor."),
      "Greta Holloway.md": npc("age: 52\nstatus: alive"),
      "Gretta Holloway.md": npc("age: 52\nstatus: alive"),
      "Maud Tarrow.md": npc("age: 1"),
      "Maud Farrow.md": npc("age: 2"),
      "a/Notes.md": "One.",
      "b/Notes.md": "Two.",
      "Session 1.md": "Same.",
      "Session 2.md": "Same.",
    }).run("merge");
    expect(data.proposals.map(({ title, confidence }) => [confidence, title])).toEqual([
      ["explicit", "Merge Odo Venn copy into Odo Venn"],
      ["inferred", "Merge Gretta Holloway into Greta Holloway"],
    ]);
  });
});

test("facts on which the two texts differ are a conflict, as properties are", async () => {
  const vault = testVault({
    "Bram.md": npc("", "**Age:** 62\n**Occupation:** Miller"),
    "Brom.md": npc("", "**Age:** 60\n**Occupation:** The old miller"),
  });
  await vault.run("merge", { notes: ["Bram", "Brom"] });
  expect(await vault.read("Bram.md")).toMatch(
    /canon_status: DRAFT[^]*Canon Conflicts\s+(<!-- gm-only -->\s+)?- DRAFT, on `age`: this note says "62"; Brom said "60"\.\n(?!-)/,
  );
});

describe("different things are not proposed as one", () => {
  const FORM = "Fill in what the party has learned about this person, and where they were last seen by anyone.";
  const PLAIN = "status: alive\nrace: human";
  const proposed = async (files) => (await testVault(files).run("merge")).data.proposals.map(({ title }) => title);

  test.each([
    ["two people from one template", { "Ilse.md": npc("", FORM), "Torvald.md": npc("", FORM) }],
    ["a sister and a brother", { "Daria Venn.md": npc(PLAIN, "Sails."), "Dario Venn.md": npc(PLAIN, "Fishes.") }],
    ["two who share a surname", { "Stane.md": npc(""), "Captain Stane.md": npc(""), "Lady Stane.md": npc("") }],
    ["an alias with another title", { "Ilse.md": npc("aliases: [Lady Stane]"), "Captain Stane.md": npc("") }],
    ["one that links the other", { "Stane.md": npc(PLAIN, "Son of [[Lord Stane]]."), "Lord Stane.md": npc(PLAIN) }],
    ["numbered guards", { "Guard.md": npc(PLAIN, "Tall."), "Guard 2.md": npc(PLAIN, "Short.") }],
    ["namesakes of two types", { "a/Wisp.md": npc("", "A thief."), "b/Wisp.md": "---\ntype: dance\n---\nA reel." }],
    ["a brother with no text yet", { "Daria Venn.md": npc(PLAIN, "Sails."), "Dario Venn.md": npc(PLAIN) }],
    ["a handout and the GM's note", { "Handouts/Ilse.md": npc("", "A portrait."), "Ilse.md": npc("", "A spy.") }],
    ["a first name that two have", { "Odo.md": "", "Odo Venn.md": npc("", "Sails."), "Odo Marl.md": npc("", "Digs.") }],
    ["unfilled forms", { "a/Notes.md": FORM, "b/Notes.md": FORM, "Ilse.md": FORM, "Torvald.md": FORM }],
  ])("%s", async (_, files) => expect(await proposed(files)).toEqual([]));

  test.each([
    ["inferred", "an empty note with a first name", { "Odo.md": "", "Odo Venn.md": npc("", "Sails.") }],
    ["possible", "an empty note with a slip", { "Tovrald.md": "", "Torvald.md": npc("", "Sails.") }],
    [
      "possible",
      "namesakes with their own texts",
      { "a/Odo.md": npc(PLAIN, "Sails."), "b/Odo.md": npc(PLAIN, "Digs.") },
    ],
    [
      "possible",
      "a numbered copy that says more",
      { "Sentry.md": npc("", FORM), "Sentry 1.md": npc("", `${FORM}\nTall.`) },
    ],
  ])("it is only %s for %s", async (confidence, _, files) => {
    expect((await testVault(files).run("merge")).data.proposals).toMatchObject([{ confidence }]);
  });

  test("but a long text under two names is", async () => {
    expect(await proposed({ "Ilse.md": npc("", FORM.repeat(5)), "Untitled.md": FORM.repeat(5) })).toEqual([
      "Merge Untitled into Ilse",
    ]);
  });
});
