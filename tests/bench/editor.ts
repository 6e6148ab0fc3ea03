// Typing in a real CodeMirror with the built plugin, on mocks of Obsidian's API. The argument is the number of notes.
import { chromiumPath, launchBrowser } from "../support/browser";
import { editorPage } from "../support/editor-page";
import { generateVault } from "./generate.mjs";
import { median } from "./measure.mjs";

const NOTES = Number(process.argv[2] ?? 10_000);
const PASSAGE = "The road runs on to the ford. ||It is watched.||\n\n> [!secret|from session 2]\n> A toll is due.\n\n";
const OPEN_NOTE = `---\ntype: npc\nage: 41\n---\nTypist is 52 years old.\n\n${PASSAGE.repeat(100)}`;

// The mocks give no file times, which the real app does.
function beforeLoad() {
  for (const file of window.app.vault.getFiles()) file.stat = { ctime: 1, mtime: 1, size: 1 };
}

/** Each keystroke is timed from when it was due until the page is laid out, so waiting for other work counts. */
async function type({ keys, gapMs, laterByMs = 0, saves }) {
  const times = [];
  for (let key = 0; key < keys; key++) {
    if (saves) await window.save();
    const wait = gapMs + key * laterByMs;
    const due = performance.now() + wait;
    await new Promise((done) => setTimeout(done, wait));
    window.view.dispatch({ changes: { from: window.view.state.doc.line(7).from, insert: "a" } });
    window.view.contentDOM.getBoundingClientRect();
    times.push(performance.now() - due);
  }
  return times;
}

if (chromiumPath) {
  const browser = await launchBrowser();
  try {
    const page = await editorPage(browser, { ...generateVault(NOTES), "Typist.md": OPEN_NOTE }, beforeLoad);
    await page.evaluate(() => window.openNote("Typist.md"));
    await page.locator(".campaign-vault-finding-mark").first().waitFor({ timeout: 600_000 });
    await page.evaluate(() => window.view.focus());

    const rows = {};
    for (const [name, typing] of Object.entries({
      "steady typing": { keys: 200, gapMs: 80 },
      "slow typing, with the note marked afresh between keys": { keys: 20, gapMs: 900 },
      // Each key falls a little later, so that they meet every part of the reading and of the audit.
      "the first key after a pause, while the vault is read again": {
        keys: 30,
        gapMs: 1520,
        laterByMs: 40,
        saves: true,
      },
    })) {
      const times = await page.evaluate(type, typing);
      rows[name] = { "median (ms)": +median(times).toFixed(1), "slowest (ms)": +Math.max(...times).toFixed(1) };
    }
    console.table(rows);
    console.log(`A note of ${OPEN_NOTE.length} characters, among ${NOTES}. The target for a keystroke is 16 ms.`);
  } finally {
    await browser.close();
  }
} else {
  console.log("Skipped the editor's benchmark: install Chromium or Chrome, or set CHROMIUM_PATH.");
}
