import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { demoVault } from "../support/disk";
import { testVault } from "../support/memory";
import { deadLinks, filesIn, note } from "../support/site";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const SECTIONS = ["index", "company", "chronicle", "wiki", "timeline", "map", "dice", "gallery", "search", "404"];
const KINDS = [...SECTIONS, "hob-thistlewick", "session-02", "aldercross", "handout", "quests", "loot"];
const EXTRAS = {
  "Ansel.md": note("type: pc\npregen: true\nclass: Fighter\nlevel: 1\nac: 16"),
  "Brida.md": note("type: pc\npregen: true\nclass: Wizard\nlevel: 1"),
  "Corvin.md": note("type: pc\npregen: true\nclass: Fighter\nlevel: 3"),
  "Łódź Kar'thul.md": note("type: location\npublish: true", "A port."),
  "Handout.md": note(
    "publish: true",
    `#### Deep\n- [ ] task[^1]\n\n||b|\n|-|-|\n|${"wide ".repeat(9)}|${"w".repeat(90)}|\n\n> [!warning]- Ice\n> ==Thin==\n\n![[Aldercross]]\n\n[^1]: Note`,
  ),
};

/** 100 sessions and 8 PCs. */
function longCampaign() {
  const pcs = Array.from({ length: 8 }, (_, i) => `Hero${"abcdefgh"[i]} Featherstonehaugh of the Long Marches`);
  const numbers = Array.from({ length: 100 }, (_, i) => i + 1);
  const rolls = (n) => pcs.map((pc, i) => `| ${pc} | d20: ${((n * (i + 3)) % 20) + 1} | 9 |`).join("\n");
  return Object.fromEntries([
    ...pcs.map((pc) => [`${pc}.md`, note("type: pc\nclass: Bard")]),
    ...numbers.flatMap((n) => [
      [`Session ${n}.md`, note("status: played", `${pcs[0]} fought.`)],
      [`Kill ${n}.md`, note(`type: kill\nkiller: ${pcs[n % 3]}\ncreature: Ogre\nsession: ${n}`)],
      [`Rolls ${n}.md`, note(`type: rolls\nsession: ${n}`, `| Who | Dice | Total |\n|---|---|---|\n${rolls(n)}`)],
    ]),
    [
      "XP.md",
      note(
        "type: experience",
        `| Session | Award | XP |\n|---|---|---|\n${numbers.map((n) => `| ${n} | Deed | 3000 |`).join("\n")}`,
      ),
    ],
  ]);
}

describe.skipIf(!chromiumPath)("the demo campaign's site, opened from disk", () => {
  const root = mkdtempSync(join(tmpdir(), "campaign-vault-"));
  const vault = testVault({ ...demoVault(), ...EXTRAS });
  const requests = [];
  let browser, page;

  async function save(from, name) {
    for (const { path } of await from.storage.list("_site")) {
      const file = join(root, name, path.slice("_site/".length));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, await from.storage.read(path));
    }
  }
  const url = (name, site = "dark") => pathToFileURL(join(root, site, `${name}.html`)).href;
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - innerWidth);

  beforeAll(async () => {
    expect((await vault.run("build")).errors).toEqual([]);
    for (const theme of ["parchment", "modern", "dark"]) {
      await vault.storage.write(
        "_meta/site.md",
        `\`\`\`yaml\ntheme: ${theme}\naccent: "${theme === "parchment" ? "#fd0" : ""}"\n\`\`\``,
      );
      await vault.run("site");
      await save(vault, theme);
    }
    browser = await launchBrowser();
    page = await browser.newPage({ viewport: { width: 375, height: 700 } });
    page.on("request", (request) => requests.push(request.url()));
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(root, { recursive: true, force: true });
  });

  it("has no dead link", async () => {
    expect(deadLinks(await filesIn(vault))).toEqual([]);
  });

  it.each([
    ["dark", KINDS],
    ["parchment", ["index", "company", "handout"]],
    ["modern", ["index", "company", "handout"]],
  ])("fits a phone and has no axe violation in %s", async (theme, names) => {
    for (const name of names) {
      await page.goto(url(name, theme));
      await page.evaluate(AXE);
      // Axe gives up on contrast over a gradient, so the page is tried on its plain colour.
      await page.addStyleTag({ content: "body { background-image: none }" });
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      const found = violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`);
      expect([name, await overflow(), found]).toEqual([name, 0, []]);
    }
    expect(requests.filter((request) => !/^(file|data):/.test(request))).toEqual([]);
  });

  it("fits a phone with 100 sessions and 8 PCs", async () => {
    const long = testVault(longCampaign());
    await long.run("site");
    await save(long, "long");
    for (const name of ["index", "company", "chronicle", "heroa-featherstonehaugh-of-the-long-marches"]) {
      await page.goto(url(name, "long"));
      expect([name, await overflow()]).toEqual([name, 0]);
    }
    expect(await page.getByRole("img", { name: /Kills per session/ }).count()).toBe(1);
  });

  it("loads the search index only when it is used", async () => {
    requests.length = 0;
    await page.goto(url("search"));
    expect(requests.join()).not.toContain("search/0.js");
    await page.getByRole("searchbox").fill("sabeth cra");
    await page.locator(".search li a").first().click();
    await page.waitForURL(/sabeth-crane/);
    expect(await page.locator("h1").textContent()).toBe("Sabeth Crane");
  });

  it.each([375, 1280])(
    "forgives a search's slips, puts names first and keeps the query on Back at %i px",
    async (width) => {
      const tab = await browser.newPage({ viewport: { width, height: 700 } });
      await tab.goto(url("search"));
      const first = tab.locator(".search li a").first();
      for (const [query, title] of [
        ["lodz karthul", "Łódź Kar'thul"],
        ["rimehouse", "Rimehouse"],
        ["kar’thul!", "Łódź Kar'thul"],
        ["Aldercorss", "Aldercross"],
        ["sabth crane's", "Sabeth Crane"],
      ]) {
        await tab.getByRole("searchbox").fill(query);
        await expect.poll(() => first.textContent()).toBe(title);
      }
      await first.click();
      await tab.waitForURL(/sabeth-crane/);
      await tab.goBack();
      await expect.poll(() => first.textContent()).toBe("Sabeth Crane");
      expect(await tab.getByRole("searchbox").inputValue()).toBe("sabth crane's");
    },
  );

  it("previews a link on hover and on focus, with no axe violation on a wide screen", async () => {
    const tab = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    const preview = tab.getByRole("tooltip");
    for (const name of ["index", "quests", "loot", "sabeth-crane"]) {
      await tab.goto(url(name));
      await tab.locator("main li a").first().hover();
      await preview.waitFor();
      await tab.evaluate(AXE);
      const { violations } = await tab.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      expect([name, violations.map(({ id }) => id)]).toEqual([name, []]);
    }
    expect(await preview.textContent()).toMatch(/^Session 9/);
    await tab.keyboard.press("Escape");
    expect(await preview.isVisible()).toBe(false);
    await tab.locator(".sightings h3 a").first().focus();
    await tab.keyboard.press("Tab");
    await expect.poll(() => preview.textContent()).toMatch(/^FactionRed Scarf Gang/);
  });

  it("previews a link on a long press, follows it on a tap, and keeps a phone's menu to one line", async () => {
    const tab = await browser.newPage({ viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true });
    await tab.goto(url("sabeth-crane"));
    const tops = await tab.locator(".masthead nav a").evaluateAll((links) => links.map(({ offsetTop }) => offsetTop));
    expect(new Set(tops).size).toBe(1);

    const link = tab.locator(".sightings p a").first();
    await link.scrollIntoViewIfNeeded();
    const { x, y } = await link.evaluate((element) => element.getClientRects()[0].toJSON());
    const touch = await tab.context().newCDPSession(tab);
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x + 5, y: y + 8 }] });
    await tab.getByRole("tooltip").waitFor();
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await tab.waitForTimeout(300);
    const box = await tab.getByRole("tooltip").boundingBox();
    expect([tab.url(), box.x >= 0, box.x + box.width <= 375]).toEqual([url("sabeth-crane"), true, true]);
    await tab.touchscreen.tap(x + 5, y + 8);
    await tab.waitForURL(/red-scarf-gang/);
  });

  it("zooms and pans the map", async () => {
    await page.goto(url("map"));
    const box = () => page.locator(".viewport img").boundingBox();
    const whole = await box();
    await page.getByLabel("Zoom in").click();
    const zoomed = await box();
    await page.mouse.move(150, whole.y + 100);
    await page.mouse.down();
    await page.mouse.move(120, whole.y + 100);
    await page.mouse.up();
    expect([zoomed.width / whole.width, (await box()).x - zoomed.x]).toEqual([
      expect.closeTo(1.5, 1),
      expect.closeTo(-30, 0),
    ]);
  });

  it("filters the gallery without JavaScript, and keeps its PCs out of the party", async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false });
    await plain.goto(url("gallery"));
    await plain.getByLabel("Fighter").check();
    await plain.getByLabel("1", { exact: true }).check();
    expect(await plain.locator(".gallery a:visible").allTextContents()).toEqual(["Ansel"]);
    expect(await vault.read("_site/company.html")).not.toContain("Ansel");
  });
});
