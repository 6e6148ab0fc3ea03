import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { pluginPage, showDialogs } from "../support/plugin-page";
import { ACCOUNTS, JOTTINGS, PLANS, series, WORLD } from "../support/strangers-vault";

const FILES = {
  ...WORLD,
  ...series((n) => `Recaps/Session ${n}`, ACCOUNTS.slice(0, 2)),
  ...series((n) => `Behind/Session ${n}`, PLANS),
  ...series((n) => `Table/Sessions/Episode ${n + 20}`, JOTTINGS),
};

describe.skipIf(!chromiumPath)("the first Build in the built plugin", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function opened() {
    const page = await pluginPage(browser, FILES);
    await showDialogs(page);
    const build = () => page.evaluate(() => void (window.built = window.ribbon["Build site"]()));
    const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
    const files = async () => (await page.evaluate(() => window.built), page.evaluate(() => window.vaultFiles()));
    await build();
    return { page, build, press, files };
  }
  const siteIn = (files) =>
    Object.entries(files)
      .flatMap(([path, text]) => (path.startsWith("_site/") ? text : []))
      .join();

  it("shows what it found, takes an answer with one click, and does not ask again", async () => {
    const { page, build, press, files } = await opened();
    await page.getByRole("region", { name: "Your sessions" }).getByText("paid for a raft").waitFor();
    await page.getByRole("region", { name: /^Prep/ }).getByText("The numbered notes in Behind").waitFor();
    await page.addScriptTag({ content: axe.source });
    expect((await page.evaluate(() => window.axe.run("[role=dialog]"))).violations.map(({ id }) => id)).toEqual([]);

    const question = page.getByRole("region", { name: "Questions" });
    await press("What happened", question);
    await question.getByText("Players read 2 of 2").waitFor();
    await page.getByRole("checkbox", { name: "Corvin Ash" }).uncheck();
    await page.getByLabel(/^Title/).fill("Salt and Pears");
    await press("Build the site");

    const after = await files();
    expect(after).toMatchObject(FILES);
    expect(Object.keys(after).filter((path) => !(path in FILES) && !/^_(meta|QA|site)\//.test(path))).toEqual([]);
    expect(after["_site/index.html"]).toContain("<h1>Salt and Pears</h1>");
    expect(siteIn(after)).toContain("pears for the watchman");
    expect(siteIn(after)).not.toMatch(/traitor|reliquary|changeling|Corvin Ash/);

    await press("Close");
    await build();
    await page.getByRole("button", { name: "Open site" }).waitFor();
  });

  it("keeps hidden what is left unanswered, and asks one question about a new doubtful series", async () => {
    const { page, build, press, files } = await opened();
    await press("Build the site");
    expect(siteIn(await files())).not.toContain("pears for the watchman");
    await press("Close");

    await page.evaluate(async (text) => {
      await window.app.vault.createFolder("Winter Sessions");
      await window.app.vault.create("Winter Sessions/Session 30.md", text);
    }, JOTTINGS[0]);
    await build();
    await page.getByText("The numbered notes in Winter Sessions").waitFor();
    expect(await page.locator(".campaign-vault-card").count()).toBe(1);
  });

  it("has the answers in place after Escape", async () => {
    const { page, build, press, files } = await opened();
    const question = page.getByRole("region", { name: "Questions" });
    await press("What happened", question);
    await page.getByRole("checkbox", { name: "Corvin Ash" }).uncheck();
    await page.getByLabel(/^Title/).pressSequentially("Salt and Pears");
    await page.keyboard.press("Escape");
    expect(await files()).toEqual(FILES);

    await build();
    await question.getByText("Players read 2 of 2").waitFor();
    expect(await page.getByRole("checkbox", { name: "Corvin Ash" }).isChecked()).toBe(false);
    expect(await page.getByLabel(/^Title/).inputValue()).toBe("Salt and Pears");
  });

  it("changes nothing when it is cancelled", async () => {
    const { press, files } = await opened();
    await press("Cancel");
    expect(await files()).toEqual(FILES);
  });
});
