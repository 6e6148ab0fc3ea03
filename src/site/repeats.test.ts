import { expect, it } from "vitest";
import { repeats } from "./repeats";

const RECORD = "we rowed out to the island\nrain fell\nMaud sold the bell to the sexton for nothing.";

it.each([
  ["we rowed out to the island. Maud sold the bell to the sexton for nothing.", true],
  ["Rain fell.", true],
  ["After a wet crossing to the island, Maud sold the bell to a man of the church.", false],
])("%j repeats the record: %s", (line, expected) => expect(repeats(line, RECORD)).toBe(expected));
