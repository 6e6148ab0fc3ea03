import { describe, expect, test } from "vitest";
import { readFolder } from "../../../../tests/support/disk";
import { testVault } from "../../../../tests/support/memory";
import { modelServer } from "../../../../tests/support/model-server";
import { sample, samplesDir } from "../../../../tests/support/samples";
import { REAL_NAMES, SMALL_CAMPAIGN } from "../../../../tests/support/small-campaign";
import QUESTIONS from "../ask/daggerheart-questions.json";

async function ask(vault, question, more = {}) {
  const result = await vault.run("ask", { question, ...more });
  for (const { path, quote } of result.data.sources) expect(await vault.read(path)).toContain(quote);
  return { ...result, ...result.data, paths: result.data.sources.map(({ path }) => path) };
}

describe("with no model", () => {
  test.each([
    ["Who is owed gold?", "Lucan Merrivale.md"],
    ["who is the glove", "Lucan Merrivale.md"],
    ["Merivalle", "Lucan Merrivale.md"],
    ["what is the rime house", "Rimehouse.md"],
    ["What happened in session one?", "Session 01.md"],
    ["Who fell from towers?", "Father Wystan.md"],
  ])("%s", async (question, path) => expect((await ask(testVault(SMALL_CAMPAIGN), question)).paths[0]).toBe(path));

  test("finds a linked neighbour that has no word in common", async () => {
    expect((await ask(testVault(SMALL_CAMPAIGN), "unhurried")).paths).toEqual(expect.arrayContaining(["Ice Guild.md"]));
  });

  test.each(["Who pilots zeppelins?", "???", "the"])("the vault does not say: %s", async (question) => {
    expect(await ask(testVault(SMALL_CAMPAIGN), question)).toMatchObject({
      answer: "The vault does not say.",
      sources: [],
    });
  });

  test("follows an edit", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    await ask(vault, "stoat");
    await vault.edit("Mirabel.md", (text) => text.replace("stoat", "ferret"));
    expect((await ask(vault, "stoat")).paths).toEqual([]);
    expect((await ask(vault, "ferret")).paths).toEqual(["Mirabel.md"]);
  });

  test("player-safe answers know nothing hidden, not even a spelling", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    for (const question of ["stoat", "Mirabell", "beehive", "bell"])
      expect((await ask(vault, question, { players: true })).sources).toEqual([]);
    const found = await ask(vault, "Who sells ice for gold?", { players: true });
    expect(found.paths[0]).toBe("Lucan Merrivale.md");
    expect(JSON.stringify(found)).not.toMatch(/SECRET|Imogen/);
  });

  test("a filed answer is a hidden draft without real names, and is no source for the next", async () => {
    const vault = testVault(SMALL_CAMPAIGN);
    const { note } = await ask(vault, "What does Imogen owe?", { save: true });
    expect(note + (await vault.read(note))).not.toMatch(REAL_NAMES);
    expect(await vault.read(note)).toMatch(/DRAFT\npublish: false[^]*To release it[^]*\[\[Lucan Merrivale\]\]/);
    expect((await ask(vault, "What does Tamber owe?")).paths).not.toContain(note);
  });
});

describe("with a model", () => {
  const citing =
    (quote, answer = "Lucan does.") =>
    ({ slice }) => {
      const { number } = slice.passages.find(({ text }) => text.includes("sells"));
      return { found: true, answer, citations: [{ number, quote }] };
    };

  test("a citation is given as the note spells it, and no real name is sent", async () => {
    const server = await modelServer(citing("lucan sells ice from the old vaults"));
    const found = await ask(testVault(SMALL_CAMPAIGN, server.host), "Who sells ice to Imogen?");
    expect(found).toMatchObject({ answer: "Lucan does.", by: "model", errors: [] });
    expect(found.sources).toMatchObject([{ quote: "Lucan sells **ice** from the [[Rimehouse|old vaults]]", line: 11 }]);
    expect(server.calls[0].raw).not.toMatch(REAL_NAMES);
  });

  test.each([
    ["a false citation", citing("Lucan sells fire"), /quote of citation 1/],
    ["an invented number", citing("Lucan sells ice", "Lucan, for 75 gold."), /number 75/],
  ])("%s is sent back once, and never shown", async (_, answer, fault) => {
    const server = await modelServer(answer);
    const found = await ask(testVault(SMALL_CAMPAIGN, server.host), "Who sells ice?");
    expect(server.calls.map(({ faults }) => faults?.[0])).toEqual([undefined, expect.stringMatching(fault)]);
    expect(found).toMatchObject({ by: "search", errors: [expect.any(String)] });
    expect(found.text).not.toMatch(/fire|75/);
  });

  test("a player-safe request holds no secret or path, and may find nothing", async () => {
    const server = await modelServer(() => ({ found: false, answer: "A guess.", citations: [] }));
    const found = await ask(testVault(SMALL_CAMPAIGN, server.host), "What did Lucan steal?", { players: true });
    expect(found).toMatchObject({ answer: "The vault does not say.", sources: [] });
    expect(server.calls[0].raw).not.toMatch(/SECRET|\.md|Imogen|Kwame/);
  });
});

test.skipIf(!samplesDir)("a real vault: the right note is in the first three for 18 of 20 questions", async () => {
  const vault = testVault(readFolder(sample("vault-daggerheart")));
  let right = 0;
  for (const { question, notes } of QUESTIONS) {
    const { paths } = await ask(vault, question);
    if (paths.slice(0, 3).some((path) => notes.some((name) => path.endsWith(`/${name}.md`)))) right++;
  }
  expect(right).toBeGreaterThanOrEqual(18);
});

test("finds who has a thing in its properties, and quotes no bookkeeping", async () => {
  const vault = testVault({
    "Bell.md": '---\ntype: item\ncurrent_holder: "[[Lucan]]"\nprose_by: plain\n---\n## Overview\n\nA silver bell.',
  });
  const { answer } = await ask(vault, "Who has the bell?");
  expect(answer).toContain("Lucan");
  expect(answer).not.toContain("prose_by");
});

test("the small words of a Spanish question match nothing by themselves", async () => {
  const vault = testVault({ "Íñigo.md": "Es el hermano de Inés.", "Bola de fuego.md": "El fuego de la torre." });
  const { paths, unknown } = await ask(vault, "¿Quién es el hermano de Inés?");
  expect([paths, unknown]).toEqual([["Íñigo.md"], []]);
});
