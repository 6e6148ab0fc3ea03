import type { PixelSize } from "../commands/host";

export interface Pixels extends PixelSize {
  /** Red, green, blue and opacity, row by row. */
  data: Uint8ClampedArray;
}

/** Each new pixel is the mean of the area that it covers, in which a transparent pixel's colour does not count. */
export function shrink(from: Pixels, { width, height }: PixelSize): Uint8ClampedArray<ArrayBuffer> {
  const { data } = from;
  const [across, down] = [from.width / width, from.height / height];
  const shrunk = new Uint8ClampedArray(width * height * 4);
  for (let to = 0; to < shrunk.length; to += 4) {
    const left = ((to / 4) % width) * across;
    const top = Math.floor(to / 4 / width) * down;
    const right = Math.min(from.width, left + across);
    const bottom = Math.min(from.height, top + down);
    let red = 0;
    let green = 0;
    let blue = 0;
    let opacity = 0;
    for (let y = Math.floor(top); y < bottom; y++) {
      const rowShare = Math.min(bottom, y + 1) - Math.max(top, y);
      for (let x = Math.floor(left); x < right; x++) {
        const at = (y * from.width + x) * 4;
        const weight = rowShare * (Math.min(right, x + 1) - Math.max(left, x)) * (data[at + 3] as number);
        red += weight * (data[at] as number);
        green += weight * (data[at + 1] as number);
        blue += weight * (data[at + 2] as number);
        opacity += weight;
      }
    }
    shrunk[to] = red / opacity;
    shrunk[to + 1] = green / opacity;
    shrunk[to + 2] = blue / opacity;
    shrunk[to + 3] = opacity / (across * down);
  }
  return shrunk;
}
