import { describe, expect, test } from "vitest";
import { testVault, viewOf } from "../../../../tests/support/memory";
import { modelServer } from "../../../../tests/support/model-server";

const SOURCE = `# The Drowned Bell

## Chapter 4: The Salt Road

Greta Holloway is 62 years old. She keeps a crossbow under the flour.

### Scene 1: The Toll

Mistress Tarrow waits with Captain Odo Venn. It is a Critical Success.

#### GM Notes

Silas Quorn is the true buyer.

## NPCs

### Maud Tarrow

**Occupation:** Harbourmistress

Maud is known on the docks as the Gull.

<!-- gm-only -->

She drowned her brother.

<!-- /gm-only -->

## Locations

- **Saltmere**: a town on stilts.
`;
const GRETA = "---\ntype: npc\nage: 52\npublish: true\ncanon_status: AUTHORITATIVE\n---\n\nShe grinds by hand.\n";

const ALL = { review: async ({ proposals }) => proposals };

async function dissected(path = "_inbox/Bell.md", text = SOURCE, more = {}, host = {}) {
  const vault = testVault({ [path]: text, "Greta Holloway.md": GRETA, ...more }, host);
  const result = await vault.run("dissect", { note: path.startsWith("_inbox") ? undefined : path });
  const { byPath } = await vault.campaign();
  return { vault, result, note: (at) => byPath.get(at)?.note };
}

async function shown(vault, except?) {
  const { pages } = await viewOf(await vault.snapshot(), "all");
  pages.delete(except);
  return JSON.stringify([...pages.values()]);
}

describe("dissect", () => {
  test("makes chapter, scene and entity notes in the source's words, and leaves the source", async () => {
    const { vault, note, result } = await dissected("_inbox/Bell.md", SOURCE, {}, ALL);
    expect(await vault.read("_inbox/Bell.md")).toBe(SOURCE);
    expect(note("Chapters/Chapter 4 - The Salt Road/Scenes/The Toll.md").data).toMatchObject({
      chapter: "[[Chapter 4 - The Salt Road]]",
      entities: ["[[Maud Tarrow]]", "[[Captain Odo Venn]]"],
    });
    const maud = note("Characters/NPCs/Maud Tarrow.md");
    expect(maud.data.aliases).toEqual(expect.arrayContaining(["the Gull", "Mistress Tarrow"]));
    expect(maud.body).toMatch(/known on the docks[^]*\[\[Bell#Maud Tarrow\]\][^]*## GM Notes\n\nShe drowned/);
    expect(note("Locations/Saltmere.md").body).toContain("a town on stilts");
    expect(note("Characters/NPCs/Captain Odo Venn.md").text).toMatch(/canon_status: STUB[^]*## Needs/);
    expect(result.text).not.toContain("Success");
    expect((await vault.run("dissect")).changes).toEqual([]);
  });

  test("takes a slip of the keyboard for an alias", async () => {
    const { note } = await dissected("_inbox/Bell.md", `${SOURCE}\nThe key is with Maud Tarow now.\n`);
    expect(note("Characters/NPCs/Maud Tarrow.md").data.aliases).toContain("Maud Tarow");
  });

  test("an existing note gains the facts, and a contradiction has no winner", async () => {
    const greta = (await dissected()).note("Greta Holloway.md");
    expect(greta.data).toMatchObject({ age: 52, canon_status: "DRAFT" });
    expect(greta.body).toMatch(/crossbow[^]*## Canon Conflicts\n\n.*"52".*"62"/);
  });

  test("nothing of an unpublished source reaches players, whatever is revealed", async () => {
    const config = { "_meta/vault-config.md": "```yaml\npublic_headings: [Canon Conflicts]\nreveal: met\n```\n" };
    const { vault } = await dissected("_inbox/Bell.md", SOURCE, config, ALL);
    expect(await shown(vault)).not.toMatch(/crossbow|62|Harbourmistress|stilts|drowned|Silas|Gull|Bell/);
  });

  test("of a published source, only the secrets stay hidden", async () => {
    const { vault } = await dissected("Bell.md", `---\npublish: true\n---\n${SOURCE}`, {}, ALL);
    expect(await shown(vault, "Bell.md")).toContain("crossbow");
    expect(await shown(vault)).not.toMatch(/drowned her|Silas/);
  });

  test("a withheld source gives away not even a name", async () => {
    const { vault } = await dissected("_inbox/Bell.md", `---\npublish: false\n---\n${SOURCE}`, {}, ALL);
    expect(await shown(vault)).not.toMatch(/Maud|Saltmere|Salt Road/);
  });

  test("an alias that would put a whole name before players waits to be picked", async () => {
    const session = "---\ntype: session\nstatus: played\nsession_number: 1\n---\nWe met Maud.\n";
    const { note, result } = await dissected("_inbox/Bell.md", SOURCE, { "Session 1.md": session });
    expect(note("Characters/NPCs/Maud Tarrow.md")).toBeUndefined();
    expect(result.data.proposals.find(({ title }) => title.includes("Maud")).reason).toContain("may reveal");
  });

  test("reads plain text, and reports what it cannot read", async () => {
    const more = { "_inbox/a.pdf": "%PDF", "_inbox/Open.md": "Text %% never closed" };
    const { note, result } = await dissected("_inbox/Bell.txt", "Chapter 2: Fog\r\nIt is thick.\r\n", more);
    expect(note("Chapters/Chapter 2 - Fog/Chapter 2 - Fog.md").body).toContain("It is thick.");
    expect(result.warnings).toEqual([expect.stringContaining("Open.md, line 1"), expect.stringContaining("a.pdf")]);
  });

  test("a model adds only what it can quote", async () => {
    const quotes = ["the eel-king sleeps below"];
    const entities = ["eel-king", "Invented"].map((name) => ({ name, type: "creature", quotes }));
    const server = await modelServer(() => ({ entities }));
    const vault = testVault({ "_inbox/Eel.md": "They say the eel-king sleeps below." }, server.host);
    const { data } = await vault.run("dissect", { "ask-model": true });
    expect(data.proposals).toMatchObject([{ title: "New creature: eel-king", confidence: "possible", applied: false }]);
  });
});

test("leaves no heading over a list whose items all became notes", async () => {
  const source = "# Chapter 2: The Deep\n\nIt is dark.\n\n## NPCs\n\n- **Orsolya Venn**: a smuggler.\n";
  const vault = testVault({ "_inbox/Deep.md": source });
  await vault.run("dissect");
  const chapter = await vault.read("Chapters/Chapter 2 - The Deep/Chapter 2 - The Deep.md");
  expect(chapter).toContain("It is dark.");
  expect(chapter).not.toContain("NPCs");
});
