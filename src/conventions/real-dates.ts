// Dates at the table, as YYYY-MM-DD. Dates in the game world belong to a calendar.
import { textOf } from "../vault/values";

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

function monthNamed(word: string): number {
  return MONTHS.findIndex((month) => word.length >= 3 && month.toLowerCase().startsWith(word.toLowerCase())) + 1;
}

/** Reads a date that can mean only one day. 04/05/2026 is not one. */
export function readRealDate(value: unknown): string | undefined {
  const text = textOf(value) ?? "";
  const iso = /(\d{4})[-/.](\d\d?)[-/.](\d\d?)/.exec(text);
  if (iso) return isoDate(Number(iso[1]), Number(iso[2]), Number(iso[3]));
  const dayFirst = /(\d\d?)(?:st|nd|rd|th|\.)?[ -](?:of )?([a-z]+)\.?,?[ -](\d{4})/i.exec(text);
  if (dayFirst) return isoDate(Number(dayFirst[3]), monthNamed(dayFirst[2] ?? ""), Number(dayFirst[1]));
  const monthFirst = /([a-z]+)\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/i.exec(text);
  if (monthFirst) return isoDate(Number(monthFirst[3]), monthNamed(monthFirst[1] ?? ""), Number(monthFirst[2]));
  const [, a = 0, b = 0, year = 0] = /(\d\d?)[-/.](\d\d?)[-/.](\d{4})/.exec(text)?.map(Number) ?? [];
  return a > 12 || a === b ? isoDate(year, b, a) : b > 12 ? isoDate(year, a, b) : undefined;
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function daysBetween(from: string, to: string): number {
  return Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);
}

/** "19 April 2026". */
export function spellDate(date: string): string {
  const [year, month = 1, day] = date.split("-").map(Number);
  return `${day} ${MONTHS[month - 1]} ${year}`;
}

export function localToday(now = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
