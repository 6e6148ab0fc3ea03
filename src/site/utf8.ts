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
