import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { campaignOf } from "../../../../tests/support/memory";
import { UserError } from "../../../basics/errors";
import { ANCESTRIES_PATH, ASSIST_META_NOTES } from "../meta-notes";
import { rollAbilities, rollDice } from "./dice";
import { findAncestry, readAncestries, rollPhysique } from "./physique";
import { seededDice } from "./random";

const loaded =
  (...faces) =>
  () =>
    faces.shift();
const times = (n, make) => Array.from({ length: n }, make);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe("dice notation", () => {
  test.each([
    ["2d6+3", [4, 5], 12],
    ["D20 - 1", [1], 0],
    ["4d6kh3", [1, 6, 3, 3], 12],
    ["4d6dl1", [1, 6, 3, 3], 12],
    ["3d6dh", [1, 6, 3], 4],
    ["2d20kl1", [17, 4], 4],
    ["d20+5 adv", [3, 18], 23],
    ["1d20 with disadvantage", [3, 18], 3],
    ["2d6!", [6, 6, 2, 1], 15],
    ["2d6r2", [1, 2, 5], 7],
    ["d%", [100], 100],
    ["4dF", [1, 2, 3, 3], 1],
    ["(1d4+1)x10 - 7/2", [2], 27],
  ])("%s", (notation, faces, total) => expect(rollDice(notation, loaded(...faces)).total).toBe(total));

  test.each(["", "d", "2d", "0d6", "d0", "1d1!", "2d6+", "(d6", "2d6 3", "2d6kh3", "9999d6", "d6/0", "d6 adv", "fire"])(
    "refuses %j",
    (notation) => expect(() => rollDice(notation, seededDice("a"))).toThrow(/cannot be rolled/),
  );

  test("any text gives a whole number or a clear refusal", () => {
    const text = fc.string({ unit: fc.constantFrom(..."0126d%f!rkhl+-*/() "), maxLength: 14 });
    const settles = (notation) => {
      try {
        return Number.isInteger(rollDice(notation, seededDice("a")).total);
      } catch (error) {
        return error instanceof UserError;
      }
    };
    fc.assert(fc.property(text, settles), { seed: 1, numRuns: 2000 });
  });
});

describe("distribution", () => {
  // The limit is the 99.9th percentile of chi-squared with 19 degrees of freedom.
  const chiSquared = (faces) =>
    times(20, (_, i) => (faces.filter((face) => face === i + 1).length - 1000) ** 2 / 1000).reduce((a, b) => a + b);

  test("a d20 is fair, within one seed and on the first throw of many", () => {
    const die = seededDice("fair");
    expect(chiSquared(times(20_000, () => die(20)))).toBeLessThan(43.8);
    expect(chiSquared(times(20_000, (_, seed) => seededDice(String(seed))(20)))).toBeLessThan(43.8);
  });

  test("ability scores run from 3 to 18 around 12.24", () => {
    const die = seededDice("abilities");
    const scores = times(3000, () => rollAbilities(die)).flatMap((rolls) => rolls.map(({ total }) => total));
    expect([Math.min(...scores), Math.max(...scores)]).toEqual([3, 18]);
    expect(mean(scores)).toBeCloseTo(15869 / 1296, 1);
  });

  test("every ancestry keeps to its ranges, and the tall are heavier", async () => {
    const die = seededDice("physique");
    const ancestries = readAncestries((await campaignOf({})).vault);
    expect(ancestries).toHaveLength(11);
    for (const ancestry of ancestries) {
      const people = times(400, () => rollPhysique(ancestry, die)).sort((a, b) => a.height.value - b.height.value);
      expect(people.flatMap(Object.values).filter(({ value, min, max }) => value < min || value > max)).toEqual([]);
      const weights = people.map(({ weight }) => weight.value);
      expect(mean(weights.slice(300))).toBeGreaterThan(mean(weights.slice(0, 100)) + 2);
    }
  });
});

describe("the table of ancestries", () => {
  const edited = async (from, to) =>
    readAncestries(
      (await campaignOf({ [ANCESTRIES_PATH]: ASSIST_META_NOTES[ANCESTRIES_PATH].replace(from, to) })).vault,
    );

  test("follows the GM's edits", async () => {
    const ancestries = await edited("Gnome: { age: 32+4d12", "Kobold: { age: 5+1d4");
    expect(rollPhysique(findAncestry(ancestries, "kobold"), loaded(1, 2, 3, 2))).toEqual({
      age: { value: 8, min: 6, max: 9 },
      height: { value: 37, min: 36, max: 46 },
      weight: { value: 36, min: 32, max: 54 },
    });
    expect(["Wood elf", "half elf"].map((name) => findAncestry(ancestries, name).name)).toEqual(["Elf", "Half-elf"]);
    expect(() => findAncestry(ancestries, "gnome")).toThrow(/Add your own in _meta\/ancestries.md/);
  });

  test("reports a mistake with its line", () =>
    expect(edited("height: 3d8", "height: tall")).rejects.toThrow(/ancestries.md, line 12: Dragonborn needs height/));
});
