// A small table's exports, and a vault to ingest them into.
import { expect } from "vitest";
import { testVault } from "./memory";

export const kill = (date, creature, method = "Axe") => ({ date, creature, method });
export const party = (kills = [kill("2026-03-15", "Goblin"), kill("2026-03-22", "Ogre")], more = {}) => ({
  members: [
    { id: "simone-pc", name: "Brakka Stonejaw", player: "Simone", class: "Barbarian", level: 3, kills, ...more },
    { id: "will-pc", name: "Ysolde", player: "Will", class: "Cleric", level: 3 },
  ],
});

export const FIRST = {
  day: 1,
  realDate: "03/15/2026",
  text: "We met Maud Tarrow in Saltmere. The bell rang. It rained.",
};
export const SECOND = { day: 2, realDate: "03/22/2026", text: "Brakka Stonejaw held the door against the dead." };
export const log = (...entries) => ({ entries });

export const roll = (timestamp, value) => ({ timestamp, total: value, dice: [{ type: "d20", value }] });
export const ROLLS = [
  roll("2026-03-16T01:00:00.000Z", 20),
  roll("2026-03-16T01:05:00.000Z", 4),
  roll("2026-03-23T01:00:00.000Z", 7),
];
export const dice = (rolls = ROLLS, name = "Simone Duarte", id = "p1") => ({ players: { [id]: { name, rolls } } });

const textOf = (content) => (typeof content === "string" ? content : JSON.stringify(content));
export const given = (path, content) => ({ path, bytes: Buffer.from(textOf(content)) });

export function tableVault(notes = {}, overrides = {}) {
  const vault = testVault(notes, overrides);
  const ingest = async (input) => {
    const result = await vault.run("ingest", input);
    expect(result.errors).toEqual([]);
    return result;
  };
  return {
    ...vault,
    /** Puts files in the raw folder, or takes out those given as null, and ingests the folder. */
    async drop(files, input = {}) {
      for (const [name, content] of Object.entries(files)) {
        if (content === null) await vault.storage.remove(`_raw/${name}`);
        else await vault.storage.write(`_raw/${name}`, textOf(content));
      }
      return ingest(input);
    },
    ingestOnly: (name, content) => ingest({ file: [given(name, content)] }),
    statsOf: async (name) => (await vault.run("stats")).data.characters.find((character) => character.name === name),
    pathsOf: async (type) =>
      (await vault.campaign()).entities.filter((entity) => entity.type === type).map(({ path }) => path),
    async rename(from, to) {
      await vault.storage.write(to, await vault.read(from));
      await vault.storage.remove(from);
    },
    /** The files outside the raw folder whose name or text matches. */
    async filesWith(pattern) {
      const files = Object.entries(await vault.snapshot());
      return files
        .filter(([path, text]) => !path.startsWith("_raw/") && pattern.test(path + text))
        .map(([path]) => path);
    },
  };
}
