import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";
import { testVault } from "../support/memory";
import { SMALL_CAMPAIGN } from "../support/small-campaign";

const TAB = `
  import { render } from "preact";
  import { AskTab } from "./src/ui/ask/tab";
  const services = {
    run: (id, input) => window.run(id, input),
    onResult: () => () => undefined,
    openNote: async (...place) => (window.opened = place),
    openPath: () => "Hob.md",
  };
  render(<AskTab services={services} />, document.querySelector("main"));`;

describe.skipIf(!chromiumPath)("the Ask tab", () => {
  let browser;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  async function openTab() {
    const vault = testVault(SMALL_CAMPAIGN);
    const page = await componentPage(browser, TAB);
    await page.exposeFunction("run", (id, input) => vault.run(id, input));
    return { vault, page, press: (name) => page.getByRole("button", { name, exact: true }).click() };
  }

  test("answers, opens a source, files the answer, and hides it when switched to player-safe", async () => {
    const { vault, page, press } = await openTab();
    await page.getByLabel("Question").fill("Who keeps a stoat?");
    await press("Ask");
    await press("Mirabel");
    expect(await page.evaluate("opened")).toEqual(["Mirabel.md", 6]);
    await press("File as a note");
    await page.getByText("The answer is filed").waitFor();
    expect(Object.keys(await vault.snapshot("_Campaign"))).toHaveLength(1);

    await page.getByLabel("Player-safe").check();
    expect(await page.textContent("main")).not.toContain("SECRET");
    await press("Ask");
    await page.getByText("The vault does not say.").waitFor();
  });

  test("adds the roll on show to the open note", async () => {
    const { vault, page, press } = await openTab();
    await page.getByText("Dice and generators").click();
    await page.getByLabel("dice", { exact: true }).fill("20d100");
    await press("Roll");
    const [, total] = (await page.textContent("pre")).split(" = ");
    await press("Add to the open note");
    await page.getByText("Added to Hob.md").waitFor();
    expect(await vault.read("Hob.md")).toContain(` = ${total}\n`);
  });
});
