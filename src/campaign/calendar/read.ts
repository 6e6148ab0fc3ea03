// From the text of a date in the game world to the days that it may mean.
import { replaceLinks } from "../../markdown/links";
import { fold } from "../../text/fold";
import { count } from "../../text/phrasing";
import { DAY_COUNT } from "./built-in";
import { daysOfMonth, daysOfSeason, daysOfYears, lengthOf, type Calendar, type Days } from "./calendar";
import { createPartsReader, type DateParts } from "./parts";

/** Days are numbered within one calendar. A vague date, such as "Autumn 1813", is all the days that it may be. */
export interface GameDate extends Days {
  calendar: Calendar;
  /** From 0 to 24, if the text gives a time of day. */
  hour?: number;
  /** As the GM wrote it, less markup. */
  text: string;
}

export interface DateReading {
  date?: GameDate;
  /** Why there is no such day, as a sentence. */
  impossible?: string;
}

/** `context` holds texts, nearest first, that may give the month and year that the date leaves out: its headings. */
export type DateReader = (text: string, context?: readonly string[]) => DateReading;

const HOURS: Record<string, number> = {
  ...{ dawn: 6, sunrise: 6, morning: 9, noon: 12, midday: 12, afternoon: 15 },
  ...{ dusk: 18, sunset: 18, evening: 19, night: 22, midnight: 24 },
};
const TIME_WORD = new RegExp(`\\b(?:at )?(?:early |late |mid-?)?(${Object.keys(HOURS).join("|")})\\b`);
const CLOCK = /(?:\bat |t|\b)(\d\d?)(?::\d\d(?::[\d.]+z?)? ?([ap]m)?| ?([ap]m))\b/;
const RANGE = /\s*[–—→]\s*|\s(?:-+|to|through|until|and)\s/;
const APPROXIMATE = { year: 5, month: 30, day: 3 };

function withoutMarkup(text: string): string {
  const shown = replaceLinks(text);
  return shown
    .replace(/[*_`]+/g, " ")
    .replace(/\s+/g, " ")
    .trim();
}

function splitHour(text: string): { rest: string; hour?: number } {
  const clock = CLOCK.exec(text);
  const word = TIME_WORD.exec(text);
  const rest = text.replace(CLOCK, " ").replace(TIME_WORD, " ").trim();
  if (!clock) return { rest, hour: HOURS[word?.[1] ?? ""] };
  const half = clock[2] ?? clock[3];
  return { rest, hour: half ? (Number(clock[1]) % 12) + (half === "pm" ? 12 : 0) : Number(clock[1]) };
}

function whyImpossible(calendar: Calendar, { year, month, day, noSuchMonth }: DateParts): string | undefined {
  if (noSuchMonth !== undefined) return `The ${calendar.name} calendar has no month ${noSuchMonth}.`;
  if (!month) return undefined;
  const length = lengthOf(calendar, month, year);
  if (length === 0) return `There is no ${month.names[0]} in that year.`;
  if (day === undefined || (day >= 1 && day <= length)) return undefined;
  return `${month.names[0]} has ${count(length, "day")}${month.leapDays > 0 && year !== undefined ? " in that year" : ""}.`;
}

function daysOf(calendar: Calendar, parts: DateParts): Days | undefined {
  const { year, month, day, season, third, years = 1, approximate } = parts;
  if (year === undefined || (day !== undefined && !month)) return undefined;
  const widened = ({ first, last }: Days, by: number): Days =>
    approximate ? { first: first - by, last: last + by } : { first, last };
  if (month && day !== undefined) {
    const first = daysOfMonth(calendar, year, month).first + day - 1;
    return widened({ first, last: first }, APPROXIMATE.day);
  }
  if (month) return widened(narrowed(daysOfMonth(calendar, year, month), third), APPROXIMATE.month);
  if (season) return narrowed(daysOfSeason(calendar, year, season), season === "winter" ? undefined : third);
  const slack = approximate ? APPROXIMATE.year : 0;
  return narrowed(daysOfYears(calendar, year - slack, year + years - 1 + slack), third);
}

/** Early, mid and late overlap, since nobody means an exact third by them. */
function narrowed({ first, last }: Days, third: number | undefined): Days {
  if (third === undefined) return { first, last };
  const quarter = (last - first) / 4;
  return { first: first + Math.floor(quarter * third), last: first + Math.ceil(quarter * (third + 2)) };
}

/** Fills in the year, and the month if need be, from `other`. */
function completed(parts: DateParts, other: DateParts | undefined): DateParts {
  if (!other || parts.year !== undefined || (parts.calendar && other.month && parts.calendar !== other.calendar))
    return parts;
  const month = parts.month ?? (parts.day === undefined ? undefined : other.month);
  if (!month && parts.day === undefined && !parts.season) return parts;
  return { ...parts, month, year: other.years ? undefined : other.year, calendar: parts.calendar ?? other.calendar };
}

export function createDateReader(main: Calendar, others: readonly Calendar[]): DateReader {
  const partsOf = createPartsReader([main, ...others]);
  const tidy = (text: string): string =>
    fold(text)
      .replace(/\(.*?\)|,? (the )?year of .*/g, " ")
      .replace(/\b([a-z])\.(?=[a-z]\.)([a-z])\.(?:([a-z])\.)?/g, "$1$2$3")
      .replace(/^(from|between) /, "")
      .trim();

  function endsOf(text: string): DateParts[] | undefined {
    const spaced = /^-?\d+-\d\d?(-\d|$)|\d-\d\d?-\d/.test(text) ? text : text.replace(/(\d)-(?=\d)/, "$1 - ");
    const [from = "", to] = spaced.split(RANGE);
    const [first, last] = [partsOf(from), to ? partsOf(to) : undefined];
    // What follows the dash may be a remark, as in "5 Kythorn 1494 - the wedding".
    if (!first || (!last?.month && last?.day === undefined && last?.year === undefined)) return first && [first];
    const start = completed(first, last);
    return [start, completed(last.month ? last : { ...last, month: last.day ? start.month : undefined }, start)];
  }

  function read(written: string, context: readonly string[]): DateReading {
    const text = withoutMarkup(written);
    const { rest, hour } = splitHour(tidy(text));
    const counted = /^(?:the )?days? (-?\d+)(?:\s*(?:[-–]|to) ?(?:day )?(\d+))?\W*$/.exec(rest);
    if (counted) {
      return {
        date: { calendar: DAY_COUNT, first: Number(counted[1]), last: Number(counted[2] ?? counted[1]), hour, text },
      };
    }

    const around = context.map((heading) => endsOf(tidy(withoutMarkup(heading)).split(":")[0] ?? ""));
    const stated = around.flatMap((ends) => (ends?.length === 1 ? ends : []));
    const ends = endsOf(rest)?.map((parts) => stated.reduce(completed, parts)) ?? [];
    const calendar = ends[0]?.calendar ?? main;
    const impossible = ends.map((parts) => whyImpossible(parts.calendar ?? calendar, parts)).find(Boolean);
    if (impossible) return { impossible };
    if (ends.some((parts) => (parts.calendar ?? calendar) !== calendar)) return {};
    const days = ends.map((parts) => daysOf(calendar, parts));
    const [first, last] = [days[0]?.first, days.at(-1)?.last];
    if (first === undefined || last === undefined || last < first) return {};
    return { date: { calendar, first, last, hour, text } };
  }

  const known = new Map<string, DateReading>();
  return (text, context = []) => {
    if (text.length > 200) return {};
    const key = [text, ...context].join("\n");
    const reading = known.get(key) ?? read(text, context);
    known.set(key, reading);
    return reading;
  };
}
