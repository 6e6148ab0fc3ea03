import { expect, it } from "vitest";
import { HashSet } from "./hash-set";
import { forEachPhrase, wholeOf } from "./phrases";

function phrasesIn(text, acrossLines = false) {
  const found = new Map();
  forEachPhrase(text, wholeOf(text), (hash, start, end) => found.set(hash, text.slice(start, end)), acrossLines);
  return found;
}

it.each([
  ["🗡 Él robó la llave — ayer.", ["Él robó la llave — ayer"]],
  ["Ключ лежит под старым камнем", ["Ключ лежит под старым камнем"]],
  ["鍵は井戸の中", ["鍵は井戸の", "は井戸の中"]],
  ["The code is 4 7 1", ["The code is 4 7", "code is 4 7 1"]],
  ["one two three\nfour five", []],
])("finds the phrases of %s", (text, phrases) => {
  expect([...phrasesIn(text).values()]).toEqual(phrases);
});

it("is blind to case and marks, but not to the order of words", () => {
  const hashes = (...args) => [...phrasesIn(...args).keys()];
  expect(hashes("ÉTÉ, iron\nunder the Bell", true)).toEqual(hashes('été **iron** "under" the bell'));
  expect(hashes("iron été under the bell")).not.toEqual(hashes("été iron under the bell"));
});

it("keeps every hash that a set was given, as the set grows", () => {
  const set = new HashSet();
  const hashes = Array.from({ length: 500 }, (_, i) => Math.imul(i + 1, 0x9e3779b1));
  for (const hash of hashes) set.add(hash);
  expect(hashes.every((hash) => set.has(hash))).toBe(true);
  expect(hashes.some((hash) => set.has(hash ^ 64))).toBe(false);
});
