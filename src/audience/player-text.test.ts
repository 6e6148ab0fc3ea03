import { describe, expect, it } from "vitest";
import { viewOf } from "../../tests/support/memory";

const OTHERS = {
  "Lair/Odo.md": "---\ntype: npc\npublish: false\n---\n",
  "Maud.md":
    "---\ntype: npc\npublish: true\naliases: [The Eel]\n---\n## Past\nA fisher. ^past\n## Secrets\n### Treason\nShe lies. ^lie",
  "inn.png": "png",
};
const shown = async (body) =>
  (await viewOf({ ...OTHERS, "Inn.md": `---\ntype: location\npublish: true\n---\n${body}` })).pages.get("Inn.md").body;

describe("what players read of a published note", () => {
  it.each([
    ["a line of inline field", "A.\nowner:: [[Odo]]\n- **spy**:: Odo\nB.", "A.\nB."],
    ["a field in brackets", "A [owner:: [[Odo]]] (spy:: Odo) B", "A   B"],
    ["a public field", "population:: 12", "population: 12"],
    ["a Markdown link", "[a man](Lair/Odo.md 'Odo') [![](inn.png)](Lair/Odo.md)", "a man [![[inn.png]]]"],
    [
      "a reference link",
      "[a man][odo] [her][m] [lost][odo2]\n\n[odo]: Lair/Odo.md\n[m]: Maud.md",
      "a man [[Maud.md\\|her]] lost",
    ],
    ["a local address", "[a](obsidian://open?file=Odo) <file:///Users/odo> ![x](file:///odo.png)", "a"],
    ["a web link", "[a](https://example.org/x)", "[a](https://example.org/x)"],
    ["an HTML link", '<a href="Lair/Odo.md" title="Odo">a man</a> <a href="Odo"><b>b</b></a>', "a man <a><b>b</b></a>"],
    ["an HTML image", '<img src="inn.png" alt="Odo" width=90><img src="odo.png">', "![[inn.png\\|90]]"],
    ["a hidden element", 'A<span hidden>Odo</span><div style="display: none"><div>x</div>Odo</div>B', "AB"],
    [
      "a secret element",
      '<section class="secret">Odo</section><details><summary>GM notes</summary>Odo</details>A',
      "A",
    ],
    ["an HTML heading", "A\n<h2>Secrets</h2>\nOdo\n\n## B", "A\n## B"],
    [
      "a secret heading's link",
      "[[Maud#Treason]] [[Maud#Past]] [[#Odo]]\n## Secrets\n### Odo",
      "[[Maud.md\\|Maud]] [[Maud.md#Past\\|Maud]]",
    ],
    ["an embed of a secret", "![[Maud#Treason]]![[Maud#^lie]]![[Maud#^past]]", "![[Maud.md#^past\\|Maud]]"],
    ["a disguise", "[[The Eel]]", "The Eel"],
    [
      "a footnote that only a secret cites",
      "A[^1] %% B[^2] %%\n\n[^1]: One\n[^2]: Odo\n  and more",
      "A[^1] \n\n[^1]: One",
    ],
    ["a footnote whose text is secret", "A[^odo].\n## Secrets\n[^odo]: Odo", "A."],
    [
      "a bold label",
      "- **Age:** 6\n- **Secret:** Odo\n  - more\n- B\n\n**GM Notes**\n\nOdo\n## C",
      "- **Age:** 6\n- B\n\n## C",
    ],
    ["a heading without its space", "A\n##GM Notes\nOdo", "A"],
    ["a comment in a table", "| a |\n|---|\n%% Odo %%\n| b |", "| a |\n|---|\n| b |"],
    ["a comment as a list item", "- a\n- %% Odo %%\n- b", "- a\n- b"],
    ["markers in Obsidian's comments", "A %% gm-only %% Odo %% /gm-only %% B", "A  B"],
    ["a secret section in a block", "```ad-note\nA\n## Secrets\nOdo\n```\nB", "```ad-note\nA\n```\nB"],
    ["a fence left open in a list", "- a\n  ```\n## Secrets\nOdo\n```\nx\n```", "- a\n  ```"],
    ["an unknown plugin's block", "A\n```gantt\nOdo\n```\n```\ncode\n```", "A\n```\ncode\n```"],
    ["a plugin's block in HTML", "<details>\n```dataview\nLIST\n\nOdo\n```\nA", "<details>\nA"],
    ["a query after a stray backtick", "Bo`s inn\n`= Odo` A", "Bo`s inn\n A"],
    ["a heading that a cut lays bare", "A\n\n%% x %%## GM Notes\nOdo", "A"],
    ["a comment that a cut puts together", "A %<!-- x -->% Odo %<!-- x -->% B", "A  B"],
    ["a line of tags", "#npc/traitor #act3\nA", "A"],
    ["old line endings", "A\r## Secrets\rOdo", "A"],
  ])("%s", async (_, body, expected) => {
    expect((await shown(body)).markdown).toBe(expected);
  });

  it.each(["**Secrets**\n\nOdo", "# Secrets\nOdo", "> [!gm]\n> Odo", "[^1]: Odo"])(
    "is not %j after a byte-order mark",
    async (text) => {
      expect((await viewOf({ "Inn.md": `\ufeff${text}` }, "all")).pages.get("Inn.md").body.markdown).toBe("");
    },
  );

  it.each(['reveal_to: ["[[Wren]]"]', "reveal_from: 1", "Reveal-To:"])("is nothing if it has %s", async (line) => {
    expect((await viewOf({ "Inn.md": `---\npublish: true\n${line}\n---\nWarm.` }, "all")).pages.size).toBe(0);
  });

  it("holds no image that only a secret shows", async () => {
    expect((await shown("A %% ![[inn.png]] %%\n\n[^1]: ![[inn.png]]")).images).toEqual([]);
  });

  it.each([["- He lies. #secret"], ["publish:: false"]])("is nothing if its body says %s", async (line) => {
    expect((await viewOf({ "Inn.md": `Warm.\n${line}` }, "all")).pages.size).toBe(0);
  });
});

describe("a session's record", () => {
  it.each([
    ["```dataview\nLIST FROM [[Odo]]\n```"],
    ["villain:: Odo"],
    ["[^1]: Odo"],
    ["[x]: Odo.md"],
    ["![[Odo#Secrets]]"],
    ['<span title="Odo">him</span>'],
    ["[[The Eel]]"],
  ])("reveals nobody through %j", async (text) => {
    const view = await viewOf({
      "Session 1.md": `---\nstatus: played\n---\n## Recap\nRain.\n\n${text}`,
      "NPCs/Odo.md": "---\naliases: [The Eel]\n---\n## Secrets\nx",
    });
    expect([...view.pages.keys()]).toEqual(["Session 1.md"]);
  });
});
