// A PDF or a recording often names its maker, who is someone at the table.
import { extensionOf } from "../../vault/paths";

/** Some free hosts refuse a larger file. */
export const LARGEST_ATTACHMENT = 25 * 2 ** 20;

const AUTHOR = /\/Author\s*(?:\(((?:[^\\()]|\\.|\([^()]*\))*)\)|<([\da-f\s]*)>)|<dc:creator>(.*?)<\/dc:creator>/dgis;
const ID3_V1_LENGTH = 128;
const SPACE = 32;

/** One character for each byte. */
const lettersOf = (bytes: Uint8Array): string => new TextDecoder("latin1").decode(bytes);

/** A PDF lists where its parts begin, so the name is overwritten and nothing moves. Compressed parts are not read. */
function withoutAuthor(bytes: Uint8Array): Uint8Array {
  const clean = new Uint8Array(bytes);
  for (const { indices } of lettersOf(bytes).matchAll(AUTHOR)) {
    const [start, end] = indices?.[1] ?? indices?.[2] ?? indices?.[3] ?? [0, 0];
    clean.fill(SPACE, start, end);
  }
  return clean;
}

/** An MP3 has its tags at its start or at its end. The first gives its length in four bytes of seven bits. */
function withoutTags(bytes: Uint8Array): Uint8Array {
  const length = bytes.subarray(6, 10).reduce((total, byte) => total * 128 + byte, 0);
  const start = lettersOf(bytes.subarray(0, 3)) === "ID3" ? 10 + length : 0;
  const hasEndTag = lettersOf(bytes.subarray(-ID3_V1_LENGTH, 3 - ID3_V1_LENGTH)) === "TAG";
  return bytes.subarray(start, hasEndTag ? -ID3_V1_LENGTH : undefined);
}

/** Any other kind of file stays as it is. */
export function cleanAttachment(path: string, bytes: Uint8Array): Uint8Array {
  const extension = extensionOf(path);
  return extension === "pdf" ? withoutAuthor(bytes) : extension === "mp3" ? withoutTags(bytes) : bytes;
}
