import { decodeText, fromUnicode, normalized } from "../../../text/decode";
import { lineAt } from "../../../text/strings";
import { mistake } from "./limits";

/** What Cyrillic or an East Asian code page looks like when it is read as Windows-1252. No Western word does. */
const GARBLED = /[\xa1-\xffŒœŠšŽžŸƒ†‡ˆ‰]{5}|\ufffd|¨[¡-¿]|ƒ.ƒ/;

/** Like `decodeText`, but it refuses a code page that it would misread. */
export function decodeExport(path: string, bytes: Uint8Array): string | undefined {
  const unicode = fromUnicode(bytes);
  if (unicode !== null) return normalized(unicode);
  const text = bytes.includes(0) ? undefined : decodeText(bytes);
  const at = text?.startsWith("%PDF") ? -1 : (text?.search(GARBLED) ?? -1);
  if (at === -1) return text;
  throw mistake(
    path,
    `line ${lineAt(text ?? "", at)}`,
    "this is in an unknown code page; expected the file to be saved as UTF-8",
  );
}
