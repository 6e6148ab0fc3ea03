import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { describe, expect, it, onTestFinished } from "vitest";
import manifest from "../../manifest.json";
import { chromiumPath, launchBrowser } from "../support/browser";
import { INN } from "../support/deploying";
import { gitServer, hasGit, TEST_TOKEN } from "../support/git-server";
import { gitHubServer } from "../support/github-server";
import { pluginPage, showDialogs } from "../support/plugin-page";

// The mocks' own requestUrl does nothing, so the plugin is given one that the test relays to the loopback servers.
const WITH_REQUEST_URL = `
  const mocks = require("obsidian");
  const requestUrl = async ({ body, ...request }) => {
    const sent = body instanceof ArrayBuffer ? new Uint8Array(body) : body;
    const { bytes, ...reply } = await window.relay({ ...request, body: sent });
    return { ...reply, arrayBuffer: bytes.slice().buffer };
  };
  require = () => ({ ...mocks, requestUrl });`;

async function pluginWithNetwork(local) {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await pluginPage(browser, {});
  await page.exposeFunction("relay", async ({ url, method, headers, body }) => {
    const reply = await fetch(local(url), { method, headers, body });
    const bytes = new Uint8Array(await reply.arrayBuffer());
    return { status: reply.status, headers: Object.fromEntries(reply.headers), bytes };
  });
  const code = WITH_REQUEST_URL + readFileSync("main.js", "utf8");
  await page.evaluate((args) => window.loadPlugin(...args), [code, manifest, JSON.stringify(INN)]);
  await showDialogs(page);
  return page;
}

describe.skipIf(!chromiumPath || !hasGit)("Deploy in the built plugin, with no Node globals", () => {
  it("guides a first run on GitHub, then takes one click, and keeps each token to its address", async () => {
    const [github, other] = [await gitHubServer(), await gitServer()];
    const page = await pluginWithNetwork((url) => (url.startsWith(`${other.url}/`) ? url : github.local(url)));
    const launch = (id) => page.evaluate(async (id) => void (await plugin.runtime()).launch(id), id);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const shown = (text) => page.getByText(text).first().waitFor();

    await launch("site");
    await press("Deploy");
    await page.locator("[name=owner]").fill("Old Teller");
    await page.locator("[name=token]").fill("mistyped");
    await page.keyboard.press("Escape");
    const isOver = () => page.evaluate(async () => !(await app.vault.adapter.exists(".campaign-vault/lock.json")));
    await expect.poll(isOver, { timeout: 30_000 }).toBe(true);
    await launch("deploy");
    expect(await page.locator("[name=owner]").inputValue()).toBe("Old Teller");
    await press("Continue");
    await shown("no spaces");
    await page.locator("[name=owner]").fill("teller");
    await press("Continue");
    await shown("refused the token");
    await press("Change destination or token");
    await page.locator("[name=token]").fill(TEST_TOKEN);
    await press("Continue");
    await shown("Inn (inn.html)");
    await press("Cancel");
    await expect.poll(isOver, { timeout: 30_000 }).toBe(true);
    expect([github.calls, await page.getByRole("dialog").count()]).toEqual([[], 0]);

    await launch("deploy");
    await press("Deploy");
    await shown("https://teller.github.io/as-github-says/");
    await page.evaluate(() => {
      Object.defineProperty(navigator, "clipboard", { value: { writeText: (text) => (window.copied = text) } });
    });
    await press("Copy link");
    expect(await page.evaluate(() => window.copied)).toBe("https://teller.github.io/as-github-says/");
    expect(github.repository.history()).toContain("drowned bell");

    await page.evaluate(() =>
      app.vault.process(app.vault.getFileByPath("Inn.md"), (text) => text.replace("The cellar", "%%$&") + "%%"),
    );
    await launch("deploy");
    await shown("- The cellar hides a drowned bell.");
    await press("Deploy");
    await shown("Deployed to");
    expect(github.repository.history()).not.toContain("drowned bell");
    expect(github.git.pushes[1]).toBeLessThan(github.git.pushes[0] / 10);
    expect(JSON.stringify(await page.evaluate(() => window.vaultFiles()))).not.toContain(TEST_TOKEN);

    await press("Change destination or token");
    await page.getByLabel("Host").first().selectOption("git");
    await page.locator("[name=to]").fill(other.create("site.git").url);
    await press("Continue");
    await shown("needs a token");
    expect(other.requests.map(({ token }) => token)).toEqual([undefined]);

    await press("Change destination or token");
    await page.getByLabel("Host").first().selectOption("zip");
    await press("Continue");
    await shown("Packed the site into Campaign site.zip");
    const archive = await page.evaluate(
      async () => new Uint8Array(await app.vault.adapter.readBinary("Campaign site.zip")),
    );
    expect(Object.keys(unzipSync(archive))).toContain("inn.html");
  });
});
