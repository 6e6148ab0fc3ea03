// A transcript may lie among the exports. Filing one is a command of its own, so ingesting passes over it.

export const CUE_TIMING = /^\s*((?:\d+:)?\d{1,2}:\d{2})[.,]\d{1,3}\s*-->/;

const STAMP = String.raw`[[(]?((?:\d{1,2}:)?\d{1,2}:\d{2})(?:[.,]\d+)?[\])]?`;
/** `Name: words`, with a time before or after the name. The groups are time, name, time and words. */
export const SPOKEN_LINE = new RegExp(
  String.raw`^(?:${STAMP}\s+(?:- )?)?\**([\p{L}\p{N}@_][^:\n]{0,60}?)\**(?:\s+${STAMP})?:\**\s+(\S.*)$`,
  "u",
);
/** `Name  12:04` on a line of its own, above the words. The groups are name and time. */
export const SPEAKER_HEADING = new RegExp(String.raw`^\[?(\p{L}[^:\n\]]{0,60}?)\]?\s+${STAMP}\s*$`, "u");

/** Whether a text is WebVTT, SubRip, or mostly lines that a few people speak in turn. */
export function isTranscript(text: string): boolean {
  const lines = text
    .slice(0, 20_000)
    .split(/\r\n?|\n/)
    .filter((line) => line.trim());
  if (/^\ufeff?WEBVTT/.test(text) || lines.slice(0, 5).some((line) => CUE_TIMING.test(line))) return true;
  const speakers = lines.flatMap((line) => SPEAKER_HEADING.exec(line)?.[1] ?? SPOKEN_LINE.exec(line)?.[2] ?? []);
  return speakers.length >= lines.length / 3 && new Set(speakers).size < speakers.length * 0.7;
}
