import { describe, expect, it } from "vitest";
import { testVault } from "../../../../../tests/support/memory";
import { note } from "../../../../../tests/support/site";

const played = (text) => note("status: played", text);
const FILES = {
  "Party/Ysolde.md": note("type: pc"),
  "Party/Brannoc.md": note("type: pc"),
  "People/Hesper Loam.md": note("type: npc\nlocation: Tarn End", "She keeps bees."),
  "Places/Tarn End.md": note("type: location"),
  "Places/Saltmere.md": note("type: location"),
  "Items/Amber Key.md": note("type: item", "It opens the apiary."),
  "Bestiary/Fen Stalker.md": "It hunts at dusk.\n\n**Armor Class** 14 (hide)\n**Hit Points** 52 (8d8 + 16)\n",
  "Bestiary/Bandits.md": "## Thug\n\nAC: 11\n\n## Boss\n\nAC: 15\n",
  "Quests/Mend the Weir.md": note("status: active", "Promised to the miller."),
  "Quests/Catch the Swarm.md": note("status: done", "Paid in honey."),
  "Sessions/Session 1.md": played("We met [[Hesper Loam]] in [[Tarn End]]. Ysolde took the Amber Key."),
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
    ["Where did we leave off?", "In session 3: We climbed the pass.", "Sessions/Session 3.md"],
    ["Which quests are still open?", "Open: Mend the Weir.", "Quests/Mend the Weir.md"],
    ["What's the Fen Stalker's AC?", "Fen Stalker: AC 14.", "Bestiary/Fen Stalker.md"],
    ["How many hit points does a fen stalker have?", "Fen Stalker: HP 52.", "Bestiary/Fen Stalker.md"],
    [
      "Where is Hesper now?",
      "Last named with a place in session 2: Hesper sailed for Saltmere.\nThe note Hesper Loam says: Tarn End.",
      "Sessions/Session 2.md",
    ],
    [
      "Who has the amber key?",
      "Last named in session 2: Ysolde gave the Amber Key to Brannoc.",
      "Sessions/Session 2.md",
    ],
  ])("%s", async (question, answer, path) => {
    const reply = await ask(question);
    expect(reply).toMatchObject({ by: "data", answer, unknown: [] });
    expect(reply.sources[0].path).toBe(path);
  });

  it("names all who share the most kills", async () => {
    const vault = testVault(FILES);
    expect((await ask("Who has the most kills?", {}, vault)).answer).toBe("No kill is on record.");
    for (const killer of ["Ysolde", "Brannoc"]) await vault.run("record-kill", { killer, creature: "Rat", count: "2" });
    expect((await ask("who killed the most", {}, vault)).answer).toBe("Brannoc and Ysolde, with 2 kills each.");
  });

  it.each(["What is the AC of the bandits?", "What happened in session 4?", "Where is the moon?"])(
    "leaves to the search what the data does not settle: %s",
    async (question) => expect((await ask(question)).by).toBe("search"),
  );

  it("gives a player-safe question nothing from the GM's data", async () => {
    expect(JSON.stringify(await ask("What is the AC of the Fen Stalker?", { players: true }))).not.toContain("14");
  });
});

it("opens a brief with what the GM has planned for the next session", async () => {
  const vault = testVault({ ...FILES, "Prep/Session 4 prep.md": "A toll at the bridge." });
  const { note: path } = await vault.run("prep", { beat: "The party reaches Saltmere" });
  const [, planned] = (await vault.read(path)).split("## ");
  expect(planned).toMatch(/^What you have planned[^]*forged deed[^]*toll at the bridge[^]*avalanche/);
});
