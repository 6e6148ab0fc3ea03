import { expect, it } from "vitest";
import { openingOf } from "./teasers";

it.each([
  ["Salt &amp; ash &mdash; cheap.", "Salt & ash — cheap."],
  ["# Title\n> A hill.\n^intro\n\nTrade | Nets", "A hill."],
  ["Rogue<br>Level 3 https://example.org/sheet", "Rogue Level 3"],
])("opens %j with %j", (markdown, opening) => expect(openingOf({ markdown, links: [], images: [] })).toBe(opening));
