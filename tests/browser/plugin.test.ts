import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { folderStorage } from "../../src/cli/folder-storage";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";
import { cli, demoVault, tempFolder } from "../support/disk";
import { snapshot } from "../support/memory";
import { pluginPage } from "../support/plugin-page";

describe.skipIf(!chromiumPath)("the built plugin, with no Node globals", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  const exportsOnly = () =>
    Object.fromEntries(Object.entries(demoVault()).filter(([path]) => path.startsWith("_raw/")));

  it.each([
    ["the demo vault", demoVault],
    ["bare exports", exportsOnly],
  ])("builds from its ribbon what the command line builds: %s", async (_, files) => {
    const page = await pluginPage(browser, files());
    expect(await page.evaluate(() => [typeof Buffer, typeof process])).toEqual(["undefined", "undefined"]);
    expect((await page.evaluate(() => window.ribbon["Build site"]())).errors).toEqual([]);

    const folder = tempFolder(files());
    expect((await cli(["build", "--vault", folder])).status).toBe(0);
    const built = await page.evaluate(() => window.vaultFiles());
    expect(await snapshot(folderStorage(folder))).toEqual(
      Object.fromEntries(Object.entries(built).filter(([path]) => !path.includes("/."))),
    );
  });

  it("undoes a build from the palette", async () => {
    const page = await pluginPage(browser, exportsOnly());
    for (const id of ["build", "undo"])
      await page.evaluate((command) => window.plugin.commands__.get(command).callback(), id);
    const paths = Object.keys(await page.evaluate(() => window.vaultFiles()));
    expect(paths.filter((path) => !path.startsWith("_site/"))).toEqual(Object.keys(exportsOnly()));
  });

  it("saves a folder from its settings into the vault", async () => {
    const page = await pluginPage(browser, {});
    await page.evaluate(() => {
      const [tab] = window.plugin.settingTabs__;
      tab.setControlValue("site_folder", "public");
      tab.hide();
    });
    await expect
      .poll(async () => (await page.evaluate(() => window.vaultFiles()))["_meta/vault-config.md"], { timeout: 30_000 })
      .toContain("site_folder: public");
  });

  it("asks for options in a form, and shows a summary as text", async () => {
    const page = await componentPage(
      browser,
      `import { render } from "preact";
       import { Form } from "./src/ui/form";
       import { Summary } from "./src/ui/summary";
       const main = document.querySelector("main");
       const options = [{ name: "name", kind: "text", ask: "Name", help: "" }, { name: "file", kind: "files", ask: "Files", help: "" }];
       const show = ({ name, file }) => render(<Summary buttons={[]} result={{ summary: [name, file[0].path + file[0].bytes.length], warnings: [], errors: [], changes: [] }} />, main);
       render(<Form options={options} onSubmit={show} />, main);`,
    );
    await page
      .getByLabel("Files")
      .setInputFiles({ name: "a.json", mimeType: "application/json", buffer: Buffer.from("{}") });
    await page.getByLabel("Name").fill("<b>Maud</b>");
    await page.keyboard.press("Enter");
    await expect
      .poll(() => page.locator("li").allTextContents(), { timeout: 30_000 })
      .toEqual(["<b>Maud</b>", "a.json2"]);
  });
});
