import { describe, expect, it } from "vitest";
import { Note } from "./note";
import { createResolver } from "./resolve";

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
    "y/map.png.md",
    "Dr. No.md",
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
    [targetFor("y/map.png.md"), "z.md", "y/map.png.md"],
    ["Dr. No", "z.md", "Dr. No.md"],
    ["../../Inn", "a/z.md", undefined],
    ["c/Mill", "z.md", undefined],
  ])("%s from %s", (target, from, path) => expect(resolve(target, from)).toBe(path));

  it("are written as short as is safe", () => {
    expect(["a/Mill.md", "x/map.png"].map(targetFor)).toEqual(["a/Mill", "map.png"]);
  });
});
