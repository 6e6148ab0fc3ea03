import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { commandNamed } from "../../src/app/commands";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";
import { testVault } from "../support/memory";

const FILES = {
  "Party/Aria.md": "A ranger.",
  "People/Bo & Co.md": "A smith. [[Nowhere]]",
  "Sessions/Session 1.md": "---\ndate: 2026-01-09\n---\nAria met Bo & Co at the forge.",
  "Sessions/Session 2.md": "The party went down into the mine.",
};

describe.skipIf(!chromiumPath)("the campaign tab", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  /** The tab over the real commands, which run here on a vault in memory. */
  async function open(files) {
    const vault = testVault(files);
    const page = await componentPage(
      browser,
      `import { render } from "preact";
       import { CampaignTab } from "./src/ui/campaign/tab";
       const listeners = new Set();
       const run = async (id, input = {}) => {
         const result = await window.perform(id, input);
         for (const listener of listeners) listener({ id }, result);
         return result;
       };
       const onResult = (listener) => (listeners.add(listener), () => listeners.delete(listener));
       const services = { run, launch: run, onResult, openNote: (path) => (window.opened = path) };
       window.show = () => render(<CampaignTab services={services} />, document.querySelector("main"));`,
    );
    await page.setViewportSize({ width: 300, height: 900 });
    await page.exposeFunction("perform", vault.run);
    await page.evaluate("show()");
    return { page, vault, button: (name) => page.getByRole("button", { name, exact: true }) };
  }

  it("leads a new user through setting up, and undoes it", async () => {
    const { page, vault, button } = await open(FILES);
    await page.getByText("1 session played.").waitFor();
    await page.getByRole("link", { name: "Aria" }).click();
    expect(await page.evaluate("opened")).toBe("Party/Aria.md");
    expect(await page.locator(".mod-cta").textContent()).toBe("Set up vault");

    await button("Set up vault").click();
    await page.locator(".mod-cta", { hasText: "Mark sessions as played" }).waitFor();
    await button("Undo").click();
    await page.locator(".mod-cta", { hasText: "Set up vault" }).waitFor();
    expect(await vault.snapshot()).toEqual(FILES);
  });

  it("counts an audit's findings, fits a narrow panel and has no accessibility fault", async () => {
    const { page, button } = await open(FILES);
    await button("Audit campaign").click();
    await button("Review findings").waitFor();
    await page.getByText("Tidy up").click();
    await button(commandNamed("health").name).waitFor();
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(300);
    await page.evaluate(axe.source);
    expect(await page.evaluate('axe.run("main").then(({ violations }) => violations.map(({ id }) => id))')).toEqual([]);
  });

  it("says what is wrong when the vault cannot be read", async () => {
    const { page } = await open({ "_meta/vault-config.md": "```yaml\nreveal: some\n```" });
    expect(await page.getByRole("alert").textContent()).toContain("vault-config.md, line 2");
  });
});
