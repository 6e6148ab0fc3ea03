import { expect, it } from "vitest";
import { fromUtf8, toBytes } from "../../text/bytes";
import { addPhrase, createPhraseSet, hasPhrase, passes } from "./phrase-set";
import { eachPhrase } from "./phrases";

function phrasesIn(text, stopAtEdges = false) {
  const [bytes, found] = [toBytes(text), new Map()];
  eachPhrase(bytes, stopAtEdges, (key, start, end) => found.set(key, fromUtf8(bytes.subarray(start, end))));
  return found;
}

it.each([
  ["🗡 Él robó la llave — ayer.", ["Él robó la llave — ayer"]],
  ["Ключ лежит под старым камнем", ["Ключ лежит под старым камнем"]],
  ["鍵は井戸の中", ["鍵は井戸の", "は井戸の中"]],
  ["one two three 4 five six", []],
])("finds the phrases of %s", (text, phrases) => {
  expect([...phrasesIn(text).values()]).toEqual(phrases);
});

it("is blind to case, marks and entities, but stops at a page's tags", () => {
  const keys = (...args) => [...phrasesIn(...args).keys()];
  expect(keys("SALT &amp; iron, &quot;under the Bell", true)).toEqual(keys('Salt & **iron** "under" the bell'));
  expect(keys("salt iron · under the bell", true)).toEqual([]);
});

it("holds every number that it was given, as it grows", () => {
  const set = createPhraseSet(0);
  const keys = Array.from({ length: 500 }, (_, i) => Math.imul(i + 1, 0x9e3779b1));
  for (const key of keys) addPhrase(set, key);
  expect(keys.every((key) => passes(set.sieve, key) && hasPhrase(set, key))).toBe(true);
  expect(keys.some((key) => hasPhrase(set, key ^ 64))).toBe(false);
});
