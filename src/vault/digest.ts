import { utf8 } from "./utf8";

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
