import { describe, expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { playersOf } from "./players";
import { createRealNameFinder, realNamesIn, replaceRealNames, spellingsOf } from "./real-names";

const players = Object.entries({
  Will: "Ysolde",
  Mark: "Corvin Ash",
  Dawn: "Pell",
  Simone: "Brakka Stonejaw",
  Tobias: "Hob",
  José: "Vex",
  tin_whistle42: "Pell",
  Linus: "GM",
}).map(([handle, character]) => ({ handle, character }));
const remembered = [
  { marks: ["a"], real: spellingsOf("Simone Duarte"), character: "Brakka Stonejaw" },
  { marks: ["b"], real: spellingsOf("Tobias Frost"), character: "Hob" },
  { marks: ["c"], real: spellingsOf("José van der Berg"), character: "Vex" },
  { marks: ["d"], real: spellingsOf("Linus S."), character: "GM" },
];
const find = createRealNameFinder(players, ["Brakka Stonejaw", "Maud Tarrow", "Mark of Ruin"], remembered);

it.each([
  ["Simone rolled badly.", "Brakka Stonejaw rolled badly."],
  ["gave SIMONE the key, and simone's dog", "gave Brakka Stonejaw the key, and Brakka Stonejaw's dog"],
  ["Will Okafor missed the first hour", "Ysolde missed the first hour"],
  ["Will O'Brien was late, as was Mark van Dijk.", "Ysolde was late, as was Corvin Ash."],
  ["Duarte and Simone Duarte", "Brakka Stonejaw and Brakka Stonejaw"],
  ["Will casts a spell. Mark is down. Dawn attacked.", "Ysolde casts a spell. Corvin Ash is down. Pell attacked."],
  ["Maud gave Mark a sword.", "Maud gave Corvin Ash a sword."],
  ["- Mark\n- Will (late)\nMark and Will argued", "- Corvin Ash\n- Ysolde (late)\nCorvin Ash and Ysolde argued"],
  ["will rolled a 1 and mark's horse fled", "Ysolde rolled a 1 and Corvin Ash's horse fled"],
  ["Jose and @tin_whistle42 left", "Vex and @Pell left"],
  ["Linus laughed, and we blamed Linus.", "The GM laughed, and we blamed the GM."],
  ["**Brakka** (Simone) charged", "**Brakka** charged"],
  ["Simone (Brakka) and [[sheet|Mark]]", "Brakka Stonejaw and [[sheet|Corvin Ash]]"],
  ["Van der Berg took the blame.", "Vex took the blame."],
  ["It was Linus's idea, said Linus S", "It was the GM's idea, said the GM"],
  ["Thanks, Will!", "Thanks, Ysolde!"],
])("replaces in %j", (text, replaced) => {
  expect(replaceRealNames(text, find)).toBe(replaced);
});

it.each([
  "Will the bell ring again?",
  "Will Azlund come back?",
  "Mark the tide, said Maud.",
  "Major damage (Mark 2 HP)",
  "You must Mark a Stress.",
  "She cast Hunter's Mark on it.",
  "A failed Will save.",
  "A Will-o'-Wisp rose.",
  "Dawn broke over the fen.",
  "Frost covered the field.",
  "Brother Tobias blessed us.",
  "We met Mark Fennick at the mill.",
  "Simone Vael keeps the inn.",
])("leaves %j alone, as doubtful", (text) => {
  expect(find(text).map(({ doubtful }) => doubtful)).toEqual([true]);
});

it.each([
  "They will mark the frost at dawn.",
  "we will need rope",
  "The Mark of Ruin glowed.",
  "Simonetta and Williams",
])("sees no name in %j", (text) => expect(find(text)).toEqual([]));

describe("players in the GM's own notes", () => {
  const files = {
    "PCs/rowan-character/Banjo.md": "---\ntype: pc\n---\n",
    "PCs/rowan-character/Journal.md": "---\nplayer: Rowan\n---\n",
    "PCs/osric-character/Aster.md": "---\ntype: pc\n---\n",
    "PCs/Hart.md": "---\ntype: pc\n---\n- **Player**: Tamsin (she/her)\n",
    "PCs/Gus.md": '---\ntype: pc\nplayer: "[[Jane Doe]]"\n---\n',
    "People/Jane Doe.md": "---\ntype: npc\n---\n",
    "Session 1.md":
      "---\ntype: session\nparticipants: [User (Rowan as Banjo), Tamsin, Jules, Hart]\n---\n**GM**: Linus (he/him)\n\nGM: Roll.\n\n**Players**:\n- Captorstrike\n- Aster\n",
    "Session 2.md": "---\ntype: session\nparticipants: [Thorin, Elara]\n---\n**Players**: chose to flee the town\n",
  };

  it("are found in properties, lines, lists and folder names", async () => {
    const found = playersOf(await campaignOf(files)).map(({ handle, character }) => [handle, character]);
    expect(Object.fromEntries(found)).toEqual({
      Rowan: "Banjo",
      Osric: "Aster",
      Tamsin: "Hart",
      "Jane Doe": "Gus",
      Linus: "GM",
      Jules: "",
      Captorstrike: "",
    });
  });

  it("are replaced though they have a note of their own", async () => {
    expect(replaceRealNames("Jules met Jane Doe.", realNamesIn(await campaignOf(files)))).toBe("A player met Gus.");
  });
});
