// Reads the text of a file that the GM brought, in whatever encoding it was saved.
import { fromUtf8 } from "./bytes";

/** Bytes 0x80 to 0x9F, the only ones in which it differs from Latin-1. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

function utf16Order([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return "utf-16be";
  return undefined;
}

/** Windows-1252, or UTF-8 with some of that pasted in. Each run of bytes beyond ASCII is read by itself. */
function fromMixed(bytes: Uint8Array): string {
  let raw = "";
  for (let at = 0; at < bytes.length; at += 8192) raw += String.fromCharCode(...bytes.subarray(at, at + 8192));
  const asWindows = (run: string): string =>
    run.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252.charAt(code.charCodeAt(0) - 0x80));
  return raw.replace(
    /[\x80-\xff]+/g,
    (run) => fromUtf8(Uint8Array.from(run, (char) => char.charCodeAt(0))) ?? asWindows(run),
  );
}

export function normalized(text: string): string | undefined {
  if (text.includes("\0")) return undefined;
  const lines = text.replace(/\r+\n?/g, "\n");
  return lines
    .replace(/^\ufeff+/, "")
    .replaceAll("\u00a0", " ")
    .normalize("NFC");
}

/** Null if the bytes are neither UTF-8 nor UTF-16. */
export function fromUnicode(bytes: Uint8Array): string | null {
  const order = utf16Order(bytes);
  return order ? new TextDecoder(order).decode(bytes) : fromUtf8(bytes);
}

/** The text of a file however it was saved, with plain line ends and composed accents. Undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  return normalized(fromUnicode(bytes) ?? fromMixed(bytes));
}
