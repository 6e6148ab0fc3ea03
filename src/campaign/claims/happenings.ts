// Everything that has a date in the game world: events, sessions, scenes and the entries of timelines.
import { memo } from "../../basics/collections";
import type { Span } from "../../text/spans";
import { dateReaderOf, writtenDateOf, type GameDate } from "../calendar/game-dates";
import { hasType, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { sessionOf } from "../sessions/sessions";
import { acrossNotes } from "./reading/caches";
import { linkedIn } from "./reading/fields";
import { cellUnder, labelledLines, tableRows } from "./reading/labels";
import { isInPerson, mentionsWithin, wordsAround } from "./reading/mentions";
import { hasAnyType, headingsAt, matchesIn } from "./reading/notes";
import type { NotePlace } from "./reading/place";
import { isCut, listedIn, playedCastOf, type Appearance } from "./reading/play";

/** A date as it is written, and where. */
export interface DateInNote extends NotePlace {
  text: string;
  /** Headings that may give its month and year. */
  context?: string[];
  /** For an entry of a timeline, what it says happened. */
  entry?: Span;
}

export interface Happening extends DateInNote {
  date: GameDate;
}

/** A list item, table row or heading with a digit in it. */
const MAY_HOLD_DATE = /^[ \t>]*[-+*|#].*\d/m;
const TIMELINE = /timeline|chronolog|cronolog|history|calendar|key (dates|events)/i;

/** The groups are a date in bold, a bare date, what follows either, and a bullet with no date. */
const ENTRY =
  /^(?:[ \t>]*(?:[-*+] +(?:\[.\] )?)?\*\*([^*\n]{2,60}?):?\*\*|[ \t>]*[-*+] +([^\n]{0,40}?\d[^\n]{0,20}?)(?=: | [-–—] ))[ :–—-]*([^\s:–—-].*)|^[-*+] +(.+)/gm;

/** A bullet with no date of its own takes its heading's. */
function underHeading(source: Entity, entry: Span): DateInNote[] {
  const heading = source.note.blocks.sections.findLast(({ start }) => start < entry.start);
  const text = heading?.title.split(/: | [-–—] (?=\D+$)/)[0];
  if (!heading || !text || !/\d/.test(text)) return [];
  const start = source.note.text.indexOf(text, heading.start);
  return [
    {
      source,
      span: { start, end: start + text.length },
      text,
      context: headingsAt(source, entry.start).slice(1),
      entry,
    },
  ];
}

function entriesIn(source: Entity): DateInNote[] {
  const entries = matchesIn(source, ENTRY).flatMap((match): DateInNote[] => {
    const [whole, bold, bare, what = match[4] ?? ""] = match;
    const end = match.index + whole.length;
    const entry = { start: end - what.length, end };
    const text = bold ?? bare;
    if (text === undefined) return underHeading(source, entry);
    const start = source.note.text.indexOf(text, match.index);
    return [{ source, span: { start, end: start + text.length }, text, context: headingsAt(source, start), entry }];
  });
  for (const row of tableRows(source)) {
    const cell = cellUnder(row, /^(in game |game )?(date|when|day|year)$/);
    const cells = [...row.values()];
    const entry = { start: (cells[0] === cell ? cells[1] : cells[0])?.start ?? 0, end: cells.at(-1)?.end ?? 0 };
    if (cell) entries.push({ source, span: cell, text: cell.value, context: headingsAt(source, cell.start), entry });
  }
  return entries;
}

/** The note's own date first, if it has one. */
function datingsIn(campaign: Campaign, source: Entity): DateInNote[] {
  const datings: DateInNote[] = [];
  if (hasAnyType(campaign, source, "event", "session", "scene", "session_wrap")) {
    const written = writtenDateOf(campaign, source);
    if (written) datings.push({ source, ...written });
    const labels = hasType(campaign, source, "event")
      ? /^(in game |game )?date$|^when$/
      : /^(in game|in world|game) date$/;
    const lines = labelledLines(source).filter(({ label }) => labels.test(label));
    if (lines.length === 1 && lines[0]) datings.push({ source, span: lines[0], text: lines[0].value });
  }
  if (source.type === "timeline" || TIMELINE.test(source.name)) return [...datings, ...entriesIn(source)];
  // The first two tests spare most notes from being parsed.
  const { note } = source;
  const hasEntries =
    TIMELINE.test(note.body) &&
    MAY_HOLD_DATE.test(note.body) &&
    note.blocks.sections.some(({ title }) => TIMELINE.test(title));
  const entries = hasEntries ? entriesIn(source) : [];
  return [...datings, ...entries.filter(({ context }) => context?.some((title) => TIMELINE.test(title)))];
}

export const allDatesInNotes = acrossNotes(datingsIn);

export const happeningsOf = memo((campaign: Campaign): Happening[] => {
  const read = dateReaderOf(campaign);
  return allDatesInNotes(campaign).flatMap((dating) => {
    const { date } = read(dating.text, dating.context);
    return date && !isCut(dating.source) ? { ...dating, date } : [];
  });
});

const ownHappenings = memo(
  (campaign: Campaign) =>
    new Map(
      happeningsOf(campaign)
        .flatMap((one) => (one.entry ? [] : [[one.source, one] as const]))
        .reverse(),
    ),
);

/** The date that an event, scene or session gives itself. */
export function happeningOf(campaign: Campaign, entity: Entity): Happening | undefined {
  return ownHappenings(campaign).get(entity);
}

/** One for each dated note, and each entry of a timeline. */
export function distinctHappenings(campaign: Campaign): Happening[] {
  return happeningsOf(campaign).filter((one) => one.entry ?? happeningOf(campaign, one.source) === one);
}

/** The game date of a note, or else that of its session. */
export function dateOf(campaign: Campaign, entity: Entity): GameDate | undefined {
  const session = sessionOf(campaign, entity);
  return (happeningOf(campaign, entity) ?? (session && happeningOf(campaign, session.entity)))?.date;
}

/** Everyone and everything that it lists or names. */
export function namedIn(campaign: Campaign, { source, entry }: Happening): Appearance[] {
  if (!entry) return playedCastOf(campaign, source);
  return mentionsWithin(campaign, source, entry).map((span) => ({ path: span.path, source, span }));
}

/** The people who are there. */
export function presentAt(campaign: Campaign, happening: Happening): Appearance[] {
  const listed = happening.entry ? [] : listedIn(campaign, happening.source);
  return (listed.length > 0 ? listed : namedIn(campaign, happening)).filter(
    ({ path, source, span }) =>
      hasType(campaign, campaign.byPath.get(path), "character") && (!span || isInPerson(source, span)),
  );
}

const BEFORE_PLACE = /\b(in|at|reach\w*|enter\w*|leaves|left|departs?( from)?)( the)? $|\| *$/;

/** Where it happens, if that is one place. */
export function placeOf(campaign: Campaign, { source, entry }: Happening): Entity | undefined {
  const stated = entry
    ? mentionsWithin(campaign, source, entry)
        .filter((span) => BEFORE_PLACE.test(wordsAround(source, span).before))
        .map(({ path }) => campaign.byPath.get(path))
    : linkedIn(campaign, source, "location", "located_at", "place", "where", "locations");
  const places = new Set(stated.filter((entity) => hasType(campaign, entity, "location")));
  return places.size === 1 ? [...places][0] : undefined;
}
