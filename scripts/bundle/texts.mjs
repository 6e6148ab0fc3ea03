// Stores texts deflated: prompts, default notes, style sheets, word lists, sentences, fonts. No code is among them.
import { ancestor } from "acorn-walk";
import { replaceNodes, treeOf } from "./edit.mjs";

/** A shorter text gains too little to pay for the reference to it. */
const LONG = 32;

/** Printable characters that need no escape in a string. Without brackets, none can look like a call to a scanner. */
const DIGITS = Array.from({ length: 95 }, (_, i) => String.fromCharCode(32 + i))
  .join("")
  .replace(/["\\()]/g, "");

/** Thirteen bits in two digits, where base 64 has twelve. */
function toBase91(bytes) {
  let [text, held, bits] = ["", 0, 0];
  for (const byte of [...bytes, 0, 0]) {
    held |= byte << bits;
    if ((bits += 8) < 13) continue;
    text += DIGITS[(held & 8191) % 91] + DIGITS[Math.floor((held & 8191) / 91)];
    [held, bits] = [held >> 13, bits - 13];
  }
  return text;
}

/** Runs in the bundle. */
function fromBase91(text, digits, length) {
  const values = new Uint8Array(128);
  for (let i = 0; i < 91; i++) values[digits.charCodeAt(i)] = i;
  const bytes = new Uint8Array(length);
  for (let i = 0, at = 0, held = 0, bits = 0; at < length; i += 2) {
    held |= (values[text.charCodeAt(i)] + 91 * values[text.charCodeAt(i + 1)]) << bits;
    for (bits += 13; bits >= 8; bits -= 8, held >>= 8) bytes[at++] = held;
  }
  return bytes;
}

/** Zopfli writes ordinary deflate, smaller than zlib's. On import it takes over Node's reports of uncaught errors. */
async function deflate(text) {
  const events = ["uncaughtException", "unhandledRejection"];
  const before = events.flatMap((event) => process.listeners(event));
  const { deflateAsync } = await import("@gfx/zopfli");
  for (const event of events) {
    for (const listener of process.listeners(event)) if (!before.includes(listener)) process.off(event, listener);
  }
  return deflateAsync(Buffer.from(text), { numiterations: 1 });
}

/** A module that exports the texts. */
async function readerOf(texts) {
  const bytes = await deflate(JSON.stringify(texts));
  return `import { inflateSync } from "fflate";
    const bytes = (${fromBase91})("${toBase91(bytes)}", "${DIGITS}", ${bytes.length});
    export default JSON.parse(new TextDecoder().decode(inflateSync(bytes)));`;
}

/**
 * The chunks with a further one, which holds their long texts and inflates them when it is first imported. The chunks
 * `atStart` stay as they are. So do `scripts` and web addresses, which a reviewer must be able to find.
 */
export async function packTexts(chunks, atStart, scripts) {
  const packs = (text) => text.length >= LONG && !scripts.includes(text) && !/^https?:/.test(text);
  const texts = [];
  const stored = (text) => ` __texts[${texts.includes(text) ? texts.indexOf(text) : texts.push(text) - 1}]`;
  const pack = (code) => {
    const edits = [];
    ancestor(treeOf(code), {
      Literal(node, _, ancestors) {
        const { value, regex } = node;
        if (typeof value === "string" && packs(value)) edits.push([node, stored(value)]);
        // A long pattern is a word list. One in a function stays, since it would be compiled at each call.
        if (regex && packs(regex.pattern) && !ancestors.some(({ type }) => /Function|Class/.test(type)))
          edits.push([node, ` new RegExp(${stored(regex.pattern)}, "${regex.flags}")`]);
      },
      TemplateLiteral(node, _, ancestors) {
        if (ancestors.at(-2).quasi === node) return;
        for (const part of node.quasis.filter(({ value }) => packs(value.cooked))) {
          const reference = stored(part.value.cooked);
          edits.push(node.quasis.length === 1 ? [node, reference] : [part, `\${${reference}}`]);
        }
      },
    });
    return edits.length > 0 ? `import __texts from "./texts.js";${replaceNodes(code, edits)}` : code;
  };
  const packed = [...chunks].map(([name, code]) => [name, atStart.has(name) ? code : pack(code)]);
  return new Map([...packed, ["texts.js", await readerOf(texts)]]);
}
