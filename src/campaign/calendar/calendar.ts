// What a calendar is, and how its days are counted.
import { sum } from "../../basics/collections";

export interface Month {
  /** The first is how it is written. */
  names: string[];
  days: number;
  /** The days that a leap year adds. */
  leapDays: number;
  /** A festival stands between months and has no number among them. */
  festival: boolean;
}

export interface Era {
  names: string[];
  /** The calendar's year in which the era's year 1 falls, or from which it counts back. */
  starts: number;
  backwards: boolean;
}

/** Every `every` years from `offset`, but not every `except` years, unless every `unless` years. 0 means never. */
export interface LeapRule {
  every: number;
  except: number;
  unless: number;
  offset: number;
}

export interface Calendar {
  name: string;
  months: Month[];
  leap: LeapRule;
  eras: Era[];
  /** By lower-case name: the first and the last month. */
  seasons: Record<string, [Month, Month]>;
}

/** A stretch of days, both ends included. */
export interface Days {
  first: number;
  last: number;
}

export const NO_LEAP: LeapRule = { every: 0, except: 0, unless: 0, offset: 0 };

function leapYearsBefore({ every, except, unless, offset }: LeapRule, year: number): number {
  const multiples = (step: number): number => (step > 0 ? Math.ceil((year - offset) / step) : 0);
  return multiples(every) - multiples(except) + multiples(unless);
}

/** Without a year, the most that the month can have. */
export function lengthOf({ leap }: Calendar, month: Month, year?: number): number {
  const isLeap = year === undefined || leapYearsBefore(leap, year + 1) > leapYearsBefore(leap, year);
  return month.days + (isLeap ? month.leapDays : 0);
}

function yearStart({ months, leap }: Calendar, year: number): number {
  const leapDays = sum(months.map((month) => month.leapDays));
  return year * sum(months.map(({ days }) => days)) + leapYearsBefore(leap, year) * leapDays;
}

export function daysOfYears(calendar: Calendar, first: number, last = first): Days {
  return { first: yearStart(calendar, first), last: yearStart(calendar, last + 1) - 1 };
}

export function daysOfMonth(calendar: Calendar, year: number, month: Month): Days {
  const earlier = calendar.months.slice(0, calendar.months.indexOf(month));
  const first = yearStart(calendar, year) + sum(earlier.map((other) => lengthOf(calendar, other, year)));
  return { first, last: first + lengthOf(calendar, month, year) - 1 };
}

/** A season that the calendar does not define may be any time in the year. */
export function daysOfSeason(calendar: Calendar, year: number, name: string): Days {
  const season = calendar.seasons[name];
  if (!season) return daysOfYears(calendar, year);
  const [from, to] = season;
  if (calendar.months.indexOf(from) <= calendar.months.indexOf(to)) {
    return { first: daysOfMonth(calendar, year, from).first, last: daysOfMonth(calendar, year, to).last };
  }
  // "Winter 1813" may be the one that opens the year or the one that closes it.
  return { first: daysOfMonth(calendar, year - 1, from).first, last: daysOfMonth(calendar, year + 1, to).last };
}
