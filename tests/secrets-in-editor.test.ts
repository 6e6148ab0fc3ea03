import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { campaignOf } from "./support/memory";
import { applySplices } from "../src/vault/splices";
import { blockTints } from "../src/audience/block-tints";
import { makeSecret } from "../src/audience/make-secret";
import { secretsOf } from "../src/audience/open-parts";
import { asTyped, secretParts } from "../src/audience/secret-parts";
import { sightOf } from "../src/audience/sight";

const campaign = await campaignOf({
  "Wren.md": "---\ntype: pc\n---\n",
  "Salt and Pepper.md": "---\ntype: pc\n---\n",
  "Session 1.md": "---\ntype: session\nstatus: played\n---\n## Recap\n\nWe met [[Maud]] and [[Odo]].\n",
  "Maud.md": "---\ntype: npc\n---\n%% ![[maud.png]] %%",
  "Odo.md": "---\ntype: npc\n---\n![[odo.png]]",
  "Inn.md": "---\npublish: true\n---\n",
  "Session 0.md": "---\ntype: session\nstatus: played\npublish: true\n---\nWe slept.",
  "Kill.md": "---\ntype: kill\npublish: true\n---\n",
  "Lair.md": "Dark.",
  "Plot.md": "#secret",
  "Letter.md": "---\nreveal_to: Wren\n---\n",
});
const note = (name) => campaign.byPath.get(`${name}.md`);

describe("the secrets that are tinted", () => {
  const parts = (text, name = "Inn") =>
    secretParts(campaign, note(name), text).map(({ start, end, kind, readers }) => [
      text.slice(start, end).trim(),
      kind,
      readers,
    ]);

  it.each([
    ["Open ||shut|| open.", [["||shut||", "gm", "GM only"]]],
    ["Open.\n\n## GM Notes\nShut.\n\n## Rooms\nOpen.", [["## GM Notes\nShut.", "gm", "GM only"]]],
    ["> [!secret|to Wren]\n> A", [["> [!secret|to Wren]\n> A", "revealed", "Wren"]]],
    ["> [!secret|from 1]\n> A", [["> [!secret|from 1]\n> A", "revealed", "All players, since session 1"]]],
    ["> [!secret|to Wren|from session 3]", [["> [!secret|to Wren|from session 3]", "waiting", "Wren, from session 3"]]],
    ["> [!secret|to Wern]", [["> [!secret|to Wern]", "gm", 'GM only, because "Wern" is not one player character']]],
    ["## Secrets\n> [!secret|to Wren]\n> A", [["## Secrets\n> [!secret|to Wren]\n> A", "gm", "GM only"]]],
    ["He is secretly a rat.", [["He is secretly a rat.", "unmarked", "Hidden, because it looks like a secret"]]],
    ["<!-- campaign-vault:log -->\nOpen.\n<!-- /campaign-vault:log -->", []],
    ["`||code||`", []],
  ])("%j", (text, expected) => expect(parts(text)).toEqual(expected));

  it("keeps a secret within a reveal for the GM", () => {
    expect(parts("> [!secret|to Wren]\n> A %% b %% c").map(([, kind]) => kind)).toEqual(["revealed", "gm", "revealed"]);
  });

  it("does not promise a reveal in a hidden note", () => {
    expect(parts("> [!secret|to Wren]\n> A", "Lair")[0][2]).toBe("Wren, if they can see this note");
  });

  it("tints a rendered block by its lines", () => {
    const tintOf = blockTints(campaign, note("Inn"), "A %% b %%\n\nC ||the key|| d\n\n## GM Notes\n\nE\n");
    expect([0, 2, 4, 6].map((line) => tintOf(line, line).block)).toEqual([
      undefined,
      { kind: "gm", isPartial: true, label: "GM only: “the key”" },
      { kind: "gm", isPartial: false, label: "GM only" },
      { kind: "gm", isPartial: false, label: undefined },
    ]);
  });

  /** The drawn texts with « and » around what is tinted, or the block's label if its words cannot be told apart. */
  function rendered(text, drawn) {
    const { block, words } = blockTints(campaign, note("Inn"), text)(0, 9, drawn);
    const marked = (one, index) =>
      applySplices(
        one,
        words
          .filter((tint) => tint.index === index)
          .map((tint) => ({ ...tint, text: `«${one.slice(tint.start, tint.end)}»${tint.label ?? ""}` })),
      );
    return block?.isPartial ? block.label : drawn.map(marked).join("");
  }

  it.each([
    ["The key ||the key|| the key.", ["The key ||the key|| the key."], "The key «||the key||»GM only the key."],
    ["A ||b **c** [[Maud|d]]|| e", ["A ||b ", "c", " ", "d", "|| e"], "A «||b »«c» «d»GM only|| e"],
    [
      "- a %% b %%\n- He is secretly b.\n- b",
      ["a", "He is secretly b.", "b"],
      "a«He is secretly b.»Hidden, because it looks like a secretb",
    ],
    ["A[^x] ||b||", ["A", "[1]", " ||b||"], "A[1]« ||b||»GM only"],
    ["[a](key) ||key||", ["a", " ||key||"], "GM only: “key”"],
    ["a ||b|| c", ["c b a"], "GM only: “b”"],
  ])("tints the secret words of %j only if it is sure of them", (text, drawn, expected) =>
    expect(rendered(text, drawn)).toBe(expected),
  );
});

it.each([
  ["Maud", "name only", false],
  ["Odo", "name and picture", false],
  ["Wren", "name and sheet", false],
  ["Session 1", "the record of play", false],
  ["Inn", "all but secrets", false],
  ["Session 0", "all but secrets and prep", false],
  ["Kill", "its figures", false],
  ["Lair", "nothing", false],
  ["Plot", "nothing", true],
  ["Letter", "nothing, unless they play Wren", true],
])("says what players see of %s", (name, shown, isLocked) => {
  expect(sightOf(campaign, note(name))).toMatchObject({ summary: `Players see: ${shown}`, isLocked });
});

describe("making a selection secret", () => {
  /** The selection stands between « and ». */
  function made(marked, ...names) {
    const text = marked.replace(/[«»]/g, "");
    const span = { start: marked.indexOf("«"), end: marked.indexOf("»") - 1 };
    return applySplices(text, [makeSecret(campaign, note("Inn"), text, span, names.map(note))]);
  }

  it.each([
    ["She rows« and smuggles».", "She rows %% and smuggles %%."],
    ["See [[Ma«ud]] now» or not", "See %% [[Maud]] now %% or not"],
    ["A\n«B»\nC", "A\n\n> [!secret]\n> B\n\nC"],
    ["«A\n\nB\n»\nC", "> [!secret]\n> A\n>\n> B\n\nC"],
    ["- a\n- «b»\n- c", "- a\n\n> [!secret]\n> - b\n\n- c"],
    ["> [!note]\n> a\n> «b»\n> c", "> [!note]\n> a\n>\n> > [!secret]\n> > b\n>\n> c"],
    ["«> a\n> b»", "> [!secret]\n> > a\n> > b"],
    ["| a | b |\n|-|-|\n| c | «d» |", "| a | b |\n|-|-|\n| c | %% d %% |"],
    ["> [!secret|to Wren]\n> a «b» c", "> [!secret|to Wren]\n> a %% b %% c"],
    ["A «b %% c %% d» e", "A\n\n> [!secret]\n> b %% c %% d\n\ne"],
  ])("for the GM: %j", (marked, expected) => expect(made(marked)).toBe(expected));

  it("for players, by a link where a name would be read as two", () => {
    expect(made("One. «Two.» Three.", "Wren", "Salt and Pepper")).toBe(
      "One.\n\n> [!secret|to Wren, [[Salt and Pepper]]]\n> Two.\n\nThree.",
    );
  });

  it.each([
    ["---\na: «b»\n---\n", "Properties"],
    ["a« »b", "Select some words"],
    ["%% a «b» %%", "secret already"],
    ["«A\n\n## GM Notes»\n\nB", "by itself"],
    ["```\na\n«b»\n```", "by itself"],
    ["| a | b |\n|-|-|\n«| c | d |»\n| e | f |", "by itself"],
  ])("refuses %j", (marked, why) => expect(() => made(marked)).toThrow(why));

  it("loses no word, shows no secret and hides the selection, wherever it falls", () => {
    const lines = [
      "",
      "W W",
      "## W",
      "- W",
      "  - W W",
      "> W",
      "> [!secret]",
      "## Secrets",
      "W %% W %% W",
      "```",
      "1. W",
    ];
    const cases = fc.tuple(fc.array(fc.constantFrom(...lines), { minLength: 2 }), fc.nat(), fc.nat(), fc.boolean());
    const wordsIn = (text) => [...text.matchAll(/w\d+/g)];
    const hiddenIn = (text) => {
      const secrets = secretsOf(campaign, asTyped(note("Inn"), text));
      return wordsIn(text).flatMap(({ 0: word, index }) =>
        secrets.some((s) => s.start <= index && index < s.end) ? word : [],
      );
    };
    let done = 0;
    fc.assert(
      fc.property(cases, ([chosen, a, b, forWren]) => {
        let serial = 0;
        const text = `W\n${chosen.join("\n")}\n`.replace(/W/g, () => `w${serial++}`);
        const words = wordsIn(text);
        const picked = words.slice(Math.min(a % serial, b % serial), Math.max(a % serial, b % serial) + 1);
        const span = { start: picked[0].index, end: picked.at(-1).index + picked.at(-1)[0].length };
        let after;
        try {
          after = applySplices(text, [makeSecret(campaign, note("Inn"), text, span, forWren ? [note("Wren")] : [])]);
        } catch (error) {
          return void expect(error.message).toMatch(/by itself|secret already/);
        }
        done++;
        expect(wordsIn(after).map(String)).toEqual(words.map(String));
        expect(hiddenIn(after)).toEqual(expect.arrayContaining([...hiddenIn(text), ...picked.map(String)]));
      }),
      { seed: 20, numRuns: 300 },
    );
    expect(done).toBeGreaterThan(150);
  });
});
