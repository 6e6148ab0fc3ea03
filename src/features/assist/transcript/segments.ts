// Reads the JSON and the tables that Whisper and the tools built on it write: a list of timed stretches of speech.
import Papa from "papaparse";
import { isRecord } from "../../../basics/collections";
import { isSpeechHeader, SEGMENT_KEYS } from "../../../campaign/sessions/transcript-file";
import { clockOf } from "../../../campaign/sessions/transcript-layouts";

export interface Segment {
  speaker?: string;
  time?: string;
  text: string;
}

/** `perSecond` is 1,000 where whole numbers are milliseconds. */
function timeOf(start: unknown, perSecond: number): string | undefined {
  const written = typeof start === "number" || typeof start === "string" ? String(start).trim() : "";
  if (/^\d+(\.\d+)?$/.test(written)) return clockOf(Number(written) / (written.includes(".") ? 1 : perSecond));
  return /^(\d+:)?\d+:\d\d/.exec(written)?.[0];
}

function segmentsOf(items: unknown[], perSecond: number): Segment[] {
  return items.filter(isRecord).flatMap((item) => {
    const field = (name: RegExp): unknown => Object.entries(item).find(([key]) => name.test(key.trim()))?.[1];
    const [text, speaker] = [field(/^(text|transcript)$/i), field(/^speaker.?name$/i) ?? field(/^speaker(.?id)?$/i)];
    const stamp = field(/^start/i) ?? field(/^timestamps?$/i);
    const start: unknown = isRecord(stamp) ? stamp.from : [stamp].flat()[0];
    const label = typeof speaker === "string" || typeof speaker === "number" ? String(speaker).trim() : "";
    // A tool that does not know the speakers' names numbers them, or gives each a letter.
    const named = label.replace(/^(\d+|[A-Z])$/, "Speaker $1") || undefined;
    return typeof text === "string" ? [{ speaker: named, time: timeOf(start, perSecond), text }] : [];
  });
}

function jsonSegments(text: string): Segment[] {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return [];
  }
  const lists = isRecord(data) ? [...SEGMENT_KEYS.map((key) => data[key]), [data]] : [data];
  const perSecond = isRecord(data) && "utterances" in data ? 1000 : 1;
  const read = lists.map((list) => (Array.isArray(list) ? segmentsOf(list, perSecond) : []));
  return read.find(({ length }) => length > 0) ?? [];
}

/** Undefined if the text is neither JSON nor a table of speech. Empty if it is JSON that holds no speech. */
export function readSegments(text: string): Segment[] | undefined {
  if (/^\s*(\{|\[\s*[{"])/.test(text)) return jsonSegments(text);
  const [header = ""] = text.split(/\r\n?|\n/, 1);
  if (!isSpeechHeader(header)) return undefined;
  // Whisper's TSV quotes nothing, so a quotation mark in it belongs to the speech.
  const dialect = header.includes("\t") ? { delimiter: "\t", fastMode: true } : {};
  return segmentsOf(Papa.parse(text, { header: true, skipEmptyLines: true, ...dialect }).data, 1000);
}
