import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { bundling } from "../../scripts/bundling.mjs";
import { folderStorage } from "../../src/cli/folder-storage";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";
import { builtDemoVault, cli, demoVault, tempFolder } from "../support/disk";
import { snapshot } from "../support/memory";
import { smallCampaign } from "../support/model-chronicler";
import { pluginPage } from "../support/plugin-page";

/** The packages that `main.ts` reaches without passing a dynamic import. */
async function packagesLoadedAtStart() {
  const options = {
    ...bundling,
    entryPoints: ["src/main.ts"],
    external: ["obsidian", "@codemirror/*"],
    metafile: true,
    write: false,
  };
  const { inputs } = (await build(options)).metafile;
  const reached = new Set(["src/main.ts"]);
  for (const file of reached) {
    for (const { path, kind } of inputs[file]?.imports ?? []) if (kind !== "dynamic-import") reached.add(path);
  }
  return [...reached].filter((path) => path.includes("node_modules"));
}

describe.skipIf(!chromiumPath)("the built plugin, with no Node globals", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  const exportsOnly = () =>
    Object.fromEntries(Object.entries(demoVault()).filter(([path]) => path.startsWith("_raw/")));

  it.each([
    ["the demo vault", builtDemoVault],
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

  it("undoes a build", async () => {
    const page = await pluginPage(browser, exportsOnly());
    for (const id of ["build", "undo"])
      await page.evaluate((command) => window.plugin.runtime().then(({ launch }) => launch(command)), id);
    const paths = Object.keys(await page.evaluate(() => window.vaultFiles()));
    expect(paths.filter((path) => !path.startsWith("_site/"))).toEqual(Object.keys(exportsOnly()));
  });

  it("reads no file and evaluates no library when it loads", async () => {
    const page = await pluginPage(browser, demoVault(), () => {
      window.reads = 0;
      for (const read of ["read", "readBinary"]) window.app.vault.adapter[read] = () => window.reads++;
    });
    expect(await page.evaluate(() => window.reads)).toBe(0);
    expect(await packagesLoadedAtStart()).toEqual([]);
  });

  it("shows an audit in its side panel, though the panel was closed when it ran", async () => {
    const page = await pluginPage(browser, demoVault());
    await page.addStyleTag({ path: "styles.css" });
    await page.evaluate(async () => {
      window.app.workspace.ensureSideLeaf = async (type) => {
        const view = window.plugin.views__.get(type)(window.app.workspace.getLeaf(true));
        document.body.append(view.contentEl);
        await view.onOpen();
      };
      window.plugin.commands__.get("audit").checkCallback(false);
    });
    await page.getByRole("tab", { name: "Findings", selected: true }).waitFor();
    await page.getByRole("tabpanel", { name: "Findings" }).getByText("Ishbel Skarn").first().waitFor();
    await page.getByRole("tab", { name: "Findings" }).press("ArrowLeft");
    await page.getByRole("tab", { name: "Players", selected: true }).press("ArrowLeft");
    await page.getByRole("heading", { name: "The Stolen Winter" }).waitFor();
    expect(await page.getByRole("tabpanel").count()).toBe(1);
  });

  it("answers Obsidian's own command line", async () => {
    const page = await pluginPage(browser, demoVault());
    const call = (command, params) =>
      page.evaluate(([id, given]) => window.plugin.cliHandlers__.get(id)(given), [command, params]);
    const { findings } = JSON.parse(
      await call("campaign-vault:audit", { mode: "clues", "no-report": "true", json: "true" }),
    );
    expect(findings.map(({ rule }) => rule)).toEqual(["three-clues"]);
    await expect(call("campaign-vault:site", { reveal: "most" })).rejects.toThrow('"most" is not one of');
  });

  it("saves each campaign setting while the settings stay open, and puts back one that is refused", async () => {
    const page = await pluginPage(browser, {});
    const change = (key, value, then) =>
      page.evaluate(
        async ([key, value, then]) => {
          const [tab] = window.plugin.settingTabs__;
          tab.getControlValue(key);
          tab.setControlValue(key, value);
          if (then === "leave the field") tab.containerEl.dispatchEvent(new FocusEvent("focusout"));
          if (then === "close") tab.hide();
          for (let last; last !== tab.queue;) await (last = tab.queue);
          const { adapter } = window.app.vault;
          const [config, ignored] = await Promise.all(
            ["_meta/vault-config.md", ".gitignore"].map((path) => adapter.read(path).catch(() => "")),
          );
          return { config, ignored, shown: tab.getControlValue(key) };
        },
        [key, value, then],
      );
    expect((await change("reveal", "marked")).config).toContain("reveal: marked");
    expect(await change("prose_in_notes", false)).toMatchObject({
      config: expect.stringContaining("prose_in_notes: false"),
      shown: false,
    });
    expect((await change("raw_folder", "Expo")).config).toContain("raw_folder: _raw");
    expect(await change("raw_folder", "Exports", "leave the field")).toEqual({
      config: expect.stringContaining("raw_folder: Exports"),
      ignored: expect.stringContaining("Exports/"),
      shown: "Exports",
    });
    expect((await change("raw_folder", "../out", "leave the field")).shown).toBe("Exports");
    expect((await change("site_folder", "public", "close")).config).toContain("site_folder: public");
  });

  it("shows Claude's settings only once Claude is the writer", async () => {
    const page = await pluginPage(browser, {});
    const rowsFor = (writer) =>
      page.evaluate((writer) => {
        const [tab] = window.plugin.settingTabs__;
        tab.setControlValue("writer", writer);
        const { items } = tab.settingItems.find(({ heading }) => heading === "Prose");
        return items.flatMap(({ name, visible = true }) => (visible ? name : []));
      }, writer);
    expect(await rowsFor("claude")).toContain("API key");
    expect(await rowsFor("plain")).toEqual(["Write titles and summaries into my notes", "Writer"]);
  });

  it("closes its dialogs when it is turned off", async () => {
    const page = await pluginPage(browser, smallCampaign(), () => {
      window.obsidian.Modal.prototype.open = () => setTimeout(() => window.plugin.onunload());
    });
    const { changes, data } = await page.evaluate(async () => (await window.plugin.runtime()).run("weave", {}));
    expect([changes, data.proposals.length > 0]).toEqual([[], true]);
    expect(await page.evaluate(() => window.app.vault.adapter.exists(".campaign-vault/lock.json"))).toBe(false);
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
