import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { dirname, extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { chromiumPath, launchBrowser } from "../support/browser";
import { SECRET_PLACE, secretNotes, vaultWithPassphrases } from "../support/sealed-vault";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };

describe.skipIf(!chromiumPath)("a site with sealed files", { timeout: 90_000 }, () => {
  const root = mkdtempSync(join(tmpdir(), "campaign-vault-"));
  const requested = [];
  const server = createServer(({ url }, response) => {
    requested.push(url);
    const path = new URL(url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    try {
      const content = readFileSync(join(root, path));
      response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" }).end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  const roots = { http: () => `http://127.0.0.1:${server.address().port}`, file: () => pathToFileURL(root).href };
  let browser, wren, osk, table;

  async function save(vault, name) {
    expect((await vault.run("site")).errors).toEqual([]);
    for (const { path } of await vault.storage.list("_site")) {
      const file = join(root, name, path.slice("_site/".length));
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, await vault.storage.read(path));
    }
  }

  beforeAll(async () => {
    const made = await vaultWithPassphrases({ ...secretNotes(), ...SECRET_PLACE });
    ({ wren, osk } = made);
    await save(made.vault, "open");
    table = await made.passphraseOf({ table: true });
    await save(made.vault, "locked");
    await new Promise((done) => server.listen(0, "127.0.0.1", done));
    browser = await launchBrowser();
  }, 90_000);

  afterAll(async () => {
    await browser?.close();
    server.close();
    rmSync(root, { recursive: true });
  });

  const isUnlocked = (page) => page.getByRole("button", { name: "Lock again" }).waitFor();

  async function type(page, passphrase) {
    await page.getByLabel("Passphrase").fill(passphrase);
    await page.keyboard.press("Enter");
  }

  async function findTheCove(page) {
    await page.locator('nav a[href="search.html"]').click();
    await page.waitForURL(/search/);
    await isUnlocked(page);
    await page.locator(".search input").fill("tunnel");
    await page.locator(".search a.confided").click();
    await page.locator(".confided-page").waitFor();
    await page.waitForFunction(() => document.querySelector(".prose img")?.naturalWidth > 0);
    await page.getByRole("link", { name: "Open the map" }).click();
    await page.getByRole("button", { name: "Zoom in" }).waitFor();
    await page.waitForFunction(() => document.querySelector(".viewport img").naturalWidth > 0);
  }

  it.each(["http", "file"])("opens one player's secrets for their passphrase alone, over %s", async (way) => {
    const site = `${roots[way]()}/open`;
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error));
    async function maud() {
      await page.goto(`${site}/maud.html`);
      await isUnlocked(page);
      return (await page.innerText("main")).match(/aunt|money|drowned/g);
    }

    await page.goto(`${site}/maud.html`);
    await page.getByRole("link", { name: "Unlock your secrets" }).click();
    await type(page, "not a passphrase");
    await page.getByText("opens nothing here").waitFor();
    await type(page, wren.toUpperCase().replaceAll("-", " "));
    await isUnlocked(page);
    expect(await maud()).toEqual(["aunt"]);
    expect(await page.innerText(".callout.confided")).toMatch(/For your eyes only/i);
    await findTheCove(page);

    await page.getByRole("button", { name: "Lock again" }).click();
    await page.getByRole("link", { name: "Unlock your secrets" }).waitFor();
    expect(await page.evaluate(() => localStorage.length)).toBe(0);

    await page.goto(`${site}/index.html#key=${osk}`);
    await isUnlocked(page);
    expect(page.url()).toBe(`${site}/index.html`);
    expect(await maud()).toEqual(["money"]);
    expect(await page.content()).not.toContain("map.html");
    expect(requested.join()).not.toMatch(/cove|images\/|key=/);
    expect(errors).toEqual([]);
  });

  it("opens a locked site for the table's passphrase, and for a player's with their secrets", async () => {
    const site = `${roots.http()}/locked`;
    const page = await browser.newPage();
    await page.goto(`${site}/`);
    await type(page, table);
    await isUnlocked(page);
    await page.locator('nav a[href="wiki.html"]').click();
    await page.locator('main a[href="maud.html"]').click();
    await page.getByRole("heading", { name: "Maud" }).waitFor();
    expect(await page.innerText("main")).not.toMatch(/aunt|money/);

    await page.goto(`${page.url()}#key=${wren}`);
    await page.getByText("She is your aunt.").waitFor();
    await findTheCove(page);
    expect(requested.filter((url) => url.startsWith("/locked")).join()).not.toMatch(/maud|cove|images\//);
  });
});
