// The built plugin in Chromium, on mocks of Obsidian's API, with 10,000 notes.
import { statSync } from "node:fs";
import { bundleForBrowser, chromiumPath, launchBrowser } from "../support/browser";
import { pluginPage } from "../support/plugin-page";
import { generateVault } from "./generate.mjs";
import { median } from "./measure.mjs";

// The mocks give no file times, which the real app does. Reads are counted on the way.
function beforeLoad() {
  for (const file of window.app.vault.getFiles()) file.stat = { ctime: 1, mtime: 1, size: 1 };
  const { adapter } = window.app.vault;
  const read = adapter.read.bind(adapter);
  window.notesRead = [];
  adapter.readBinary = async (path) => {
    if (path.endsWith(".md") && !path.startsWith("_")) window.notesRead.push(path);
    return new TextEncoder().encode(await read(path)).buffer;
  };
  window.loadStarted = performance.now();
}

const IN_PAGE = `
  import { CORE_SCHEMA, load } from "js-yaml";
  window.floor = async () => {
    const start = performance.now();
    for (const { path } of app.vault.getMarkdownFiles()) {
      const text = new TextDecoder().decode(await app.vault.adapter.readBinary(path));
      load(text.slice(4, text.indexOf("\\n---\\n")), { schema: CORE_SCHEMA });
      text.match(/\\[\\[.+?\\]\\]/g);
    }
    return performance.now() - start;
  };
  // The longest gap between two turns of the event loop is how long the app would have frozen.
  window.timed = async (id, input) => {
    const { port1, port2 } = new MessageChannel();
    const start = performance.now();
    let [last, freeze] = [start, 0];
    const tick = () => {
      freeze = Math.max(freeze, performance.now() - last);
      last = performance.now();
    };
    port1.onmessage = () => (tick(), port2.postMessage(0));
    port2.postMessage(0);
    notesRead = [];
    const { errors } = await (await plugin.runtime()).run(id, input);
    tick();
    port1.close();
    if (errors.length > 0) throw new Error(errors[0]);
    return { ms: Math.round(last - start), "longest freeze (ms)": Math.round(freeze), "notes read": notesRead.length };
  };
  window.editOneNote = async () => {
    const [file] = app.vault.getMarkdownFiles();
    await app.vault.append(file, "\\nMore.\\n");
    file.stat = { ...file.stat, mtime: file.stat.mtime + 1 };
  };`;

if (chromiumPath) {
  const browser = await launchBrowser();
  try {
    const page = await pluginPage(browser, generateVault(10_000), beforeLoad);
    const rows = {
      "load the plugin": await page.evaluate(() => ({
        ms: Math.round(window.loadEnded - window.loadStarted),
        "notes read": window.notesRead.length,
      })),
    };
    await page.addScriptTag({ content: await bundleForBrowser(IN_PAGE) });
    const timed = (id, input) => page.evaluate((args) => window.timed(...args), [id, input]);

    rows["read floor"] = { ms: Math.round(await page.evaluate(() => window.floor())) };
    rows["audit, the plugin's first use"] = await timed("audit", { "no-report": true });
    const again = [];
    for (let i = 0; i < 5; i++) {
      await page.evaluate(() => window.editOneNote());
      again.push(await timed("audit", { "no-report": true }));
    }
    rows["audit, one note changed"] = again.find(({ ms }) => ms === median(again.map((run) => run.ms)));
    rows.weave = await timed("weave", { "dry-run": true });
    rows.ask = await timed("ask", { question: "Who mended the toll cart?" });
    rows.build = await timed("build", { reveal: "all" });
    console.table(rows);
    const afterEdit = rows["audit, one note changed"].ms / rows["read floor"].ms;
    const freeze = Math.max(...Object.values(rows).map((row) => row["longest freeze (ms)"] ?? 0));
    console.log(`An audit after one edit took ${afterEdit.toFixed(2)} times the read floor. The target is 1.`);
    console.log(`The longest freeze was ${freeze} ms. The target is about 100 ms.`);
    console.log(`main.js is ${statSync("main.js").size} bytes. The limit is 4.5 MB.`);
  } finally {
    await browser.close();
  }
} else {
  console.log("Skipped the plugin's benchmark: install Chromium or Chrome, or set CHROMIUM_PATH.");
}
