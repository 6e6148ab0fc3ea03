import { expect, it } from "vitest";
import { findingsByLine } from "./marks";

const finding = { evidence: [{ path: "a.md", line: 2 }, { path: "b.md", line: 1 }, { path: "a.md" }] };

it.each([
  ["stays on its line", "one\ntwo", [2]],
  ["follows its line", "new\none\ntwo", [3]],
  ["leaves a line that was rewritten", "one\ntoo", []],
  ["does not guess between two lines", "two\none\ntwo", []],
])("a finding's mark %s", (_, text, lines) => {
  expect([...findingsByLine([finding], "a.md", "one\r\ntwo", text).keys()]).toEqual(lines);
});
