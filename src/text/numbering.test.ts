import fc from "fast-check";
import { expect, test } from "vitest";
import { createNumbering } from "./numbering";

test("texts are numbered in the order in which they first come, however many and long", () => {
  const text = fc.oneof(
    fc.string({ unit: fc.constantFrom("a", "é", "🐉"), maxLength: 6 }),
    fc.string({ size: "large" }),
  );
  fc.assert(
    fc.property(fc.array(text, { minLength: 600, maxLength: 900 }), (given) => {
      const { numberOf, texts } = createNumbering();
      const distinct = [...new Set(given)];
      expect(given.map(numberOf)).toEqual(given.map((one) => distinct.indexOf(one)));
      expect(texts).toEqual(distinct);
    }),
    { seed: 1, numRuns: 5 },
  );
});

test("two texts with one hash are told apart", () => {
  expect(["costarring", "liquid", "declinate", "macallums"].map(createNumbering().numberOf)).toEqual([0, 1, 2, 3]);
});
