import fc from "fast-check";
import { expect, it } from "vitest";
import { wordsIn } from "../names/mentions";
import { createWordSieve } from "./word-sieve";

it("finds just the wanted words, whatever it has seen before", () => {
  const isWanted = (word) => [...word.toLowerCase()].reduce((sum, letter) => sum + letter.codePointAt(0), 0) % 3 === 0;
  const sieve = createWordSieve(isWanted);
  const letters = [..."azAZ09é\u0301ß名🐟𝒜", "aaaaa", "zzzzzzzzz", ..."   \n’…_-"];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...letters), maxLength: 200, size: "max" }), (text) => {
      const found = [];
      for (const at = { start: 0, end: 0 }; sieve(text, at);) found.push({ ...at, text: text.slice(at.start, at.end) });
      expect(found).toEqual(wordsIn(text).filter((word) => isWanted(word.text)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});
