import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { pluginPage, showDialogs } from "../support/plugin-page";

const FILES = {
  "Party/Aria.md": "A ranger.",
  "People/Bo & Co.md": "A smith, who hoards silver.",
  "People/Corvin.md": "A spy.",
  "Templates/NPC.md": "{{title}}",
  "Sessions/Session 1.md": "---\nstatus: played\ndate: 2026-01-09\n---\nAria met Bo & Co at the forge.",
  "Sessions/Session 2.md": "---\nstatus: planned\n---\nThe mine has a false floor.",
};

describe.skipIf(!chromiumPath)("the side panel of the built plugin", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function open(files) {
    const page = await pluginPage(browser, files);
    await showDialogs(page);
    await page.setViewportSize({ width: 320, height: 900 });
    await page.evaluate(async () => {
      const runtime = await plugin.runtime();
      runtime.mountPanel(document.body.appendChild(document.createElement("main")));
    });
    const button = (name) => page.getByRole("button", { name, exact: true });
    const filesNow = () => page.evaluate("vaultFiles()");
    const siteText = async () =>
      Object.entries(await filesNow())
        .flatMap(([path, text]) => (path.startsWith("_site/") ? text : []))
        .join();
    return { page, button, filesNow, siteText };
  }

  async function build({ page, button }) {
    await page.getByRole("main").getByRole("button", { name: "Build site" }).click();
    await page.getByRole("dialog").locator(".mod-cta").click();
    await button("Close").click();
  }

  async function faultsOf(page) {
    await page.evaluate(axe.source);
    const faults = await page.evaluate('axe.run("main").then(({ violations }) => violations.map(({ id }) => id))');
    return (await page.evaluate("document.documentElement.scrollWidth")) > 320 ? [...faults, "too wide"] : faults;
  }

  it("goes through a first Build and a game night, by mouse and by keyboard", async () => {
    const panel = await open(FILES);
    const { page, button, siteText } = panel;
    await build(panel);
    await page.getByText("It is up to date.").waitFor();

    async function answer(label, ...texts) {
      await button(label).press("Enter");
      for (const [index, text] of texts.entries())
        await page
          .getByRole("dialog")
          .getByRole("textbox")
          .or(page.getByRole("dialog").locator("input[list]"))
          .nth(index)
          .fill(text);
      await button("Continue").press("Enter");
    }
    await answer("Start tonight's session");
    await button("Close").press("Enter");
    await answer("Add a line", "We flooded the mine.");
    await page.getByText("Your vault has changed since it was built.").waitFor();
    expect(await faultsOf(page)).toEqual([]);

    await page.getByRole("main").getByRole("button", { name: "Build site" }).click();
    await button("Close").click();
    await page.getByText("It is up to date.").waitFor();
    expect(await siteText()).toContain("We flooded the mine.");
    expect(await siteText()).not.toContain("false floor");
  });

  it("lists what players see, changes it, and follows an edit and an Undo", async () => {
    const { page, button, filesNow } = await open(FILES);
    await page.getByRole("tab", { name: "Players" }).click();
    const row = (name) => page.getByRole("listitem").filter({ has: page.getByLabel(`What players see of ${name}`) });
    const shows = (name) => () => row(name).getByRole("combobox").inputValue();
    expect(await row("Bo & Co").locator("small").textContent()).toBe("Named in Session 1.");
    expect(await row("Session 1").locator("option:checked").textContent()).toBe("The record of play");
    expect(await row("Corvin").count()).toBe(0);
    expect(await faultsOf(page)).toEqual([]);

    await row("Bo & Co").getByRole("combobox").selectOption("full");
    await expect.poll(shows("Bo & Co"), { timeout: 20_000 }).toBe("full");
    await page.getByRole("tab", { name: "Campaign" }).click();
    await button("Undo").click();
    await button("Close").click();
    await page.getByRole("tab", { name: "Players" }).click();
    await expect.poll(shows("Bo & Co"), { timeout: 20_000 }).toBe("card");
    expect(await filesNow()).toEqual(FILES);

    await page.evaluate(() => app.vault.append(app.vault.getFileByPath("Sessions/Session 1.md"), " So did Corvin."));
    await row("Corvin").waitFor();
    await page.getByLabel("Show", { exact: true }).selectOption("All notes");
    expect(await row("NPC").count()).toBe(0);
    await page.getByLabel("Filter notes").fill("people/");
    expect(await page.getByRole("listitem").count()).toBe(2);
  });

  it("drops a finding once its note is mended by hand", async () => {
    const { page, button } = await open({ ...FILES, "People/Corvin.md": "---\nage: [\n---\nA spy." });
    await page.getByRole("tab", { name: "Findings" }).click();
    await button("Audit").click();
    const finding = page.locator(".campaign-vault-finding-list").getByText("Corvin").first();
    await finding.waitFor();
    await page.evaluate(() => app.vault.delete(app.vault.getFileByPath("People/Corvin.md")));
    await finding.waitFor({ state: "detached" });
    expect(await finding.count()).toBe(0);
  });

  it("offers an empty vault Import first", async () => {
    const { page } = await open({});
    expect(await page.locator(".campaign-vault-home .mod-cta").textContent()).toBe("Import the table's exports");
  });

  it("says what is wrong when the vault cannot be read", async () => {
    const { page } = await open({ "_meta/vault-config.md": "```yaml\nreveal: some\n```" });
    expect(await page.getByRole("alert").textContent()).toContain("vault-config.md, line 2");
  });
});
