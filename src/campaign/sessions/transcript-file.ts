// A transcript may lie among the exports. Filing one is a command of its own, so ingesting passes over it.
import { readRows } from "./transcript-layouts";

export const CUE_TIMING = /^\s*((?:\d+:)?\d{1,2}:\d{2})[.,]\d{1,3}\s*-->/;

/** The keys under which Whisper and the tools built on it list stretches of speech, best first. */
export const SEGMENT_KEYS = ["speakers", "segments", "utterances", "transcription", "chunks"];

/** The start of a file is enough, since Whisper's own JSON opens with the whole text. */
const SPEECH_JSON = new RegExp(
  String.raw`^\s*\{\s*"text"\s*:\s*"|(?:^\s*|"(?:${SEGMENT_KEYS.join("|")})"\s*:\s*)\[\s*\{(?=[^]{0,300}"(?:start|timestamps?)"\s*:)[^]{0,300}"text"\s*:`,
);

/** Whether a row heads a table of speech, such as Whisper's `start`, `end` and `text`. */
export function isSpeechHeader(row: string): boolean {
  const cells = row.toLowerCase().split(/[\t,;]/);
  const has = (name: RegExp): boolean => cells.some((cell) => name.test(cell.replace(/["\ufeff]/g, "").trim()));
  return has(/^(text|transcript)$/) && has(/^(start.{0,8}|timestamp|speaker.{0,5})$/);
}

/** Whether a text is WebVTT, SubRip, Whisper's JSON or table, or mostly lines that a few people speak in turn. */
export function isTranscript(text: string): boolean {
  const start = text.slice(0, 20_000);
  const lines = start.split(/\r\n?|\n/).flatMap((line) => line.trim() || []);
  if (/^\ufeff?WEBVTT/.test(start) || lines.slice(0, 5).some((line) => CUE_TIMING.test(line))) return true;
  if (/^\s*(\{|\[\s*[{"])/.test(start)) return SPEECH_JSON.test(start);
  if (isSpeechHeader(lines[0] ?? "")) return true;
  const speakers = readRows(lines).flatMap(({ labelled }) => labelled?.speaker ?? []);
  return speakers.length >= lines.length / 3 && new Set(speakers).size < speakers.length * 0.7;
}
