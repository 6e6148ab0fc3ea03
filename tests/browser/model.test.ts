import { readFileSync } from "node:fs";
import { describe, expect, it, onTestFinished } from "vitest";
import manifest from "../../manifest.json";
import { chromiumPath, launchBrowser } from "../support/browser";
import { chatReply, chronicler, smallCampaign } from "../support/model-chronicler";
import { modelServer, TEST_KEY, TEST_MODELS } from "../support/model-server";
import { pluginPage, showDialogs } from "../support/plugin-page";

// The mocks' own requestUrl does nothing, so the plugin is given one that the test relays to the loopback server.
const WITH_REQUEST_URL = `
  const mocks = require("obsidian");
  const requestUrl = async (request) => {
    const { text, ...reply } = await window.relay(request);
    return { ...reply, arrayBuffer: new TextEncoder().encode(text).buffer };
  };
  require = () => ({ ...mocks, requestUrl });`;

describe.skipIf(!chromiumPath)("the built plugin, with no Node globals", () => {
  it("lists the models from its settings, and writes through the SDK", async () => {
    const [server, browser] = [await modelServer(chronicler), await launchBrowser()];
    onTestFinished(() => browser.close());
    const page = await pluginPage(browser, {});
    await page.exposeFunction("relay", async ({ url, method, headers, body }) => {
      const reply = await fetch(server.url + url.slice(server.url.length), { method, headers, body });
      return { status: reply.status, headers: Object.fromEntries(reply.headers), text: await reply.text() };
    });
    const code = WITH_REQUEST_URL + readFileSync("main.js", "utf8");
    await page.evaluate((args) => window.loadPlugin(...args), [code, manifest, JSON.stringify(smallCampaign())]);

    await page.evaluate(
      ([baseUrl, key]) => {
        plugin.addSettingTab = (tab) => (window.tab = tab);
        plugin.onload();
        app.secretStorage.setSecret("dummy", key);
        const settings = { writer: "claude", keyName: "dummy", baseUrl, confirmAbove: 5 };
        for (const [name, value] of Object.entries(settings)) tab.setControlValue(name, value);
        window.setting = (name) =>
          tab
            .getSettingDefinitions()
            .flatMap(({ items = [] }) => items)
            .find((item) => item.name === name);
        setting("Test connection").action();
      },
      [server.url, TEST_KEY],
    );
    const listed = await page.waitForFunction(() => setting("Fast model").control.options);
    expect(Object.keys(await listed.jsonValue()).sort()).toEqual([...TEST_MODELS].sort());

    const { errors, summary } = await page.evaluate(async () => (await plugin.runtime()).run("write", {}));
    expect([errors, server.rejected]).toEqual([[], []]);
    expect(summary).toContainEqual(expect.stringMatching(/^Used \d+ calls/));
    const files = await page.evaluate(() => window.vaultFiles());
    expect(files["Session 1.md"]).toContain("prose_by: claude-sonnet-5-5");
    expect(JSON.stringify(files)).not.toContain(TEST_KEY);
  });

  it("writes through any chat, with one text to copy and one box to paste into", async () => {
    const browser = await launchBrowser();
    onTestFinished(() => browser.close());
    const page = await pluginPage(browser, smallCampaign());
    await showDialogs(page);
    await page.evaluate(() => {
      plugin.addSettingTab = (tab) => (window.tab = tab);
      plugin.onload();
      tab.setControlValue("writer", "chat");
      window.written = plugin.runtime().then((runtime) => runtime.run("write", {}));
    });
    const box = page.getByLabel("Paste the chat's whole reply");
    await box.fill("Half a reply");
    await page.keyboard.press("Escape");
    await page.evaluate(async () => {
      await window.written;
      window.written = plugin.runtime().then((runtime) => runtime.run("write", {}));
    });
    expect(await box.inputValue()).toBe("Half a reply");
    const round = await page.getByLabel("Copy this into any AI chat").inputValue();
    await page.getByRole("button", { name: "Copy" }).click();
    await page
      .getByRole("status")
      .getByText(/Copied|Copy it yourself/)
      .waitFor();
    await page.getByLabel("whole reply here").fill(chatReply(round));
    await page.getByRole("button", { name: "Use the reply" }).click();

    const { errors, summary } = await page.evaluate(() => window.written);
    expect([errors, summary]).toEqual([[], expect.arrayContaining([expect.stringMatching(/^Took \d+ answers/)])]);
    expect((await page.evaluate(() => window.vaultFiles()))["Session 1.md"]).toContain("prose_by: import");
  });
});
