import { expect, test } from "vitest";
import { createMatcher, wordsIn } from "./mentions";

const found = (names, text) =>
  createMatcher(names.map((name) => [name, name]))(text).map(({ start, end }) => text.slice(start, end));

test("finds whole words, the longest first, blind to accents", () => {
  const text = "Zoe Marsh met ZOË, not Zoey, at Elan's.";
  expect(found(["Zoë", "Zoë Marsh", "Élan"], text)).toEqual(["Zoe Marsh", "ZOË", "Elan"]);
});

test("a name with a capital needs one, and no name crosses a line", () => {
  expect(found(["Hope", "rob", "Old Mill"], "they hope, Rob. Hope. Old\nMill")).toEqual(["Rob", "Hope"]);
});

test("cuts scripts without spaces into characters", () => {
  expect(found(["龍王"], "彼は龍王に会った")).toEqual(["龍王"]);
  expect(wordsIn("a😀b—𠮷野c").map(({ text }) => text)).toEqual(["a", "b", "𠮷", "野", "c"]);
});
