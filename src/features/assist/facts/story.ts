// Where the story stands, as the GM knows it: secrets included.
import { memo } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { daysFrom, gameDateOf, readGameDate } from "../../../campaign/calendar/game-dates";
import { currentOfType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { isOver } from "../../../campaign/quests";
import { findRecord } from "../../../campaign/sessions/record";
import { playedSessions, type Session } from "../../../campaign/sessions/sessions";
import { escapeMarkdown } from "../../../markdown/writing";
import { count } from "../../../text/phrasing";
import { fieldOf, flagOf, textsOf } from "../../../vault/values";
import { isUnreleased } from "../drafts/drafts";
import { linkTo } from "../linking";
import { labelled } from "../text";
import { detail, summaryOf, related, stateOf } from "./details";
import { readable } from "./readable";

export function current(campaign: Campaign, type: string): Entity[] {
  return currentOfType(campaign, type).filter((entity) => !isUnreleased(entity));
}

/** A link, then the details, which are plain text. */
export function entry(campaign: Campaign, entity: Entity, ...details: (string | undefined)[]): string {
  return labelled(linkTo(campaign, entity), ...details.map((text) => text && escapeMarkdown(text)));
}

export interface Played {
  session: Session;
  /** What happened, in plain text. */
  record: string;
}

export function acceptedSessions(campaign: Campaign): Session[] {
  return playedSessions(campaign).filter(({ entity }) => !isUnreleased(entity));
}

/** A session's record as Markdown, and the note that holds it. */
export function writtenRecordOf(session: Session): { entity: Entity; markdown: string } {
  const { entity, spans } = findRecord(session, session.wrapUp, () => []);
  return { entity, markdown: spans.map(({ start, end }) => entity.note.text.slice(start, end)).join("\n") };
}

export const recordOf = memo((session: Session): string => readable(writtenRecordOf(session).markdown));

export function playSoFar(campaign: Campaign): Played[] {
  return acceptedSessions(campaign).map((session) => ({ session, record: recordOf(session) }));
}

export function isOpen(thread: Entity): boolean {
  return !isOver(thread, stateOf(thread));
}

export function isDiscovered({ note }: Entity): boolean {
  const status = textsOf(fieldOf(note.data, "status"))[0] ?? "";
  return flagOf(fieldOf(note.data, "discovered", "found")) ?? /^(discovered|found|revealed|known)/i.test(status);
}

/** "at A, B", or nothing if there are none. */
export function linked(campaign: Campaign, label: string, entities: readonly Entity[]): string | undefined {
  return entities.length > 0 ? `${label} ${entities.map((entity) => linkTo(campaign, entity)).join(", ")}` : undefined;
}

export type LabelledRelationship = [label: string, relationship: string];

/** A link, what it is, and the notes that it is tied to. */
export function described(campaign: Campaign, entity: Entity, ...relationships: LabelledRelationship[]): string {
  const others = relationships.map(([label, relationship]) =>
    linked(campaign, label, related(campaign, entity, relationship)),
  );
  return labelled(linkTo(campaign, entity), escapeMarkdown(summaryOf(entity) ?? ""), ...others);
}

export function clueEntry(campaign: Campaign, clue: Entity): string {
  return described(campaign, clue, ["at", "found_at"], ["leads to", "leads_to"]);
}

/** The game's date at the last session, as written. */
export function gameToday(campaign: Campaign): string | undefined {
  return acceptedSessions(campaign).at(-1)?.inGameDate;
}

/** A note's deadline and clock. The word test saves parsing the many notes that have neither. */
const timingOf = memo((entity: Entity): { due?: string; clock?: string } =>
  /deadline|due|clock|countdown/i.test(entity.note.text)
    ? { due: detail(entity, ["deadline", "due"], 80), clock: detail(entity, ["clock", "countdown"], 80) }
    : {},
);

/** Every open deadline and clock as Markdown, soonest first. Days are counted only between two exact dates. */
export async function deadlines(campaign: Campaign, pace: Pace): Promise<string[]> {
  const last = acceptedSessions(campaign).at(-1)?.entity;
  const today = last && gameDateOf(campaign, last);
  const timed = await flatMapPaced(current(campaign, "entity"), pace, (entity) => {
    const { due, clock } = timingOf(entity);
    if (!(due ?? clock) || !isOpen(entity)) return [];
    const date = readGameDate(campaign, due);
    const days = today && date && daysFrom(today, date);
    const left = days === undefined ? undefined : `${count(Math.abs(days), "day")} ${days < 0 ? "ago" : "left"}`;
    return [{ days: days ?? 1e9, text: entry(campaign, entity, due, left, clock && `clock ${clock}`) }];
  });
  return timed.sort((a, b) => a.days - b.days).map(({ text }) => text);
}
