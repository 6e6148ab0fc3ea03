import fc from "fast-check";
import { expect, test } from "vitest";
import { readPlainYaml } from "./plain-yaml";
import { parseYaml } from "./yaml";

test("reads the usual properties itself", () => {
  const yaml = [
    "type: npc",
    "age: 62",
    "publish: false",
    "played: 2026-04-19",
    "epithet:",
    'tags: [coast, "a, b"]',
    "aliases:",
    "- 'The Eel'",
    "relationships:",
    '  - target: "[[Saltmere]]"',
    "    type: located_at",
    "",
  ];
  for (const eol of ["\n", "\r\n"]) {
    expect(readPlainYaml(yaml.join(eol))).toStrictEqual({
      type: "npc",
      age: 62,
      publish: false,
      played: "2026-04-19",
      epithet: null,
      tags: ["coast", "a, b"],
      aliases: ["The Eel"],
      relationships: [{ target: "[[Saltmere]]", type: "located_at" }],
    });
  }
});

test("whatever it reads, js-yaml reads the same", () => {
  const odd = [..."abeZé01-_ ,:#[]{}\"'\\&*!|>%@`~.?\t\r\u00a0\u0085\u2028\ufeff\u0007😀", "true", "Null", "1e3", ": "];
  const usual = fc.constantFrom("Maud", "a b", "12", "-3", "true", '"[[A]]"', "'it'", "2026-01-02", "");
  const scalar = fc.oneof(
    { arbitrary: usual, weight: 4 },
    fc.array(fc.oneof(fc.constantFrom(...odd), usual), { maxLength: 4 }).map((parts) => parts.join("")),
  );
  const value = fc.oneof(
    { arbitrary: scalar, weight: 3 },
    fc.constant(""),
    fc.array(scalar, { maxLength: 3 }).map((items) => `[${items.join(", ")}]`),
  );
  const key = fc.constantFrom("a: ", "b: ", "c: ", "d:", "e-f:  ", "constructor: ", "True: ", "__proto__: ", "");
  const lead = fc.constantFrom("", "", "", "- ", "  - ", "  - ", "  ", "    ", "-  ", "   ", "- - ");
  const line = fc.tuple(lead, key, value, fc.constantFrom("\n", "\n", "\r\n")).map((parts) => parts.join(""));
  const start = fc.constantFrom("", "list:\n", "list:\n  - z: 1\n", "list:\n- z:\n");

  let read = 0;
  fc.assert(
    fc.property(start, fc.array(line, { minLength: 1, maxLength: 3 }), (first, lines) => {
      const yaml = first + lines.join("");
      const plain = readPlainYaml(yaml);
      if (!plain) return;
      read++;
      expect(JSON.stringify(plain)).toBe(JSON.stringify(parseYaml(yaml)));
    }),
    { seed: 1, numRuns: 20_000 },
  );
  expect(read).toBeGreaterThan(1000);
});
