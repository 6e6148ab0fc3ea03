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
    ["Osk took a bolt meant for Pell and was killed.", "Osk Tarrow: dies dead (narration)"],
    ["We tracked Orla Venn to the mill. So we killed her.", "?orla venn: dies dead (narration)"],
    ["Osk has a vision of the war. He dies on the wall.", "Osk Tarrow: dies dead (memory)"],
    ["| Maud | killed by the wyvern |", "Maud Tarrow: dies dead (narration)"],
    ["- Killed Grukk and five goblins", "?grukk: dies dead (narration)"],
    ["The poet Orla Venn (1203–1260) wrote of geese.", "?orla venn: died 1260 (narration)"],
    ["The Gilded Company was founded here in 961 YK.", "?gilded company: founded 961 YK (narration)"],
    ["The Weeping Plague broke out in 1118.", "?weeping plague: happened 1118 (narration)"],
    ["Being an elf, Osk does not sleep.", "Osk Tarrow: ancestry elf (narration)"],
    ["Pell is a paladin.", "Pell: class paladin (narration)"],
    ["Maud is in her seventies.", "Maud Tarrow: age seventies (narration)"],
    ["- pell polishes the tide horn", "Tide Horn: used used (narration)"],
    ["Maud works for Osk.", "Maud Tarrow: related employed_by (narration)"],
  ])("%s gives its claim", (text, claim) => expect(claims(text)).toContain(claim));

  it.each([
    ["Maud almost dies.", "dies"],
    ["Maud stabs the guard and he dies.", "dies"],
    ["The wolf kills Maud's horse.", "dies"],
    ["We did not kill Osk.", "dies"],
    ["The wolf kills [[Maud Tarrow|Maud's]] horse.", "dies"],
    ["They found the wolf, picked up Fenn, and slew it.", "dies"],
    ["Tarrow dies.", "dies"],
    ["Maud died in year 3 of the war.", "died"],
    ["Maud died in 3 days.", "died"],
    ["Maud already has the Tide Horn.", "known"],
    ["We talk about how Osk laughed.", "acts"],
    ["We give Pell the dwarf dagger.", "ancestry"],
    ["Maud, a dwarf and two elves arrive.", "ancestry"],
    ["Pell gives the Tide Horn to Maud for safekeeping.", "given"],
    ["Pell misses the Tide Horn.", "used"],
    ["Make a Climbing Roll (14).", "age"],
    ["Maud was bored to death.", "dies"],
    ["Maud was sentenced to death.", "dies"],
    ["The stable behind Saltmere was destroyed.", "destroyed"],
    ["Maud is the adoptive mother of Pell.", "kin"],
    ["Maud lay low. When Pell came back, she had bled to death.", "dies"],
  ])("%s gives no claim of %s", (text, attribute) => expect(claims(text).join()).not.toContain(`: ${attribute}`));

  it.each([
    ["Osk is 30 years old.", true],
    ["It is Osk's 30th birthday.", false],
  ])("%s may have another age written in: %s", (text, plain) => {
    const all = claimsInLines([{ start: 0, text, frame: "narration" }], { subjects });
    expect(all.find(({ attribute }) => attribute === "age")).toMatchObject({ value: "30", plain });
  });

  it.each([
    ["Osk (b. 1301) sailed for Saltmere in 1350.", "1350"],
    ["In 1481 DR Osk opened the lighthouse.", "1481 DR"],
    ["The bell was blessed by Osk in 431.", "431"],
    ["Osk rang the bell that was cast in 431.", undefined],
    ["Osk led a force of 300.", undefined],
  ])("%s has him act in %s", (text, when) => {
    const all = claimsInLines([{ start: 0, text, frame: "narration" }], { subjects });
    expect(all.findLast(({ attribute }) => attribute === "acts").when).toBe(when);
  });

  it.each([
    ["Weather-beaten Halfling woman", "ancestry Halfling"],
    ["Born 1889, killed in 1916 at the ford.", "died 1916"],
    ["Happily married to Osk.", "kin husband or wife"],
  ])("%s, in someone's own note, is about them", (text, claim) => {
    const line = { start: 0, text, frame: "narration", topic: subjects.named("Maud") };
    expect(
      claimsInLines([line], { subjects }).map(
        ({ subject, attribute, value }) => `${subject.key} ${attribute} ${value}`,
      ),
    ).toContain(`Maud Tarrow ${claim}`);
  });
});
