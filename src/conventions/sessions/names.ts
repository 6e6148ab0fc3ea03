// Takes the name of a note or heading apart into the GM's own label for the session, and its title.
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { inAnyLanguage } from "../languages/languages";
import { withoutDates } from "../real-dates";
import { readNumeral, SESSION } from "../session-number";

/** How the GM counts a session. */
export interface SessionLabel {
  /** The number alone: "7", "8–9" or "4b". */
  short: string;
  /** With the GM's own word, such as "Day 14" or "S06". Undefined if that word is "Session", or if there is none. */
  full?: string;
}

export function spellLabel(label: SessionLabel | undefined): string | undefined {
  return label && (label.full ?? `Session ${label.short}`);
}

export interface SessionName {
  number?: number;
  /** The last number of a note for several sessions. */
  through?: number;
  label?: SessionLabel;
  /** The folded words that the number counts, such as "day". Empty for a word for sessions, and for a bare number. */
  counts: string;
  /** Whether a word for sessions stands beside the number. */
  saysSession: boolean;
  isDated: boolean;
  /** What is left without the label and the date. */
  title: string;
}

const SESSION_WORD = new RegExp(`^(?:${SESSION})$`);
const JOURNAL = inAnyLanguage(({ names, headings }) => `${names.journal}|${headings.notes}`);
/** Words that say what kind of note this is, and so make no title. */
const KIND_WORDS = new RegExp(`^(?:(?:${SESSION}|${JOURNAL}|no|nr|n|z)(?: |$))*$`);
const NUMBER = String.raw`(?<figure>\d{1,4}(?:\.\d\d?)?)(?<letter>[a-c](?!\p{L}))?`;
const THROUGH = String.raw`(?:(?:[-–]| ?[&+] ?| \p{L}{1,3} )(?<through>\d{1,3})(?![\d.]))?`;
const FIGURE = new RegExp(NUMBER + THROUGH, "gu");
const SPELLED = /(?<word>\p{L}+)[ _-]+(?=(?<numeral>\p{L}+))/gu;
/** "S02E05" and "C2E14" count a season or a campaign, and then the session. */
const EPISODE = /^[SC]\d\d?[ .-]?[ES](\d{1,3})(?![\p{L}\d])/iu;
/** "The Siege, part 2" is a title. */
const PART = /. (part|pt|teil|partie|parte|deel|czesc|del|osa)$/;
const MOST_IN_ONE_NOTE = 9;

function titleFrom(...parts: string[]): string {
  const tidied = parts.map((part) =>
    part
      .replace(/\(\s*\)|\[\s*\]/g, "")
      .replace(/_/g, " ")
      .replace(/^[\s\-–—:.,|#]+|[\s\-–—:,|#]+$/g, ""),
  );
  const title = tidied.filter((part) => !KIND_WORDS.test(wordsOf(part)) && !/^\d+$/.test(part)).join(" - ");
  const isFileSlug = /^[\p{Ll}\d]+(-[\p{Ll}\d]+)+$/u.test(title);
  return capitalize(isFileSlug ? title.replaceAll("-", " ") : title);
}

/** "Session 2.10" comes after "Session 2.9", and "Session 4.5" between 4 and 5. */
function valueOf(figure: string): number {
  const [whole = "", part] = figure.split(".");
  return part === undefined ? Number(whole) : Number(whole) + Number(part) / 100;
}

const lastWord = (text: string): string => /(\p{L}+)[^\p{L}\d]*$/u.exec(text)?.[1] ?? "";
const isSessionWord = (word: string): boolean => SESSION_WORD.test(wordsOf(word));

/** The word for sessions that stands just before or just after a number. */
function sessionWordBeside(before: string, after: string): { word: string; before: string; after: string } | undefined {
  for (const match of [...before.matchAll(/\p{L}+/gu)].reverse()) {
    const [word] = match;
    if (isSessionWord(word)) return { word, before: before.slice(0, match.index), after };
    if (!KIND_WORDS.test(wordsOf(word))) break;
  }
  const [ordinal = "", word = ""] = /^(?:st|nd|rd|th|[ªºe.])? ?(\p{L}+)(?![ _#-]*\d)/u.exec(after) ?? [];
  return !lastWord(before) && isSessionWord(word) ? { word, before, after: after.slice(ordinal.length) } : undefined;
}

function labelWith(word: string, short: string): SessionLabel {
  return word === "" || wordsOf(word).startsWith("session")
    ? { short }
    : { short, full: `${capitalize(word)} ${short}` };
}

type Numbered = Omit<SessionName, "isDated">;

function fromFigure(text: string, match: RegExpExecArray): Numbered | undefined {
  const { figure = "", letter = "", through: last } = match.groups ?? {};
  const number = figure.endsWith(".5") ? Number(figure) : valueOf(figure);
  if (number >= 1900) return undefined;
  const isRange = Number(last) > number && Number(last) <= number + MOST_IN_ONE_NOTE;
  const through = isRange ? Number(last) : undefined;
  const short = figure.replace(/^0+(?=\d)/, "") + letter + (isRange ? `–${through}` : "");
  const before = text.slice(0, match.index);
  const after = text.slice(match.index + (isRange ? match[0] : figure + letter).length);

  const beside = sessionWordBeside(before, after);
  if (beside) {
    const title = titleFrom(beside.before, beside.after);
    return { number, through, label: labelWith(beside.word, short), counts: "", saysSession: true, title };
  }
  const word = before.replace(/^[^\p{L}\d]+|[\s_#.:-]+$/gu, "").replace(/_/g, " ");
  if (PART.test(wordsOf(word)) || word.split(" ").length > 3 || /\d/.test(word) || /^\p{L}/u.test(after))
    return undefined;
  const isInitial = /^s$/i.test(word);
  const label = isInitial ? { short, full: `S${figure}${letter}` } : labelWith(word, short);
  return {
    number,
    through,
    label,
    counts: isInitial ? "" : wordsOf(word),
    saysSession: false,
    title: titleFrom(after),
  };
}

/** "Session Two" and "Sessione IV". */
function fromWords(text: string): Numbered | undefined {
  for (const match of text.matchAll(SPELLED)) {
    const { word = "", numeral = "" } = match.groups ?? {};
    const number = isSessionWord(word) && !/^[lc]/i.test(numeral) ? readNumeral(numeral.toLowerCase()) : undefined;
    if (number === undefined) continue;
    const title = titleFrom(text.slice(0, match.index), text.slice(match.index + match[0].length + numeral.length));
    const short = /^[IVX]+$/.test(numeral) ? numeral : String(number);
    return { number, label: labelWith(word, short), counts: "", saysSession: true, title };
  }
  return undefined;
}

function fromEpisode(text: string): Numbered | undefined {
  const [full, episode] = EPISODE.exec(text) ?? [];
  if (!full) return undefined;
  const season = Number(/\d+/.exec(full)?.[0]);
  const title = titleFrom(text.slice(full.length));
  return {
    number: season * 1000 + Number(episode),
    label: { short: full, full },
    counts: "",
    saysSession: true,
    title,
  };
}

/** The session or sessions that a folder is for. The number in "02 Sessions" only sorts it. */
export function readFolderName(name: string): SessionName | undefined {
  const read = /^\d+[\s._-]+\p{L}/u.test(name) ? undefined : readSessionName(name);
  return read?.saysSession ? read : undefined;
}

export function readSessionName(name: string): SessionName {
  const text = withoutDates(name);
  const figures = [...text.matchAll(FIGURE)].flatMap((match) => fromFigure(text, match) ?? []);
  const numbered = figures.find(({ saysSession }) => saysSession) ?? fromEpisode(text) ?? fromWords(text) ?? figures[0];
  return { counts: "", saysSession: false, title: titleFrom(text), ...numbered, isDated: text !== name };
}
