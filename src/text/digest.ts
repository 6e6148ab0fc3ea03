import { utf8 } from "./utf8";

const digit = (value: number): number => (value % 36) + (value % 36 < 10 ? 48 : 87);

/** Seven digits in base 36, which `toString` takes several times as long to give. */
function spell(value: number): string {
  const high = ((value >>> 0) / 36 ** 4) | 0;
  const low = ((value >>> 0) - high * 36 ** 4) | 0;
  const at = (number: number, unit: number): number => digit((number / unit) | 0);
  return String.fromCharCode(
    at(high, 1296),
    at(high, 36),
    digit(high),
    at(low, 46656),
    at(low, 1296),
    at(low, 36),
    digit(low),
  );
}

/** Like `hash`, but four bytes at a step: a large site is a hundred megabytes to fingerprint. */
export function digest(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? utf8(content) : content;
  // A typed array's length may pass 32 bits. Told that this one does not, V8 makes the loop twice as fast.
  const length = bytes.length | 0;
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
