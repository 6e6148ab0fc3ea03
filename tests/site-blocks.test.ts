import { describe, expect, it } from "vitest";
import { testVault, viewOf } from "./support/memory";
import { deadLinks, fence, filesIn, note, pageText } from "./support/site";

const published = (body, yaml = "") => note(`publish: true\n${yaml}`, body);
const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="1024" height="512"></svg>';
const LEAFLET_DATA = ".obsidian/plugins/obsidian-leaflet-plugin/data.json";
const BESTIARY = ".obsidian/plugins/obsidian-5e-statblocks/data.json";
const PLACES = {
  "Places/Mill.md": published("## Loft\nDusty.\n\n## GM Notes\nA vault.", "type: location\nlocation: [25, 50]"),
  "Places/Lair.md": note("type: location\npublish: false\nlocation: [5, 5]"),
  "vale.svg": PICTURE,
};

/** Exports a vault whose note "Page" has the given body. */
async function exported(body, files = {}) {
  const vault = testVault({ "Page.md": published(body), ...files });
  const result = await vault.run("site");
  const site = await filesIn(vault);
  expect([result.errors, deadLinks(site)]).toEqual([[], []]);
  const html = /<div class="prose">[^]*<\/div>/.exec(site["page.html"])?.[0] ?? "";
  return { result, site, html, text: pageText(html), all: Object.entries(site).join() };
}
const pinsIn = (html) =>
  [...html.matchAll(/style="left:(.*?)%;top:(.*?)%".*?<span>(.*?)</g)].map((pin) => pin.slice(1).join(" "));

describe("a Leaflet map", () => {
  it("places pins from its lines and from notes within its bounds, and has a page of its own", async () => {
    const lines = "marker: default, 75, 20, , A ford\nmarker: default, 1, 1, [[Lair]], The cult\nmarkerFolder: Places";
    const map = fence("leaflet", `image: [[vale.svg]]\nbounds:\n  - [0, 0]\n  - [100, 200]\n${lines}`);
    const { html, site, all } = await exported(map, PLACES);
    expect(pinsIn(html)).toEqual(["10.00 25.00 A ford", "25.00 75.00 Mill"]);
    expect(pinsIn(site["map.html"])).toEqual(pinsIn(html));
    expect(site["page.html"]).toContain("assets/map.js");
    expect(all).not.toMatch(/Lair|cult\b/);
  });

  it("places saved pins by pixel, but none on a secret section, a hidden note's name or another picture", async () => {
    const markers = [
      { loc: [-0.5, 1], link: "Mill#Loft", layer: "%5B%5Bvale.svg%5D%5D" },
      { loc: [-0.1, 1], link: "Mill#GM Notes" },
      { loc: [-0.2, 1], description: "Lair" },
      { loc: [-0.3, 1], description: "Secret: a trap" },
      { loc: [-0.4, 1], description: "Ambush", layer: "own.svg" },
    ];
    const data = JSON.stringify({ mapMarkers: [{ id: "vale", markers }] });
    const files = { ...PLACES, "own.svg": PICTURE, [LEAFLET_DATA]: data };
    const { html, text } = await exported(fence("leaflet", "id: vale\nimage: vale.svg"), files);
    expect([pinsIn(html), text]).toEqual([["50.00 50.00 Loft"], "Loft + − ⌂ Loft"]);
    expect(html).toContain("mill.html#h-loft");
  });

  it("is drawn although the plugin's data is damaged", async () => {
    const { html } = await exported(fence("leaflet", "id: a\nimage: vale.svg"), { ...PLACES, [LEAFLET_DATA]: "{" });
    expect(html).toContain('class="viewport"');
  });
});

describe("a stat block", () => {
  const EEL = "name: Eel\nsize: Large\ntype: beast\nac: 14\nhp: 26\nhit_dice: 4d8\nstats: [15, 9, 14, 2, 11, 4]";

  it("shows its figures and entries, however they are written", async () => {
    const source = `${EEL}\nsaves:\n- dexterity: 4\nlanguages: [[Mill]]\nactions:\n- [Bite, Hard.]\n- name: Coil\n  desc: Hit: **5**`;
    const { text, html } = await exported(fence("statblock", source), PLACES);
    expect(text).toContain("Eel Large beast Armour class 14 Hit points 26 (4d8) Saves Dexterity +4");
    expect(text).toContain("Str 15 (+2) Dex 9 (−1)");
    expect(text).toContain("Actions Bite. Hard. Coil. Hit: 5");
    expect(html).toContain('<a href="mill.html">Mill</a>');
  });

  it("leaves out secrets, and what its layout does not show", async () => {
    const source = `${EEL}\nmotive: HIDE\ntraits:\n- [Secret, HIDE]\n- [Slick, "Wet. %% HIDE %%"]`;
    const { text, all } = await exported(fence("statblock", source));
    expect([text.endsWith("Slick. Wet."), all.includes("HIDE")]).toEqual([true, false]);
  });

  it("starts from a published or a saved creature, and never from a hidden one", async () => {
    const files = {
      "Eel.md": published(fence("statblock", EEL)),
      "Boss.md": fence("statblock", "name: Boss\nhp: 99"),
      [BESTIARY]: JSON.stringify({ monsters: ["Imp", "Boss"].map((name) => [name, { name, hp: 7 }]) }),
    };
    const blocks = ["monster: Eel\nhp: 30", "monster: Imp", "monster: Boss"].map((source) =>
      fence("statblock", source),
    );
    const { text } = await exported(blocks.join("\n\n"), files);
    expect(text).toMatch(/^Eel .* Hit points 30 .* Imp Hit points 7$/);
  });
});

describe("what only lays text out", () => {
  it.each([
    ["`dice: 2d6+1|nodice` gold", "2d6+1 gold"],
    ["It costs $5, or $10 with $$ for ale.", "It costs $5, or $10 with $$ for ale."],
    ["So $2 \\times h$.", "So 2 × h ."],
    ["```ad-tip\n\ntitle: Custom\ncollapse: closed\n\nNo whistling.\n```", "Custom No whistling."],
    [
      "> [!infobox]\n>  |\n> ---|---|\n> :LiAxe: Trade | Smith |\n> Motive | `= this.motive` at heart |\n> Age | |",
      "Trade Smith",
    ],
    ["> [!column|flex 2]\n>> [!note] A\n>> One.\n>\n>> [!note] Nothing here", "A One."],
    ["Open.\n\n```ad-tip\ntitle: Custom\ncollapse: closed", "Open. Custom"],
    ["![](https://youtu.be/aaaaaaaaaaa)", "Watch the video"],
    ['<iframe src="https://www.youtube.com/embed/aaaaaaaaaaa"></iframe>', "Watch the video"],
  ])("shows %j", async (body, expected) => {
    const { text, all } = await exported(body);
    expect(text).toBe(expected);
    expect(all).not.toMatch(/title: C|collapse: cl|\\times|LiAxe|<iframe|src="https/);
  });

  it("takes a picture's options out of its description", async () => {
    const { html } = await exported("![[vale.svg|The vale|right wsmall]]", PLACES);
    expect(html).toContain('alt="The vale" width="200" height="100" class="right"');
  });
});

describe("a PDF or a recording", () => {
  const files = {
    "true heir.pdf": "%PDF /Author (Ann Real) /Title (Will)",
    "tune.mp3": "ID3\x04\0\0\0\0\0\x03Annsound",
  };

  it("is exported without its name or its author", async () => {
    const { text, site, all } = await exported("![[true heir.pdf]]\n\n![[tune.mp3]]", files);
    const exports = Object.entries(site).flatMap(([address, content]) => (/pdf$|mp3$/.test(address) ? content : []));
    expect([text, exports.sort()]).toEqual(["Open the PDF", ["%PDF /Author (        ) /Title (Will)", "sound"]]);
    expect(all).not.toContain("true heir");
  });

  it("stays in the vault if only a page of it is embedded, or only a session's record embeds it", async () => {
    const session = note("type: session\nstatus: played", "We rode out.\n\n![[tune.mp3]]");
    const { site } = await exported("![[true heir.pdf#page=3]]", { ...files, "Session 1.md": session });
    expect(Object.keys(site).join()).not.toMatch(/pdf|mp3/);
  });
});

describe("a block's source", () => {
  it("is named in the summary with its note if it is not drawn, unless it is in a secret", async () => {
    const body = `${fence("mermaid", "graph TD")}\n\n$$\n\\frac{\n$$\n\n## GM Notes\n${fence("dataviewjs", "1")}`;
    const { result, all } = await exported(body);
    expect(result.summary).toContain("Not drawn, or only in part: mermaid in Page and formula in Page.");
    expect(all).not.toMatch(/graph TD|\\frac/);
  });

  it("is not in the text that prompts and search are made from, even where its lines lack their quote marks", async () => {
    const body = "Open.\n\n> [!note]\n> ```dataview\nLIST FROM #cult\n\n`= 1 + 1`";
    const view = await viewOf({ "Page.md": published(body) });
    expect(view.pages.get("Page.md").body.markdown).toBe("Open.\n\n> [!note]");
    expect(JSON.stringify([...view.drawn.values()])).not.toContain("cult");
  });

  it("has its real names replaced", async () => {
    const players = "| Player | Character |\n|---|---|\n| Gwendolyn Marsh | Wren |";
    const body = [
      fence("statblock", "name: Gwendolyn Marsh\nhp: 1"),
      fence("leaflet", "image: vale.svg\nmarker: default, 0, 0, , Gwendolyn Marsh fell"),
      '`= "Gwendolyn" + " Marsh"`',
    ].join("\n\n");
    const { all, text } = await exported(body, { ...PLACES, "_meta/players.md": players, "Wren.md": note("type: pc") });
    expect([all.includes("Gwendolyn"), text.match(/Wren/g).length]).toEqual([false, 4]);
  });
});
