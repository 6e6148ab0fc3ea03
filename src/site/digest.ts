let scratch = new Uint8Array(1 << 16);

/**
 * A text's bytes, which last only until the next call. That spares making a buffer for each. Chromium holds on to every
 * text that a `TextEncoder` is given, and freezes for a third of a second to free a large site's, so this does without.
 */
export function utf8(text: string): Uint8Array {
  const { length } = text;
  if (scratch.length < length * 3) scratch = new Uint8Array(length * 3);
  const bytes = scratch;
  let size = 0;
  for (let at = 0; at < length; at++) {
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
  return bytes.subarray(0, size);
}

let shelf = new Uint8Array(0);

/** Bytes that last. Thousands of files share a few buffers, which are slow to make. */
export function lastingUtf8(text: string): Uint8Array {
  const fleeting = utf8(text);
  if (shelf.length < fleeting.length) shelf = new Uint8Array(Math.max(fleeting.length, 1 << 21));
  const bytes = shelf.subarray(0, fleeting.length);
  bytes.set(fleeting);
  shelf = shelf.subarray(bytes.length);
  return bytes;
}

/** Seven digits. `toString` is slow for a number beyond 31 bits, so it gets two small ones. */
function spell(value: number): string {
  const [unsigned, low] = [value >>> 0, 36 ** 4];
  return ((unsigned / low) | 0).toString(36).padStart(3, "0") + ((unsigned % low) | 0).toString(36).padStart(4, "0");
}

/** Like `hash`, but four bytes at a step: a large site is a hundred megabytes to fingerprint. */
export function digest(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? utf8(content) : content;
  const { length } = bytes;
  const view = new DataView(bytes.buffer, bytes.byteOffset, length);
  let a = 0x811c9dc5 | 0;
  let b = length;
  for (let at = 0; at < length;) {
    const isWhole = at + 4 <= length;
    const unit = isWhole ? view.getInt32(at, true) : view.getUint8(at);
    at += isWhole ? 4 : 1;
    a = Math.imul(a ^ unit, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul((b + unit + a) | 0, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return spell(a) + spell(b);
}
