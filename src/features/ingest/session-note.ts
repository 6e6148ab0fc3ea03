// Makes the note of a session that has none, where and as the GM keeps the others.
import type { Campaign } from "../../campaign/campaign";
import { createNote } from "../../campaign/editing/new-note";
import { inOwnPlace } from "../../campaign/editing/own-place";
import { linkTo } from "../../campaign/editing/relink";
import { writtenNumberOf } from "../../campaign/sessions/references";
import { chaptersOf, playedSessions, type Session } from "../../campaign/sessions/sessions";
import { sessionName } from "../../conventions/session-number";
import type { Draft } from "../../vault/draft";
import type { Properties } from "../../vault/yaml";

interface NewSession {
  number: number;
  /** Its chapter's number. The default is the last session's chapter. */
  chapter?: number;
  recap: string;
  properties: Properties;
}

function chapterFor(draft: Draft, campaign: Campaign, number: number | undefined): string | undefined {
  const chapters = chaptersOf(campaign);
  if (number === undefined) return (playedSessions(campaign).at(-1)?.chapter ?? chapters[0])?.entity.path;
  const chapter = inOwnPlace(campaign, {
    type: "chapter",
    name: `Chapter ${number}`,
    properties: { sort_order: number },
  });
  return chapters.find((known) => known.number === number)?.entity.path ?? createNote(draft, campaign, chapter);
}

/** After "Day07 - The ford" comes "Day08". A name of another pattern would start a series of its own. */
function nameAfter(last: Session, number: number): string | undefined {
  const [, lead, digits = ""] = /^(\D+|(?=\d+$))(\d+)/.exec(last.entity.note.name) ?? [];
  const isSameCount = lead !== undefined && Number(digits) === writtenNumberOf(last) && Number.isInteger(number);
  return isSameCount ? lead + String(number).padStart(digits.length, "0") : undefined;
}

/** Adds it to the draft, and gives its path. */
export function createSessionNote(draft: Draft, campaign: Campaign, session: NewSession): string {
  const { number, recap, properties } = session;
  const latest = playedSessions(campaign).at(-1);
  const last = latest?.entity.part ? undefined : latest;
  const chapter = chapterFor(draft, campaign, session.chapter);
  const name = last && nameAfter(last, number);
  const wanted = inOwnPlace(campaign, {
    type: "session",
    name: name ?? sessionName(number),
    chapter,
    folder: chapter ? undefined : last?.series.place,
    properties: {
      session_number: number,
      chapter: chapter && linkTo(draft, chapter),
      ...properties,
      canon_status: "AUTHORITATIVE",
    },
    sections: { Recap: recap },
  });
  const path = createNote(draft, campaign, wanted);
  // Beside one note that is typed as a session, those that are known only by their company would no longer count.
  if (name && campaign.conventions.types.has(last.entity.note))
    draft.setProperties(path, { type: undefined, session_number: undefined });
  return path;
}
