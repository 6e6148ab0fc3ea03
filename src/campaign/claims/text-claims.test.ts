import { describe, expect, it } from "vitest";
import { createSubjects } from "./subjects";
import { claimsInLines } from "./text-claims";

const known = (name, kind, aliases = []) => ({ key: name, name, kind, aliases, link: `[[${name}]]` });
const subjects = createSubjects([
  known("Maud Tarrow", "person", ["The Clerk"]),
  known("Osk Tarrow", "person"),
  known("Pell", "pc"),
  known("Saltmere", "place"),
  known("Tide Horn", "thing"),
]);
const claims = (text) =>
  claimsInLines([{ start: 0, text, frame: "narration" }], { subjects })
    .filter(({ attribute }) => attribute !== "named")
    .map(({ subject, attribute, value, voice }) =>
      `${subject.key}: ${attribute} ${value} (${voice})`.replace("  ", " "),
    );

describe("a sentence", () => {
  it.each([
    ["- maud takes an arrow to the knee and dies", "Maud Tarrow: dies dead (narration)"],
    ["Pell stabs Osk in the back, and he dies.", "Osk Tarrow: dies dead (narration)"],
    ["The troll grabs Fenn and kills him.", "?fenn: dies dead (narration)"],
    ["Rumour has it that Maud was murdered.", "Maud Tarrow: dies dead (hearsay)"],
    ["If the roof falls, Maud dies.", "Maud Tarrow: dies dead (plan)"],
    ["In a dream, Osk hands us a key.", "Osk Tarrow: acts (memory)"],
    ["In 1372 Orla Venn died of the plague.", "?orla venn: died 1372 (narration)"],
    ["- Fenn doesn't make it, we bury him at dawn", "?fenn: dies dead (narration)"],
    ["- talked to Osk, he's a tiefling", "Osk Tarrow: ancestry tiefling (narration)"],
    ["The Clerk is forty-one years old.", "Maud Tarrow: age forty-one (narration)"],
    ["- we hire a grumpy half-orc guide named Fenn", "?fenn: ancestry half-orc (narration)"],
    ["Captain Orla Venn, mayor of Saltmere, is away.", "Saltmere: leader Captain Orla Venn (narration)"],
    ["Maud was born in Saltmere in 1790.", "Maud Tarrow: born 1790 (narration)"],
    ["Maud died in the year 7 of a fever.", "Maud Tarrow: died year 7 (narration)"],
    ["40 DR - Orla Venn is born", "?orla venn: born 40 DR (narration)"],
    ["Anatoly Crake hands us a key.", "?anatoly crake: acts (narration)"],
    ["Eventually Fenn hands us a key.", "?fenn: acts (narration)"],
    ["- pell drops the tide horn into the sea", "Tide Horn: lost lost (narration)"],
    ["We learn that Osk forged the deed.", "Osk Tarrow: learned We learn that Osk forged the deed. (narration)"],
  ])("%s gives its claim", (text, claim) => expect(claims(text)).toContain(claim));

  it.each([
    ["Maud almost dies.", "dies"],
    ["Maud stabs the guard and he dies.", "dies"],
    ["The wolf kills Maud's horse.", "dies"],
    ["We did not kill Osk.", "dies"],
    ["They found the wolf, picked up Fenn, and slew it.", "dies"],
    ["Tarrow dies.", "dies"],
    ["Maud died in year 3 of the war.", "died"],
    ["Maud died in 3 days.", "died"],
    ["Maud already has the Tide Horn.", "known"],
    ["We talk about how Osk laughed.", "acts"],
    ["We give Pell the dwarf dagger.", "ancestry"],
    ["Maud, a dwarf and two elves arrive.", "ancestry"],
    ["Pell gives the Tide Horn to Maud for safekeeping.", "given"],
  ])("%s gives no claim of %s", (text, attribute) => expect(claims(text).join()).not.toContain(`: ${attribute}`));
});
