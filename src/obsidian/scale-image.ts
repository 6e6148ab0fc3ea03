// Scales images with the app's own codecs, which work off the main thread and add nothing to the plugin's size.
import { IMAGE_QUALITY, type PixelSize } from "../commands/host";

/** iOS cannot write WebP, and gives a PNG instead. A JPEG is far smaller than that, where nothing is transparent. */
async function encode(context: OffscreenCanvasRenderingContext2D): Promise<Blob> {
  const { canvas } = context;
  const blob = await canvas.convertToBlob({ type: "image/webp", quality: IMAGE_QUALITY });
  if (blob.type === "image/webp") return blob;
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  const isOpaque = data.every((value, at) => at % 4 < 3 || value === 255);
  return isOpaque ? canvas.convertToBlob({ type: "image/jpeg", quality: IMAGE_QUALITY }) : blob;
}

export async function scaleImage(bytes: Uint8Array, { width, height }: PixelSize): Promise<Uint8Array | undefined> {
  try {
    const context = new OffscreenCanvas(width, height).getContext("2d");
    if (!context) return undefined;
    const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    context.imageSmoothingQuality = "high";
    context.drawImage(picture, 0, 0, width, height);
    picture.close();
    return new Uint8Array(await (await encode(context)).arrayBuffer());
  } catch {
    return undefined;
  }
}
