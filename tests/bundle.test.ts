import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { withArrows } from "../scripts/bundle/arrows.mjs";
import { shareRepeats } from "../scripts/bundle/repeats.mjs";
import { packTexts } from "../scripts/bundle/texts.mjs";

const resultOf = (code) => new Function(`${code};return result`)();

describe("main.js", () => {
  it("is under a megabyte (docs/bundle.md)", () => {
    expect(readFileSync("main.js").length).toBeLessThan(1_000_000);
  });

  it("carries the notices of what it holds", () => {
    const notices = readFileSync("main.js", "utf8").split("/*!").at(-1);
    for (const words of ["ajv: Copyright", "@fontsource/cinzel: Copyright", "Permission is hereby", "END OF TERMS"])
      expect(notices).toContain(words);
  });
});

describe("shortening keeps the meaning of", () => {
  it("functions", () => {
    const code = `const result = [early(1), count(1, 2), new Empty() instanceof Empty, own.call(3), [...steps()], outer().call(5)];
      function early(a, { b = 2 } = {}) { return a + b; }
      function count() { return (() => arguments.length)(); }
      function Empty() {}
      function own(a = this) { return +a; }
      function* steps() { yield 4; }
      function outer() { return function () { return +this; }; }`;
    expect(withArrows(code).match(/var \w+/g)).toEqual(["var early", "var outer"]);
    expect(resultOf(withArrows(code))).toEqual([3, 2, true, 3, [4], 5]);
  });

  it("constants", () => {
    const line = `[/[abc]+/g.test("b"), "session".replace(/[abcs]+/g, "-"), Object.keys({ "session": void 0 }).map(({length:e})=>e)]`;
    const code = `const result = [${Array(9).fill(line).join()}]`;
    expect(shareRepeats(code).match(/__shared\d+=/g)).toHaveLength(5);
    expect(resultOf(shareRepeats(code))).toEqual(resultOf(code));
  });

  it("texts, and leaves scripts and addresses to be read", async () => {
    const long = "A text of some length, with é, 🎲 and \\ud800";
    const [script, address] = [
      "document.title = 'A script of some length';",
      "https://example.org/an/address/of/some/length",
    ];
    const code = `globalThis.result = ["${long}", \`${long}\\n\${1}${long}\`, String.raw\`${long}\`, /${long}/i, "${script}", "${address}"];`;
    const chunks = await packTexts(new Map([["a.js", code]]), new Set(), [script]);
    expect(chunks.get("a.js").split(long).length - 1).toBe(1);
    for (const text of [script, address]) expect(chunks.get("a.js")).toContain(text);

    const stdin = { contents: chunks.get("texts.js"), resolveDir: "." };
    const [reader] = (await build({ stdin, bundle: true, globalName: "texts", write: false })).outputFiles;
    const packed = chunks.get("a.js").replace(/^import .*?;/, `${reader.text};const __texts = texts.default;`);
    const local = (text) => text.replace("globalThis.", "const ");
    expect(resultOf(local(packed))).toEqual(resultOf(local(code)));
  });
});
