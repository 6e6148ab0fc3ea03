// What a recorder writes around the speech: a title, who attended, who joined. It is left out, and the people whom it
// names are noted, since they may be spoken of without ever speaking.
import { mayBeName, type TranscriptRow } from "../../../campaign/sessions/transcript-layouts";

const ATTENDEES = /^(?:attendees|participants|invitees|invited|present|speakers|guests)\b\s*(?:\(\d+\))?(?::|$)(.*)/i;
const COMING_OR_GOING =
  /^(.{2,60}?) (?:has )?(?:(?:started|stopped|paused|resumed) (?:the )?(?:transcription|recording)|(?:joined|left) the (?:meeting|call|conversation|channel))\.?$/i;
const FOOTER = /^(?:(?:meeting|transcription) ended after [\d:]+|this editable transcript was computer generated)/i;
const HEADING = /^transcript(ion)?:?$/i;

export interface Speech {
  rows: TranscriptRow[];
  /** The real names in what was left out. */
  attendees: string[];
}

export function withoutNotices(all: readonly TranscriptRow[]): Speech {
  const bare = all.map(({ text }) => text.replace(/[*#]/g, "").trim());
  const isNotice = (text: string): boolean => [ATTENDEES, COMING_OR_GOING, FOOTER, HEADING].some((is) => is.test(text));
  const speakers = all.map(({ labelled }, i) => (isNotice(bare[i] ?? "") ? undefined : labelled?.speaker));
  const firstSpoken = speakers.findIndex((speaker) => speaker !== undefined);
  const speech: Speech = { rows: [], attendees: [] };
  let isListing = false;
  for (const [i, row] of all.entries()) {
    const text = bare[i] ?? "";
    const isAbove = i < firstSpoken;
    const listed = isAbove ? ATTENDEES.exec(text)?.[1] : undefined;
    const mover = row.labelled?.text ? undefined : COMING_OR_GOING.exec(text)?.[1];
    isListing = isAbove && !HEADING.test(text) && (isListing || listed !== undefined);
    const names = (mover ?? listed ?? (isListing ? text : "")).split(/[,;]| and /);
    speech.attendees.push(
      ...names.map((name) => name.replace(/^- /, "").trim()).filter((name) => /^\p{L}/u.test(name) && mayBeName(name)),
    );
    // Above the first speaker, only a whole sentence is speech.
    const isLeftOut = mover !== undefined || FOOTER.test(text) || isListing || (isAbove && !/[.!?…]$/.test(text));
    if (!isLeftOut) speech.rows.push(row);
  }
  return speech;
}
