import { describe, expect, it } from "vitest";
import { spotNames } from "./spotting";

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

describe("logs in other styles", () => {
  it("terse bullets", () => {
    const log = `- Arrived in Brindlemark, stayed at the Rusty Anchor
- Met Olwen (innkeeper), wants rats gone
- Talked to Dr. Havel about the fever
- Fought 3 Goblins + Goblin Shaman, Fireball FTW
- Loot: Potion of Healing, 40 gp, Bag of Holding
- Long Rest
- Found letter from Sarn Vekk to the Ashen Hand Cult
- Next Time: head to Crowford
- NPCs: Tibbet, Marguerite
- Need to ask Olwen about the cellar`;
    expect(spot(log)).toEqual([
      "faction: Ashen Hand Cult",
      "location: Brindlemark",
      "location: Crowford",
      "location: Rusty Anchor",
      "npc: Dr. Havel",
      "npc: Marguerite",
      "npc: Olwen",
      "npc: Sarn Vekk",
      "npc: Tibbet",
    ]);
  });

  it("long prose", () => {
    const log = `Rain hammered the roofs as we rode into Vessen. Silence fell when Lady Ottoline Marsh of Highgarth rose to speak.
"Nobody leaves," she said. Desperate, we turned to her brother, Edric, who owed the Gilded Masks a fortune. Morning came.
Following Edric's advice we crossed the Weeping Fen, where Simon Hall told us of a sword called Dawnbreaker. I'm sure he lied.
Hours passed. Combat began when Grishka attacked from the reeds, but Hold Person and a Sneak Attack ended it. Everyone cheered.
Pizza arrived. Sildar thanked us, and we swore to escort him to Vallaki.`;
    expect(spot(log)).toEqual(
      [
        "faction: Gilded Masks",
        "item: Dawnbreaker",
        "location: Weeping Fen",
        "location: Vessen",
        "location: Highgarth",
        "npc: Edric",
        "npc: Grishka",
        "npc: Lady Ottoline Marsh",
        "npc: Simon Hall",
        "npc: Sildar",
        "location: Vallaki",
      ].sort(),
    );
  });

  it("lower case", () => {
    const log = `got to the town of emberlee and met a dwarf named borin. captain vasquez wants us gone, the captain said so.
we called for help and her brother ran. lady luck hates us`;
    expect(spot(log)).toEqual(["location: Emberlee", "npc: Borin", "npc: Captain Vasquez", "npc: Lady Luck"]);
  });

  it("names from other languages", () => {
    const log = `We met Zoë d'Aubigné and Yusuf ibn Tariq in São Brás. Łucja Wiśniewska warned us about Nguyễn Văn Minh.
Later Siobhán O'Malley sailed to Ærøby with Farid al-Rashid. Ōtomo said that Иван Грозный was dead.`;
    expect(spot(log)).toEqual([
      "location: São Brás",
      "location: Ærøby",
      "npc: Farid al-Rashid",
      "npc: Nguyễn Văn Minh",
      "npc: Siobhán O'Malley",
      "npc: Yusuf ibn Tariq",
      "npc: Zoë d'Aubigné",
      "npc: Łucja Wiśniewska",
      "npc: Ōtomo",
      "npc: Иван Грозный",
    ]);
  });

  it("files no noun of a language that capitalises them all", () => {
    expect(
      spot("Die Gruppe fand den Schlüssel und eine Karte in der Höhle, und der Händler sah das Schwert nicht."),
    ).toEqual([]);
  });
});
