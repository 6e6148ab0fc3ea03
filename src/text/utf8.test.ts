import fc from "fast-check";
import { expect, test } from "vitest";
import { encodeByHand, lastingUtf8, utf8 } from "./utf8";

const encode = (text) => new TextEncoder().encode(text);

function byHand(text) {
  const bytes = new Uint8Array(text.length * 3);
  return bytes.subarray(0, encodeByHand(text, bytes));
}

test("every character becomes the bytes that the platform's encoder gives", () => {
  const characters = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const text = characters.join("");
  expect(Buffer.compare(byHand(text), encode(text))).toBe(0);
});

test("so does any mix of them, with halves of pairs too", () => {
  const unit = fc.constantFrom("a", "\u007f", "é", "\u07ff", "\u0800", "竜", "\uffff", "🐉", "\ud83d", "\udc09");
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect([byHand(text), utf8(text)]).toEqual([encode(text), encode(text)]);
    }),
    { seed: 1 },
  );
});

test("lasting bytes outlive later calls, however long the texts", () => {
  const texts = ["Maud", "é".repeat(1_500_000), "", "竜".repeat(600_000), "🐉".repeat(100_000), "Tarrow"];
  const kept = texts.map(lastingUtf8);
  expect(kept.map((bytes, index) => Buffer.compare(bytes, encode(texts[index])))).toEqual(texts.map(() => 0));
});
