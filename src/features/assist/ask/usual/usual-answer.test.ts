import { describe, expect, it } from "vitest";
import { testVault } from "../../../../../tests/support/memory";
import { note } from "../../../../../tests/support/site";

const played = (text) => note("status: played", text);
const FILES = {
  "Party/Ysolde.md": note("type: pc"),
  "Party/Brannoc.md": note("type: pc"),
  "People/Hesper Loam.md": note("type: npc\nlocation: Tarn End", "She keeps bees."),
  "Handouts/Quests.md": note("publish: true", "- [ ] Find the bell\n- [x] Clear the cellar"),
  "Places/Tarn End.md": note("type: location"),
  "Places/Saltmere.md": note("type: location"),
  "Items/Amber Key.md": note("type: item", "It opens the apiary."),
  "Bestiary/Fen Stalker.md": "It hunts at dusk.\n\n**Armor Class** 14 (hide)\n**Hit Points** 52 (8d8 + 16)\n",
  "Bestiary/Fiend - Bog Imp.md": note("type: Fiend\nhp: 9 (2d6 + 2)\nac: 11 + PB"),
  "People/Edda Loam.md": note("type: npc", "A weaver of nets."),
  "Bestiary/Bandits.md": "## Thug\n\nAC: 11\n\n## Boss\n\nAC: 15\n",
  "Quests/Mend the Weir.md": note("status: active", "Promised to the miller."),
  "Quests/Catch the Swarm.md": note("status: done", "Paid in honey."),
  "Sessions/Session 1.md": played(
    "We met [[Hesper Loam]] in [[Tarn End]]. Ysolde took the Amber Key. A guard killed Corvin.",
  ),
  "Sessions/Session 2.md": played("Hesper sailed for Saltmere. Ysolde gave the Amber Key to Brannoc. It rained."),
  "Sessions/Session 3.md": played("We climbed the pass.\n\n## Next time\n\nThe avalanche.\n"),
  "Sessions/Session 4.md": note("status: planned", "Hesper Loam waits in Tarn End with a forged deed."),
};

async function ask(question, more = {}, vault = testVault(FILES)) {
  const { data } = await vault.run("ask", { question, ...more });
  for (const { path, quote } of data.sources) expect(await vault.read(path)).toContain(quote);
  return data;
}

describe("the table's usual questions", () => {
  it.each([
    ["What happened last session?", "In session 3: We climbed the pass.", "Sessions/Session 3.md"],
    ["recap pls", "In session 3: We climbed the pass.", "Sessions/Session 3.md"],
    ["summarize the last sesion", "In session 3: We climbed the pass.", "Sessions/Session 3.md"],
    ["Where did we leave off?", "Session 3 ends: We climbed the pass.", "Sessions/Session 3.md"],
    ["remind me who hesper is", "Hesper Loam: She keeps bees.", "People/Hesper Loam.md"],
    ["whos Hespr again", "Hesper Loam: She keeps bees.", "People/Hesper Loam.md"],
    ["is corvin still alive", "In session 1: A guard killed Corvin.", "Sessions/Session 1.md"],
    [
      "when did the party last see hesper",
      "Last named in session 2: Hesper sailed for Saltmere.",
      "Sessions/Session 2.md",
    ],
    ["when did we meet hesper", "First named in session 1: We met Hesper Loam in Tarn End.", "Sessions/Session 1.md"],
    ["bog imp hp", "Fiend - Bog Imp: HP 9.", "Bestiary/Fiend - Bog Imp.md"],
    ["Which quests are still open?", "Open: Mend the Weir.\nOpen in Quests: Find the bell", "Quests/Mend the Weir.md"],
    ["What's the Fen Stalker's AC?", "Fen Stalker: AC 14.", "Bestiary/Fen Stalker.md"],
    ["How many hit points does a fen stalker have?", "Fen Stalker: HP 52.", "Bestiary/Fen Stalker.md"],
    [
      "Where is Hesper now?",
      "Last named with a place in session 2: Hesper sailed for Saltmere.\nThe note Hesper Loam says: Tarn End.",
      "Sessions/Session 2.md",
    ],
    ["Who has the amber key?", "In session 2: Ysolde gave the Amber Key to Brannoc.", "Sessions/Session 2.md"],
  ])("%s", async (question, answer, path) => {
    const reply = await ask(question);
    expect(reply).toMatchObject({ by: "data", answer, unknown: [] });
    expect(reply.sources[0].path).toBe(path);
  });

  it("names all who share the most kills", async () => {
    const vault = testVault(FILES);
    expect((await ask("Who has the most kills?", {}, vault)).answer).toBe("No kill is on record.");
    for (const killer of ["Ysolde", "Brannoc"]) await vault.run("record-kill", { killer, creature: "Rat", count: "2" });
    expect((await ask("how many kills has ysolde got", {}, vault)).answer).toBe("Ysolde has 2 kills on record.");
    expect((await ask("who killed the most", {}, vault)).answer).toBe("Brannoc and Ysolde, with 2 kills each.");
  });

  it.each([
    ...["What is the AC of the bandits?", "bog imp ac", "What happened in session 4?", "Where is the moon?"],
    ...["Is Ysolde alive?", "Who is Loam?", "Who is Corvin?", "How many kills does Ysolde have?"],
  ])("leaves to the search what the data does not settle: %s", async (question) =>
    expect((await ask(question)).by).toBe("search"),
  );

  it("does not take a wish for a deed, or a thing for the one whom it is named after", async () => {
    const vault = testVault({
      ...FILES,
      "Items/Veil of Hesper.md": note("type: item"),
      "Sessions/Session 3.md": played("Ysolde wants to take the Amber Key. We saw the Veil of Hesper in Tarn End."),
    });
    expect((await ask("who has the key", {}, vault)).answer).toMatch(/^In session 2: Ysolde gave/);
    expect((await ask("where is hesper", {}, vault)).answer).toMatch(/^Last named with a place in session 2/);
  });

  it("takes no healer for the healed, and no place that is only spoken of for someone's own", async () => {
    const vault = testVault({
      ...FILES,
      "People/Brom Loama.md": note("type: npc", "A ferryman of note."),
      "Sessions/Session 3.md": played("Ysolde resurrected a cat. In Tarn End we mourned, and thanked Hesper."),
    });
    for (const question of ["is ysolde dead", "who is loam"])
      expect((await ask(question, {}, vault)).by).toBe("search");
    expect((await ask("where is hesper", {}, vault)).answer).toContain("with a place in session 2: Hesper sailed");
  });

  it("gives both figures where two notes differ", async () => {
    const vault = testVault({ ...FILES, "Bestiary/Fen Stalker (elder).md": "AC: 16" });
    expect((await ask("fen stalker ac", {}, vault)).answer).toMatch(/^The notes differ: .*AC 14.*/);
  });
});

describe("asked as players", () => {
  const SECRET = (text) => `\n\n> [!secret]\n> ${text}\n`;
  const WITH_SECRETS = {
    ...FILES,
    "People/Hesper Loam.md": FILES["People/Hesper Loam.md"] + SECRET("Hesper is dead. She lives in Gloomfen."),
    "People/Mordred Vane.md": note("type: npc\npublish: false\nstatus: dead\nlocation: Gloomfen", "A spy of note."),
    "Places/Gloomfen.md": note("type: location\npublish: false"),
    "Items/Amber Key.md": FILES["Items/Amber Key.md"] + SECRET("**Holder:** Mordred Vane"),
    "Quests/Poison the Well.md": note("status: active\npublish: false", "Mordred's own."),
    "Quest log.md": note("publish: false", "- [ ] Reach Gloomfen"),
    "Sessions/Session 3.md": played(
      `We climbed the pass.${SECRET("Mordred Vane stole the Amber Key. Hesper died in Gloomfen.")}\n## Next time\n\nThe avalanche.\n`,
    ),
  };
  const QUESTIONS = [
    ...["what happened last session", "where did we leave off", "open quests", "what is planned for tonight"],
    ...["who is hesper", "is hesper alive", "where is hesper", "when did we last see hesper", "who has the amber key"],
    ...["who is mordred", "is mordred dead", "where is mordred", "fen stalker ac", "what happened in session 4"],
  ];
  const said = ({ answer, by, unknown, sources }) => ({
    answer,
    by,
    unknown,
    quotes: sources.map(({ quote }) => quote),
  });

  it("answers from what they know", async () => {
    const answerTo = async (question) => (await ask(question, { players: true }, testVault(WITH_SECRETS))).answer;
    expect(await answerTo("who has the amber key")).toBe("In session 2: Ysolde gave the Amber Key to Brannoc.");
    expect(await answerTo("open quests")).toBe("Open in Quests: Find the bell");
    expect(await answerTo("is corvin alive")).toBe("In session 1: A guard killed Corvin.");
    expect(await answerTo("where is hesper")).toMatch(/^Last named with a place in session 2: Hesper sailed/);
    expect((await ask("who has the amber key", {}, testVault(WITH_SECRETS))).answer).toContain("Mordred Vane stole");
  });

  it("answers alike whether or not the secrets are there", async () => {
    const open = Object.entries(FILES).filter(([path]) => !/Session 4|Bestiary/.test(path));
    const [secret, plain] = [testVault(WITH_SECRETS), testVault(Object.fromEntries(open))];
    for (const question of QUESTIONS) {
      const reply = await ask(question, { players: true }, secret);
      expect(said(reply), question).toEqual(said(await ask(question, { players: true }, plain)));
      expect(JSON.stringify([reply.answer, reply.sources])).not.toMatch(/Mordred|Gloomfen|Poison|avalanche|deed|14/);
    }
  });
});
