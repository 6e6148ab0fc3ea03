import { fromUtf8 } from "../../vault/text";

/** Bytes 0x80 to 0x9F. Some versions of Node read Windows-1252 as Latin-1, which has control codes there. */
const WINDOWS_1252 = "€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ";

function utf16Order([first, second, third, fourth]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (second && first === 0 && third === 0)) return "utf-16be";
  return undefined;
}

function fromWindows1252(bytes: Uint8Array): string {
  const text = new TextDecoder("windows-1252").decode(bytes);
  return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252.charAt(code.charCodeAt(0) - 0x80));
}

/** The text of a file however it was saved, with plain line ends and composed accents. Undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const order = utf16Order(bytes);
  const text = order ? new TextDecoder(order).decode(bytes) : (fromUtf8(bytes) ?? fromWindows1252(bytes));
  if (text.includes("\0")) return undefined;
  return text
    .replace(/^\ufeff+/, "")
    .replace(/\r+\n?/g, "\n")
    .normalize("NFC");
}
