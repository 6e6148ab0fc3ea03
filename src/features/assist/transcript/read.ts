// Reads WebVTT, SubRip, plain text and Whisper's files. The speakers here are still real people.
import { groupBy } from "../../../basics/collections";
import { isCapitalized } from "../../../campaign/names/mentions";
import { CUE_TIMING } from "../../../campaign/sessions/transcript-file";
import { readRow, readRows, type TranscriptRow } from "../../../campaign/sessions/transcript-layouts";
import { oneLine } from "../../../markdown/writing";
import { FUNCTION_WORDS, WORD_NAMES } from "../../../text/english";
import { withoutNotices } from "./notices";
import { readSegments } from "./segments";

export interface Turn {
  /** Undefined if the file does not say. */
  speaker?: string;
  time?: string;
  text: string;
}

export interface Transcript {
  turns: Turn[];
  /** The people whom the recorder lists, who need not speak. */
  attendees: string[];
}

/** `speaker` is set where the format itself says who speaks. */
type Line = Turn & TranscriptRow;

/** Turns are joined up to this length, so that a monologue still has paragraphs and times. */
const TURN_LENGTH = 900;
const ENTITIES: Record<string, string> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
  lrm: "",
  rlm: "",
};

function cueText(marked: string): string {
  const bare = marked.replace(/<\/?(?:[vcibu]|font|lang|ruby|rt)\b[^<>]*>|<[\d:.]+>|\{\\an\d\}/g, "");
  const decoded = bare.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name ?? ""] ?? whole),
  );
  return oneLine(decoded);
}

function spokenLine(text: string, time?: string): Line {
  return { labelled: readRow(text).labelled, text, time };
}

function cueLines(rows: readonly string[]): Line[] {
  const cues: { time: string; rows: string[] }[] = [];
  let open: string[] | undefined;
  for (const [i, row] of rows.entries()) {
    const time = CUE_TIMING.exec(row)?.[1];
    const isNextNumber = /^\d+$/.test(row) && CUE_TIMING.test(rows[i + 1] ?? "");
    if (time) cues.push({ time, rows: (open = []) });
    else if (!row || isNextNumber) open = undefined;
    else open?.push(row);
  }
  return cues.flatMap(({ time, rows: said }) => {
    const [unvoiced = "", ...voiced] = said.join("\n").split(/<v(?:\.[^\s>]*)?\s+([^>]+)>/);
    const voices = voiced.flatMap((speaker, i) =>
      i % 2 ? [] : [{ time, speaker: cueText(speaker), text: cueText(voiced[i + 1] ?? "") }],
    );
    return [...unvoiced.split("\n").map((row) => spokenLine(cueText(row), time)), ...voices];
  });
}

function readLines(text: string): { rows: Line[]; attendees?: string[] } {
  const segments = readSegments(text)?.map((segment) => ({ ...segment, text: oneLine(segment.text) }));
  if (segments) return { rows: segments.map((each) => (each.speaker ? each : spokenLine(each.text, each.time))) };
  const rows = text.split(/\r\n?|\n/).map((row) => row.trim());
  const isCued = rows[0]?.startsWith("WEBVTT") || rows.some((row) => CUE_TIMING.test(row));
  return isCued ? { rows: cueLines(rows) } : withoutNotices(readRows(rows.filter(Boolean)));
}

const LEAD_IN = /^(listen|look|note|okay|ok|well|wait|question|remember|right)$/i;

/** "Listen: we go now" has no speaker. In doubt a label is one, since a speaker's name is taken out of the text. */
function speakerTest(lines: readonly Line[]): (label: string) => boolean {
  const uses = groupBy(lines, ({ labelled }) => labelled?.speaker);
  const everyday = new Set(lines.flatMap(({ labelled, text }) => (labelled?.text ?? text).match(/\b[a-z]+\b/g) ?? []));
  const isAlwaysLabelled = !uses.get(undefined)?.some(({ text }) => text);
  return (label) => {
    const lower = label.toLowerCase();
    if (WORD_NAMES.has(lower)) return true;
    if (LEAD_IN.test(lower) || FUNCTION_WORDS.has(lower)) return false;
    if (uses.get(label)?.every(({ labelled }) => !labelled?.text)) return true;
    if (isAlwaysLabelled || (uses.get(label)?.length ?? 0) > 2) return true;
    const words = label.replace(/\s*\(.*?\)/g, "").split(/\s+/);
    return words.length === 1 ? !everyday.has(lower) : words.length <= 4 && words.filter(isCapitalized).length > 1;
  };
}

const IN_QUOTES = /^["“]([^]*)["”]$/;

export function readTranscript(text: string): Transcript {
  const { rows: lines, attendees = [] } = readLines(text.replace(/^\ufeff/, ""));
  const isSpeaker = speakerTest(lines);
  const isAllQuoted = lines.every(({ labelled, text: whole }) => IN_QUOTES.test(labelled?.text ?? whole));

  const turns: Turn[] = [];
  for (const line of lines) {
    const last = turns.at(-1);
    const said = line.labelled && isSpeaker(line.labelled.speaker) ? line.labelled : line;
    const speaker = said.speaker?.trim() ?? last?.speaker;
    const words = oneLine(isAllQuoted ? said.text.replace(IN_QUOTES, "$1") : said.text);
    // Cutting only after a full stop keeps a name that spans two cues in one piece.
    const isFull = last && last.text.length > TURN_LENGTH * (/[.!?…]$/.test(last.text) ? 1 : 3);
    if (last && last.speaker === speaker && !isFull) {
      if (!last.text) last.time ??= line.time;
      last.text = `${last.text} ${words}`.trim();
    } else turns.push({ speaker, time: line.time, text: words });
  }
  return { turns: turns.filter((turn) => turn.text), attendees };
}
