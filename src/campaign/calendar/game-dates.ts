// Dates in the game world. Dates at the table are read by `conventions/real-dates.ts`.
import { isRecord, memo } from "../../basics/collections";
import { compareText } from "../../text/strings";
import type { Note } from "../../vault/note";
import { fieldOf, itemsOf, keyOf, numberOf, textOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import { hasType, ofType, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { propertiesOf } from "../sessions/references";
import { GREGORIAN, HARPTOS } from "./built-in";
import type { Calendar } from "./calendar";
import type { CalendarSettings } from "./calendarium";
import { CALENDAR_PATH, readCalendars } from "./custom";
import { createDateReader, type DateReader, type GameDate } from "./read";

export { CALENDAR_PATH };
export type { DateReader, GameDate };

const DATE_KEYS = [
  "in_game_date",
  "game_date",
  "ingame_date",
  "in_world_date",
  "world_date",
  "campaign_date",
  "fc-date",
];
/** On a session these are dates at the table. */
const EVENT_DATE_KEYS = ["date", "event_date", "when", "start_date", "aat-event-start-date", "fecha", "data"];

const settingsIn = memo((note: Note) => readCalendars(note));
const BUILT_IN_ONLY: CalendarSettings = { own: [] };
const readersFor = memo((_: CalendarSettings) => new Map<Calendar, DateReader>());

/** What `_meta/calendar.md` defines comes before what Calendarium does. */
function settingsOf({ vault, calendarium }: Campaign): CalendarSettings {
  const note = vault.notes.get(CALENDAR_PATH);
  const defined = note && settingsIn(note);
  return defined?.main ? defined : (calendarium ?? BUILT_IN_ONLY);
}

/** The campaign's reader of dates. It stays the same function while the calendars do, so its cache survives edits. */
export const dateReaderOf = memo((campaign: Campaign): DateReader => {
  const { own, main } = settingsOf(campaign);
  const readers = readersFor(settingsOf(campaign));
  const readerFor = (calendar: Calendar): DateReader => {
    const others = [...own, GREGORIAN, HARPTOS].filter((other) => other !== calendar);
    const reader = readers.get(calendar) ?? createDateReader(calendar, others);
    readers.set(calendar, reader);
    return reader;
  };
  return readerFor(main ?? calendarInUse(campaign, readerFor(GREGORIAN)));
});

export function hasOwnCalendar(campaign: Campaign): boolean {
  return settingsOf(campaign).main !== undefined;
}

/** Whether 1492-02-30 exists depends on the calendar, which the dates that name their month give away. */
function calendarInUse(campaign: Campaign, read: DateReader): Calendar {
  let lead = 0;
  for (const entity of [...ofType(campaign, "session"), ...ofType(campaign, "event")]) {
    const text = writtenDateOf(campaign, entity)?.text ?? "";
    const date = /\p{L}{2}/u.test(text) ? read(text).date : undefined;
    if (date?.calendar === HARPTOS) lead++;
    else if (date?.calendar === GREGORIAN && date.last - date.first < 31) lead--;
  }
  return lead > 0 ? HARPTOS : GREGORIAN;
}

/** A date given as text, as a link, as a list of days, or as `year`, `month` and `day` keys. */
export function dateTextOf(value: unknown): string | undefined {
  const several = Array.isArray(value) ? itemsOf(value) : [];
  if (several.length > 1) return `${dateTextOf(several[0])} to ${dateTextOf(several.at(-1))}`;
  if (!isRecord(value)) return textOf(value)?.replace(/^\d\d?$/, "year $&");
  const [year, month, day] = ["year", "month", "day"].map((key) => textOf(fieldOf(value, key)));
  if (year === undefined || month === undefined) return year && `year ${year}`;
  if (numberOf(month) === undefined) return `${day ?? ""} ${month} year ${year}`.trim();
  return [year.replace(/^\d\d?$/, (short) => short.padStart(3, "0")), month, day].filter(Boolean).join("-");
}

export interface WrittenDate {
  field: string;
  text: string;
}

function firstDate(data: Properties, keys: readonly string[]): WrittenDate | undefined {
  for (const key of keys) {
    const text = dateTextOf(fieldOf(data, key));
    if (text) return { field: Object.keys(data).find((own) => keyOf(own) === keyOf(key)) ?? key, text };
  }
  return undefined;
}

/** The property that says when a note happens in the game world, whether or not it can be read. */
export function writtenDateOf(campaign: Campaign, entity: Entity): WrittenDate | undefined {
  const data = propertiesOf(entity);
  const stated = firstDate(data, DATE_KEYS);
  if (stated) return stated;
  const inParts = fieldOf(data, "year") === undefined ? undefined : dateTextOf(data);
  if (inParts) return { field: "year", text: inParts };
  return hasType(campaign, entity, "event") ? firstDate(data, EVENT_DATE_KEYS) : undefined;
}

/** Undefined if the value cannot be read, has no year, or names a day that does not exist. */
export function readGameDate(campaign: Campaign, value: unknown): GameDate | undefined {
  const text = dateTextOf(value);
  return text ? dateReaderOf(campaign)(text).date : undefined;
}

/** When a session, scene or event happens in the game world. */
export function gameDateOf(campaign: Campaign, entity: Entity): GameDate | undefined {
  const written = writtenDateOf(campaign, entity);
  return written && dateReaderOf(campaign)(written.text).date;
}

/** For sorting: by calendar, then by first day. What has no date comes last. */
export function compareGameDates(a: GameDate | undefined, b: GameDate | undefined): number {
  if (!a || !b) return Number(!a) - Number(!b);
  return (
    compareText(a.calendar.name, b.calendar.name) ||
    a.first - b.first ||
    a.last - b.last ||
    (a.hour ?? 0) - (b.hour ?? 0)
  );
}

/** Whether `a` is over before `b` begins, however their vagueness is read. False across calendars. */
export function isBefore(a: GameDate, b: GameDate): boolean {
  return a.calendar === b.calendar && a.last < b.first;
}

/** The days from one date to another, if both are single days of one calendar. */
export function daysFrom(a: GameDate, b: GameDate): number | undefined {
  return a.calendar === b.calendar && a.first === a.last && b.first === b.last ? b.first - a.first : undefined;
}
