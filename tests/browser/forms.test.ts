import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { pluginPage, showDialogs } from "../support/plugin-page";

const FILES = {
  "Party/Wren.md": "---\ntype: pc\n---\nA ranger.\n",
  "Party/Osk.md": "---\ntype: pc\n---\nA cleric.\n",
  "Bestiary/Bog Hag.md": "---\ntype: creature\n---\nShe waits.\n",
  "NPCs/Old Tom.md": "---\ntype: npc\n---\nA ferryman who fears the Bog Hag.\n",
  "Sessions/Session 1.md": "---\ntype: session\nsession_number: 1\nstatus: played\n---\nWe met Old Tom.\n",
};

describe.skipIf(!chromiumPath)("the plugin's forms", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function open(files = FILES) {
    const page = await pluginPage(browser, files);
    await showDialogs(page);
    const launch = (id) =>
      page.evaluate((id) => void (window.done = window.plugin.runtime().then(({ launch }) => launch(id))), id);
    const press = (name) => page.getByRole("button", { name, exact: true }).click();
    const dialogsLeft = async () => (await page.evaluate("done.then(() => 0)"), page.getByRole("dialog").count());
    return { page, launch, press, dialogsLeft };
  }
  const offered = (field) => field.evaluate(({ list }) => [...list.options].map(({ value }) => value));

  it("offers the vault's characters, creatures and sessions, and takes any other text", async () => {
    const { page, launch, press, dialogsLeft } = await open();
    await launch("record-kill");
    await expect.poll(() => offered(page.getByLabel(/^Who/)), { timeout: 20_000 }).toEqual(["Osk", "Wren"]);
    expect(await offered(page.getByLabel(/^Slew what/))).toEqual(["Bog Hag", "Old Tom"]);
    expect(await offered(page.getByLabel(/^Session/))).toEqual(["1"]);
    await page.getByLabel(/^Who/).fill("Wren");
    await page.getByLabel(/^Slew what/).fill("Mud Golem");
    await press("Continue");
    expect(await dialogsLeft()).toBe(0);
    expect(Object.keys(await page.evaluate("vaultFiles()")).join()).toContain("Wren slays Mud Golem");
  });

  it("keeps a refused form open with its text, and says why", async () => {
    const { page, launch, press } = await open();
    await page.setViewportSize({ width: 320, height: 480 });
    await page.addStyleTag({ content: "[role=dialog] { max-height: 85vh; overflow: auto; padding: 16px }" });
    await launch("new-session");
    await page.getByLabel(/^What happened/).fill("We crossed the river.\nIt rained.");
    await page.getByLabel(/^Played on/).fill("some Tuesday");
    const dialog = await page.getByRole("dialog").elementHandle();
    await page.keyboard.press("Enter");
    await page.getByRole("alert").getByText("is not a date").waitFor();
    const isInSight = (element) => {
      const { x, y, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + 10, y + height - 5));
    };
    await expect.poll(() => page.getByRole("alert").evaluate(isInSight)).toBe(true);
    expect(await page.getByRole("button", { name: "Continue" }).evaluate(isInSight)).toBe(true);
    expect(await dialog.evaluate((same) => same.contains(document.activeElement))).toBe(true);
    expect(await page.getByLabel(/^What happened/).inputValue()).toBe("We crossed the river.\nIt rained.");
    await page.getByLabel("Pick from a calendar", { exact: true }).fill("2020-04-19");
    await press("Continue");
    await page.getByText("Made the note of session 2").waitFor();
    expect(Object.values(await page.evaluate("vaultFiles()")).join()).toMatch(/2020-04-19[^]*It rained/);
  });

  it("keeps the form open when the command fails after it has written", async () => {
    const { page, launch, press } = await open();
    await page.evaluate(() => {
      for (const method of ["create", "createBinary"]) {
        const create = app.vault[method];
        const full = Object.assign(new Error("full"), { code: "ENOSPC" });
        app.vault[method] = (path, ...rest) => (path.includes("slays") ? Promise.reject(full) : create(path, ...rest));
      }
    });
    await launch("record-kill");
    await page.getByLabel(/^Who/).fill("Wren");
    await page.getByLabel(/^Slew what/).fill("Mud Golem");
    await press("Continue");
    await page.getByRole("alert").getByText("Undo takes it back").waitFor();
    expect(await page.getByLabel(/^Slew what/).inputValue()).toBe("Mud Golem");
  });

  it("keeps what was typed through Escape, but not through Cancel or once it is taken", async () => {
    const { page, launch, press, dialogsLeft } = await open();
    const line = page.getByLabel(/^What happened/);
    const textAfter = async (leave) => {
      await line.fill("It rained.");
      await leave();
      expect(await dialogsLeft()).toBe(0);
      await launch("log-line");
      return line.inputValue();
    };
    await launch("log-line");
    expect(await textAfter(() => page.keyboard.press("Escape"))).toBe("It rained.");
    expect(await textAfter(() => press("Cancel"))).toBe("");
    expect(await textAfter(() => press("Continue"))).toBe("");
  });

  it("asks which campaign, and keeps the recap if that is cancelled", async () => {
    const inFolder = (name) => Object.entries(FILES).map(([path, text]) => [`${name}/${path}`, text]);
    const { page, launch, press, dialogsLeft } = await open(Object.fromEntries(["North", "South"].flatMap(inFolder)));
    await launch("new-session");
    await page.getByLabel(/^What happened/).fill("It rained.");
    await press("Continue");
    await page.getByRole("dialog", { name: "Which campaign?" }).getByRole("button", { name: "Cancel" }).click();
    expect(await dialogsLeft()).toBe(0);

    await launch("new-session");
    await press("Continue");
    await page.getByLabel(/^Campaign/).selectOption("South");
    await press("Continue");
    await page.getByText("session 2 of South").waitFor();
    expect((await page.evaluate("vaultFiles()"))["South/Sessions/Session 2.md"]).toContain("It rained.");
  });

  it("keeps open a form that was asked in mid-run, and opens nothing after Cancel", async () => {
    const { page, launch, press, dialogsLeft } = await open();
    await launch("new");
    await page.getByLabel(/^Type/).selectOption("location");
    await press("Continue");
    await page.getByRole("alert").getByText("No note was made").waitFor();
    expect(await page.getByLabel(/^Type/).inputValue()).toBe("location");
    await press("Cancel");
    expect(await dialogsLeft()).toBe(0);

    await launch("deep-check");
    await page.getByRole("dialog", { name: "No model is chosen" }).waitFor();
    await press("Cancel");
    expect(await dialogsLeft()).toBe(0);
  });

  it("shows no progress while a review waits, and keeps ticks through a Cancel", async () => {
    const { page, launch, press, dialogsLeft } = await open();
    await page.clock.install();
    await page.evaluate(() => {
      const { prototype } = window.obsidian.Notice;
      window.notices = new Set();
      prototype.constructor__ = function () {
        window.notices.add(this);
      };
      prototype.hide = function () {
        window.notices.delete(this);
      };
    });
    const link = page.getByRole("checkbox", { name: /^Link Bog Hag/ });
    await launch("weave");
    await page.getByRole("dialog").getByRole("button", { name: "Continue" }).click();
    const wasTicked = await link.isChecked();
    await page.clock.runFor(2000);
    expect(await page.evaluate("notices.size")).toBe(0);
    await link.click();
    await press("Cancel");
    expect(await dialogsLeft()).toBe(0);

    await launch("weave");
    await press("Continue");
    expect(await link.isChecked()).toBe(!wasTicked);
  });
});
