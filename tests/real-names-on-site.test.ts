import { expect, it } from "vitest";
import { plainText } from "../src/audience/player-text";
import { viewOf } from "./support/memory";
import { note, siteOf } from "./support/site";

const vaultWith = (record) => ({
  "Party/Wrenna - Priyanka.md": note("type: pc"),
  "Party/Dorrec - Callum.md": note("type: pc"),
  "Session 1.md": note('type: session\nstatus: played\ndm: "[[Marcus]]"', `Rain fell.\n\n${record}`),
});

it.each([
  ["DM: [[Marcus]]", ""],
  ["[[Callum]] was absent.", "Dorrec's player was absent."],
  ["[[Wrenna - Priyanka]] (Priyanka) dived.", "Wrenna dived."],
  ["[[Wrenna - Priyanka|Priyanka]] dived.", "Wrenna dived."],
  [
    "Callum, who gave [[Wrenna - Priyanka]] the rope, left early.",
    "Dorrec's player, who gave Wrenna the rope, left early.",
  ],
])("players read %j as %j", async (written, read) => {
  const { sessions } = await viewOf(vaultWith(written));
  expect(plainText(sessions[0].record.markdown).replace("Rain fell.", "").trim()).toBe(read);
});

it("no page, address, search entry or feed holds a name from a file name", async () => {
  const files = vaultWith("[[Wrenna - Priyanka]] and [[Dorrec - Callum#Oath|Callum]] waded.");
  const site = await siteOf({ ...files, "_meta/site.md": "```yaml\nurl: https://example.org\n```" });
  expect(Object.keys(site)).toEqual(expect.arrayContaining(["wrenna.html", "dorrec.html", "feed.xml"]));
  expect(JSON.stringify(site)).not.toMatch(/priyanka|callum|marcus/i);
});

it.each([
  ["Joe", "Session 2.md", note("status: played", "Joe meta-gamed and guessed the password.")],
  ["Alex", "People/Hale.md", "The contact for Joe and Alex's characters."],
  ["Teodor", "People/Hale.md", "A ranger (played by Teodor)."],
  ["Nick", "People/Hale.md", "A halfling bard (Nick). We met in the fog."],
  ["Lyndell", "Roster.md", "| Character | Player |\n|-|-|\n| Hale | Lyndell! |"],
])("learns of %s from %s", async (name, path, text) => {
  const view = await viewOf({ ...vaultWith(`We thanked ${name}.`), [path]: text }, "all");
  expect(JSON.stringify([...view.pages.values()])).not.toContain(name);
});

it("does not take someone in the story for a player because of such a sentence", async () => {
  const files = { ...vaultWith("We doubted Peter's character."), "People/Peter Crane.md": "" };
  expect(plainText((await viewOf(files)).sessions[0].record.markdown)).toContain("Peter's character");
});
