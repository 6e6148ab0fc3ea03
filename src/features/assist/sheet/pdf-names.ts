// A PDF goes to the model whole, so it is searched for a player's name first. This reads form fields, metadata and
// text in ordinary encodings. It cannot read a scan, or text in a font with an encoding of its own.
import type { RealNameFinder } from "../../../campaign/people/real-names";

/** The limit on decompressed text in one PDF. A sheet's forms and pages are far smaller. */
const MOST_INFLATED = 30_000_000;
const STRING = /\((?:\\[^]|[^\\()]){0,2000}\)|<[\da-f\s]{4,4000}>/gi;
const PLAYER_FIELD = /\/T\s*\([^()]{0,20}player[^()]{0,20}\)/i;
const FILLED_IN = /\/V\s*(\((?!(þÿ)?\s*\))|<(?!(feff)?>)[\da-f])/i;

const latin1 = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes);

export function isPdf(bytes: Uint8Array): boolean {
  return latin1(bytes.subarray(0, 1024)).includes("%PDF-");
}

async function inflate(bytes: Uint8Array, most: number): Promise<string> {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  let text = "";
  try {
    for (let part = await reader.read(); part.value && text.length < most; part = await reader.read())
      text += latin1(part.value);
    await reader.cancel();
  } catch {
    // Not compressed this way, or followed by other bytes. What came out is enough.
  }
  return text;
}

function spelledOut(written: string): string {
  const inner = written.slice(1, -1);
  const text = written.startsWith("<")
    ? inner.replace(/\s/g, "").replace(/../g, (hex) => String.fromCharCode(parseInt(hex, 16)))
    : inner.replace(/\\([0-7]{1,3})/g, (_, octal: string) => String.fromCharCode(parseInt(octal, 8)));
  return text.replaceAll("\0", "").replace(/^þÿ/, "");
}

/** Page text is often cut into pieces for kerning, as in `[(Im) 20 (ogen)] TJ`. */
function stringsIn(source: string): string {
  const joined = source.replace(/\)\s*-?\d{1,2}(\.\d+)?\s*\(/g, "");
  return (joined.match(STRING) ?? []).map(spelledOut).join("\n");
}

/** Says why the PDF seems to hold a player's name, or gives undefined. */
export async function realNameInPdf(pdf: Uint8Array, find: RealNameFinder): Promise<string | undefined> {
  const whole = latin1(pdf);
  const sources: string[] = [];
  let room = MOST_INFLATED;
  let from = 0;
  for (const { index, 0: opening } of whole.matchAll(/\bstream\r?\n/g)) {
    const [start, end] = [index + opening.length, whole.indexOf("endstream", index)];
    if (index < from || end === -1) continue;
    const dictionary = whole.slice(from, start);
    sources.push(dictionary);
    from = end;
    // Images and fonts are noise, in which any short name turns up by chance.
    const own = dictionary.slice(dictionary.lastIndexOf(" obj"));
    if (/\/Subtype\s*\/(Image|Type1C|CIDFont|OpenType)|\/Length1|\/XRef|\/N \d/.test(own) && !own.includes("ObjStm"))
      continue;
    const length = whole.slice(start, end).replace(/\r?\n$/, "").length;
    const text = own.includes("Flate")
      ? await inflate(pdf.subarray(start, start + length), room)
      : whole.slice(start, end);
    room -= text.length;
    sources.push(text);
  }
  sources.push(whole.slice(from));

  const objects = sources.flatMap((source) => source.split(/endobj|>>\s*<</));
  if (objects.some((object) => PLAYER_FIELD.test(object) && FILLED_IN.test(object)))
    return "its player field is filled in";
  const text = sources.map(stringsIn).join("\n");
  const name = find(text).find(({ doubtful }) => !doubtful);
  return name && `it holds the name "${text.slice(name.start, name.end)}"`;
}
