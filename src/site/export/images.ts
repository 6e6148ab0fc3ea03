// An image carries more than its picture: a generator's prompt, a photographer's name, a hidden layer, a script.
import { Parser } from "htmlparser2";
import { sum } from "../../basics/collections";
import { fromUtf8, toBytes } from "../../text/bytes";
import { extensionOf } from "../../vault/paths";
import { escapeHtml } from "../markdown/sanitize";

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const lettersAt = (bytes: Uint8Array, at: number): string => String.fromCharCode(...bytes.subarray(at, at + 4));

function concat(parts: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(sum(parts.map(({ length }) => length)));
  parts.reduce((at, part) => (whole.set(part, at), at + part.length), 0);
  return whole;
}

function cleanPng(bytes: Uint8Array): Uint8Array {
  const kept = [bytes.subarray(0, 8)];
  // What follows the last chunk may be the rest of a picture that was cropped.
  for (let at = 8, kind = ""; at < bytes.length && kind !== "IEND";) {
    const end = at + 12 + viewOf(bytes).getUint32(at);
    kind = lettersAt(bytes, at + 4);
    if (!/^(tEXt|iTXt|zTXt|eXIf|caBX)$/.test(kind)) kept.push(bytes.subarray(at, end));
    at = end;
  }
  return concat(kept);
}

/** An Exif segment that says only which way is up, if the given one says so. */
function orientationOf(segment: Uint8Array): Uint8Array[] {
  if (lettersAt(segment, 4) !== "Exif") return [];
  const tiff = viewOf(segment.subarray(10));
  const isLittle = tiff.getUint8(0) === 0x49;
  const table = tiff.getUint32(4, isLittle);
  for (let i = 0; table + 14 + i * 12 <= tiff.byteLength && i < tiff.getUint16(table, isLittle); i++) {
    const entry = table + 2 + i * 12;
    if (tiff.getUint16(entry, isLittle) !== 0x112) continue;
    const body = `Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0${String.fromCharCode(tiff.getUint16(entry + 8, isLittle) & 15)}\0\0\0\0\0\0`;
    return [Uint8Array.of(0xff, 0xe1, 0, body.length + 2), toBytes(body)];
  }
  return [];
}

/** These JPEG segments hold Exif and XMP data, content credentials, IPTC data and comments. */
const JPEG_NOTES = [0xe1, 0xeb, 0xed, 0xfe];
const START_OF_SCAN = 0xda;

function cleanJpeg(bytes: Uint8Array): Uint8Array {
  const kept = [bytes.subarray(0, 2)];
  let at = 2;
  while (bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN) {
    const segment = bytes.subarray(at, at + 2 + viewOf(bytes).getUint16(at + 2));
    kept.push(...(JPEG_NOTES.includes(segment[1] ?? 0) ? orientationOf(segment) : [segment]));
    at += segment.length;
  }
  return concat([...kept, bytes.subarray(at)]);
}

function cleanWebp(bytes: Uint8Array): Uint8Array {
  const kept = [bytes.subarray(0, 12)];
  for (let at = 12; at < bytes.length;) {
    const size = viewOf(bytes).getUint32(at + 4, true);
    if (!/^(EXIF|XMP |C2PA)$/.test(lettersAt(bytes, at))) kept.push(bytes.subarray(at, at + 8 + size + (size % 2)));
    at += 8 + size + (size % 2);
  }
  const clean = concat(kept);
  viewOf(clean).setUint32(4, clean.length - 8, true);
  // The header's flags announce the chunks that are gone.
  if (lettersAt(clean, 12) === "VP8X") clean[20] = (clean[20] ?? 0) & ~0b1100;
  return clean;
}

const DRAWS =
  /^(svg|g|a|defs|symbol|use|switch|path|rect|circle|ellipse|line|polyline|polygon|text|tspan|textPath|image|style|title|linearGradient|radialGradient|stop|pattern|clipPath|mask|marker|filter|fe[A-Z]\w+)$/;
const NOT_DRAWN = /(display\W+none|visibility\W+hidden)\b/i;
const OUTSIDE_STYLE = /\/\*[^]*?\*\/|@import[^;]*;?|url\(\s*(?!["']?(#|data:))[^)]*\)/gi;

function svgAttribute([name, value]: [string, string]): string {
  const isLink = /^(xlink:)?href$/.test(name);
  const isKept = isLink
    ? /^(#|data:image\/(png|jpe?g|gif|webp)[;,])/.test(value)
    : /^(xmlns:xlink|xml:space|(?!on|data-)[a-z][\w-]*)$/i.test(name);
  return isKept ? ` ${name}="${escapeHtml(value.replace(OUTSIDE_STYLE, ""))}"` : "";
}

function cleanSvg(text: string): string {
  let svg = "";
  let skipped = 0;
  let style: string | undefined;
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const { display = "", visibility = "", style: own = "" } = attributes;
        const isHidden = NOT_DRAWN.test(`display:${display};visibility:${visibility};${own}`);
        if (skipped > 0 || style !== undefined || isHidden || !DRAWS.test(name)) return void skipped++;
        // Illustrator names the namespace through an entity of its own.
        const entries = Object.entries(
          name === "svg" ? { ...attributes, xmlns: "http://www.w3.org/2000/svg" } : attributes,
        );
        svg += `<${name}${entries.map(svgAttribute).join("")}>`;
        if (name === "style") style = "";
      },
      ontext(words) {
        if (skipped > 0 || svg === "") return;
        if (style === undefined) svg += escapeHtml(words);
        else style += words;
      },
      onclosetag(name) {
        if (skipped > 0) return void skipped--;
        svg += `${escapeHtml(style?.replace(OUTSIDE_STYLE, "") ?? "")}</${name}>`;
        style = undefined;
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  return svg;
}

/** Gives the image without its metadata. Undefined if the file is too damaged to tell the picture from the rest. */
export function cleanImage(path: string, bytes: Uint8Array): Uint8Array | undefined {
  if (extensionOf(path) === "svg") {
    const svg = cleanSvg(fromUtf8(bytes) ?? "");
    return svg ? toBytes(svg) : undefined;
  }
  try {
    if (lettersAt(bytes, 0) === "\x89PNG") return cleanPng(bytes);
    if (lettersAt(bytes, 0).startsWith("\xff\xd8\xff")) return cleanJpeg(bytes);
    return lettersAt(bytes, 8) === "WEBP" ? cleanWebp(bytes) : bytes;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
