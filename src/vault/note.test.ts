import { describe, expect, it } from "vitest";
import { secretHeadingTest } from "../conventions/schema/secret-headings";
import { subtractSpans } from "../text/spans";
import { Note } from "./note";
import { createResolver } from "./resolve";

const isSecret = secretHeadingTest({ secret_headings: ["Plot Twist"], public_headings: [] });

function open(text) {
  const spans = subtractSpans({ start: 0, end: text.length }, new Note("a.md", text).secrets(isSecret).spans);
  return spans.map(({ start, end }) => text.slice(start, end)).join("");
}

describe("secrets", () => {
  it.each([
    "## GM Notes\nHIDE\n### Deeper\nHIDE\n## Next\nSHOW",
    "## 📝 **gm notes:**\nHIDE\n# Top\nSHOW",
    "### 🔐Secretos y pistas\nHIDE\n### Otro\nSHOW",
    "## The plot twist\nHIDE\n## Secret Checks\nSHOW",
    "- **Hidden Reality**: HIDE\n- **Hidden Consequence**: HIDE\n- **The Hidden Grove**: SHOW",
    "SHOW\n\nGM Notes\n--------\nHIDE",
    "## Secrets\nHIDE\n---\nHIDE\n## Next\nSHOW",
    "## Secrets\n```\n## Not a heading\n```\nHIDE\n## Next\nSHOW",
    "## Secrets\n%%\n## Not a heading\n%%\nHIDE\n## Next\nSHOW",
    "## Secrets\n> ## Quoted\n\nHIDE\n## Next\nSHOW",
    "## Secrets\n<!-- gm-only -->\n## Inner\n<!-- /gm-only -->\nHIDE\n## Next\nSHOW",
    "> [!SECRET]- HIDE\n> HIDE\nHIDE runs on\n\nSHOW",
    "> [!note]\n> SHOW\n> > [!gm]\n> > HIDE\n>\n> SHOW",
    "- item\n  > [!spoiler]\n  > HIDE\n\nSHOW",
    "> [!note] GM Notes\n> HIDE\n\nSHOW",
    "````ad-note\nSHOW\n```ad-secret\nHIDE\n```\nSHOW\n````",
    "```ad-gm\n```js\nHIDE\n```\nHIDE\n```\nSHOW",
    "SHOW %%HIDE%% SHOW <!-- HIDE <!-- HIDE --> HIDE --> SHOW",
    "<!-- gm-only -->HIDE<!-- GM-ONLY -->HIDE<!-- /gm-only -->HIDE<!-- /gm-only -->SHOW",
    "<!-- spoiler -->HIDE<!-- gm-only -->HIDE<!-- /spoiler -->HIDE<!-- /gm-only -->SHOW",
    "SHOW `%%` SHOW\n```\n%% SHOW\n```\nSHOW",
    "SHOW\n```\nnever closed\n## GM Notes\nHIDE",
    "SHOW <!-- gm-only --> HIDE\n## Next\nHIDE",
  ])("are cut from %j", (text) => {
    for (const spelling of [text, text.replaceAll("\n", "\r\n")]) {
      expect(open(spelling)).not.toContain("HIDE");
      expect(open(spelling).match(/SHOW/g)).toEqual(text.match(/SHOW/g));
    }
  });

  it("say which marker was left open", () => {
    expect(new Note("a.md", "one\n%% two").secrets(isSecret).unclosed).toEqual([{ start: 4, marker: "%%" }]);
  });
});

describe("a note", () => {
  const note = new Note(
    "a.md",
    '---\ntags: [One]\nhome: [[Saltmere]]\nkin: ["[[Odo|him]]"]\n---\n# Top\n[[A#H|x]] ![[b.png]] [c](C%20d.md) `[[no]]` [e](https://e.org) #two\n## Sub\n| [[F\\|g]] |',
  );

  it("has links with positions", () => {
    expect(note.links.map(({ target, start, end }) => [target, note.text.slice(start, end)])).toEqual([
      ["A", "[[A#H|x]]"],
      ["b.png", "![[b.png]]"],
      ["C d.md", "[c](C%20d.md)"],
      ["F", "[[F\\|g]]"],
    ]);
    expect(note.propertyLinks.map(({ field, target }) => `${field}>${target}`)).toEqual(["home>Saltmere", "kin>Odo"]);
  });

  it("has tags, sections and lines", () => {
    expect(note.tags).toEqual(["one", "two"]);
    expect(note.blocks.sections.map(({ title, start }) => [title, note.lineAt(start)])).toEqual([
      ["Top", 6],
      ["Sub", 8],
    ]);
    expect(note.lineOfField("kin")).toBe(4);
  });
});

describe("links resolve as in Obsidian", () => {
  const { resolve, targetFor } = createResolver([
    "Inn.md",
    "a/Inn.md",
    "a/Mill.md",
    "long/b/Mill.md",
    "a/Café.md".normalize("NFD"),
    "x/map.png",
  ]);

  it.each([
    ["inn", "a/z.md", "Inn.md"],
    ["Mill", "long/b/z.md", "long/b/Mill.md"],
    ["Mill", "z.md", "a/Mill.md"],
    ["b/Mill.md", "z.md", "long/b/Mill.md"],
    ["../Inn", "a/z.md", "Inn.md"],
    ["./Inn", "a/z.md", "a/Inn.md"],
    ["café", "z.md", "a/Café.md".normalize("NFD")],
    ["map.png", "z.md", "x/map.png"],
    ["../../Inn", "a/z.md", undefined],
    ["c/Mill", "z.md", undefined],
  ])("%s from %s", (target, from, path) => expect(resolve(target, from)).toBe(path));

  it("are written as short as is safe", () => {
    expect(["a/Mill.md", "x/map.png"].map(targetFor)).toEqual(["a/Mill", "map.png"]);
  });
});
