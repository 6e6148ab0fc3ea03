// Reads an image's size from the start of its file, without decoding the picture.
import type { PixelSize } from "../../commands/host";

export interface ImageHeader extends PixelSize {
  /** False for drawings and animations, and for formats that not every host can decode. */
  isScalable: boolean;
}

const HEAD_LENGTH = 2000;
/** A drawing that states only its proportions fills the column. */
const DRAWING_WIDTH = 960;

const textOf = (bytes: Uint8Array, at: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(at, at + length));

/** The file has been through `cleanImage`, which leaves an Exif segment with nothing but the orientation. */
function jpegHeader(view: DataView): ImageHeader {
  let isTurned = false;
  for (let at = 2; ; at += 2 + view.getUint16(at + 2)) {
    const marker = view.getUint8(at + 1);
    if (marker === 0xe1) isTurned = view.getUint8(at + 29) > 4;
    if (marker < 0xc0 || marker > 0xc2) continue;
    const [height, width] = [view.getUint16(at + 5), view.getUint16(at + 7)];
    return isTurned ? { width: height, height: width, isScalable: true } : { width, height, isScalable: true };
  }
}

function webpHeader(view: DataView, kind: string): ImageHeader {
  const bits = (at: number, skip: number, count: number): number => (view.getUint32(at, true) >>> skip) % 2 ** count;
  if (kind === "VP8X") return { width: bits(24, 0, 24) + 1, height: bits(26, 8, 24) + 1, isScalable: !bits(20, 1, 1) };
  if (kind === "VP8L") return { width: bits(21, 0, 14) + 1, height: bits(21, 14, 14) + 1, isScalable: true };
  return { width: bits(26, 0, 14), height: bits(26, 16, 14), isScalable: true };
}

function svgHeader(head: string): ImageHeader {
  const [tag = ""] = /<svg[^>]*>/.exec(head) ?? [];
  const side = (name: string): number => Number(new RegExp(` ${name}="([\\d.]+)(?:px)?"`).exec(tag)?.[1]);
  const box = / viewBox=" *([^"]*)"/.exec(tag)?.[1]?.split(/[ ,]+/) ?? [];
  const width = side("width") || DRAWING_WIDTH;
  const height = side("height") || (width * Number(box[3])) / Number(box[2]);
  return { width: Math.round(width), height: Math.round(height), isScalable: false };
}

function headerOf(bytes: Uint8Array): ImageHeader | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = textOf(bytes, 0, HEAD_LENGTH);
  if (head.startsWith("\x89PNG"))
    return { width: view.getUint32(16), height: view.getUint32(20), isScalable: !head.includes("\0\x08acTL") };
  if (head.startsWith("\xff\xd8\xff")) return jpegHeader(view);
  if (head.startsWith("WEBP", 8)) return webpHeader(view, head.slice(12, 16));
  if (head.startsWith("GIF8"))
    return { width: view.getUint16(6, true), height: view.getUint16(8, true), isScalable: false };
  if (head.startsWith("<svg")) return svgHeader(head);
  const avifSize = head.startsWith("ftypavi", 4) ? head.indexOf("ispe") : -1;
  if (avifSize === -1) return undefined;
  return { width: view.getUint32(avifSize + 8), height: view.getUint32(avifSize + 12), isScalable: false };
}

/** Undefined for an unknown format or a damaged file. */
export function readImageHeader(bytes: Uint8Array): ImageHeader | undefined {
  try {
    const header = headerOf(bytes);
    return header && header.width > 0 && header.height > 0 ? header : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
