import { expect, it } from "vitest";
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
