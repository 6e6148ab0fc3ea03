import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { chromiumPath, componentPage, launchBrowser } from "../support/browser";

const dialog = (amount) => `
  import { render } from "preact";
  import { ReviewDialog } from "./src/ui/review";
  const proposals = Array.from({ length: ${amount} }, (_, i) => ({
    title: "Link Saltmere " + i, reason: "It is the note's name.", path: "Notes/Day " + i + ".md",
    confidence: ["explicit", "inferred", "possible"][i % 3],
  }));
  const preview = ({ path }) => {
    if (path === "Notes/Day 5.md") throw new Error("Its properties are not valid YAML.");
    return [{ path, before: "# Day\\nWe reached <b>Saltmere</b>.\\n", after: "# Day\\nWe reached <b>[[Saltmere]]</b>.\\n" }];
  };
  const onApply = (approved) => (window.approved = approved.map((one) => proposals.indexOf(one)));
  render(<ReviewDialog review={{ title: "Weave", proposals, preview }} onApply={onApply} />, document.querySelector("main"));`;

describe.skipIf(!chromiumPath)("the review dialog", () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  test("shows diffs by confidence, and is worked by keyboard alone", async () => {
    const page = await componentPage(browser, dialog(6));
    expect(await page.getByRole("group").count()).toBe(3);
    expect(await page.locator("ins").textContent()).toBe("We reached <b>[[Saltmere]]</b>.");
    expect(await page.locator("ins mark").allTextContents()).toEqual(["[[", "]]"]);
    await page.evaluate(axe.source);
    expect(await page.evaluate("axe.run('main').then(({ violations }) => violations.map(({ id }) => id))")).toEqual([]);

    for (const key of ["Space", "ArrowDown", "ArrowDown", "Space", "End"]) await page.keyboard.press(key);
    await page.getByText("This cannot be applied. Its properties").waitFor();
    await page.keyboard.press("Control+Enter");
    expect(await page.evaluate("approved")).toEqual([1, 3]);
  });

  test("keeps to a page of rows with 60,000 proposals, and ticks what a filter leaves", async () => {
    const page = await componentPage(browser, dialog(60_000));
    expect(await page.locator("li").count()).toBe(150);
    await page.keyboard.press("End");
    await page.getByText("19951 to 20000 of 20000").waitFor();
    await page.getByRole("checkbox", { name: /^Explicit/ }).uncheck();
    await page.getByRole("searchbox").fill("day 59998");
    await page.getByRole("checkbox", { name: /^Inferred.*0 of 1 ticked/ }).click();
    await page.getByRole("button", { name: "Apply 1 of 60000" }).click();
    expect(await page.evaluate("approved")).toEqual([59998]);
  });
});
