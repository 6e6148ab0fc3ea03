import { expect, it } from "vitest";
import { parseBlocks } from "./blocks";

const NOTE = `# Top
Text
wraps

- [ ] one
\t- [x] two

> [!tip] Hint
> Knock.

| a |
|---|
| b |

\`\`\`js
# code
\`\`\`
%%
# comment
%%

<div>
# html

***
Under
-----
`;

it.each(["\n", "\r\n"])("gives each leaf its place in a file whose lines end in %j", (lineBreak) => {
  const text = `---\na: 1\n---\n${NOTE}`.replaceAll("\n", lineBreak);
  const { leaves, sections } = parseBlocks(text, text.indexOf("# Top"));
  const described = leaves.map(({ start, end, kind, listDepth, task, quoted }) =>
    [kind, listDepth, task, quoted && "quoted", text.slice(start, end).trim().replace(/\s+/g, " ")]
      .filter(Boolean)
      .join(": "),
  );
  expect(described).toEqual([
    "heading: # Top",
    "paragraph: Text wraps",
    "paragraph: 1: open: - [ ] one",
    "paragraph: 2: done: - [x] two",
    "paragraph: quoted: > [!tip] Hint",
    "paragraph: quoted: > Knock.",
    "table row: | a |",
    "table row: | b |",
    "code: ```js # code ```",
    "paragraph: %%",
    "paragraph: # comment %%",
    "html: <div> # html",
    "rule: ***",
    "heading: Under -----",
  ]);
  expect(sections.map(({ title, level, end }) => [title, level, end])).toEqual([
    ["Top", 1, text.length],
    ["Under", 2, text.length],
  ]);
});

it("ends a section with the quote that it is in", () => {
  const text = "## A\n> # B\n> b\n\na\n## C";
  expect(parseBlocks(text).sections.map(({ start, end }) => text.slice(start, end))).toEqual([
    "## A\n> # B\n> b\n\na\n",
    "> # B\n> b\n",
    "## C",
  ]);
});
