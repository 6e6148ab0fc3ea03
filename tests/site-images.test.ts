import { spawnSync } from "node:child_process";
import { describe, expect, it, vi } from "vitest";
import { shrink } from "../src/cli/shrink";
import { readImageHeader } from "../src/site/export/image-header";
import { toBytes } from "../src/text/bytes";
import { readFolder, tempFolder } from "./support/disk";
import { testVault } from "./support/memory";
import { png } from "./support/pictures";
import { note, siteOf } from "./support/site";

const FILES = {
  "Inn.md": note("type: location\npublish: true\nportrait: inn.png\nmap: inn.png", "![[inn.png]] ![[inn.png|300]]"),
  "inn.png": png(1600, 1000),
};

describe("a site's images", () => {
  it("are scaled for each use on the command line, and pages state their size", () => {
    const vault = tempFolder(FILES);
    expect(spawnSync(process.execPath, ["dist/cli.js", "site", "--vault", vault]).status).toBe(0);
    const site = readFolder(`${vault}/_site`);
    const images = Object.entries(site).filter(([address]) => address.startsWith("images/"));
    const sizes = images.map(([, bytes]) => readImageHeader(bytes)).map(({ width, height }) => `${width}x${height}`);
    expect(sizes.sort()).toEqual(["1200x750", "1600x1000", "205x128", "768x480"]);
    expect(images.filter(([, bytes]) => bytes.length > 20_000)).toEqual([]);
    expect(String(site["inn.html"])).toMatch(/-1200\.webp" alt="" width="1200" height="750".*width="300" height="188"/);
  });

  it("are scaled once, and again only when the original changes", async () => {
    const scaleImage = vi.fn(async () => toBytes("small"));
    const vault = testVault(FILES, { scaleImage });
    await vault.run("site");
    await vault.run("site");
    expect(scaleImage).toHaveBeenCalledTimes(4);
    await vault.storage.write("inn.png", png(1600, 900));
    await vault.run("site");
    expect([scaleImage.mock.calls.length, (await vault.storage.list("_site/images")).length]).toEqual([8, 4]);
  });

  it("are kept whole, with a warning, if they cannot be decoded", async () => {
    const vault = testVault(FILES, { scaleImage: async () => undefined });
    expect((await vault.run("site")).warnings.join()).toContain("inn.png could not be scaled down");
    const [{ path }] = await vault.storage.list("_site/images");
    expect((await vault.storage.read(path)).length).toBe(FILES["inn.png"].length);
  });

  it("stay off cards if they are heavy and cannot be scaled", async () => {
    const drawing = `<svg viewBox="0 0 9 9">${'<path d="M0 0"/>'.repeat(9000)}</svg>`;
    const site = await siteOf({ "Inn.md": note("type: location\npublish: true\nportrait: a.svg"), "a.svg": drawing });
    expect([site["inn.html"].includes("<img"), site["wiki.html"].includes("<img")]).toEqual([true, false]);
  });

  it("have their size read from a drawing, and from a photograph that is turned", () => {
    expect(readImageHeader(toBytes('<svg viewBox="0 0 40 10">'))).toMatchObject({ width: 960, height: 240 });
    const exif = "ffe10022457869660000" + "4d4d002a00000008000101120003000000010006000000000000";
    const turned = Buffer.from(`ffd8${exif}ffc000110800640190`, "hex");
    expect(readImageHeader(turned)).toMatchObject({ width: 100, height: 400 });
    expect(readImageHeader(turned.subarray(0, 20))).toBeUndefined();
  });

  it("take no colour from transparent pixels", () => {
    const data = Uint8ClampedArray.of(200, 0, 0, 255, 0, 255, 0, 0);
    expect([...shrink({ data, width: 2, height: 1 }, { width: 1, height: 1 })]).toEqual([200, 0, 0, 128]);
  });
});
