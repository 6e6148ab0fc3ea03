import { describe, expect, it } from "vitest";
import { scaleImage } from "../../src/cli/scale-image";
import { readImageHeader } from "../../src/site/export/image-header";
import { bundleForBrowser, chromiumPath, launchBrowser } from "../support/browser";
import { png } from "../support/pictures";

const SIZE = { width: 100, height: 50 };

describe.skipIf(!chromiumPath)("the two hosts", () => {
  it("scale a PNG, a JPEG and a WebP to the same picture, and refuse a damaged one", async () => {
    const browser = await launchBrowser();
    try {
      const page = await browser.newPage();
      const script = `import { scaleImage } from "./src/obsidian/scale-image"; window.scaleImage = scaleImage;`;
      await page.addScriptTag({ content: await bundleForBrowser(script) });
      const inApp = async (bytes, size) => {
        const scale = async ([bytes, size]) => [...((await window.scaleImage(bytes, size)) ?? [])];
        const scaled = await page.evaluate(scale, [[...bytes], size]);
        return scaled.length > 0 ? Uint8Array.from(scaled) : undefined;
      };
      /** The image in another format, and whether its two halves are red and blue. */
      const redraw = (bytes, type) =>
        page.evaluate(
          async ([bytes, type]) => {
            const picture = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
            const context = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
            context.drawImage(picture, 0, 0);
            const halves = [10, picture.width - 10].map((x) => context.getImageData(x, 10, 1, 1).data);
            const file = await (await context.canvas.convertToBlob({ type })).arrayBuffer();
            return { file: [...new Uint8Array(file)], isRight: halves[0][0] > 240 && halves[1][2] > 240 };
          },
          [[...bytes], type],
        );

      for (const type of ["image/png", "image/jpeg", "image/webp"]) {
        const original = Uint8Array.from((await redraw(png(200, 100), type)).file);
        expect(readImageHeader(original)).toEqual({ width: 200, height: 100, isScalable: true });
        for (const scale of [inApp, scaleImage]) {
          expect(await scale(original.subarray(0, 30), SIZE)).toBeUndefined();
          const scaled = await scale(original, SIZE);
          expect([readImageHeader(scaled), await redraw(scaled, type)]).toMatchObject([SIZE, { isRight: true }]);
        }
      }
    } finally {
      await browser.close();
    }
  });
});
