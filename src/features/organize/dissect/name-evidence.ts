// Judges how likely a phrase with capitals is to be a name of its kind. An adventure also gives capitals to spells,
// rules and books, and names in passing much that needs no note.
import { opensSentence } from "../../../campaign/names/mentions";
import { kindByWords } from "../../../campaign/names/sightings";
import type { SpottedName } from "../../../campaign/names/spotting";
import { TITLES } from "../../../text/english";
import { fold } from "../../../text/fold";
import { escapeRegExp } from "../../../text/strings";
import type { Proposal } from "../../../vault/draft";

const GAME_TERM =
  /\b(handbook|manual|guide|(dungeon|game) master|[dg]ms?|n?pcs?|(hit|experience) points?|rating|score|terrain|levels?|checks?|saves?|saving throws?|damage|actions?|tables?|hooks?|lawful|chaotic|neutral|hostile|indifferent|friendly)$|^areas? /i;
const ACTS_AS_PERSON =
  /^(,? who | (says|said|lives|wants|knows|hires|asks|asked|offers|waits|tells|told|explains|thinks|believes|hopes|refuses|agrees|claims|admits|replies|speaks|greets)\b|(,| is| was) an? [^.,]{0,30}\b(wo)?(man|human|elf|dwarf|halfling|gnome|tiefling|orc|boy|girl)\b)/;
const INTRODUCES_PLACE = /\b(town|city|village|hamlet|port|kingdom|island|isle|inn|tavern) (of|called|named) (the )?$/;

interface Use {
  before: string;
  after: string;
  /** Whether its capital cannot be that of a sentence. */
  inSentence: boolean;
}

function usesOf(names: string[], text: string): Use[] {
  const pattern = new RegExp(`(^|\\P{L})(${names.map(escapeRegExp).join("|")})(?!\\p{L})`, "gu");
  return [...text.matchAll(pattern)].map(({ 1: lead = "", 2: used = "", index: matched }) => {
    const index = matched + lead.length;
    const before = text.slice(Math.max(0, index - 24), index);
    const after = text.slice(index + used.length, index + used.length + 50);
    return { before, after, inSentence: !opensSentence(text, index) && /\p{Ll},? $/u.test(before) };
  });
}

const isPlaceIn = ({ before, after }: Use): boolean =>
  /\b(in|into|near|across|through|throughout) (the )?$/i.test(before) && !/^['’]s/.test(after);

/** Someone who does things again and again, and whom nobody is ever "in", is no place or spell. */
function keepsActing(uses: Use[]): boolean {
  const acts = ({ before, after }: Use): boolean =>
    /(^|[.!?,:\n]|\b(and|but|when|if|that|while)) ?$/.test(before) && /^ (will|\p{Ll}{2,}ed|\p{Ll}{3,}s) /u.test(after);
  return uses.some((use) => use.inSentence) && uses.filter(acts).length >= 2 && !uses.some(isPlaceIn);
}

/** `spotNames` guesses the kind of a one-word name. People are "in" a place, while a person acts and owns things. */
export function kindOf({ name, kind, aliases }: SpottedName, text: string): SpottedName["kind"] {
  if (name.includes(" ")) return kind;
  const uses = usesOf([name, ...aliases], text);
  const acts = uses.some(({ after }) => ACTS_AS_PERSON.test(after));
  const asPlace = uses.filter(isPlaceIn).length;
  if (kind === "npc" && !acts && asPlace >= Math.min(2, uses.length / 4)) return "location";
  const owns = uses.some(({ after }) => /^['’]s /.test(after));
  return kind === "location" && asPlace === 0 && (acts || owns) ? "npc" : kind;
}

/** Explicit only where the words show both that it is a name and what it names. Undefined for what is no name. */
export function confidenceOf(
  { name, kind, aliases }: SpottedName,
  text: string,
  isOrdinary: (word: string) => boolean,
): Proposal["confidence"] | undefined {
  const uses = usesOf([name, ...aliases], text);
  const words = name.split(" ");
  const own = words.filter((word) => !TITLES.has(fold(word)));
  const ordinary = own.filter(isOrdinary);
  const isCounted = uses.every(({ before }) => /\b(an?|\d+|two|three|four|five|six) $/i.test(before));
  if (isCounted || GAME_TERM.test(name) || /-\p{Ll}+(ed|ing|en)$|^\p{Ll}+ /u.test(name)) return undefined;

  const inSentence = uses.some((use) => use.inSentence);
  const recurs = uses.length > 1;
  const hasArticle = uses.some(({ before }) => /\b(the|an?) $/i.test(before));
  const actsAsPerson = uses.some(({ after }) => ACTS_AS_PERSON.test(after));
  if (kind !== "npc") {
    if (kind === "location" && uses.some(({ before }) => INTRODUCES_PLACE.test(before))) return "explicit";
    if (!inSentence || (words.length === 1 && ordinary.length > 0)) return undefined;
    if (kindByWords(name) === kind) return recurs ? "explicit" : "inferred";
    // A plural alone makes no faction of a byname such as "Eye of Shadows".
    if (kind !== "location") return recurs && !name.includes(" of ") ? "possible" : undefined;
    return uses.some(isPlaceIn) ? (recurs ? "inferred" : "possible") : undefined;
  }

  // These may be of no known kind, and need more evidence.
  const isTitled = words.length > 1 && TITLES.has(fold(words[0] ?? ""));
  const isPlain = ordinary.length === 0 && !/ (?!v[oa]n |de )\p{Ll}|['’]s |\p{Lu}{2}/u.test(name);
  if (isPlain && !hasArticle && (isTitled || actsAsPerson || keepsActing(uses))) return "explicit";
  if (!inSentence && !actsAsPerson) return undefined;
  if (isTitled || actsAsPerson || (isPlain && recurs && !hasArticle)) return "inferred";
  return isPlain && words.length > 1 && !hasArticle ? "possible" : undefined;
}
