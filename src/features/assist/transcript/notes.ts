// The notes that a transcript becomes, and which session they belong to.
import { openBody } from "../../../audience/open-parts";
import { plainText } from "../../../audience/player-text";
import type { Campaign } from "../../../campaign/campaign";
import { folderForNew } from "../../../campaign/editing/new-note";
import { playedSessions, sessionOnOrBefore, sessionsOf, type Session } from "../../../campaign/sessions/sessions";
import { readRealDate } from "../../../conventions/real-dates";
import { sessionName, sessionNumberIn } from "../../../conventions/session-number";
import { paragraphs } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import { stemOf } from "../../../vault/paths";
import { numberOf } from "../../../vault/values";
import { draftsFolder, findDraft, notice, type DraftNote } from "../drafts/drafts";
import { createLinker, linkTo } from "../linking";
import type { Turn } from "./read";

export const transcriptKey = (number: number): string => `transcript-${number}`;

/** A fingerprint of the speech, by which a second run finds the session that it was filed under. */
export function fingerprintOf(turns: readonly Turn[]): string {
  return hash(turns.map(({ text }) => text).join("\n"));
}

/** From a file name such as Zoom's `GMT20260411-190000_Recording.vtt`. */
export function dateInName(path: string): string | undefined {
  const [, year, month, day] = /(20\d\d)[-_.]?([01]\d)[-_.]?([0-3]\d)/.exec(stemOf(path.replaceAll("\\", "/"))) ?? [];
  return year && readRealDate(`${year}-${month}-${day}`);
}

/** The session that it was filed under before, else the one that its file's name gives, else the next to be played. */
export function sessionFor(campaign: Campaign, path: string, fingerprint: string): number {
  const earlier = campaign.entities.find(({ note }) => note.data.transcript_id === fingerprint);
  const date = dateInName(path);
  const known =
    numberOf(earlier?.note.data.session_number) ??
    (date ? sessionOnOrBefore(sessionsOf(campaign), date)?.number : undefined) ??
    sessionNumberIn(stemOf(path.replaceAll("\\", "/")).replace(/20\d\d[-_.]?\d\d[-_.]?\d\d/, ""));
  let next = Math.floor(playedSessions(campaign).at(-1)?.number ?? 0) + 1;
  while (findDraft(campaign, transcriptKey(next))) next++;
  return known ?? next;
}

/** The session's note, unless a transcript made it. Of two with one number, the one that was played. */
export function existingSession(campaign: Campaign, number: number): Session | undefined {
  if (findDraft(campaign, `session-${number}`)) return undefined;
  const numbered = sessionsOf(campaign).filter((session) => session.number === number);
  return numbered.find(({ played }) => played) ?? numbered[0];
}

export function transcriptNote(
  campaign: Campaign,
  number: number,
  turns: readonly Turn[],
  fingerprint?: string,
): DraftNote {
  const link = createLinker(campaign);
  const lines = turns.map(({ speaker, time, text }) => {
    const when = time ? ` (${time})` : "";
    return `**${link(speaker ?? "Someone")}**${when}: ${link(text)}`;
  });
  const session = existingSession(campaign, number)?.entity;
  return {
    key: transcriptKey(number),
    type: "session-play-notes",
    folder: draftsFolder(campaign, "Transcripts"),
    name: `Transcript of ${sessionName(number).toLowerCase()}`,
    properties: { session_number: number, session: session && linkTo(campaign, session), transcript_id: fingerprint },
    regions: { transcript: paragraphs(...lines) },
  };
}

/** What the stored transcript says now, so that whatever the GM deleted from it or marked secret is never sent. */
export function storedTurns(campaign: Campaign, number: number): Turn[] {
  const entity = findDraft(campaign, transcriptKey(number));
  if (!entity) return [];
  const open = openBody(campaign, entity)
    .map(({ start, end }) => entity.note.text.slice(start, end))
    .join("");
  return open.split("\n").flatMap((line) => {
    const [, speaker, text] = /^\*\*(.+?)\*\*(?: \([\d:]+\))?: (.*)/.exec(line) ?? [];
    return speaker && text ? [{ speaker: plainText(speaker), text: plainText(text) }] : [];
  });
}

/** A new session's note, or else a wrap-up beside the session that the GM has already. */
export function recapNote(campaign: Campaign, number: number, recap: string, date?: string): DraftNote {
  const regions = { recap };
  const existing = existingSession(campaign, number);
  if (existing) {
    const session = linkTo(campaign, existing.entity);
    const unplayed = existing.played ? "" : ` and set \`status: played\` in ${session}`;
    return {
      key: `wrap-up-${number}`,
      type: "session_wrap",
      folder: draftsFolder(campaign, "Transcripts"),
      name: `Wrap-up of ${sessionName(number).toLowerCase()}`,
      notice: notice(`set \`publish: true\`${unplayed}`),
      properties: { session, source: "play" },
      regions,
    };
  }
  const chapter = sessionsOf(campaign).findLast((session) => session.number < number)?.chapter?.entity;
  const name = sessionName(number);
  return {
    key: `session-${number}`,
    type: "session",
    folder: folderForNew(campaign, { type: "session", name, chapter: chapter?.path }),
    name,
    properties: {
      session_number: number,
      chapter: chapter && linkTo(campaign, chapter),
      status: "played",
      play_date: date,
      source: "play",
    },
    regions,
  };
}
