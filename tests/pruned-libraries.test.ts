import { Ajv } from "ajv";
import fc from "fast-check";
import { Parser } from "htmlparser2";
import { CORE_SCHEMA, dump, load } from "js-yaml";
import MarkdownIt from "markdown-it";
import { parse } from "papaparse";
import { describe, expect, it } from "vitest";
import { entityNames } from "../scripts/bundle/entities.mjs";
import * as pruned from "./support/pruned";

const whole = { Ajv, CORE_SCHEMA, dump, load, MarkdownIt, parse, Parser };

const textOf = (...pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 16, size: "max" }).map((all) => all.join(""));

function outcome(use, libraries, input) {
  try {
    return use(libraries, input);
  } catch (error) {
    // Only YAML may refuse its input.
    if (!error.reason) throw error;
    return [error.reason, error.mark?.line];
  }
}

function expectAlike(inputs, use, numRuns = 1000) {
  const isAlike = (input) => void expect(outcome(use, pruned, input)).toEqual(outcome(use, whole, input));
  fc.assert(fc.property(inputs, isAlike), { seed: 1, numRuns });
}

function events({ Parser }, html, options) {
  const seen = [];
  const note = (...details) => seen.push([parser.startIndex, ...details]);
  const parser = new Parser({ onopentag: note, ontext: note, onclosetag: note }, options);
  parser.write(html.slice(0, 7));
  parser.end(html.slice(7));
  return seen;
}

describe("a pruned library does what the whole one does", () => {
  it("and is another copy", () => {
    expect(Object.keys(whole).filter((name) => whole[name] === pruned[name])).toEqual([]);
  });

  it("with CSV", () => {
    const settings = fc.record({ delimiter: fc.constantFrom(",", ";", "\t"), preview: fc.constantFrom(undefined, 2) });
    const texts = textOf("a", " ", ",", ";", "\t", '"', '""', "\n", "\r", "#", "\ufeff");
    expectAlike(fc.tuple(texts, settings), ({ parse }, [text, config]) => {
      const { data, errors } = parse(text, { ...config, newline: "\n" });
      return [data, errors];
    });
  });

  it("with YAML", () => {
    const pieces = [
      "a",
      ": ",
      "\n",
      "  ",
      "- ",
      "[",
      "]",
      "{",
      "}",
      ", ",
      '"',
      "'",
      "|",
      ">",
      "&x ",
      "*x",
      "<<",
      "#",
      "1.5",
    ];
    const texts = textOf(
      ...pieces,
      "null",
      "2026-01-02",
      "!!merge ",
      "!!binary ",
      "!!str ",
      "? ",
      "%YAML 1.3\n",
      "---\n",
    );
    expectAlike(texts, ({ load, CORE_SCHEMA }, text) => load(text, { schema: CORE_SCHEMA }), 3000);

    const values = fc.oneof(fc.jsonValue(), texts, fc.lorem({ maxCount: 60, size: "max" }));
    const options = { lineWidth: -1, quotingType: '"', noRefs: true, skipInvalid: true };
    expectAlike(fc.tuple(values, fc.integer({ min: -1, max: 2 })), ({ dump, CORE_SCHEMA }, [value, flowLevel]) =>
      dump({ a: value, b: value }, { ...options, schema: CORE_SCHEMA, flowLevel }),
    );
  });

  it("with Markdown", () => {
    const marks = [
      "a",
      " ",
      "\n",
      "\n\n",
      "*",
      "_",
      "~~",
      "`",
      "[",
      "](",
      ")",
      "# ",
      "- ",
      "> ",
      "|",
      "---",
      "<b>",
      '"',
      "(c)",
    ];
    const texts = textOf(
      ...marks,
      "https://bücher.example/a",
      "example.org",
      "a@example.org",
      "mailto:",
      "&copy;",
      "&#65;",
    );
    const renderers = new Map(
      [whole, pruned].map((libraries) => {
        const renderer = new libraries.MarkdownIt({ html: true, linkify: true });
        renderer.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
        return [libraries, renderer];
      }),
    );
    expectAlike(texts, (libraries, text) => renderers.get(libraries).render(text));
  });

  it("with HTML and SVG", () => {
    const tags = [
      "<p",
      "<svg",
      "<script>",
      "</script>",
      "<title>",
      "</p>",
      "<br",
      ">",
      "/>",
      "<!--",
      "-->",
      "<![CDATA[",
      "]]>",
    ];
    const texts = textOf(...tags, " a=", '"', "'", "x", "&amp", "&not", "in", ";", "&#x41", "&lt;", "<?");
    expectAlike(fc.tuple(texts, fc.boolean()), (libraries, [text, xmlMode]) => events(libraries, text, { xmlMode }));
  });

  it("with every named entity", () => {
    const names = entityNames();
    // The number in the HTML standard.
    expect(names.length).toBe(2231);
    const text = names.map((name) => `&${name} &${name}x &${name.slice(0, -1)} <a b="&${name}"></a>`).join("");
    expect(events(pruned, text)).toEqual(events(whole, text));
    expect(new pruned.MarkdownIt().render(text)).toBe(new MarkdownIt().render(text));
  });

  it("with a schema", () => {
    const schema = {
      type: "object",
      description: "Every keyword that is bundled",
      required: ["a", "b"],
      additionalProperties: false,
      properties: {
        a: { type: ["string", "number"], minLength: 1, maxLength: 2, pattern: "x", minimum: 0, exclusiveMaximum: 9 },
        b: { type: "array", minItems: 1, maxItems: 2, items: { anyOf: [{ const: 1 }, { enum: ["x", [1]] }] } },
        c: { type: "object", additionalProperties: { type: "integer" } },
      },
    };
    const value = fc.constantFrom("", "x", "yyy", -1, 1, 9.5, null, [], [1], [[1], 2], ["x", 1, 1], { "a/b": 0.5 }, {});
    const values = fc.oneof(value, fc.record({ a: value, b: value, c: value, d: value }, { requiredKeys: [] }));
    for (const allErrors of [true, false]) {
      const options = {
        allErrors,
        allowUnionTypes: true,
        meta: false,
        validateSchema: false,
        code: { optimize: false },
      };
      const validators = new Map([whole, pruned].map((each) => [each, new each.Ajv(options).compile(schema)]));
      expectAlike(values, (libraries, data) => [validators.get(libraries)(data), validators.get(libraries).errors]);
    }
  });
});

it("refuses a schema whose keyword is not bundled, and names it", () => {
  expect(() => new pruned.Ajv({ meta: false }).compile({ items: { $ref: "#" }, type: "array" })).toThrow('"$ref"');
});
