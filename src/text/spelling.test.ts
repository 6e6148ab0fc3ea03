import fc from "fast-check";
import { expect, test } from "vitest";
import { editsAllowed, editsBetween, pairsOneEditApart, createSpellingIndex } from "./spelling";

const letter = fc.constantFrom(..."abcdeé 山");
const edit = fc.record({ at: fc.nat(30), drops: fc.nat(1), adds: fc.string({ unit: letter, maxLength: 1 }) });
const edited = (text, { at, drops, adds }) => text.slice(0, at % 14) + adds + text.slice((at % 14) + drops);

test("the index finds what comparing every pair would", () => {
  const family = fc
    .tuple(fc.string({ unit: letter, maxLength: 16, size: "max" }), fc.array(fc.array(edit, { maxLength: 3 })))
    .map(([text, slips]) => [text, ...slips.map((edits) => edits.reduce(edited, text))]);
  fc.assert(
    fc.property(fc.array(family), (families) => {
      const texts = [...new Set(families.flat())];
      const speller = createSpellingIndex(texts);
      for (const text of texts) {
        const near = texts.filter((other) => other !== text && editsBetween(text, other) <= editsAllowed(text, other));
        expect(speller.near(text)).toEqual(near.sort((a, b) => editsBetween(text, a) - editsBetween(text, b)));
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("two letters that changed places are one edit, even in a short name", () => {
  expect(createSpellingIndex(["maud", "odo"]).near("muad")).toEqual(["maud"]);
});

test("pairs one edit apart leave out short texts, numbered ones and another first letter", async () => {
  const texts = ["tavern", "tavren", "cavern", "taverns", "room 1", "room 2", "inn", "inns"];
  expect(await pairsOneEditApart(texts, 5, () => undefined)).toEqual([
    ["tavern", "tavren"],
    ["tavern", "taverns"],
  ]);
});
