// Works out how a transcript in plain text marks its speakers. Every recorder has its own way, and keeps to it, so each
// way is tried on the whole file and the one that finds the same few people again and again is taken.
import { sum, tally } from "../../basics/collections";
import { FUNCTION_WORDS } from "../../text/english";

const AM_OR_PM = String.raw`[AaPp]\.?[Mm]\b\.?`;
const CLOCK = String.raw`(?:\d{1,2}:)?\d{1,3}:\d{2}(?:[.,:]\d{1,3})?(?:\s?${AM_OR_PM}|Z\b|(?!\s?${AM_OR_PM}))`;
const DAY = String.raw`(?:\d{1,4}[./-]\d{1,2}[./-]\d{1,4}|(?:\p{Lu}\p{Ll}{2,8} \d{1,2},|\d{1,2} \p{Lu}\p{Ll}{2,8}) \d{4}|Today|Yesterday)`;
const SECONDS = String.raw`\d+(?:\.\d+)?s?`;
const TO = String.raw`\s?(?:-{1,2}>|[-–])\s?`;
const MOMENT = String.raw`(?:${DAY}(?:,? (?:at )?|T))?${CLOCK}(?:${TO}${CLOCK})?`;
/** A time of day or of the recording, or a range of them. Bare seconds count only in brackets or as a range. */
const STAMP = String.raw`(?:[[(](?:${MOMENT}|${SECONDS}(?:${TO}${SECONDS})?)[\])]|${MOMENT}|\d+\.\d+s?${TO}${SECONDS})`;

/** Markdown's emphasis may open or close on either side of any part. */
const MARKS = String.raw`\*{0,3}`;
const START = String.raw`^(?:#{1,6} |- |>{1,2} )?${MARKS}`;
const GAP = String.raw`${MARKS}(?:\s*[|·•—–]\s*|,? - |,?\s+)${MARKS}`;
const NAME = String.raw`(?<name>[\p{L}\p{N}@_](?:(?!\d:\d)[^:*\t[\]<>]){0,60}?)`;
const BEFORE = String.raw`(?:(?<before>${STAMP}):?${GAP})`;
const AFTER = String.raw`(?:${GAP}(?<after>${STAMP}))`;
const WORDS = String.raw`(?<words>\S.*)$`;

const pattern = (source: string): RegExp => new RegExp(START + source, "u");

const LABELLED = [
  pattern(String.raw`${BEFORE}?(?!${STAMP})\[${NAME}\]${AFTER}?${MARKS}:?${MARKS}\s+${WORDS}`),
  pattern(String.raw`${BEFORE}?<${NAME}>\s+${WORDS}`),
  pattern(String.raw`${BEFORE}?${NAME}${AFTER}?${MARKS} ?(?::${MARKS}\s+|：\s*)${WORDS}`),
];

/** Each layout is the patterns of a line that names a speaker. In a tie the earlier one is taken. */
const LAYOUTS = [
  LABELLED,
  // A name and a time, on a line above the words or with the words after them.
  [pattern(String.raw`\[?${NAME}\]?${AFTER}${MARKS}:?${MARKS}(?:$|${GAP}${WORDS})`)],
  [pattern(String.raw`${BEFORE}\[?${NAME}\]?${MARKS}:?${MARKS}$`)],
  // A name, a dash or a gap, and words. A table of figures is not that.
  [
    pattern(
      String.raw`${BEFORE}?${NAME}${MARKS}(?:\t| [-–—|] | {2,}|\*\* )\s*(?!${STAMP})(?=[^\t]*$)(?=.*\p{L}{2})${WORDS}`,
    ),
  ],
  // A name on a line of its own.
  [pattern(String.raw`\[?${NAME}\]?${MARKS}:?${MARKS}$`)],
];

const STAMPED = pattern(String.raw`(?<before>${STAMP})${MARKS}(?:$|:?${GAP}(?<words>.*))`);

export interface TranscriptRow {
  /** What may be a speaker's name, and what follows it. */
  labelled?: { speaker: string; text: string };
  time?: string;
  /** The row without its time, in case what looks like a speaker is only a word before a colon. */
  text: string;
}

export function clockOf(seconds: number): string {
  const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":");
}

function timeIn(stamp: string | undefined): string | undefined {
  return stamp && (/(?:\d{1,2}:)?\d{1,3}:\d{2}/.exec(stamp)?.[0] ?? clockOf(parseFloat(stamp.replace(/^\D/, ""))));
}

/** With no `layout`, only "Name: words" and "[Name] words" are read as a speaker's. */
export function readRow(row: string, layout = LABELLED): TranscriptRow {
  const { name, before, after, words = "" } = layout.map((each) => each.exec(row)?.groups).find(Boolean) ?? {};
  const stamped = STAMPED.exec(row)?.groups;
  // Zoom's chat says to whom each line was sent.
  const speaker = name?.replace(/^From\s+(.+?)(\s+to\s.*)?$/, "$1").trim();
  return {
    labelled: speaker && /\p{L}/u.test(speaker) ? { speaker, text: words } : undefined,
    time: timeIn(before ?? after ?? stamped?.before),
    text: stamped ? (stamped.words ?? "") : row,
  };
}

/** A few words with no sentence's punctuation, that do not read as the start of a sentence. */
export function mayBeName(label: string): boolean {
  const words = label.replace(/\s*\(.*?\)/g, "").split(/\s+/);
  const isSpeech = words.some((word) => FUNCTION_WORDS.has(word) || word === "I") || /[!?…,]$|\p{L}{3}\.$/u.test(label);
  return words.length <= 5 && !isSpeech;
}

function readAll(rows: readonly string[], layout: RegExp[]): TranscriptRow[] {
  const read = rows.map((row) => readRow(row, layout));
  if (layout === LABELLED) return read;
  const uses = new Map(tally(read.map(({ labelled }) => labelled?.speaker)));
  let awaitsWords = false;
  return read.map((row, i) => {
    const { speaker = "", text: words } = row.labelled ?? {};
    const isName = mayBeName(speaker) || ((uses.get(speaker) ?? 0) > 2 && !/[.!?…]$/.test(speaker));
    // The line below a name is speech, however short it is.
    const isSpeaker = speaker !== "" && isName && (!awaitsWords || row.time !== undefined);
    awaitsWords = isSpeaker ? !words : awaitsWords && !row.text;
    return isSpeaker ? row : readRow(rows[i] as string, []);
  });
}

/** The number of rows that name someone who is named more than once. Someone who is named once counts for little. */
function scoreOf(rows: readonly string[], layout: RegExp[]): number {
  const named = readAll(rows, layout).filter(({ labelled }) => labelled && mayBeName(labelled.speaker));
  const uses = tally(named.map(({ labelled }) => labelled?.speaker)).map(([, times]) => times);
  const recurring = uses.filter((times) => times > 1);
  const score = sum(recurring) || uses.length / 2;
  // Speech with no speakers repeats a short line now and then, which is no name.
  const isConvincing = named.some(({ time }) => time)
    ? score >= rows.length / 20
    : recurring.length > 1 && score >= rows.length / 8;
  return layout === LABELLED || isConvincing ? score : 0;
}

/** Enough to judge a layout by. */
const SAMPLE_ROWS = 400;

/** `rows` are the lines of a file that are not empty. */
export function readRows(rows: readonly string[]): TranscriptRow[] {
  const scores = LAYOUTS.map((layout) => scoreOf(rows.slice(0, SAMPLE_ROWS), layout));
  return readAll(rows, LAYOUTS[scores.indexOf(Math.max(...scores))] ?? LABELLED);
}
