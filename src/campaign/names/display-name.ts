// A note's name is its file name. The `name` property and the title may restore what a file name loses, but neither
// may add a word, since a true name is a favourite secret.
import { splitLabel } from "../../conventions/note-types/name-hints";
import { typeOfWords } from "../../conventions/schema/vocabulary";
import { sessionNumberIn } from "../../conventions/session-number";
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { withoutExportId } from "../../text/strings";
import type { Note } from "../../vault/note";
import { fileNameOf, folderOf, safeFileName } from "../../vault/paths";
import { textOf } from "../../vault/values";

const SMALL_WORDS = /^(a|an|and|at|in|of|on|the|to|de|del|di|du|von|van|da|do)$/;
const SHEET_ENDING = /(.)[\s,_-]+(character[\s_-]+)?sheet$/i;
const ORNAMENT = /^[\s\p{Extended_Pictographic}]+|[\s\p{Extended_Pictographic}]+$/gu;

/** Only a heading that opens the note, up to any comment: whatever stands lower may be inside a secret. */
function titleOf(note: Note): string {
  const line = /^\s*# +(.*)/.exec(note.text.slice(note.bodyStart, note.bodyStart + 400))?.[1] ?? "";
  return line
    .replace(/(%%|<|\[).*/, "")
    .replace(/[*_]/g, "")
    .trim();
}

/** The stretch of a title that has exactly these words. */
function stretchOf(title: string, words: string): string | undefined {
  const parts = title.split(/\s+/).slice(0, 20);
  for (let first = 0; first < parts.length; first++) {
    for (let last = first; last < parts.length && wordsOf(parts[first] ?? ""); last++) {
      const stretch = parts.slice(first, last + 1).join(" ");
      if (wordsOf(stretch) === words) return stretch.replace(/[,:;.]$/, "");
    }
  }
  return undefined;
}

function fromSlug(slug: string, title: string, mayShorten: boolean): string {
  const words = wordsOf(slug);
  // "davrith-investigator" under the title "Davrith - Investigator" is called Davrith.
  const lead = title.split(/ [-–—] |: | \(/)[0] ?? "";
  const short =
    mayShorten && wordsOf(lead) && words.startsWith(`${wordsOf(lead)} `) ? stretchOf(lead, wordsOf(lead)) : undefined;
  const spelled = short ?? stretchOf(title, words);
  if (spelled && spelled.includes("(") === spelled.includes(")")) return spelled;
  return slug
    .split(/[-_]+/)
    .map((word, i) => (i > 0 && SMALL_WORDS.test(word) ? word : capitalize(word)))
    .join(" ")
    .replace(/\b(Npc|Pc|Gm|Dm)(?=s?\b)/g, (initials) => initials.toUpperCase())
    .replace(/^(\S+ \d+) (\D)/, (_, numbered: string, next: string) => `${numbered} - ${next.toUpperCase()}`);
}

/** Without what only sorts or labels the file: "03 - ", an emoji, "NPC - " or " (NPC)". */
function withoutLabels(name: string, type: string | null): string {
  const plain = /[^ -~]/.test(name) ? name.replace(/\ufe0f|\u200d/g, "").replace(ORNAMENT, "") : name;
  const unnumbered = type === "session" ? plain : plain.replace(/^\d{1,3}(\. | - |_)(?=\p{L})/u, "");
  const split = splitLabel(unnumbered);
  const isLabel = split !== undefined && type !== null && typeOfWords(wordsOf(split.label)) === type;
  return (isLabel ? split.rest : unnumbered) || name;
}

export function displayName(note: Note, type: string | null): string {
  const given = textOf(note.data.name);
  if (given && safeFileName(given) === note.name.replace(/ \(\d+\)$/, "")) return given;

  const folder = fileNameOf(folderOf(note.path));
  const goesByFolder =
    (type === "chapter" && /^overview$/i.test(note.name) && folder !== "") ||
    (type === "session" && /^[a-z]+$/i.test(note.name) && sessionNumberIn(folder) !== undefined);
  let name = withoutLabels(withoutExportId(goesByFolder ? folder : note.name), type);
  // Kanka ends a file's name with the entry's number.
  const [, slug] = /^(\P{Lu}+)_\d+$/u.exec(name) ?? [];
  if (slug && type !== "session" && wordsOf(slug) === wordsOf(titleOf(note))) return titleOf(note);
  if (type === "pc") name = name.replace(SHEET_ENDING, "$1").replace(/[\s_-]+(character)?$/i, "");
  if (type === "chapter") name = name.replace(/(\d)[\s_-]+overview$/i, "$1");
  if (/\s/.test(name) || /^\P{Ll}/u.test(name)) return name.replace(/(.)_+/g, "$1 ");
  return fromSlug(name, titleOf(note), type !== null && !/^(session|index|chapter)/.test(type));
}
