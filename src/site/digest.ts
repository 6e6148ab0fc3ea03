const encoder = new TextEncoder();
let scratch = new Uint8Array(1 << 16);

function utf8(text: string): Uint8Array {
  if (scratch.length < text.length * 3) scratch = new Uint8Array(text.length * 3);
  return scratch.subarray(0, encoder.encodeInto(text, scratch).written);
}

/** Like `hash`, but four bytes at a step: a large site is a hundred megabytes to fingerprint. */
export function digest(content: string | Uint8Array): string {
  const bytes = typeof content === "string" ? utf8(content) : content;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let [a, b] = [0x811c9dc5 | 0, bytes.length];
  for (let at = 0; at < bytes.length;) {
    const isWhole = at + 4 <= bytes.length;
    const unit = isWhole ? view.getInt32(at, true) : view.getUint8(at);
    at += isWhole ? 4 : 1;
    a = Math.imul(a ^ unit, 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + unit + a, 0x85ebca6b);
    b ^= b >>> 13;
  }
  return (a >>> 0).toString(36).padStart(7, "0") + (b >>> 0).toString(36).padStart(7, "0");
}
