import { describe, expect, it } from "vitest";
import { viewOf } from "../../../tests/support/memory";
import { arrangeSite } from "../site";
import { renderText, renderContextFor } from "./render";

async function html(body) {
  const view = await viewOf(
    { "Inn.md": body, "Lair/Maud.md": "A fisher. ^who\n\n## Past\nShe rowed.\n## Home\n![[Inn]]", "a.png": "" },
    "all",
  );
  const site = await arrangeSite(view, {
    settings: { language: "en", labels: {} },
    images: new Map([["a.png", { text: { src: "images/1.png" } }]]),
  });
  const page = view.pages.get("Inn.md");
  return renderText(renderContextFor(site, page), page.body).replace(/>\n/g, ">");
}

describe("Obsidian's Markdown", () => {
  it.each([
    ["[[Maud|her]] [m](Lair/Maud.md)", '<a href="maud.html">her</a> <a href="maud.html">m</a>'],
    ["[[Maud#Past]] [[Maud#^who]]", '<a href="maud.html#h-past">Maud</a> <a href="maud.html#b-who">Maud</a>'],
    ["![[Maud#Past]]", '<div class="embed"><p class="heading">Past</p><p>She rowed.</p><p class="source">'],
    ["![[Maud#^who]]", '<div class="embed"><p>A fisher.</p><p class="source">'],
    ["![[Maud]]", '<p><a href="inn.html">Inn</a></p>'],
    ["![[a.png|A door|300]]", '<img src="images/1.png" alt="A door" width="300"'],
    [
      "> [!tip]- *Hint*\n> Knock.",
      '<details class="callout"><summary class="callout-title"><em>Hint</em></summary><p>Knock.</p></details>',
    ],
    ["```ad-warning\ntitle: Ice\nThin [[Maud]].\n```", '<p class="callout-title">Ice</p><p>Thin <a href="maud.html">'],
    ["| a |\n|---|\n| [[Maud\\|her]] |", '<td><a href="maud.html">her</a></td>'],
    ["- [x] Pay", '<li class="task done"><span class="box" role="img" aria-label="Done"></span>Pay'],
    ["a ==b== c == d", "a <mark>b</mark> c == d"],
    ["A[^x]\n\n[^x]: Note", '<li id="fn1" class="footnote-item"><p>Note'],
    ["# Inn\n### A\nx\n##### B\ny\n### Empty", '<h2 id="h-a">A</h2><p>x</p><h3 id="h-b">B</h3><p>y</p>'],
    ["a\nb", "a<br>b"],
    ["```ad-note\n```text\nx\n```\nAfter.", "</pre></div><p>After.</p>"],
    ["> [!quote]\nRuns on.", '<p class="callout-title">Quote</p><p>Runs on.</p></div>'],
    ["a\n$$\n# \\frac{\n$$", "<p>a</p>"],
    ["x\n\n    [[Maud]]", '<code><a href="maud.html">Maud</a>'],
    ["<div>[[Maud]]", '<div><a href="maud.html">Maud</a></div>'],
  ])("%j", async (body, expected) => {
    expect(await html(body)).toContain(expected);
  });

  it.each([
    "<script>alert(1)</script>x",
    '<img src=x onerror=alert(1)> <b onclick="alert(1)" title=">">b</b>',
    '<a href="javascript:alert(1)">a</a> [b](javascript:alert(1)) [c](JaVaScRiPt&#58;alert(1))',
    '</div></main><form action="https://example.org"><input onfocus=alert(1)><b>b',
    '[[Maud|<img src=x onerror=alert(1)>]] ![[a.png|" onload="alert(1)]] ![[[Maud]]](https://example.org/a.png)',
    '<div\n\n<img src="https://example.org/a.png" onload=alert(1)',
  ])("runs nothing and breaks nothing in %j", async (body) => {
    const tags = (await html(body)).match(/<[^>]*>/g)?.map((tag) => tag.replace(/ alt="[^"]*"/, ""));
    expect(tags.join("")).not.toMatch(/script|alert|<\/main|<form|<input|^<\/div|Lair/i);
  });
});
