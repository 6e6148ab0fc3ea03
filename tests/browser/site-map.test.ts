import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { testVault } from "../support/memory";
import { fence, note } from "../support/site";

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");
const BLOCKS = [
  fence(
    "leaflet",
    "image: vale.svg\nbounds: [[0, 0], [60, 90]]\nmarker: a, 30, 45, [[Mill]]\nmarker: a, 5, 80, , Ford",
  ),
  "> [!infobox]\n> # Vale\n>  |\n> ---|---|\n> Folk | `= this.population` |",
  "> [!column]\n>> [!note] Left\n>> One.\n>\n>> [!note] Right\n>> Two.",
  fence("dataview", "TABLE population"),
  fence("dataview", "TASK"),
  fence("statblock", "name: Eel\nac: 14\nstats: [1, 2, 3, 4, 5, 6]\nactions:\n- [Bite, Hard.]"),
  "$$\nt = \\frac{w}{10}\n$$",
  "![[letter.pdf]] ![[tune.mp3]]",
];
const VAULT = {
  "Vale.md": note("type: location\npublish: true\npopulation: 640", BLOCKS.join("\n\n")),
  "Mill.md": note("type: location\npublish: true", "- [ ] Mend the wheel"),
  "vale.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><rect width="9" height="9"/></svg>',
  "letter.pdf": "letter",
  "tune.mp3": "tune",
};

describe.skipIf(!chromiumPath)("a page with a map and other plugins' blocks", () => {
  const root = mkdtempSync(join(tmpdir(), "campaign-vault-"));
  let browser;

  beforeAll(async () => {
    const vault = testVault(VAULT);
    expect((await vault.run("site")).errors).toEqual([]);
    for (const { path } of await vault.storage.list("_site")) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), await vault.storage.read(path));
    }
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(root, { recursive: true, force: true });
  });

  describe.each([375, 1280])("%i pixels wide", (width) => {
    async function open(options = {}) {
      const page = await browser.newPage({ viewport: { width, height: 900 }, ...options });
      await page.goto(pathToFileURL(join(root, "_site/vale.html")).href);
      await page.locator(".viewport").scrollIntoViewIfNeeded();
      const picture = () => page.locator(".viewport img").boundingBox();
      const whole = await picture();
      return { page, picture, whole, x: whole.x + whole.width / 2, y: whole.y + whole.height / 2 };
    }

    it("fits, and has no axe violation", async () => {
      const { page } = await open();
      await page.evaluate(AXE);
      await page.addStyleTag({ content: "body { background-image: none }" });
      const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ["violations"] }));
      expect(violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
    });

    it("zooms, pans and follows a pin by mouse", async () => {
      const { page, picture, whole, x, y } = await open();
      await page.mouse.dblclick(x - 40, y);
      const zoomed = await picture();
      await page.mouse.down();
      await page.mouse.move(x - 70, y, { steps: 3 });
      await page.mouse.up();
      const [moved, pin] = [await picture(), await page.locator(".pin[href]").boundingBox()];
      expect(zoomed.width / whole.width).toBeCloseTo(2, 1);
      expect(moved.x - zoomed.x).toBeCloseTo(-30, 0);
      expect(pin.x + pin.width / 2).toBeCloseTo(moved.x + moved.width / 2, 0);
      await page.locator(".pin[href]").click();
      await page.waitForURL(/mill\.html/);
    });

    it("zooms, pans and follows a pin by touch", async () => {
      const { page, picture, whole, x, y } = await open({ hasTouch: true });
      const session = await page.context().newCDPSession(page);
      async function gesture(...steps) {
        for (const [i, offsets] of [...steps, []].entries()) {
          const type = i === 0 ? "touchStart" : offsets.length > 0 ? "touchMove" : "touchEnd";
          const touchPoints = offsets.map((offset, id) => ({ x: x + offset, y: y + 30, id }));
          // Fingers that leave in motion fling the page, and the next tap then only stops it.
          if (type === "touchEnd") await page.waitForTimeout(200);
          await session.send("Input.dispatchTouchEvent", { type, touchPoints });
        }
      }
      await gesture([-30, 30], [-45, 45], [-60, 60]);
      await expect.poll(async () => (await picture()).width / whole.width).toBeCloseTo(2, 1);
      const zoomed = await picture();
      await gesture([60], [40], [20]);
      await expect.poll(async () => (await picture()).x - zoomed.x).toBeCloseTo(-40, 0);
      await page.locator(".pin[href]").tap();
      await page.waitForURL(/mill\.html/);
    });

    it("zooms, pans and follows a pin by keyboard", async () => {
      const { page, picture, whole } = await open();
      await page.locator(".viewport").press("+");
      const zoomed = await picture();
      expect(zoomed.width / whole.width).toBeCloseTo(1.5, 1);
      await page.keyboard.press("ArrowRight");
      await expect.poll(async () => (await picture()).x).toBeLessThan(zoomed.x);
      // The three buttons come first.
      for (let i = 0; i < 4; i++) await page.keyboard.press("Tab");
      expect(await page.locator(".pin span:visible").allTextContents()).toEqual(["Mill"]);
      await page.keyboard.press("Enter");
      await page.waitForURL(/mill\.html/);
    });
  });
});
