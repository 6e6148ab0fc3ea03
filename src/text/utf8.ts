// Text as UTF-8, without making a buffer for each of a site's thousands of texts.

type Encoder = (text: string, bytes: Uint8Array) => number;

/** Chromium holds on to every text that a `TextEncoder` is given, and freezes the app to free a large site's. */
export const encodeByHand: Encoder = (text, bytes) => {
  let size = 0;
  for (let at = 0; at < text.length; at++) {
    let code = text.charCodeAt(at);
    if (code < 0x80) {
      bytes[size++] = code;
      continue;
    }
    code = text.codePointAt(at) ?? code;
    if (code > 0xffff) at++;
    // Half of a pair is no character.
    else if (code >= 0xd800 && code < 0xe000) code = 0xfffd;
    let following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    bytes[size++] = (0xff80 >> following) | (code >> (6 * following));
    while (following-- > 0) bytes[size++] = 0x80 | ((code >> (6 * following)) & 63);
  }
  return size;
};

const native = new TextEncoder();
const encode: Encoder =
  typeof window === "undefined" ? (text, bytes) => native.encodeInto(text, bytes).written : encodeByHand;

let scratch = new Uint8Array(1 << 16);

/** A text's bytes, which last only until the next call. */
export function utf8(text: string): Uint8Array {
  if (scratch.length < text.length * 3) scratch = new Uint8Array(text.length * 3);
  return scratch.subarray(0, encode(text, scratch));
}

/** Gives bytes that last. Many texts share a buffer. */
export function createShelf(allocate: (size: number) => ArrayBufferLike): (text: string) => Uint8Array {
  let shelf: Uint8Array = new Uint8Array(0);
  return (text) => {
    if (shelf.length < text.length * 3) shelf = new Uint8Array(allocate(Math.max(text.length * 3, 1 << 22)));
    const bytes = shelf.subarray(0, encode(text, shelf));
    shelf = shelf.subarray(bytes.length);
    return bytes;
  };
}

export const lastingUtf8 = createShelf((size) => new ArrayBuffer(size));
