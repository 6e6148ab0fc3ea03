import { expect, it } from "vitest";
import { digest } from "./digest";

// These are the values that version 0.1.0 gave, and that vaults hold in the ids of their rolls.
it.each([
  ["no text", "", "0ztntfp0000000"],
  ["one letter", "a", "1qkp84r07jwju5"],
  ["one whole step", "abcd", "0mmqngk0g6z03u"],
  ["a sentence", "Pell rolled 17", "0aeuaiz0x8n4up"],
  ["characters of every length", "Zoë 鍵 🎲", "07xm0s91qrnpx2"],
  ["half of a surrogate pair", "\ud83c", "1y8jm710na317l"],
  ["a long text", "x".repeat(70_001), "1nhj2841sus9fg"],
  ["a part of a buffer", new Uint8Array([9, 0, 255, 128, 7, 1, 2]).subarray(1), "0wap28x1qdqaqj"],
])("gives the released digest of %s", (_, content, expected) => {
  expect(digest(content)).toBe(expected);
});
