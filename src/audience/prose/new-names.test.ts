import { expect, it } from "vitest";
import { testVault } from "../../../tests/support/memory";
import { sessionNote } from "../../../tests/support/model-chronicler";

const KNOWN = {
  "Gilded Eel.md": "---\ntype: location\n---\nIt has a cellar under the yard.",
  "Ilsabet Crowe.md": "---\ntype: npc\n---\n",
  "Sons of Rust.md": "---\ntype: faction\n---\n",
};

async function namesIn(sentence) {
  const record = `It was late in the day when they came to the end of it. ${sentence}`;
  return (await testVault({ ...KNOWN, "Session 1.md": sessionNote(1, record) }).run("write")).data.prose.discovered;
}

it.each([
  "On Tuesday she cast Crown of Madness, and he went in with Flame Blade.",
  "He drew a Magic Circle and answered with Storm Spear.",
  "She cast Ember Gate, and they ran through Ember Gate to the street.",
  "They slept at the Gilded Eel Inn, and dined with Lady Ilsabet Crowe.",
  "They met Lady Ilsabeth Crow in the morning.",
  "They bought a Charm of Soft Landing and a Potion of Vitality.",
  "They fought in the Pantry and hid in Cellar for a time.",
  "They waited in Area F and then at TBD Tavern for the others.",
])("takes no name from %j", async (sentence) => expect(await namesIn(sentence)).toEqual([]));

it.each([
  ["They met a gnome named Tibbet on the Old Salt Road.", ["Old Salt Road", "Tibbet"]],
  ["They owe a debt to the Lantern Guild.", ["Lantern Guild"]],
  ["They climbed into the Orrenal Mountains, and camped in the Orenal Mountains.", ["Orrenal Mountains"]],
])("takes from %j the names %j", async (sentence, names) => expect((await namesIn(sentence)).sort()).toEqual(names));
