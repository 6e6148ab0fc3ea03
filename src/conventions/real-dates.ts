// Dates at the table, as YYYY-MM-DD. Dates in the game world belong to a calendar.
import { cached } from "../basics/collections";
import { fold } from "../text/fold";
import { textOf } from "../vault/values";
import { LANGUAGES } from "./languages/languages";

const DAY_MS = 86_400_000;
const MONTHS = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

/** Undefined if there is no such day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists = year >= 1000 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** The months as each language writes them within a date, from the platform's own tables. */
const foreignMonths = cached((code) => {
  const format = new Intl.DateTimeFormat(code, { day: "numeric", month: "long", timeZone: "UTC" });
  const nameOf = (month: number): string =>
    format.formatToParts(Date.UTC(2000, month)).find(({ type }) => type === "month")?.value ?? "";
  return MONTHS.map((_, month) => fold(nameOf(month)));
});

/** From 1, or 0 if the word names no month. An English name may be cut short. */
function monthNamed(word: string): number {
  const english = MONTHS.findIndex((month) => word.length >= 3 && month.toLowerCase().startsWith(word.toLowerCase()));
  if (english !== -1) return english + 1;
  return Math.max(...LANGUAGES.map(({ code }) => foreignMonths(code).indexOf(fold(word)))) + 1;
}

/** Whether 04/05/2026 is in May or in April. */
export type DateOrder = "day first" | "month first";

const YEAR_FIRST = /(\d{4})[-/._](\d\d?)[-/._](\d\d?)|(?:^|[ _(])(20\d\d)(\d\d)(\d\d)(?!\d)/;
const DAY_THEN_MONTH = /(\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:of |de )?(\p{L}+)\.?,?[ -](?:de )?(\d{4})/u;
const MONTH_THEN_DAY = /(\p{L}+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/u;
const YEAR_LAST = /\b(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?!\d)/;

/** The order that a date in figures proves, as 25/12/2026 does. */
export function dateOrderIn(text: string): DateOrder | undefined {
  const [, first, , second] = YEAR_FIRST.test(text) ? [] : (YEAR_LAST.exec(text) ?? []);
  return Number(first) > 12 ? "day first" : Number(second) > 12 ? "month first" : undefined;
}

/** Reads a date that can mean only one day. 04/05/2026 is not one unless its `order` is known. */
export function readRealDate(value: unknown, order?: DateOrder): string | undefined {
  const text = textOf(value) ?? "";
  const [year, month, day] = YEAR_FIRST.exec(text)?.slice(1).filter(Boolean).map(Number) ?? [];
  if (year !== undefined) return isoDate(year, month ?? 0, day ?? 0);
  const dayFirst = DAY_THEN_MONTH.exec(text);
  if (dayFirst) return isoDate(Number(dayFirst[3]), monthNamed(dayFirst[2] ?? ""), Number(dayFirst[1]));
  const monthFirst = MONTH_THEN_DAY.exec(text);
  if (monthFirst) return isoDate(Number(monthFirst[3]), monthNamed(monthFirst[1] ?? ""), Number(monthFirst[2]));

  const [, a = 0, , b = 0, written = 0] = YEAR_LAST.exec(text)?.map(Number) ?? [];
  // Three short numbers are a date only among others like them.
  if (written < 100 && !order) return undefined;
  const fullYear = written < 100 ? 2000 + written : written;
  const known = dateOrderIn(text) ?? order ?? (a === b ? "day first" : undefined);
  return known && (known === "day first" ? isoDate(fullYear, b, a) : isoDate(fullYear, a, b));
}

/** The part of a text that would be a date at the table, in either order, if its month were long enough: "31/4/26". */
export function overlongDateIn(text: string): string | undefined {
  const read = (date: string): string => readRealDate(date, "day first") ?? readRealDate(date, "month first") ?? "";
  return [YEAR_FIRST, DAY_THEN_MONTH, MONTH_THEN_DAY, YEAR_LAST]
    .flatMap((pattern) => pattern.exec(text)?.[0] ?? [])
    .find((date) => !read(date) && /^(19[7-9]|20)/.test(read(date.replace(/\b(29|3\d)(?!\d)/, "28"))));
}

/** The text with a space in place of whatever is written like a date, even one that could mean two days. */
export function withoutDates(text: string): string {
  if (!/\d\d/.test(text)) return text;
  const unlessMonth = (whole: string, word: string): string => (monthNamed(word) > 0 ? " " : whole);
  return text
    .replace(YEAR_FIRST, " ")
    .replace(YEAR_LAST, " ")
    .replace(DAY_THEN_MONTH, (whole, _, word: string) => unlessMonth(whole, word))
    .replace(MONTH_THEN_DAY, unlessMonth);
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

/** "19 April 2026", or its like in another language. */
export function spellDate(date: string, language = "en"): string {
  if (language !== "en")
    return new Intl.DateTimeFormat(language, { dateStyle: "long", timeZone: "UTC" }).format(new Date(date));
  const [year, month = 1, day] = date.split("-").map(Number);
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

export function localToday(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
