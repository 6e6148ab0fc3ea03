import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";
import { testVault } from "../support/memory";
import { pluginPage } from "../support/plugin-page";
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

describe.skipIf(!chromiumPath)("the Ask tab and the table's commands", () => {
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

  test("each command is in the palette and runs in the built plugin", async () => {
    const page = await pluginPage(browser, {
      ...SMALL_CAMPAIGN,
      "_raw/talk.txt": "GM: Hello.\nKwame: Hi.\n".repeat(3),
    });
    const launch = (id, given) =>
      page.evaluate(
        async ([id, given]) => {
          const file = id === "sheet" ? [{ path: "a.pdf", bytes: new TextEncoder().encode("%PDF-1.7") }] : [];
          const result = await (await window.plugin.runtime()).launch(id, { ...given, file });
          return [window.plugin.commands__.has(id), result.errors];
        },
        [id, given],
      );
    // The mocks close every dialog at once, so each form's answers are given.
    const forms = {
      ask: { question: "Who sells ice?", players: false },
      ground: { adventure: "Adventure" },
      prep: { beat: "Meet Lucan", outline: "", stages: false },
      slides: { note: "" },
      release: { note: "Slides - Session 01" },
      transcript: { session: "", "stop-after": "" },
      narrate: { session: "", "plan-only": false, redo: "", cheap: false, export: "Requests" },
      sheet: { "allow-names": false, export: "Requests" },
      roll: { dice: "2d6", insert: true, note: "Hob" },
      abilities: { insert: false },
      physique: { ancestry: "elf", insert: false },
    };
    for (const [id, given] of Object.entries(forms)) expect([id, ...(await launch(id, given))]).toEqual([id, true, []]);
  });
});
