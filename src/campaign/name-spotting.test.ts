import { expect, it } from "vitest";
import { spotNames } from "./name-spotting";

const spot = (text, known?) =>
  spotNames([text], known)
    .map(({ name, kind, aliases }) => [kind, name, ...aliases].join(": "))
    .sort();

it("tells people, places and factions apart, and joins a name's forms", () => {
  const text =
    "We met Maud Tarrow in Saltmere. Afterwards Captain Ilesh rowed to Gull Stair for the Lantern Guild. Hush, said Maud.";
  expect(spot(text)).toEqual([
    "faction: Lantern Guild",
    "location: Gull Stair",
    "location: Saltmere",
    "npc: Captain Ilesh",
    "npc: Maud Tarrow: Maud",
  ]);
});

it("files no ordinary word, creature, spell or known name", () => {
  expect(
    spot("Smugglers attacked on Tuesday. Two Goblins fell. Then Pell cast Vicious Mockery. --- Chapter II ---", [
      "Pell Underbough",
    ]),
  ).toEqual([]);
});
