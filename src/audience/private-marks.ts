// How Quartz, Kanka, Digital Garden, MkDocs and their like mark a whole note as not for the public.
import { wordsOf } from "../text/fold";
import { isGmName, isSecretLabel, isSecretVisibility } from "../text/secret-words";
import { withoutExportId } from "../text/strings";
import type { Note } from "../vault/note";
import { flagOf, keyOf, textOf, textsOf } from "../vault/values";

const HIDES_IF_TRUE = /^(is)?(draft|hide|unpublished|unlisted|encrypt(ed)?|protected|excluded?|nopublish|withheld)$/;
const HIDES_IF_FALSE =
  /^(is)?(published|shared?|visible|revealed|playerfacing|players?(visible|safe)|(visibleto|showto|show|knownto)players)$/;
const NAMES_READERS = /^(visibility|visibleto|access|audience|privacy|permissions?)$/;
const PASSWORD = /^(password|passphrase|passwordid|encryptionkey)$/;
/** `- **Visibility:** Private`, as exports without properties put it, or the same as a row of a table. */
const LABEL_LINE = /^[ \t>|*_-]*(visibility|is[ _]private|private)[*_: |]{2,10}([\p{L} -]{2,24}?)[*_ |]*\r?$/gimu;
const HOUSEKEEPING =
  /^(read ?me|to ?dos?( lists?)?|change ?log|licen[cs]e|contributing|copilot instructions|scratch ?pad)$/;
/** In any other spelling these may be a character or a faction. */
const ASSISTANTS_INSTRUCTIONS = /^(CLAUDE|AGENTS?|GEMINI|SKILL)(\.local)?$/;

const namesGmAlone = (value: string): boolean =>
  isSecretLabel(value) || isGmName(value) || /^(admins?|self|admin self|only me|owner)$/.test(wordsOf(value));

/** Why a property hides its note, if it does. It completes "because …". */
function propertyReason(field: string, value: unknown): string | undefined {
  const key = keyOf(field);
  if (PASSWORD.test(key)) return textOf(value) && flagOf(value) !== false ? `it has a ${field} property` : undefined;
  const readers = NAMES_READERS.test(key) ? textsOf(value) : [];
  const hides =
    (flagOf(value) === true && (HIDES_IF_TRUE.test(key) || [field, key, key.replace(/^is/, "")].some(isSecretLabel))) ||
    (flagOf(value) === false && HIDES_IF_FALSE.test(key)) ||
    (key === "visibility" && isSecretVisibility(readers[0] ?? "")) ||
    (readers.length > 0 && readers.every(namesGmAlone));
  return hides ? `its ${field} property says that it is not for players` : undefined;
}

export function whyMarkedPrivate(note: Note): string | undefined {
  for (const field in note.data) {
    const reason = propertyReason(field, note.data[field]);
    if (reason) return reason;
  }
  for (const [, label = "", value = ""] of note.body.matchAll(LABEL_LINE))
    if (/visibility/i.test(label) ? namesGmAlone(value) : flagOf(value)) return `it says "${label}: ${value}"`;
  return undefined;
}

/** A README, a to-do list or an assistant's instructions are about the vault, and no part of the story. */
export function isHousekeeping({ name }: Note): boolean {
  return HOUSEKEEPING.test(wordsOf(withoutExportId(name)).replace(/^\d+ /, "")) || ASSISTANTS_INSTRUCTIONS.test(name);
}
