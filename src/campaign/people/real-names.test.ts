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
  ["Will Okafor missed the first hour", "Ysolde's player missed the first hour"],
  ["Will O'Brien was late, as was Mark van Dijk.", "Ysolde's player was late, as was Corvin Ash's player."],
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
  ["Simone was absent. Simone hit the ogre.", "Brakka Stonejaw's player was absent. Brakka Stonejaw hit the ogre."],
  ["We had cake for Tobias's birthday.", "We had cake for Hob's player's birthday."],
  ["**DM:** Tobias\nRain fell.", "\nRain fell."],
  ["Friday | DM: Tobias | Rain", "Friday | DM: the GM | Rain"],
  ["GM: Tobias, roll for it!", "GM: Hob, roll for it!"],
  ["Absent: Tobias, Simone", ""],
  ["Abwesend:\n- Tobias", "Abwesend:\n- Hob's player"],
  ["| Player | Here |\n|-|-|\n| Tobias | no |", "| Player | Here |\n|-|-|\n| Hob's player | no |"],
  ["Hob - Tobias, Tobias - Hob, Hob (played by Tobias), Tobias as Hob", "Hob, Hob, Hob, Hob"],
  ["Tobias's character fell.", "Hob fell."],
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
  "Tobias the innkeeper poured.",
  "They paid the ferryman Tobias.",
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

const pc = (properties = "", body = "") => `---\ntype: pc\n${properties}\n---\n${body}`;
const session = (body) => `---\ntype: session\n---\n${body}`;
const whoPlays = async (files) =>
  Object.fromEntries(playersOf(await campaignOf(files)).map(({ handle, character }) => [handle, character]));
const party = (...paths) => Object.fromEntries(paths.map((path) => [`Party/${path}.md`, pc()]));

describe("players in the party's file names", () => {
  it.each([
    [["Wrenna - Oyelaran", "Dorrec - Tadhg"], { Oyelaran: "Wrenna", Tadhg: "Dorrec" }],
    [["Wrenna (Sam)", "Dorrec (Tadhg)", "Hob (retired)"], { Sam: "Wrenna", Tadhg: "Dorrec" }],
    [["Sam - Wrenna", "Tadhg - Dorrec"], { Sam: "Wrenna", Tadhg: "Dorrec" }],
    [["Wrenna - Ranger (Sam)"], { Sam: "Wrenna" }],
    [["Sam/Wrenna", "Tadhg/Dorrec"], { Sam: "Wrenna", Tadhg: "Dorrec" }],
    [["Wrenna - Ranger", "Dorrec - Dwarf Fighter"], {}],
    [["Wrenna - The Fen Witch", "Dorrec - Son of Orm"], {}],
    [["Wrenna", "Wrenna - Oath", "Dorrec", "Dorrec - Debts"], {}],
    [["Retired/Wrenna", "Saltmere/Dorrec", "Wrenna Ash/Wrenna Ash"], {}],
  ])("%j", async (paths, players) => expect(await whoPlays(party(...paths))).toEqual(players));

  it("are told from a game's own roles by how the sessions use the word", async () => {
    const files = { ...party("Vex - Rigger", "Pell - Fixer"), "Session 1.md": session("They needed a fixer.") };
    expect(await whoPlays(files)).toEqual({});
  });

  it("come first where the notes call the characters by the second name", async () => {
    const files = { "Party/Tadhg - Dorrec.md": pc("", "Dorrec digs."), "Party/Oyelaran - Wrenna.md": pc() };
    expect(await whoPlays(files)).toEqual({ Tadhg: "Dorrec", Oyelaran: "Wrenna" });
  });

  it("leave alone a name that the vault uses as a word", async () => {
    const files = { ...party("Wrenna - Olivier", "Dorrec - Sam"), "Session 1.md": session("Voici un olivier.") };
    const text = "Olivier plante un olivier sous un Olivier Noir.";
    expect(replaceRealNames(text, realNamesIn(await campaignOf(files)))).toBe(
      "Wrenna plante un olivier sous un Olivier Noir.",
    );
  });
});

describe("players in properties and tables", () => {
  it.each(["owner", "playedBy", "Spielerin", "joué par", "speler", "spelare", "pelaaja"])("under %s", async (key) =>
    expect(await whoPlays({ "Wrenna.md": pc(`${key}: Tadhg`) })).toEqual({ Tadhg: "Wrenna" }),
  );

  it("in a table beside their characters, or in an infobox", async () => {
    const files = {
      "Wrenna.md": pc(),
      "Dorrec.md": pc("", "> [!infobox]\n> | Class | Fighter |\n> |-|-|\n> | Player | Oyelaran |"),
      "Table.md": "| Character | Player |\n|-|-|\n| [[Wrenna]] | Tadhg |",
    };
    expect(await whoPlays(files)).toEqual({ Tadhg: "Wrenna", Oyelaran: "Dorrec" });
  });

  it("not where a table of players lists the characters that the story tells of", async () => {
    const table = "| Players | Here |\n|-|-|\n| Orm | y |\n| Vex | n |\n\nOrm carried Vex out of the mill.";
    expect(await whoPlays({ "Session 1.md": session(table) })).toEqual({});
  });

  it("not where a list of players holds a PC and a guest character", async () => {
    expect(await whoPlays({ "Wrenna.md": pc(), "Session 1.md": session("Players: Wrenna, Orm") })).toEqual({});
  });

  it("never lend their character to someone who may only share their first name", async () => {
    const find = realNamesIn(await campaignOf({ "Wrenna.md": pc("player: Tadhg") }));
    expect(replaceRealNames("Tadhg Fennick sold them a boat.", find)).toBe("Someone sold them a boat.");
  });

  it("never become their character if they also run the game", async () => {
    const campaign = await campaignOf({ "Wrenna.md": pc("player: Tadhg"), "Session 1.md": session("DM: Tadhg") });
    expect(replaceRealNames("Tadhg described the river.", realNamesIn(campaign))).toBe("The GM described the river.");
  });
});

it.each([
  ["de", "Dann zerbrach Jürgens Axt.", "Dann zerbrach Hobs Axt."],
  ["de", "Das war Jürgen Brandts Idee, und Brandts Glück.", "Das war Hobs Idee, und Hobs Glück."],
  ["sv", "Vi tog Andreas svärd och Jürgens häst.", "Vi tog Andreas svärd och Hobs häst."],
  ["de", "Wir trafen Ulfs am Tor.", "Wir trafen Ulfs am Tor."],
  ["nb", "Det var Linneas terning.", "Det var noens terning."],
  ["en", "We met the Brandts.", "We met the Brandts."],
])("reads a genitive with no apostrophe in %s: %s", (language, text, expected) => {
  const table = Object.entries({ "Jürgen Brandt": "Hob", Andrea: "Pell", Ulf: "Vex", Linnea: "GM" });
  const known = table.map(([handle, character]) => ({ handle, character }));
  expect(replaceRealNames(text, createRealNameFinder(known, ["Ulfs"], [], { language }))).toBe(expected);
});
