import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { AWKWARD_NOTES } from "./support/awkward-notes";
import { readFolder } from "./support/disk";
import { sample, samplesDir } from "./support/samples";
import { deadLinks, fence, note, siteOf } from "./support/site";

const OPEN = [
  "Rain fell on [[Inn]].",
  "[[Maud|The fisher]] waved to [[Villain|a stranger]].",
  "- a\n  - b",
  "| a | b |\n|---|---|\n| [[Maud]] | 2 |",
  "> [!note] Notice\n> Boats for hire.",
  "![[Maud]]",
  "![[Inn#Rooms]] ![[Maud#GM Notes]] ![[Villain]]",
  "## Rooms\nThree of them.",
  "```\ncode\n```",
  "![[open.png]]",
  "## Loot\n- a cup from [[Maud]]",
  "- [ ] Pay [[Maud]]\n- [x] Leave [[Inn]]",
  "A claim.[^1]\n\n[^1]: Its source.",
  // Other plugins' blocks, which ask about what is hidden.
  fence(
    "dataview",
    "TABLE owner, motive, tags, file.folder, file.inlinks, file.outlinks, serves\nSORT motive, file.path",
  ),
  fence("dataview", 'LIST WHERE motive = "Eel" OR contains(file.aliases, "Fox") OR owner = "Crow"'),
  fence("dataview", "LIST FROM #Eel OR [[Villain]] OR [[Unmet]] OR [[Inn]] OR outgoing([[Inn]])"),
  fence("dataview", "TABLE length(rows), rows.file.link GROUP BY type"),
  fence("dataview", "LIST FLATTEN motive SORT file.name DESC LIMIT 2"),
  fence("dataview", "TASK"),
  fence("dataviewjs", 'dv.list(dv.pages("#Eel"))'),
  "Run by `= this.owner`, `= [[Maud]].motive` and `= length(this.file.outlinks)`, for `dice: 2d6` `dice: [[Villain^loot]]`.",
  fence("leaflet", "id: vale\nimage: [[open.png]]\nmarkerFolder: /\nmarker: default, 1, 2, [[Inn]]"),
  fence("statblock", "monster: Ogre"),
  "> [!infobox]\n> | |\n> |-|-|\n> | Owner | `= this.owner` |\n\n$x^2$ ![[open.pdf]]",
];
const quoted = (text, marks) => text.replace(/^/gm, marks);
const HIDING = [
  (text) => `## 📝 **GM Notes**\n${text}\n### More\n${text}\n## After`,
  (text) => `> [!secret]- ${quoted(`Title\n${text}`, "> ").slice(2)}`,
  (text) => `> [!note]\n> Open.\n> > [!GM]\n${quoted(text, "> > ")}`,
  (text) => `\`\`\`\`ad-spoiler\n${text}\n\`\`\`\``,
  (text) => `Before %% ${text} %% after.`,
  (text) => `<!-- ${text} -->`,
  (text) => `<!-- gm-only -->\n<!-- gm-only -->\n${text}\n<!-- /gm-only -->\n${text}\n<!-- /gm-only -->`,
  (text) => `<div hidden>\n${text}\n</div>`,
  (text) => `\`\`\`\`dataview\n${text}\n\`\`\`\``,
  (text) => `ally:: ${text.replaceAll("\n", " ")}`,
  (text) => `- **Secret:** x\n${quoted(text, "  ")}`,
  // Markdown that is ill-formed, or that can be read in two ways.
  (text) => `## GM Notes\n<div>\n# Stats\n${text}\n# More\n${text}\n</div>\n\n## After`,
  (text) => `## GM Notes\n$$\n# x\n$$\n${text}\n## After`,
  (text) => `<br>\n## GM Notes\n${text}\n\n## After`,
  (text) => `Bo\`s inn %% ${text} %% isn\`t far.`,
  (text) => `A \`wrapped\nsign\` %% ${text} %% by \`the pier\`.`,
  (text) => `> Open.\n> [!secret]\n${quoted(text, "> ")}`,
  (text) => `_Secret_: ${text.replaceAll(/\s+|`/g, " ")}`,
];
const SECRETS = [
  "[[Unmet]]",
  "Unmet",
  "Maud",
  "![[hidden.png]]",
  "![[Villain]]",
  "[[Inn]]",
  "Rain fell.",
  "Maud died.",
  "\n- [ ] Rob [[Maud]]\n",
  "\n**Loot:** a crown\n",
  "x[^1]",
  "\n```\ny\n```\n",
  "\n\n",
  "\n- z\n",
  "\n- [ ] Crow\n",
  "#Eel",
  "![[hidden.pdf]]",
  `\n${fence("statblock", "name: Ogre\nhp: 59\nimage: hidden.png")}\n`,
];
const HIDDEN_NOTES = [
  (name, text) => [
    `NPCs/${name}.md`,
    note(`type: npc\npublish: false\nlocated_at: "[[Inn]]"\nlocation: [1, 1]\nportrait: hidden.png`, text),
  ],
  (name, text) => [`A/B/${name}.md`, note("type: event\ntags: [secret]\nin_game_date: 1492-01-02", text)],
  (name, text) => [
    `Sessions/${name} plan.md`,
    note("type: session\nstatus: planned\nsession_number: 9", `## Recap\n${text}`),
  ],
  (name, text) => [`PCs/${name} the Late.md`, note("type: pc\npublish: false\nclass: Bard", text)],
  (name, text) => [
    `Kills/${name} kill.md`,
    note('type: kill\npublish: false\nkiller: "[[Pell]]"\ncreature: Ogre', text),
  ],
  (name, text) => [`Quests/${name} quest.md`, note("type: quest\nstatus: open\npublish: false", text)],
  (name, text) => [`${name} ship.md`, note("type: ship\npublish: false", text)],
  (name, text) => [`Session 8 ${name}.md`, note("type: session\npublish: false\nplay_date: 2026-12-02", text)],
  (name, text) => [`_drafts/${name}.md`, text],
  (name, text) => [`Chapters/${name} chapter.md`, note("type: chapter\npublish: false", text)],
];

const secret = fc
  .array(fc.constantFrom(...SECRETS), { minLength: 1, maxLength: 4 })
  .map((parts) => `a ${parts.join(" ")} b`);
const hidden = fc.record({
  texts: fc.array(secret, { minLength: 5, maxLength: 5 }),
  word: fc.constantFrom("Eel", "Fox", "Crow"),
  notes: fc.array(
    fc.tuple(fc.constantFrom(...HIDDEN_NOTES), fc.constantFrom("Maud!", "Aaron", "Index", "inn_"), secret),
    { maxLength: 4 },
  ),
});
const body = fc.array(fc.oneof(fc.constantFrom(...OPEN), fc.nat(HIDING.length - 1)), { maxLength: 7 });

function vaultOf(bodies, { texts, word, notes }) {
  const [inn, maud, pell, session] = bodies.map((blocks) =>
    blocks
      .map((block, i) => (typeof block === "string" ? block : HIDING[block](texts[i % texts.length])))
      .join("\n\nStroll.\n\n"),
  );
  return {
    ...Object.fromEntries(notes.map(([make, name, text]) => make(name, text))),
    "Inn.md": note(`type: location\npublish: true\nowner: ${word}`, inn),
    "Maud.md": note(
      `type: npc\naliases: [${word}]\nmotive: ${word}\n${word === "Eel" ? "serves" : "fears"}: "[[Pell]]"`,
      maud,
    ),
    "Pell.md": note("type: pc\nclass: Bard", pell),
    "Session 1.md": note(
      "type: session\nstatus: played\nin_game_date: 1492-01-01",
      `Maud came about [[Errand]].\n\n${session}`,
    ),
    "Errand.md": note(`type: quest\nstatus: open for ${word}\nreward: ${word}`, `## GM Notes\n${texts[1]}`),
    "Session 2.md": note(`type: session\nstatus: planned\nplay_date: 2026-12-10\ntitle: ${word}`, texts[2]),
    "Villain.md": note("type: npc\npublish: false", texts[0]),
    "Unmet.md": note("type: npc"),
    "open.png": "open",
    "hidden.png": word,
    "open.pdf": "open",
    "hidden.pdf": word,
    "Atlas.md": note(
      "publish: true",
      [
        fence(
          "leaflet",
          `image: open.png\nmarker: default, ${word.length}, 1, [[Villain]], ${word}\nmarker: gm, 1, 1, , ${word}`,
        ),
        fence("statblock", `name: Imp\nhp: 3 %% ${word} %%\nweakness: ${word}\ntraits:\n- [Secret, ${word}]`),
        fence("dataview", `TABLE ${word} AS "${word}", [[${word}]] FROM !"${word}"`),
        fence("mermaid", word),
      ].join("\n\n"),
    ),
    ".obsidian/plugins/obsidian-leaflet-plugin/data.json": JSON.stringify({
      mapMarkers: [{ id: "vale", markers: notes.map((_, i) => ({ loc: [i, i], link: "Villain", description: word })) }],
    }),
  };
}

describe("hidden material", () => {
  it("changes no byte of the site", async () => {
    const reveal = fc.constantFrom("met", "marked", "all");
    const property = fc.asyncProperty(
      fc.tuple(body, body, body, body),
      hidden,
      hidden,
      reveal,
      async (bodies, one, other, reveal) => {
        const site = await siteOf(vaultOf(bodies, one), { reveal });
        expect(await siteOf(vaultOf(bodies, other), { reveal })).toEqual(site);
        expect(deadLinks(site)).toEqual([]);
        expect(site["index.html"]).toContain("10 December 2026");
        expect(site["quests.html"] ?? reveal).toMatch(/Errand|marked/);
        expect(site["inn.html"].match(/Stroll\./g)?.length ?? 0).toBeGreaterThanOrEqual(bodies[0].length - 1);
        expect(Object.values(site).join()).not.toMatch(/\.md\b|hidden\.png|Eel\b|Crow\b/);
      },
    );
    await fc.assert(property, { seed: 5, numRuns: Number(process.env.SITE_RUNS ?? 30), endOnFailure: true });
  });

  it("stays off the site in an awkward note, whatever is left open above it, and open text stays on", async () => {
    const leftOpen = ["", "```", "~~~\nx", "- a\n  ```", "> ```", "<div>", "<pre>", "It`s", "| a |\n|---|", "[^1]: a"];
    const property = fc.asyncProperty(
      fc.constantFrom(...leftOpen),
      fc.constantFrom(...AWKWARD_NOTES),
      fc.constantFrom("\n", "\r\n"),
      async (above, awkward, lineBreak) => {
        // Two fences that are both left open make one that is closed, and no reader can tell.
        fc.pre(!/^(```|~~~)/.test(above) || !awkward.includes(above.slice(0, 3)));
        const text = `Stroll.\n\n${above}\n\n${awkward}`.replaceAll("\n", lineBreak);
        const site = await siteOf({ "Inn.md": text }, { reveal: "all" });
        expect(Object.values(site).join()).not.toContain("HIDE");
        expect(site["inn.html"]).toContain("Stroll.");
        if (above === "" && awkward.includes("SHOW")) expect(site["inn.html"]).toContain("SHOW");
      },
    );
    await fc.assert(property, { seed: 5, numRuns: 4 * Number(process.env.SITE_RUNS ?? 30), endOnFailure: true });
  });
});

describe.skipIf(!samplesDir)("a real vault with everything revealed", () => {
  it("has no dead link, no raw link and nothing from its GM sections", async () => {
    const files = readFolder(sample("vault-daggerheart"));
    const site = await siteOf(files, { reveal: "all" });
    const pages = Object.entries(site).filter(([address]) => /\.html$|^search/.test(address));
    const text = pages.map(([, html]) => html).join();
    expect([pages.length > 60, deadLinks(site)]).toEqual([true, []]);
    expect(text).not.toMatch(/\[\[[^"]|GM Notes|Secrets &amp; Hidden/);

    const notes = Object.values(files).map(String).join("\n# \n");
    const section = /^#+ .*(GM Notes|Secrets & Hidden).*\n(?:(?!#).*\n)*/gm;
    const open = notes.replace(section, "");
    const lines = notes.match(section).flatMap((hiddenPart) => hiddenPart.match(/[A-Za-z ]{30,}/g) ?? []);
    expect(lines.length).toBeGreaterThan(30);
    expect(lines.filter((line) => !open.includes(line.trim()) && text.includes(line.trim()))).toEqual([]);
  });
});
