import { readFileSync } from "node:fs";
import { bundleForBrowser, OBSIDIAN_THEME } from "./browser";

// Loads main.js as Obsidian does, on mocks of its API, in a page that has no Node globals.
const HARNESS = `
  import * as state from "@codemirror/state";
  import * as view from "@codemirror/view";
  import * as mocks from "obsidian-test-mocks/obsidian";
  import { setup } from "obsidian-test-mocks/setup";
  import { mockApp } from "./tests/support/mock-app";
  setup();
  // The mocks' own field belongs to another copy of CodeMirror.
  const editorInfoField = state.StateField.define({ create: () => ({ file: null }), update: (info) => info });
  const obsidian = (window.obsidian = { ...mocks, editorInfoField });
  const modules = (window.modules = { obsidian, "@codemirror/state": state, "@codemirror/view": view });
  // The mock resolves each link against every file, which a large vault never outlasts. The plugin does not use it.
  obsidian.MetadataCache.prototype.parseFileMetadata = () => undefined;
  window.loadPlugin = async (code, manifest, files) => {
    const app = (window.app = mockApp(JSON.parse(files)));
    app.workspace.onLayoutReady = (ready) => ready();
    const module = { exports: {} };
    const require = (name) => {
      if (name in modules) return modules[name];
      throw new Error("A phone has no module " + name);
    };
    window.beforeLoad?.();
    new Function("module", "exports", "require", code)(module, module.exports, require);
    const plugin = (window.plugin = new module.exports.default(app, manifest));
    window.ribbon = {};
    plugin.addRibbonIcon = (icon, title, click) => ((window.ribbon[title] = click), createDiv());
    plugin.loaded__ = true;
    await plugin.onload();
    window.loadEnded = performance.now();
  };
  window.vaultFiles = async () => {
    const { adapter } = app.vault;
    const paths = adapter.listAll__().files.filter((path) => !path.startsWith(".")).sort();
    const read = (path) => adapter.read(path).catch(async () => {
      const bytes = new Uint8Array(await adapter.readBinary(path));
      try {
        return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
      } catch {
        return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
      }
    });
    return Object.fromEntries(await Promise.all(paths.map(async (path) => [path, await read(path)])));
  };`;

/** A page with `app`, `plugin`, `ribbon` and `vaultFiles()`. The files must be text. `beforeLoad` runs in the page. */
export async function pluginPage(browser, files, beforeLoad = () => undefined) {
  const page = await browser.newPage();
  await page.addScriptTag({ content: `${await bundleForBrowser(HARNESS)};window.beforeLoad = ${beforeLoad}` });
  const texts = Object.fromEntries(Object.entries(files).map(([path, content]) => [path, content.toString()]));
  const manifest = JSON.parse(readFileSync("manifest.json", "utf8"));
  await page.evaluate(
    (args) => window.loadPlugin(...args),
    [readFileSync("main.js", "utf8"), manifest, JSON.stringify(texts)],
  );
  return page;
}

/** The mocks' dialogs close at once. This draws them in the page, where they stay until the plugin closes them. */
export async function showDialogs(page) {
  await page.addStyleTag({ content: OBSIDIAN_THEME });
  await page.addStyleTag({ path: "styles.css" });
  await page.evaluate(() => {
    const { prototype } = window.obsidian.Modal;
    prototype.open = function () {
      this.modalEl.setAttribute("role", "dialog");
      this.modalEl.setAttribute("aria-label", this.titleEl.textContent);
      this.modalEl.append(this.titleEl, this.contentEl);
      document.body.append(this.modalEl);
      this.modalEl.onkeydown = ({ key }) => void (key === "Escape" && this.close());
    };
    prototype.close = function () {
      this.modalEl.remove();
      this.onClose();
    };
  });
}
