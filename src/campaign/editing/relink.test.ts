import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { campaignOf } from "../../../tests/support/memory";
import { createDraft } from "../../vault/draft";
import { addFile, carryText, linkTo, moveNote, redirectLinks } from "./relink";

async function after(files, change) {
  const draft = createDraft((await campaignOf(files)).vault);
  change(draft);
  const result = { ...files };
  for (const { path, after } of draft.changeSet("").changes) {
    if (after === null) delete result[path];
    else result[path] = after;
  }
  return result;
}

describe("moving a note", () => {
  it.each([
    ["[[Bob]]", "Folk/Bob.md", "[[Bob]]"],
    ["[[People/Bob#Past|him]]", "Folk/Bob.md", "[[Folk/Bob#Past|him]]"],
    ["[[Bob]] ![[Bob#^a]] `[[Bob]]`", "People/Rob.md", "[[Rob|Bob]] ![[Rob#^a]] `[[Bob]]`"],
    ["| a |\n|---|\n| [[Bob]] [[Bob\\|b]] |", "Rob.md", "| a |\n|---|\n| [[Rob\\|Bob]] [[Rob\\|b]] |"],
    ['[b](../People/Bob.md#Past "t")', "Old Folk/Bob (2).md", '[b](../Old%20Folk/Bob%20%282%29.md#Past "t")'],
    ["[b](<People/Bob.md>)", "Old Folk/Bob.md", "[b](<Old Folk/Bob.md>)"],
    ["[[../People/Bob]]", "Log/Bob.md", "[[./Bob]]"],
    ["[[Ann]] [[Bob]]", "Log/Ann.md", "[[People/Ann|Ann]] [[Log/Ann|Bob]]"],
    ["---\na: [[People/Bob]] # c\n---\n", "Folk/Bob.md", "---\na: [[Folk/Bob]] # c\n---\n"],
    ["---\na: '[[Bob]]'\nb: 1\n---\n", "O'Neil.md", '---\na: "[[O\'Neil|Bob]]"\nb: 1\n---\n'],
    ['---\nr:\n  - { target: "[[Bob]]" }\n---\n', "Rob.md", '---\nr:\n  - { target: "[[Rob|Bob]]" }\n---\n'],
  ])("keeps %j working when it goes to %s", async (text, to, expected) => {
    const files = { "People/Bob.md": "", "People/Ann.md": "", "Log/One.md": text };
    expect((await after(files, (draft) => moveNote(draft, "People/Bob.md", to)))["Log/One.md"]).toBe(expected);
  });

  it("keeps the note's own links and images", async () => {
    const files = { "A/Bob.md": "![](img/b.png) [[Inn]] [[#Top]]", "A/img/b.png": "", "A/Inn.md": "", "B/Inn.md": "" };
    const moved = await after(files, (draft) => moveNote(draft, "A/Bob.md", "B/Bob.md"));
    expect(moved["B/Bob.md"]).toBe("![](../A/img/b.png) [[A/Inn|Inn]] [[#Top]]");
  });

  it("refuses to break a link in a note that cannot be rewritten", async () => {
    const files = { "Bob.md": "", "Bad.md": "---\na: 1\na: 2\n---\n[[Bob]]" };
    await expect(after(files, (draft) => moveNote(draft, "Bob.md", "Rob.md"))).rejects.toThrow(/Bad\.md, line/);
    expect(await after(files, (draft) => moveNote(draft, "Bob.md", "A/Bob.md"))).toHaveProperty(["A/Bob.md"]);
  });

  it("leaves every link with its meaning, whatever moves are made", async () => {
    const path = fc
      .tuple(fc.constantFrom("", "A/", "B b/", "A/C/"), fc.constantFrom("x", "y", "z z"))
      .map((p) => p.join(""));
    const link = fc.tuple(fc.constantFrom("", "", "./", "../"), path, fc.boolean()).map(([lead, target, wiki]) => {
      return wiki ? `[[${lead}${target}]]` : `[t](${encodeURI(lead + target)}.md)`;
    });
    const notes = fc.uniqueArray(fc.tuple(path, fc.array(link)), { selector: ([name]) => name, minLength: 2 });
    const meanings = async (files) => {
      const { vault } = await campaignOf(files);
      const idOf = (found) => vault.notes.get(found)?.data.id;
      const entries = [...vault.notes.values()].map((note) => [
        note.data.id,
        [...note.propertyLinks, ...note.links].map(({ target }) => idOf(vault.resolve(target, note.path))),
      ]);
      return Object.fromEntries(entries);
    };
    const property = fc.asyncProperty(notes, fc.array(fc.tuple(fc.nat(), path)), async (given, moves) => {
      const text = (id, links) => `---\nid: ${id}\nsee: "${links[0] ?? ""}"\n---\n${links.join(" ")}`;
      const files = Object.fromEntries(given.map(([name, links], id) => [`${name}.md`, text(id, links)]));
      const moved = await after(files, (draft) => {
        for (const [n, to] of moves) {
          if (!draft.exists(`${to}.md`)) moveNote(draft, `${given[n % given.length][0]}.md`, `${to}.md`);
        }
      });
      const [before, now] = [await meanings(files), await meanings(moved)];
      for (const id in before)
        expect(now[id].map((to, i) => (before[id][i] === undefined ? undefined : to))).toEqual(before[id]);
    });
    await fc.assert(property, { seed: 7, numRuns: 60 });
  });
});

it("redirects links and carries text, as a merge does", async () => {
  const files = { "A/Greta.md": "Baker.", "B/Gretta.md": "![](map.png)", "B/map.png": "", "Log.md": "[[Gretta]]" };
  const merged = await after(files, (draft) => {
    const carried = carryText(draft, files["B/Gretta.md"], "B/Gretta.md", "A/Greta.md");
    draft.edit("A/Greta.md", (text) => `${text} ${carried}`);
    redirectLinks(draft, "B/Gretta.md", "A/Greta.md");
    moveNote(draft, "B/Gretta.md", "_archive/Gretta.md");
  });
  expect(merged).toMatchObject({ "A/Greta.md": "Baker. ![](../B/map.png)", "Log.md": "[[Greta|Gretta]]" });
});

it("keeps a new note from catching the links to its namesake", async () => {
  const added = await after({ "Places/Inn.md": "", "Log.md": "[[Inn]]" }, (draft) => {
    addFile(draft, "A/Inn.md", "");
    expect(linkTo(draft, "A/Inn.md")).toBe("[[A/Inn|Inn]]");
  });
  expect(added["Log.md"]).toBe("[[Places/Inn|Inn]]");
});
