import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { bundling } from "../../scripts/bundling.mjs";

const onPath = (name) => (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name));

/** Browser tests use `describe.skipIf(!chromiumPath)`. */
export const chromiumPath = [
  process.env.CHROMIUM_PATH,
  ...["chromium", "chromium-browser", "google-chrome"].flatMap(onPath),
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  join(process.env.PROGRAMFILES ?? "", "Google/Chrome/Application/chrome.exe"),
].find((path) => path && existsSync(path));

export const launchBrowser = () =>
  chromium.launch({ executablePath: chromiumPath, args: ["--disable-gpu", "--disable-quic"] });

/** Bundles TSX, with imports from the project's root, into a script for a page. */
export async function bundleForBrowser(contents) {
  const stdin = { contents, resolveDir: process.cwd(), loader: "tsx" };
  const { outputFiles } = await build({ ...bundling, stdin, format: "iife", write: false, logLevel: "error" });
  return outputFiles[0].text;
}

// Stand-ins for the app's own variables and controls, near its default dark theme.
export const OBSIDIAN_THEME = `
  :root { color-scheme: dark; --background-primary: #1e1e1e; --background-secondary: #262626;
    --background-modifier-border: #3a3a3a; --background-modifier-hover: #ffffff13; --text-normal: #dadada;
    --text-muted: #b3b3b3; --text-faint: #999; --text-accent: #a68af9; --text-error: #ff7a7f; --text-warning: #e9973f;
    --text-success: #44cf6e; --text-on-accent: #fff; --interactive-accent: #7150dc; --color-red: #fb464c;
    --color-green: #44cf6e; --font-ui-smaller: 12px; --font-ui-small: 13px; --font-ui-medium: 15px;
    --font-semibold: 600; --font-monospace: monospace; --radius-s: 4px; --radius-m: 8px; --size-4-1: 4px;
    --size-4-2: 8px; --size-4-3: 12px; --size-4-4: 16px; --size-4-5: 20px; --size-4-6: 24px; }
  body { margin: 16px; background: var(--background-primary); color: var(--text-normal); font: 15px/1.4 sans-serif; }
  button { padding: 6px 12px; border: 0; border-radius: 5px; background: #363636; color: inherit; }
  button.mod-cta { background: var(--interactive-accent); color: var(--text-on-accent); }`;

/** A page with the plugin's styles that has run the given TSX. It renders into `document.querySelector("main")`. */
export async function componentPage(browser, tsx) {
  const page = await browser.newPage();
  await page.setContent('<!doctype html><html lang="en"><title>Test</title><main></main>');
  await page.addStyleTag({ content: OBSIDIAN_THEME });
  await page.addStyleTag({ path: "styles.css" });
  await page.addScriptTag({ content: await bundleForBrowser(tsx) });
  return page;
}
