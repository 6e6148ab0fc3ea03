import { expect, it } from "vitest";
import { Cancelled } from "./errors";
import { flatMapping, memoInSteps, paced } from "./paced";

it("goes on where a cancelled caller stopped, and takes no step twice", async () => {
  const seen = [];
  const doubled = memoInSteps((numbers) => flatMapping(numbers, (number) => (seen.push(number), [number, number])));
  const numbers = [1, 2, 3];
  const untilTwo = () => {
    if (seen.length === 2) throw new Cancelled();
  };
  await expect(paced(doubled.steps(numbers), untilTwo)).rejects.toThrow(Cancelled);
  expect([doubled(numbers), seen]).toEqual([[1, 1, 2, 2, 3, 3], numbers]);
});

it("gives every caller the error of steps that failed", () => {
  const broken = memoInSteps((texts) => flatMapping(texts, JSON.parse));
  const texts = ["1", "{"];
  expect(() => broken(texts)).toThrow(SyntaxError);
  expect(() => broken(texts)).toThrow(SyntaxError);
});
