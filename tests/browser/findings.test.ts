import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";
import { testVault } from "../support/memory";

const NOTES = {
  "NPCs/Maud.md": "---\nage: 66\n---\n**Age:** 62\n\nShe lives in [[Saltmer]], with [[Oskar Ven]].\n",
  "NPCs/Oskar Venn.md": "He owes [[Maud]].",
  "Places/Saltmere.md": "Home of [[Maud]] and [[Oskar Venn]].",
  "Conclusions/Maud did it.md": "",
  "Clues/Ink.md": '---\nleads_to: "[[Maud did it]]"\nfound_at: "[[Saltmere]]"\n---\n',
};

const PAGE = `
  import { render } from "preact";
  import { FindingsTab } from "./src/ui/findings/tab";
  const services = {
    run: (id, input) => window.run(id, input),
    onResult: () => () => {},
    onVaultChange: () => () => {},
    openNote: (path, line) => window.openNote(path, line),
    openPath: () => "NPCs/Maud.md",
  };
  render(<FindingsTab services={services} />, document.querySelector("main"));`;

describe.skipIf(!chromiumPath)("the Findings tab", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  it("takes a review from the keyboard, through the real commands", async () => {
    const [opened, diffs] = [[], []];
    const review = async ({ proposals, preview }) => (diffs.push(proposals.flatMap(preview)), proposals);
    const vault = testVault(NOTES, { review });
    const page = await componentPage(browser, PAGE);
    await page.setViewportSize({ width: 380, height: 760 });
    await page.exposeFunction("run", (id, input) => vault.run(id, input));
    await page.exposeFunction("openNote", (path, line) => void opened.push([path, line]));
    const titles = page.locator(".campaign-vault-finding-title");
    const button = (name) => page.getByRole("button", { name, exact: true });
    const settled = async (count) => {
      await expect.poll(() => titles.count(), { timeout: 20_000 }).toBe(count);
      await page.locator("[aria-busy=false]").waitFor();
    };
    const maud = () => vault.read("NPCs/Maud.md");

    await button("Audit").click();
    await settled(4);
    await titles.first().press("Enter");
    await expect.poll(() => opened).toEqual([["NPCs/Maud.md", 2]]);

    await page.keyboard.press("d");
    await page.getByLabel("The age").waitFor();
    if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/findings.png` });
    await page.evaluate(axe.source);
    expect((await page.evaluate(() => window.axe.run("main"))).violations.map(({ id }) => id)).toEqual([]);
    await page.getByLabel("The age").fill("64");
    await page.keyboard.press("Enter");
    await settled(3);
    expect(diffs[0][0].after).toBe(await maud());
    expect(await maud()).toContain("age: 64\n---\n**Age:** 64");

    await button("Choose a fix").waitFor();
    expect(await button("Fix").count()).toBe(0);
    await page.keyboard.press("n");
    await page.getByLabel("Why is it not a problem?").waitFor();
    await page.keyboard.type("One is enough");
    await page.keyboard.press("Enter");
    await settled(2);
    expect(await vault.read("Conclusions/Maud did it.md")).toContain("<!-- QA-DISMISSED: One is enough");

    await page.keyboard.press("a");
    await button("Fix 2").waitFor();
    await page.keyboard.press("f");
    await settled(0);
    expect(await maud()).toContain("[[Saltmere]], with [[Oskar Venn]]");
    await button("Undo").click();
    await settled(2);

    await titles.first().press("ArrowDown");
    await expect.poll(() => page.locator(":focus").textContent()).toContain("Oskar Ven");
    await page.keyboard.press("s");
    await settled(1);
    await page.getByLabel("Filter").fill("oskar");
    await settled(0);
    await button("Open report").click();
    await expect.poll(() => opened.at(-1)[0], { timeout: 20_000 }).toMatch(/^_QA/);
    expect(await vault.read(opened.at(-1)[0])).toContain("**Decision:** skipped.");

    await page.getByLabel("Show").selectOption("clues");
    expect(await page.locator(".campaign-vault-conclusion").textContent()).toMatch(/Maud did it.*Ink.*Saltmere/);
  });
});
