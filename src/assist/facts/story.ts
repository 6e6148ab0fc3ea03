// Where the story stands, as the GM knows it: secrets included.
import { daysFrom, gameDateOf, readGameDate } from "../../campaign/calendar";
import { ofType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { findRecord } from "../../campaign/record";
import { playedSessions, type Session } from "../../campaign/sessions";
import { memo } from "../../vault/collections";
import { escapeMarkdown } from "../../vault/markdown";
import { count, wordsOf } from "../../vault/text";
import { fieldOf, flagOf, textsOf } from "../../vault/values";
import { isUnreleased } from "../drafts";
import { createLinker, linkTo } from "../linking";
import { labelled } from "../markdown";
import { detail, gist, readable, related, stateOf } from "./details";

const CLOSED = /^(closed|resolved|done|complete|finished|abandoned|dropped|failed|solved)/i;
const LOOSE_ENDS = /\b((open|unresolved|ongoing|active) (\w+ )?(threads|questions|mysteries|quests)|loose ends)\b/;

export function current(campaign: Campaign, type: string): Entity[] {
  return ofType(campaign, type).filter((entity) => entity.canon !== "SUPERSEDED" && !isUnreleased(entity));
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

export const playSoFar = memo((campaign: Campaign): Played[] =>
  playedSessions(campaign)
    .filter(({ entity }) => !isUnreleased(entity))
    .map((session) => {
      const { entity, spans } = findRecord(session.entity, session.wrapUp, () => []);
      return {
        session,
        record: readable(spans.map(({ start, end }) => entity.note.text.slice(start, end)).join("\n")),
      };
    }),
);

export function isOpen(thread: Entity): boolean {
  return !CLOSED.test(stateOf(thread) ?? "");
}

/** Threads that have no note: those that the overview lists, and those that the last session leaves. As Markdown. */
export function looseEnds(campaign: Campaign): string[] {
  const inOverview = ofType(campaign, "campaign").flatMap(({ note }) => textsOf(fieldOf(note.data, "open_threads")));
  const note = playSoFar(campaign).at(-1)?.session.entity.note;
  const inSession = (note?.blocks.sections ?? [])
    .filter(({ title }) => LOOSE_ENDS.test(wordsOf(title)))
    .flatMap(
      ({ contentStart, end }) => note?.text.slice(contentStart, end).match(/^([-*]|\d+\.) (?!\[x\]).*/gim) ?? [],
    );
  return [...inOverview, ...inSession].map((text) => createLinker(campaign)(readable(text)));
}

export function isDiscovered({ note }: Entity): boolean {
  const status = textsOf(fieldOf(note.data, "status"))[0] ?? "";
  return flagOf(fieldOf(note.data, "discovered", "found")) ?? /^(discovered|found|revealed|known)/i.test(status);
}

export function clueEntry(campaign: Campaign, clue: Entity): string {
  const links = (label: string, type: string): string | undefined => {
    const others = related(campaign, clue, type).map((other) => linkTo(campaign, other));
    return others.length > 0 ? `${label} ${others.join(", ")}` : undefined;
  };
  const said = escapeMarkdown(gist(clue) ?? "");
  return labelled(linkTo(campaign, clue), said, links("at", "found_at"), links("leads to", "leads_to"));
}

/** The game's date at the last session, as written. */
export function gameToday(campaign: Campaign): string | undefined {
  return playSoFar(campaign).at(-1)?.session.inGameDate;
}

/** Every open deadline and clock as Markdown, soonest first. Days are counted only between two exact dates. */
export const deadlines = memo((campaign: Campaign): string[] => {
  const last = playSoFar(campaign).at(-1)?.session.entity;
  const today = last && gameDateOf(campaign, last);
  const timed = current(campaign, "entity").flatMap((entity) => {
    const [due, clock] = [detail(entity, ["deadline", "due"], 80), detail(entity, ["clock", "countdown"], 80)];
    if (!(due ?? clock) || !isOpen(entity)) return [];
    const date = readGameDate(campaign, due);
    const days = today && date && daysFrom(today, date);
    const left = days === undefined ? undefined : `${count(Math.abs(days), "day")} ${days < 0 ? "ago" : "left"}`;
    return [{ days: days ?? 1e9, text: entry(campaign, entity, due, left, clock && `clock ${clock}`) }];
  });
  return timed.sort((a, b) => a.days - b.days).map(({ text }) => text);
});
