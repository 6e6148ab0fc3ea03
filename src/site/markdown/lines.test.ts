import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, it } from "vitest";
import { quickLines } from "./lines";

it("makes the tables that markdown-it makes", () => {
  const [own, quick] = [new MarkdownIt(), new MarkdownIt().use(quickLines)];
  const tablesOf = (md, text) => ({ ...new md.block.State(text, own, {}, []), md: undefined });
  const texts = fc.string({ unit: fc.constantFrom(" ", "\t", "\n", "a", ">") });
  fc.assert(
    fc.property(texts, (text) => void expect(tablesOf(quick, text)).toEqual(tablesOf(own, text))),
    { seed: 1, numRuns: 500 },
  );
});
