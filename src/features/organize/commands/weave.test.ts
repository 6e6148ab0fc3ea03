import { describe, expect, test } from "vitest";
import { readFolder } from "../../../../tests/support/disk";
import { testVault, viewOf } from "../../../../tests/support/memory";
import { modelServer } from "../../../../tests/support/model-server";
import { sample, samplesDir } from "../../../../tests/support/samples";

const note = (type, body = "", more = "") => `---\ntype: ${type}\n${more}---\n${body}`;
const WORLD = {
  "People/Maud Tarrow.md": note("npc", "", "aliases: [The Gull]\n"),
  "People/Zoë.md": note("npc"),
  "People/龍王.md": note("npc"),
  "People/アリ.md": note("npc"),
  "Places/Saltmere.md": note("location"),
  "Places/Saltmere Docks.md": note("location"),
  "Lore/Winter.md": note("lore"),
  "Lore/Niebla.md": note("lore"),
};

async function woven(text, files = {}) {
  const vault = testVault({ ...WORLD, ...files, "Notes/Diary.md": text });
  await vault.run("weave");
  return vault.read("Notes/Diary.md");
}

describe("weave", () => {
  test.each([
    ["Saltmere is Maud Tarrow's home.", "[[Saltmere]] is [[Maud Tarrow]]'s home."],
    ["We met the Gull and Zoe.", "We met [[Maud Tarrow|the Gull]] and [[Zoë|Zoe]]."],
    ["At Saltmere Docks.", "At [[Saltmere Docks]]."],
    ["彼は龍王とアリスに会った", "彼は[[龍王]]とアリスに会った"],
    ["Saltmere, Saltmere\r\n## Next\r\nSaltmere", "[[Saltmere]], Saltmere\r\n## Next\r\n[[Saltmere]]"],
    ["a | b\n--|--\nZoe | x", "a | b\n--|--\n[[Zoë\\|Zoe]] | x"],
    ["- a\n\n    - Saltmere", "- a\n\n    - [[Saltmere]]"],
  ])("links %j", async (text, wanted) => expect(await woven(text)).toBe(wanted));

  test.each([
    "Saltmere and [[Saltmere]]",
    "# Saltmere\n`Saltmere`\n```\nSaltmere\n```\nText\n\n    Saltmere\n",
    "https://example.com/Saltmere [to Saltmere](https://example.com) #Saltmere Saltmere.png Saltmere@example.com",
    "<% Saltmere %> {{Saltmere}} $Saltmere$ %% Saltmere %% <b title='Saltmere'> [^Saltmere] [at:: Saltmere]",
    "home:: Saltmere\n\n<div>\nSaltmere\n</div>\n\n> [!note] Saltmere\n\n```ad-note\nSaltmere\n```",
    "Saltmerean O'Saltmere x_Saltmere Hi!Saltmere New Saltmere, the Saltmere Players. Maud, Tarrow",
    "Winter came. The winter was long, and so was Winter. Niebla y niebla, más niebla.",
    "<!-- campaign-vault:log -->\n\nWe reached Saltmere.\n\n<!-- /campaign-vault:log -->\n",
    "---\nhome: Saltmere\n---\n",
    "---\nbad: [\n---\nSaltmere",
  ])("leaves %j", async (text) => expect(await woven(text)).toBe(text));

  test("leaves the label that makes a line secret", async () => {
    const files = { "Odo.md": note("npc", "", "aliases: [GM Notes]\n") };
    expect(await woven("**GM Notes:** Saltmere", files)).toBe("**GM Notes:** [[Saltmere]]");
  });

  test("writes links as the vault does", async () => {
    const relative = { "Notes/Old.md": "[a](../Places/Saltmere.md)" };
    expect(await woven("Maud Tarrow", relative)).toBe("[Maud Tarrow](../People/Maud%20Tarrow.md)");
    const set = { ".obsidian/app.json": '{"useMarkdownLinks":true,"newLinkFormat":"absolute"}' };
    expect(await woven("Saltmere", set)).toBe("[Saltmere](Places/Saltmere.md)");
  });

  test("says what a link would reveal, and --yes reveals nothing", async () => {
    const session = note(
      "session",
      "## Recap\nThe Gull spoke of the Well Riot.\n",
      "status: played\nsession_number: 1\n",
    );
    const vault = testVault({ ...WORLD, "Well Riot.md": note("event"), "Session 1.md": session });
    const { data, changes } = await vault.run("weave");
    expect(changes).toEqual([]);
    expect(data.proposals.map(({ reason }) => reason)).toEqual([
      expect.stringContaining("would reveal Maud Tarrow"),
      expect.stringContaining("would reveal Well Riot"),
    ]);
  });

  test("records relationships, and keeps secret those that come from secrets", async () => {
    const body =
      "**Location:** Saltmere\n\nShe is not a friend of Zoë.\n\n## GM Notes\nShe is a member of the Red Hand.\n";
    const vault = testVault({
      ...WORLD,
      "Odo.md": note("npc", body, "publish: true\n"),
      "Red Hand.md": note("faction", "", "publish: true\n"),
    });
    await vault.run("weave", { pick: ["explicit", "inferred"], yes: true });
    const { data } = (await vault.campaign()).byPath.get("Odo.md").note;
    expect(data).toMatchObject({ located_at: "[[Saltmere]]", relationships: [{ type: "member_of", secret: true }] });
    expect(data.friend_of).toBeUndefined();
    expect((await viewOf(await vault.snapshot())).pages.get("Odo.md").relationships).toEqual([]);
  });

  test.each([
    ["She works for [[Zoë]].", ["Odo employed by Zoë (inferred)"]],
    ["**Employer:** [[Zoë]]", ["Odo employed by Zoë (explicit)"]],
    ["**Ubicación:** [[Saltmere]]", ["Odo located at Saltmere (explicit)"]],
    ["Her sister, [[Zoë]], keeps bees.", ["Odo sibling of Zoë (inferred)"]],
    ["[[Zoë]] is the mayor of [[Saltmere]].", ["Saltmere ruled by Zoë (possible)"]],
    ["Rumour has it that she works for [[Zoë]].", []],
    ["She works for [[Zoë]]'s father.", []],
  ])("takes its relationships from the claims in %j", async (body, wanted) => {
    const vault = testVault({ ...WORLD, "Odo.md": note("npc", body) });
    const { data } = await vault.run("weave", { "dry-run": true });
    expect(data.proposals.map(({ title, confidence }) => `${title.replace("Relate: ", "")} (${confidence})`)).toEqual(
      wanted,
    );
  });

  test("a model is asked only on request, is sent no secret, and must quote the note", async () => {
    const claim = { from: "Odo", type: "owes", to: "Zoë", note: 0 };
    const quotes = ["never paid Zoë back", "words that are not there"];
    const server = await modelServer(() => ({ relationships: quotes.map((quote) => ({ ...claim, quote })) }));
    const vault = testVault({ ...WORLD, "Odo.md": note("npc", "He never paid Zoë back. %%a spy%%") }, server.host);
    await vault.run("weave", { scope: "Odo", "dry-run": true });
    expect(server.calls).toEqual([]);
    const { data, warnings } = await vault.run("weave", { scope: "Odo", "ask-model": true });
    expect(data.proposals.at(-1)).toMatchObject({ title: "Relate: Odo owes Zoë", confidence: "possible" });
    expect(warnings).toEqual([expect.stringContaining("Dropped 1 suggestion")]);
    expect(server.calls[0].raw).not.toContain("a spy");
  });
});

describe.skipIf(!samplesDir)("on a real vault", () => {
  test.each(["weave", "maps", "tags", "merge"])("%s is done in one run, and undone whole", async (id) => {
    const vault = testVault(readFolder(sample("vault-daggerheart")), { review: async ({ proposals }) => proposals });
    const before = await vault.snapshot();
    expect((await vault.run(id)).changes.length).toBeGreaterThan(0);
    expect((await vault.run(id)).data.proposals).toEqual([]);
    await vault.run("undo");
    expect(await vault.snapshot()).toEqual(before);
  });
});

test("the plugin's own lists do not outvote the GM's Markdown links", async () => {
  const list = "<!-- campaign-vault:timeline -->\n[[Saltmere]] [[Winter]]\n<!-- /campaign-vault:timeline -->";
  const files = { "List.md": list, "Own.md": "[Zoë](People/Zoë.md)" };
  expect(await woven("To Saltmere.", files)).toBe("To [Saltmere](Places/Saltmere.md).");
});
