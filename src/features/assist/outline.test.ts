import { expect, it } from "vitest";
import { outlineOf } from "./outline";

it.each([
  ["Plan:\n\n1. Arrive\n   at dusk\n2. Fight\n\nLater notes.\n\n- A bullet", ["Arrive\nat dusk", "Fight"]],
  ["```\n1. Code\n```\n\n- [ ] Arrive\n- [x] Fight", ["Arrive", "Fight"]],
  ["# Plan\n\n## Scene 1: Arrive\nAt dusk.\n\n## Scene 2: Fight", ["Arrive\nAt dusk.", "Fight"]],
  ["Only a paragraph.", []],
])("reads the outline in %j", (markdown, items) => {
  expect(outlineOf(markdown).map((item) => item.replace(/\n +/g, "\n"))).toEqual(items);
});
