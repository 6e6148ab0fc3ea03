// The GM's own calendars, from `_meta/calendar.md`.
import { isRecord } from "../../basics/collections";
import { META_FOLDER, readMetaBlock, type MetaBlock } from "../../conventions/schema/meta-note";
import { wordsOf } from "../../text/fold";
import type { Note } from "../../vault/note";
import { fieldOf, flagOf, itemsOf, numberOf, textOf, textsOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import { GREGORIAN, HARPTOS } from "./built-in";
import type { Calendar, Era, LeapRule, Month } from "./calendar";
import type { CalendarSettings } from "./calendarium";

export const CALENDAR_PATH = `${META_FOLDER}/calendar.md`;

type Fail = (key: string, message: string) => Error;

/** Throws a UserError with the line of a mistake. */
export function readCalendars(note: Note | undefined): CalendarSettings {
  const block = readMetaBlock(note, /^(calendars?|months|default):/m);
  if (!block) return { own: [] };
  const own = definitionsIn(block).map(([keys, name, entry]) =>
    toCalendar(name, entry, (key, message) => block.mistake([...keys, key], `${name}: ${message}`)),
  );
  const wanted = textOf(block.data.default);
  if (!wanted) return { own, main: own[0] };
  const all = [...own, GREGORIAN, HARPTOS];
  const main = all.find(({ name }) => wordsOf(name) === wordsOf(wanted));
  if (!main) throw block.mistake(["default"], `default must be one of ${all.map(({ name }) => name).join(", ")}.`);
  return { own, main };
}

function definitionsIn(block: MetaBlock): [keys: string[], name: string, entry: Properties][] {
  const { data } = block;
  const single = isRecord(data.calendar) ? data.calendar : data;
  if (single.months !== undefined) return [[single === data ? [] : ["calendar"], textOf(single.name) ?? "Own", single]];
  return namedEntries(data.calendars, "months").map((entry) => {
    const name = textOf(entry.name) ?? "Own";
    return [["calendars", name], name, entry];
  });
}

/** Entries written as a list or as a table by name. A bare value goes under `valueKey`. */
function namedEntries(value: unknown, valueKey: string): Properties[] {
  const fromTable = (table: Properties): Properties[] =>
    Object.entries(table).map(([name, inner]) => (isRecord(inner) ? { name, ...inner } : { name, [valueKey]: inner }));
  if (isRecord(value)) return fromTable(value);
  return itemsOf(value).flatMap((item) => {
    if (!isRecord(item)) return [{ name: item }];
    return item.name === undefined ? fromTable(item) : [item];
  });
}

const namesOf = (entry: Properties): string[] => [...textsOf(entry.name), ...textsOf(entry.aliases)];
const isCount = (value: number | undefined): value is number => Number.isInteger(value) && (value ?? 0) >= 0;

function toCalendar(name: string, entry: Properties, fail: Fail): Calendar {
  const months = namedEntries(entry.months, "days").map((month) => toMonth(month, entry, fail));
  if (!months.some(({ days }) => days > 0)) throw fail("months", "list its months, as in { name: Thaw, days: 30 }.");
  const monthNamed = (key: string, wanted: unknown): Month => {
    const found = months.find(({ names }) => names.some((own) => wordsOf(own) === wordsOf(textOf(wanted) ?? "")));
    if (!found) throw fail(key, `"${textOf(wanted) ?? ""}" is not one of its months. Correct the name.`);
    return found;
  };
  const seasons = namedEntries(entry.seasons, "months").map((season) => {
    const own = itemsOf(season.months);
    const ends: [Month, Month] = [monthNamed("seasons", own[0]), monthNamed("seasons", own.at(-1))];
    return [wordsOf(textOf(season.name) ?? "").replace(/^fall$/, "autumn"), ends] as const;
  });
  const eras = namedEntries(entry.eras, "starts").map(toEra);
  return { name, months, leap: toLeapRule(entry.leap, fail), eras, seasons: Object.fromEntries(seasons) };
}

function toMonth(entry: Properties, calendar: Properties, fail: Fail): Month {
  const festival = flagOf(entry.festival) ?? false;
  const days = numberOf(entry.days ?? (festival ? 1 : fieldOf(calendar, "days_per_month")));
  const leapDays = numberOf(fieldOf(entry, "leap_days") ?? 0);
  if (!isCount(days) || !isCount(leapDays)) {
    throw fail("months", `${textOf(entry.name) ?? "a month"} needs a whole number of days, as in days: 30.`);
  }
  return { names: namesOf(entry), days, leapDays, festival };
}

function toEra(entry: Properties): Era {
  return { names: namesOf(entry), starts: numberOf(entry.starts) ?? 1, backwards: flagOf(entry.backwards) ?? false };
}

function toLeapRule(value: unknown, fail: Fail): LeapRule {
  const given = isRecord(value) ? value : { every: value };
  const read = (key: keyof LeapRule): number => {
    const years = numberOf(given[key] ?? 0);
    if (!isCount(years)) throw fail("leap", "leap must look like { every: 4, except: 100, unless: 400 }.");
    return years;
  };
  return { every: read("every"), except: read("except"), unless: read("unless"), offset: read("offset") };
}
