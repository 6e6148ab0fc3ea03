import { toBytes } from "./bytes";

/**
 * A short fingerprint like `hash`, but several times as fast on large content. The ids of stored rolls are made with
 * it, so its output must never change.
 */
export function digest(content: string | Uint8Array): string {
  const { buffer, byteOffset, length } = toBytes(content);
  const view = new DataView(buffer, byteOffset, length);
  let a = 0x811c9dc5 | 0;
  let b = length | 0;
  for (let at = 0; at < length;) {
    // It takes four bytes at a step, and the last few one by one.
    const isWhole = at + 4 <= length;
    const unit = isWhole ? view.getInt32(at, true) : view.getUint8(at);
    at += isWhole ? 4 : 1;
    a = Math.imul(a ^ unit, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul((b + unit + a) | 0, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return (a >>> 0).toString(36).padStart(7, "0") + (b >>> 0).toString(36).padStart(7, "0");
}
