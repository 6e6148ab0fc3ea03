// Takes the text of one date apart. What it does not understand, it does not guess.
import { cached } from "../../basics/collections";
import { fold } from "../../text/fold";
import { escapeRegExp } from "../../text/strings";
import type { Calendar, Era, Month } from "./calendar";

export interface DateParts {
  calendar?: Calendar;
  year?: number;
  month?: Month;
  day?: number;
  season?: string;
  /** 0, 1 or 2 for an early, middle or late part of the month, season or year. */
  third?: number;
  /** How many years the year stands for: ten in "1810s". */
  years?: number;
  approximate?: boolean;
  /** The month's number, where the calendar has no such month. */
  noSuchMonth?: number;
}

type Meaning = Pick<DateParts, "calendar" | "month" | "season"> & { era?: Era };

const SEASONS = { spring: "spring", summer: "summer", autumn: "autumn", fall: "autumn", winter: "winter" };
const THIRDS = ["early", "mid", "late"];
const RELATIVE = /\b(before|after|ago|since|until|later|earlier|prior|pre|post|or|eve|next|last|unknown)\b/;
const FILLER =
  /^(the|of|in|on|by|year|day|de|del|c|ca|circa|about|around|early|mid|late|(mon|tues|wednes|thurs|fri|satur|sun)day)$/;
/**
 * A year of an era that no calendar defines can be compared with others of that era. One whose letters may stand for
 * "before" or "pre" is not read, since it may count backwards.
 */
const YEAR_OF_ERA = /^(?:year )?(\d{1,5}) (?![bp]|[gsc]p|ft|xp|am$)([a-z]{2,3})$/;
const NUMERIC = /^(-?\d{1,6})([-/.])(\d\d?)(?:\2(\d{1,6}))?(?![\d/.-])/;
const ORDINAL_WORDS =
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth".split(
    " ",
  );

/** `calendars` are in order of precedence, and the first reads dates that name no month. */
export function createPartsReader(calendars: readonly Calendar[]): (text: string) => DateParts | undefined {
  const meanings = new Map<string, Meaning>(Object.entries(SEASONS).map(([word, season]) => [word, { season }]));
  for (const calendar of [...calendars].reverse()) {
    for (const season of Object.keys(calendar.seasons)) meanings.set(season, { season });
    for (const era of calendar.eras) for (const name of era.names) meanings.set(fold(name), { calendar, era });
    for (const month of calendar.months) for (const name of month.names) meanings.set(fold(name), { calendar, month });
  }
  const names = [...meanings.keys()].sort((a, b) => b.length - a.length).map(escapeRegExp);
  const token = new RegExp(
    `(?:${names.join("|")})(?!\\p{L})|(?:^|\\s)-\\d+|\\d+(?:st|nd|rd|th|s)?(?!\\p{L})|\\d+|\\p{L}+`,
    "gu",
  );

  const [main] = calendars;
  const ofEra = cached((era) => main && { ...main, name: era.toUpperCase(), eras: [] });

  return (text) => {
    const [, year, unknownEra = ""] = YEAR_OF_ERA.exec(text) ?? [];
    if (year && !meanings.has(unknownEra) && !FILLER.test(unknownEra))
      return { calendar: ofEra(unknownEra), year: Number(year) };
    if (RELATIVE.test(text.replace(token, (word) => (meanings.has(word) ? "" : word)))) return undefined;
    const numeric = NUMERIC.exec(text);
    const words = (text.slice(numeric?.[0].length).match(token) ?? []).map((word) => word.trim());
    const known = words.flatMap((word) => meanings.get(word) ?? []);
    const { month, calendar: ofMonth } = known.find((meaning) => meaning.month) ?? {};
    const { era, calendar: ofKnownEra } = known.find((meaning) => meaning.era) ?? {};
    if (known.filter((meaning) => meaning.month).length > 1) return undefined;

    const calendar = ofMonth ?? ofKnownEra;
    const parts = numeric ? fromNumeric(numeric, calendar ?? calendars[0]) : fromWords(words, month, era);
    const hasStrangeWord = words.some((word) => !meanings.has(word) && !/\d/.test(word) && !FILLER.test(word));
    if (!parts || (hasStrangeWord && !parts.month && !numeric)) return undefined;
    if (era && parts.year !== undefined) parts.year = era.starts + (era.backwards ? -parts.year : parts.year - 1);
    const third = THIRDS.findIndex((word) => words.includes(word));
    return {
      calendar,
      ...parts,
      season: known.find((meaning) => meaning.season)?.season,
      third: third === -1 ? undefined : third,
      approximate: /^(c|ca|circa|about|around)\b|^~/.test(text),
    };
  };
}

/** 1814-08-11, 783-01, or 25/12/1814 where only one order can be meant. */
function fromNumeric(match: RegExpExecArray, calendar: Calendar | undefined): DateParts | undefined {
  const [, head = "", , middle = "", tail] = match;
  let [year, month, day] = [Number(head), Number(middle), tail === undefined ? undefined : Number(tail)];
  const months = calendar?.months.filter(({ festival }) => !festival) ?? [];
  if (day !== undefined && (tail?.length ?? 0) > 2) {
    const [a, b] = [year, month];
    if (a !== b && a <= months.length && b <= months.length) return undefined;
    [year, month, day] = a > months.length ? [day, b, a] : [day, a, b];
  } else if (head.length < 3 && match[2] !== "-") return undefined;
  // "1813-14" is two years, and "12-14" two days.
  else if (day === undefined && (head.length < 3 || month > months.length)) return undefined;
  return { calendar, year, month: months[month - 1], day, noSuchMonth: months[month - 1] ? undefined : month };
}

function fromWords(words: readonly string[], month: Month | undefined, era: Era | undefined): DateParts | undefined {
  const numbers = words.flatMap((word) => {
    const spelled = month ? ORDINAL_WORDS.indexOf(word) : -1;
    if (spelled !== -1 && !words.includes("twenty")) return [`${spelled + 1}th`];
    return /\d/.test(word) ? [word] : [];
  });
  const couldBeDay = (word: string): boolean => /^\d\d?$|\d(st|nd|rd|th)$/.test(word);
  const [first, second] = numbers;
  if (numbers.length > 2) return undefined;
  if (first === undefined) return { month };
  if (second !== undefined) {
    const [day, year] = couldBeDay(first) ? [first, second] : [second, first];
    return couldBeDay(day) ? { month, day: parseInt(day), year: parseInt(year) } : undefined;
  }
  const isYear = era !== undefined || words.includes("year") || month?.festival;
  if (couldBeDay(first) && !isYear) return { month, day: parseInt(first) };
  const decade = /0s$/.test(first) ? 10 : undefined;
  return { month, year: parseInt(first), years: /00s$/.test(first) ? 100 : decade };
}
