// Finds what may be a session: a whole note, or one of several headings in a note.
import { memo } from "../../basics/collections";
import type { Section } from "../../markdown/blocks";
import { wordsOf } from "../../text/fold";
import { spanAt, type Span } from "../../text/spans";
import type { Note } from "../../vault/note";
import { fileNameOf, folderOf } from "../../vault/paths";
import { findRegion } from "../../vault/regions";
import { fieldOf } from "../../vault/values";
import { inAnyLanguage, wholeWords } from "../languages/languages";
import type { TypedNote } from "../note-types/typed-note";
import { SESSION, sessionStamp } from "../session-number";
import { headingKey } from "./headings";
import { LOG_REGION } from "./marks";
import { readFolderName, readSessionName, type SessionName } from "./names";

export interface Entry {
  note: Note;
  /** The whole body, or all that stands under the session's heading. */
  span: Span;
  /** Set for a session that is a heading within its note. */
  heading?: Section;
  name: SessionName;
}

const NUMBER_KEYS = ["session_number", "session", "sessionNum", "session_no", "number"];
const JOURNAL = wholeWords(inAnyLanguage(({ names }) => names.journal));
const DIARY = wholeWords(inAnyLanguage(({ names }) => names.diary));
const SIDE = wholeWords(inAnyLanguage(({ names }) => names.side));
const SESSIONS = wholeWords(SESSION);
/** A quick test, so that the notes that have no heading for a session need not be parsed. */
const MAY_HAVE_SESSION_HEADING = new RegExp(`^[^\\p{L}]*(?:${SESSION}|s)\\b`, "u");

export const namesJournal = (name: string): boolean => JOURNAL.test(wordsOf(name));
export const namesDiary = (name: string): boolean => DIARY.test(wordsOf(name));
export const namesSideStory = (name: string): boolean => SIDE.test(wordsOf(name));
export const namesSessions = (name: string): boolean => SESSIONS.test(wordsOf(name).replace(/(\D)\d/g, "$1 "));

/** The number in the properties counts first, then that in the note's name, then that of a folder for one session. */
function nameOfNote({ name, data, path }: Note): SessionName {
  const own = readSessionName(name);
  const stamped = sessionStamp(fieldOf(data, ...NUMBER_KEYS));
  if (stamped !== undefined && stamped !== own.number && own.counts === "")
    return { ...own, number: stamped, through: undefined, label: { short: String(stamped) } };
  const folder = own.number === undefined ? readFolderName(fileNameOf(folderOf(path))) : undefined;
  const isOneSession = folder && folder.through === undefined;
  return isOneSession ? { ...folder, title: folder.title || own.title, isDated: own.isDated || folder.isDated } : own;
}

export const wholeNote = memo((note: Note): Entry => ({
  note,
  span: { start: note.bodyStart, end: note.text.length },
  name: nameOfNote(note),
}));

function mayHoldSessions(note: Note): boolean {
  let found = 0;
  for (const [line] of note.body.matchAll(/^#.*/gm)) {
    if (MAY_HAVE_SESSION_HEADING.test(wordsOf(line).replace(/(\D)\d/, "$1 ")) && ++found > 1) return true;
  }
  return false;
}

/** The headings of the highest rank that name a session. In a log, a date or any count names one too. */
function sessionHeadings(note: Note, isLog: boolean): { heading: Section; name: SessionName }[] {
  const named = note.blocks.sections.map((heading) => ({ heading, name: readSessionName(heading.title) }));
  const tests: ((name: SessionName) => boolean)[] = [
    ({ saysSession, label }) => saysSession || /^S\d/.test(label?.full ?? ""),
    ({ isDated }) => isLog && isDated,
    ({ number }) => isLog && number !== undefined,
  ];
  for (const test of tests) {
    const fitting = named.filter(({ name }) => test(name));
    const outermost = fitting.filter(({ heading }, index) => {
      const above = fitting[index - 1]?.heading;
      return !above || above.end <= heading.start || above.level >= heading.level;
    });
    if (new Set(outermost.map(({ heading }) => heading.title)).size > 1) return outermost;
  }
  return [];
}

function entriesUnderHeadings(note: Note, isLog: boolean): Entry[] {
  const found = sessionHeadings(note, isLog);
  const headings = found.map(({ heading }) => heading);
  const usualParts = new Set(
    note.blocks.sections
      .filter((section) => !headings.includes(section) && spanAt(headings, section.start))
      .map(({ title }) => headingKey(title)),
  );
  const startingAt = new Map(note.blocks.sections.map((section) => [section.start, section]));
  return found.map(({ heading, name }) => {
    // A part that the other sessions have too belongs to this one, even if its heading was typed a rank too high.
    let { end } = heading;
    for (let next = startingAt.get(end); next && !headings.includes(next); next = startingAt.get(end)) {
      if (!usualParts.has(headingKey(next.title))) break;
      end = next.end;
    }
    return { note, heading, name, span: { start: heading.contentStart, end } };
  });
}

const headingEntries = memo((note: Note): Entry[] => {
  const { number, through, isDated } = wholeNote(note).name;
  if (findRegion(note.text, LOG_REGION)) return [];
  const isForOneNight = (number !== undefined && through === undefined) || isDated;
  const isLog = !isForOneNight && (namesJournal(note.name) || namesSessions(note.name));
  if (!isLog && !mayHoldSessions(note)) return [];
  const entries = entriesUnderHeadings(note, isLog);
  // One night's note may well have headings for itself, for the session before and for the next.
  const isFarOff = ({ name }: Entry): boolean =>
    name.number !== undefined && Math.abs(name.number - (number ?? NaN)) > 1;
  const holdsOthers = entries.length >= 3 && (number === undefined || entries.some(isFarOff));
  return isForOneNight && !holdsOthers ? [] : entries;
});

/** The types of the notes that may turn out to be sessions, or to hold them. */
const OPEN_TYPES = [null, "session", "index", "lore", "campaign", "chapter"];

export function entriesOf({ note, type }: TypedNote): Entry[] {
  if (type === "session-plan") return [wholeNote(note)];
  if (!OPEN_TYPES.includes(type)) return [];
  const headings = note.problem ? [] : headingEntries(note);
  if (headings.length > 0) return headings;
  return type === null || type === "session" ? [wholeNote(note)] : [];
}
