import { expect, it } from "vitest";
import { fullSpeed } from "../../basics/pace";
import { toBytes } from "../../text/bytes";
import { compareSites } from "./changes";

const files = (content) => new Map([["a", toBytes(content)]]);

it.each([
  [false, "<p>One.</p>", "<p>One.</p><p>Two.</p>"],
  [false, "<p>One.</p>", "<p>One. Two.</p>"],
  [true, "<p>Maud lies.</p>", "<p>Maud never lies.</p>"],
  [true, "<h2>Spies</h2><p>Maud</p><h2>Cooks</h2>", "<h2>Spies</h2><h2>Cooks</h2><p>Maud</p>"],
  [true, '<a href="maud.html">A spy</a>', "A spy"],
  [true, 'open("c2VhbGVk");', 'open("b3RoZXIh");'],
  [true, Uint8Array.of(0xff, 1), Uint8Array.of(0xff, 1, 2)],
])("takes something back: %s, from %s to %s", async (takesBack, before, after) => {
  expect(await compareSites(files(before), files(after), fullSpeed)).toMatchObject({ changed: ["a"], takesBack });
});
