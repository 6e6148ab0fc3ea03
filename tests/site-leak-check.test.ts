// The leak check must stop an export whose view or parser is broken, and no other.
import { afterEach, describe, expect, it, vi } from "vitest";
import * as openParts from "../src/audience/open-parts";
import * as playerView from "../src/audience/player-view";
import { testVault } from "./support/memory";
import { filesIn, note, siteOf } from "./support/site";

const TREASON = "The reeve poisoned the well at midnight";
const inn = (body) => note("type: location\npublish: true", body);
const players = (...rows) => `| Player | Character |\n|---|---|\n${rows.map((row) => `| ${row} |`).join("\n")}`;
const TABLE = {
  "Inn.md": inn(`Warm.\n\n## GM Notes\n${TREASON}.`),
  "Plan.md": note("type: npc", "The ferryman is the **drowned king** in disguise."),
  "Pell.md": note("type: pc\nplayer: Priyanka\nportrait: pell.svg\nmotive: She means to rob the others blind"),
  "pell.svg": "<svg><text>Pell</text></svg>",
  "_meta/site.md": "```yaml\ncss: own.css\n```",
  "own.css": "p { color: red }",
};

afterEach(() => vi.restoreAllMocks());

/** Breaks the view, so that the inn's page also shows what `leak` takes from the campaign's notes. */
function leakIntoView(leak) {
  const { viewFor } = playerView;
  vi.spyOn(playerView, "viewFor").mockImplementation(async (campaign, ...rest) => {
    const view = await viewFor(campaign, ...rest);
    const page = view.pages.get("Inn.md");
    page.body = {
      ...page.body,
      markdown: `${page.body.markdown}\n\n${leak((path) => campaign.byPath.get(path).note)}`,
    };
    return view;
  });
}

/** Exports, causes a leak, and gives the errors of a second export, which must leave the site as it was. */
async function errorsAfter(files, causeLeak) {
  const vault = testVault(files);
  expect((await vault.run("site")).errors).toEqual([]);
  const before = await filesIn(vault);
  await causeLeak(vault);
  await vault.edit("Inn.md", (text) => text.replace("Warm", "Cold"));
  const { errors } = await vault.run("site");
  expect(await filesIn(vault)).toEqual(before);
  return errors;
}

describe("a leak stops the export", () => {
  it.each([
    ["a secret section", (noteAt) => noteAt("Inn.md").body, /Inn\.md, line 8: "The reeve poisoned.* inn\.html/],
    ["a hidden note", (noteAt) => noteAt("Plan.md").body, /Plan\.md, line 4: .* is hidden there/],
    ["a hidden property", (noteAt) => noteAt("Pell.md").data.motive, /Pell\.md, line 5: "She means to rob/],
    ["a real name", (noteAt) => `Run by ${noteAt("Pell.md").data.player}.`, /Inn\.md: the real name "Priyanka"/],
  ])("when the view shows %s", async (_, leak, message) => {
    expect(await errorsAfter(TABLE, () => leakIntoView(leak))).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    "%% Maud lies %%",
    "The guard`s Bo. %% Spy %% It`s late.",
    "<!-- Maud lies -->",
    "> [!secret]\n> Maud lies.",
    "## GM Notes\nMaud lies.",
    "<!-- gm-only -->\nMaud lies.\n<!-- /gm-only -->",
  ])("when the parser misses the mark in %j, however short the secret", async (secret) => {
    const missAllMarks = () => {
      const wholeBody = (_, { note }) => [{ start: note.bodyStart, end: note.text.length }];
      vi.spyOn(openParts, "openBody").mockImplementation(wholeBody);
      leakIntoView((noteAt) => noteAt("Inn.md").body.replace(/[<>%]/g, ""));
    };
    expect(await errorsAfter({ "Inn.md": inn(`Warm.\n\n${secret}`) }, missAllMarks)).toEqual([
      expect.stringMatching(/Inn\.md, line [78]: "(Maud lies|Spy)\.?" is hidden there/),
    ]);
  });

  it.each([
    ["own.css", `p::after { content: "${TREASON.toUpperCase()}" }`, /Inn\.md, line 8: .* assets\/custom\.css/],
    ["own.css", "/* for Priyanka */", /own\.css: the real name "Priyanka"/],
    ["pell.svg", "<svg><text>by Priyanka</text></svg>", /pell\.svg: the real name "Priyanka"/],
  ])("when %s holds %s", async (path, content, message) => {
    const errors = await errorsAfter(TABLE, (vault) => vault.storage.write(path, content));
    expect(errors).toEqual([expect.stringMatching(message)]);
  });
});

describe("an honest export goes through", () => {
  const OTHERS = {
    "_meta/players.md": players("Priyanka | Pell", "Osvaldo | GM"),
    "Pell.md": note("type: pc"),
    "drowned-mill.md": note("type: location"),
  };

  it.each([
    ["a web address", "See https://example.org/Rowing%20in%20a%20Heavy%20Sea", "Rowing in a Heavy Sea"],
    ["a link's label", "They asked [[Plan|the fisher]] about her nets.", "They asked the fisher about her nets"],
    ["a page's name", "They rowed past [[drowned-mill]] at dawn.", "rowed past Drowned Mill at dawn"],
    ["a web link", "They read [the old](https://example.org/x) tide tables.", "They read the old tide tables"],
    ["a replaced name", "Priyanka rowed out with Osvaldo at dawn.", "Pell rowed out with the GM at dawn"],
    ["text around a comment", "First part of %% x %% the long way home.", "First part of the long way home"],
    ["other markup", "It was un**believ**ably cold in the mill.", "It was unbelievably cold in the mill"],
    ["a teaser", "They left at dawn\n\n### Later\n\nand slept at sea.", "They left at dawn and slept at sea"],
    ["the site's own words", "Rain.", "Off the edge of the map"],
  ])("though a hidden note has the words that the site makes of %s", async (_, record, words) => {
    const site = await siteOf({
      ...OTHERS,
      "Plan.md": note("publish: false", `# ${words}\n\n${words}.`),
      "Inn.md": inn(`Warm.\n\n## GM Notes\n${words}.`),
      "Session 1.md": note("status: played\nplay_date: 2026-04-04", record),
    });
    const lines = Object.values(site).join().replace(/ +/g, " ").split("\n");
    expect(lines.some((line) => line.includes(words))).toBe(true);
  });

  it("though a card's long name stands in its hidden text, and the style sheet in a hidden note", async () => {
    const [name, css] = ["The Last Light of the Northern Reach", "/* Make the headings look like old parchment */"];
    const site = await siteOf({
      "tower.md": note("type: location", `# ${name}\n\n${name} is a trap.`),
      "Session 1.md": note("status: played", "They saw [[tower|a tower]]."),
      "Snippets.md": `\`\`\`css\n${css}\n\`\`\``,
      "_meta/site.md": "```yaml\ncss: own.css\n```",
      "own.css": css,
    });
    expect(site["assets/custom.css"]).toBe(css);
  });

  it("though code shows how a secret is marked", async () => {
    const example = "```md\n## GM Notes\n> [!secret]\n> Write what players must not read here.\n```";
    expect((await siteOf({ "Inn.md": inn(example) }))["inn.html"]).toContain("what players must not read");
  });

  it("though players' names are also words, dates, or parts of characters' names", async () => {
    const site = await siteOf({
      "_meta/players.md": players("Will | Pell", "April | Pell", "Luck | Pell", "Jonas | Pell", "Nick | Pell"),
      "Pell.md": note("type: pc"),
      "Jonas Vell.md": note("type: npc"),
      "Inn.md": inn("Will the bell ring?\nick, said the cook."),
      "Session 1.md": note("status: played\nplay_date: 2026-04-04", `${"Rain fell. ".repeat(19)}Then Jonas Vell came.`),
    });
    expect(site["jonas-vell.html"]).toContain("Jonas Vell");
    expect(site["chronicle.html"]).toContain("Then Jonas…");
  });
});
