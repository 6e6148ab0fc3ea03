import { describe, expect, it } from "vitest";
import { testVault } from "./support/memory";
import { chronicler, sessionNote } from "./support/model-chronicler";
import { modelServer } from "./support/model-server";

const config = (more = "") => `\`\`\`yaml\nformat_version: 1\nprose_in_notes: false\n${more}\`\`\`\n`;
const RECORD =
  "The party met Maud, the harbour clerk, at the door of the customs house. In the evening they met Captain Ilesh, who was not glad of it.";
const NOTES = { "Session 1.md": sessionNote(1, RECORD), "Maud.md": "---\ntype: npc\n---\n" };

async function built(files, host?) {
  const vault = testVault({ "_meta/vault-config.md": config(), ...files }, host);
  const result = await vault.run("build");
  expect(result.errors).toEqual([]);
  const after = await vault.snapshot();
  const page = (name) => Object.entries(after).find(([path]) => path.startsWith("_site/") && path.includes(name))[1];
  const notes = Object.fromEntries(Object.entries(after).filter(([path]) => !/^(_meta|_QA|_site)\//.test(path)));
  return { vault, result, notes, page: (name) => page(name).replace(/^[^]*<body/, "") };
}

describe("a Build that leaves the GM's notes alone", () => {
  it("changes and adds no note, and still has plain prose on the site", async () => {
    const { notes, page, result } = await built(NOTES);
    expect(notes).toEqual(NOTES);
    expect(page("maud")).toContain('"epithet">The harbour clerk');
    expect(result.warnings.join()).not.toMatch(/MISSING/);
  });

  it("prints the record once on a session's page", async () => {
    const { page } = await built(NOTES);
    expect(page("session-1").match(/door of the customs house/g)).toHaveLength(1);
  });

  it("makes up no title for a session", async () => {
    expect((await built(NOTES)).page("session-1")).toMatch(/<h1[^>]*>Session 1</);
  });

  it("writes no English for a vault in another language", async () => {
    const record =
      "Die Gruppe traf Maud in der Stadt, und sie war nicht froh. Sie gingen mit ihr zu dem Hafen und auf das Schiff.";
    const kill = '---\ntype: kill\nkiller: "[[Ann]]"\ncreature: Oger\nsession: 1\n---\n';
    const files = {
      ...NOTES,
      "Session 1.md": sessionNote(1, record.repeat(4)),
      "Ann.md": "---\ntype: pc\n---\n",
      "Oger.md": kill,
    };
    const german = (await built(files)).page("ann.html");
    expect(german).not.toContain("Bane of");
    expect(/class="verse">(.*?)<\/p>/.exec(german)[1]).toBe("Ann streckte nieder: Oger.");
    expect((await built({ ...files, ...NOTES })).page("ann.html")).toMatch(/Bane of[^]*class="verse"/);
  });

  it("prefers the GM's own property, and derives none that is withheld", async () => {
    const own = await built({ ...NOTES, "Maud.md": "---\ntype: npc\nepithet: Keeper of stamps\n---\n" });
    expect(own.page("maud")).toContain('"epithet">Keeper of stamps');
    const withheld = await built({ ...NOTES, "_meta/vault-config.md": config("hidden_fields: [epithet]\n") });
    expect(withheld.page("maud")).not.toContain('"epithet">');
  });

  it("derives nothing from a secret", async () => {
    const record = "The party saw Maud on the quay. %% They met Maud, the harbour spy, at dawn. %%";
    const { page } = await built({ ...NOTES, "Session 1.md": sessionNote(1, record) });
    expect(page("maud")).not.toContain("spy");
  });

  it("names what has no note, and Organize makes the note once it is picked", async () => {
    const { vault, result } = await built(NOTES);
    expect(result.summary.join("\n")).toContain("1 name with no note: Captain Ilesh");
    const { data } = await vault.run("organize", { only: "names" });
    expect(data.proposals).toMatchObject([{ title: expect.stringContaining("Captain Ilesh"), applied: false }]);
    await vault.run("organize", { only: "names", pick: [data.proposals[0].id], yes: true });
    expect(await vault.read("Characters/NPCs/Captain Ilesh.md")).toContain("canon_status: STUB");
  });

  it("still writes into a note that an export made, and Write by itself writes everywhere", async () => {
    const { vault, notes } = await built({ ...NOTES, "Maud.md": "---\ntype: npc\nvault_id: maud\n---\n" });
    expect(notes["Maud.md"]).toContain("epithet: The harbour clerk");
    expect(notes["Session 1.md"]).toBe(NOTES["Session 1.md"]);
    await vault.run("write");
    expect(await vault.read("Session 1.md")).toContain("summary:");
  });

  it("calls no model for them, and says how to change that", async () => {
    const server = await modelServer(chronicler);
    const { notes, result } = await built(NOTES, server.host);
    expect(notes).toEqual(NOTES);
    expect(server.calls).toEqual([]);
    expect(result.summary.join("\n")).toMatch(/model wrote nothing into your own notes.*prose_in_notes/);
  });
});

describe("filler", () => {
  it("is taken out of a note while it is still the plain writer's", async () => {
    const vault = testVault(NOTES);
    await vault.run("write");
    await vault.storage.write("Session 1.md", sessionNote(1, "Nobody trusted Maud."));
    await vault.run("write");
    expect(await vault.read("Maud.md")).not.toMatch(/epithet|prose_by/);
  });

  it("includes a sentence that every session has from its template", async () => {
    const files = Object.fromEntries(
      ["Rain fell.", "Snow fell.", "Hail fell."].map((text, i) => [
        `Session ${i + 1}.md`,
        sessionNote(i + 1, `A few lines about the evening go here.\n\n${text}`),
      ]),
    );
    const vault = testVault(files);
    await vault.run("write");
    expect((await vault.campaign()).byPath.get("Session 2.md").note.data.summary).toBe("Snow fell.");
  });
});
