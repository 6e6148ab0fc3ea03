import fc from "fast-check";
import { expect, it } from "vitest";
import { secretHeadingTest } from "../../conventions/schema/secret-headings";
import { spanAt } from "../../text/spans";
import { Note } from "../../vault/note";
import { markedSecrets } from "./marked-secrets";

const wordsHiddenIn = (text, ...rest) =>
  markedSecrets(text, 0, ...rest)
    .flatMap(({ start, end }) => text.slice(start, end).match(/\b[a-z]\b/g) ?? [])
    .join("");

it.each([
  ["a %% b %% c <!-- d --> e", "bd"],
  ["a %%\nb\n\nc\n%% d\n%% e %%", "bce"],
  ["The guard`s name. %% b %% It`s late.", "b"],
  ["a\n<!-- gm-only -->\nb\n<!-- /gm-only -->\nc", "b"],
  ["> [!secret]- a\r\n> b\r\n\r\nc", "ab"],
  ["> [!secret|to Wren]\n> a", "a"],
  ["a\n## GM Notes\nb\n\n### c\nd\n\n## e\nf", "bcd"],
  ["## Secrets\na\n\nb\n---\nc", "a"],
  ["```\n%% a\n## GM Notes\n```\nb %% c %%", "c"],
  ["Write `%% a %%` or `<!-- b -->`.\n%% c %%", "c"],
])("finds the secrets in %j", (text, expected) => {
  expect(wordsHiddenIn(text)).toBe(expected);
});

it.each([
  "Open with `%%`, a, and close with `%%`.",
  "Open with `%%`.\n\na\n\nClose with `%%`.",
  "    %% a %%",
  "\\%% a %%",
  "- ```\n  %% a %%\n  ```",
  "> ```\n> b\n\n```\n%% a %%\n```",
  "````\n```\n> [!secret] a\n````",
  "> [!secret|from session 7]\n> a",
  "> [!secret|to Wren, from session 7]\n> a",
  "<!--> a -->",
])("claims nothing where it is in doubt: %j", (text) => {
  expect(wordsHiddenIn(text)).toBe("");
});

it("leaves a heading that the GM has declared public", () => {
  expect(wordsHiddenIn("## Secrets\na", ["secrets"])).toBe("");
});

// Were the two to disagree, the export of a note that the real parser reads rightly would be stopped.
it("finds no secret that the real parser does not, however ill-formed the note", () => {
  const inline = ["w", " ", "%%", "<!--", "-->", "`", "```", "\\", "[[w]]", "$$", "<div>", "</div>"];
  const margins = ["\n", "\n\n", "> ", "- ", "1. ", "    ", "|w|w|\n|-|-|\n", "\n> [!secret]\n> ", "\n> [!note]\n> "];
  const lines = ["```", "~~~", "## GM Notes", "## w", "### w", "---", "===", "<!-- gm-only -->", "<!-- /gm-only -->"];
  const pieces = fc.constantFrom(...inline, ...margins, ...lines.map((line) => `\n${line}\n`));
  const isSecretHeading = secretHeadingTest({ secret_headings: [], public_headings: [] });
  const property = fc.property(fc.array(pieces, { maxLength: 14, size: "max" }), (chosen) => {
    const text = `w\n\n${chosen.join("")}`;
    const [marked, { spans }] = [markedSecrets(text, 0), new Note("a.md", text).secrets(isSecretHeading)];
    const isMarked = ({ index }) => marked.some(({ start, end }) => start <= index && index < end);
    expect([...text.matchAll(/\bw\b/g)].filter(isMarked).filter(({ index }) => !spanAt(spans, index))).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
