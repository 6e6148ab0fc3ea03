import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { editorPage } from "../support/editor-page";

const MAUD = `---
type: npc
age: 41
---
Maud runs the ferry. %% She also smuggles. %%

Maud is 52 years old.

She keeps a stoat.

> [!secret|to Wren]
> She knew your mother.

> [!secret|from session 3]
> She drowned the last ferryman.

She is secretly a selkie.

## GM Notes

Her ledger is under the third plank.
`;
const FILES = {
  "_meta/vault-config.md": "```yaml\nformat_version: 1\n```\n",
  "Wren.md": "---\ntype: pc\n---\n",
  "Osk.md": "---\ntype: pc\n---\n",
  "Session 1.md": "---\ntype: session\nstatus: played\n---\n## Recap\n\n[[Wren]] and [[Osk]] met [[Maud]].\n",
  "People/Maud.md": MAUD,
};

describe.skipIf(!chromiumPath)("the built plugin around a real CodeMirror", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  const soon = (read) => expect.poll(read, { timeout: 30_000 });
  async function openMaud() {
    const page = await editorPage(browser, FILES);
    await page.evaluate(() => window.openNote("People/Maud.md"));
    await page.getByRole("button", { name: "Players see: name only" }).waitFor();
    return page;
  }
  const labels = (page) => page.locator(".campaign-vault-readers").allTextContents();
  const saved = (page) => page.evaluate(() => window.app.vault.adapter.read("People/Maud.md"));
  async function undo(page) {
    const { errors } = await page.evaluate(async () => (await window.plugin.runtime()).run("undo", {}));
    expect(errors).toEqual([]);
  }
  const choose = (page, name) => page.getByRole("menuitemradio", { name }).click();

  it("tints secrets as they are typed, and makes a selection secret by keyboard", async () => {
    const page = await openMaud();
    const first = [
      "GM only",
      "Wren",
      "All players, from session 3",
      "Hidden, because it looks like a secret",
      "GM only",
    ];
    await soon(() => labels(page)).toEqual(first);

    await page.getByText("She keeps a stoat.").click();
    await page.keyboard.press("End");
    await page.keyboard.type(" ||It talks.||");
    await soon(() => page.locator(".campaign-vault-secret-words").allTextContents()).toContain("||It talks.||");

    const command = (checking) =>
      page.evaluate((asks) => {
        const file = window.app.workspace.getActiveFile();
        return window.plugin.commands__.get("make-secret").editorCheckCallback(asks, window.editor, { file });
      }, checking);
    expect(await command(true)).toBe(false);
    await page.keyboard.press("Shift+Home");
    await soon(() => command(true)).toBe(true);
    await command(false);
    await page.getByRole("checkbox", { name: "Osk" }).press("Space");
    await page.keyboard.press("Enter");
    await soon(() => labels(page)).toContain("Osk");
    expect(await page.evaluate(() => window.editor.getValue())).toContain(
      "\n\n> [!secret|to Osk]\n> She keeps a stoat. ||It talks.||\n\n",
    );
  });

  it("sets what players see from the status bar and the file menu, and Undo takes it back", async () => {
    const page = await openMaud();
    const status = (shown) => page.getByRole("button", { name: `Players see: ${shown}` });
    await status("name only").click();
    expect(await page.getByRole("menuitemradio", { checked: true }).textContent()).toBe("Show players name only");
    await choose(page, "Hide from players");
    await status("nothing").press("Enter");
    await choose(page, "all but secrets");
    await status("all but secrets").click();
    await choose(page, "name only");
    await status("name only").waitFor();
    expect(await saved(page)).toBe(MAUD.replace("41\n", "41\npublish_as: card\n"));

    await page.evaluate(() => window.showMenu("file-menu", window.app.vault.getFolderByPath("People")));
    await choose(page, "Hide folder from players");
    await status("nothing").click();
    expect(await page.getByRole("menuitemradio", { disabled: true }).allTextContents()).toEqual([
      "Its folder is private.",
      "Show players name only",
      "Show players all but secrets",
    ]);
    await undo(page);
    await status("name only").waitFor();

    await page.evaluate(() => window.app.vault.adapter.write("_meta/vault-config.md", "```yaml\nreveal: most\n```\n"));
    await page.evaluate(() => window.save());
    await status("unknown").click();
    expect(await page.evaluate(() => window.notices.at(-1))).toContain("reveal must be met, marked or all");
  });

  it("marks a finding on its line, and fixes or dismisses it", async () => {
    const page = await openMaud();
    const mark = page.locator(".cm-line", { hasText: "52 years old" }).getByRole("button");
    await mark.waitFor();
    await page.setViewportSize({ width: 200, height: 900 });
    expect(await page.evaluate(() => window.view.scrollDOM.scrollWidth - window.view.scrollDOM.clientWidth)).toBe(0);
    await mark.click();
    await page.getByRole("textbox", { name: "Why not?" }).fill("She lies.");
    await page.keyboard.press("Enter");
    await soon(() => page.evaluate(() => window.notices.join())).toContain("Dismissed");
    expect(await saved(page)).toContain("She lies.");
    await page.getByRole("button", { name: "1 finding" }).waitFor({ state: "hidden" });
    await soon(() => mark.count()).toBe(0);
    await undo(page);

    await mark.waitFor();
    await page.getByText("Maud is 52").click({ position: { x: 10, y: 5 } });
    await page.evaluate(() =>
      window.showMenu("editor-menu", window.editor, { file: window.app.workspace.getActiveFile() }),
    );
    await choose(page, "Fix or dismiss finding");
    await page.getByRole("dialog").locator(".mod-cta").click();
    await page.getByRole("button", { name: /^Apply/ }).click();
    await soon(async () => /age: 52|is 41 years/.test(await saved(page))).toBe(true);
    await soon(() => page.locator(".campaign-vault-finding-mark[data-severity=critical]").count()).toBe(0);
  });

  it("marks what follows from a model's claims, as the panel's audit does", async () => {
    const quote = "Forty winters and twelve have bent her back.";
    const claims = [{ subject: "Maud", attribute: "age", value: "52", other: "", voice: "narration", quote }];
    const page = await editorPage(browser, { ...FILES, "People/Maud.md": `---\ntype: npc\nage: 41\n---\n${quote}\n` });
    const panel = await page.evaluate(
      async (readings) => {
        const runtime = await window.plugin.runtime();
        await runtime.host.storage.write(".campaign-vault/claims.json", JSON.stringify(readings));
        await window.openNote("People/Maud.md");
        return (await runtime.run("audit", { "no-report": true })).data.findings.filter(({ by }) => by === "model");
      },
      { "People/Maud.md": { mark: "", claims } },
    );
    expect(panel).toHaveLength(1);
    await soon(() => page.locator(".cm-line", { hasText: quote }).getByRole("button").allTextContents()).toEqual([
      panel[0].title,
    ]);
  });

  it("tints the blocks of reading view, and the callouts of live preview", async () => {
    const page = await openMaud();
    const labelled = await page.evaluate((text) => {
      const [process] = window.plugin.markdownPostProcessors__;
      const draw = (element, section) => {
        process(element, { sourcePath: "People/Maud.md", getSectionInfo: () => section, addChild: () => undefined });
        return element;
      };
      const block = (lineStart, lineEnd) => draw(createDiv(), { text, lineStart, lineEnd });
      const widget = createDiv();
      widget.createDiv({ cls: "callout", attr: { "data-callout": "secret", "data-callout-metadata": "to Osk" } });
      return [block(4, 4), block(10, 11), block(18, 18), block(20, 20), draw(widget, null).firstChild].map(
        ({ dataset }) => [dataset.secret, dataset.readers].join(),
      );
    }, MAUD);
    expect(labelled).toEqual([",", "revealed,Wren", "gm,GM only", "gm,", "revealed,Osk"]);
  });

  it("tints the secret words of a paragraph in reading view, also when it is drawn again", async () => {
    const page = await openMaud();
    const drawn = await page.evaluate(() => {
      const [process] = window.plugin.markdownPostProcessors__;
      const section = { text: "She rows ||and *often* smuggles|| and ||sings|| by night.", lineStart: 0, lineEnd: 0 };
      const context = { sourcePath: "People/Maud.md", getSectionInfo: () => section, addChild: () => undefined };
      const block = createDiv();
      block.innerHTML = section.text.replace("*often*", "<em>often</em>");
      process(block, context);
      process(block, context);
      return [
        block.textContent,
        ...block.findAll("span").map(({ textContent, dataset }) => [textContent, dataset.readers].join()),
      ];
    });
    expect(drawn).toEqual([
      "She rows ||and often smuggles|| and ||sings|| by night.",
      "||and ,",
      "often,",
      " smuggles||,GM only",
      "||sings||,GM only",
    ]);
  });
});
