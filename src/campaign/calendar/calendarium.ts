// The calendars that the GM keeps in the Calendarium plugin.
import { isRecord } from "../../basics/collections";
import { readJson, type Storage } from "../../vault/storage";
import { itemsOf, numberOf, textOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import { GREGORIAN, HARPTOS } from "./built-in";
import { NO_LEAP, type Calendar, type Era, type LeapRule, type Month } from "./calendar";

export interface CalendarSettings {
  own: Calendar[];
  /** The calendar of dates that name no month, if that is known. */
  main?: Calendar;
}

const recordsIn = (value: unknown): Properties[] => itemsOf(value).filter(isRecord);

function leapRuleOf({ interval, offset }: Properties): LeapRule {
  const years = recordsIn(interval).map((step) => numberOf(step.interval) ?? 0);
  const [every = 0, except = 0, unless = 0] = years.sort((a, b) => a - b);
  return { every, except, unless, offset: numberOf(offset) ?? 0 };
}

/**
 * An era only names its years, unless they are shown counted from its start. Calendarium does not say which way an era
 * before the first year is counted, so that one is left out. A note may write an era by its initials.
 */
function toEra({ name, date, start, format, restart, isStartingEra }: Properties): Era[] {
  const [title, from] = [textOf(name), [date, start].find(isRecord)];
  const first = numberOf(from?.year) ?? 1;
  if (!title || first < 0 || (isStartingEra === true && /^(before|ante|pre)\b/i.test(title))) return [];
  const initials = title.match(/\b\p{Lu}/gu)?.join("") ?? "";
  const countsAnew = isStartingEra !== true && (restart === true || /era_year/.test(textOf(format) ?? ""));
  return [
    { names: initials.length > 1 ? [title, initials] : [title], starts: countsAnew ? first : 1, backwards: false },
  ];
}

function toCalendar(entry: Properties): Calendar[] {
  const data = isRecord(entry.static) ? entry.static : {};
  const leapDays = recordsIn(data.leapDays);
  const rules = leapDays.map(leapRuleOf);
  // A calendar here has one rule for leap years. With several, every year gets all the days, so that none is refused.
  const hasOneRule = new Set(rules.map((rule) => JSON.stringify(rule))).size === 1;
  const months = recordsIn(data.months).map((month, index): Month => {
    // Calendarium counts months from zero, and its names may carry a gloss: "Hammer (Deepwinter)".
    const added = leapDays.filter(({ timespan }) => numberOf(timespan) === index).length;
    const names = (textOf(month.name) ?? "").split(/[()]/).flatMap((name) => name.trim() || []);
    return {
      names: names.length > 0 ? names : [`Month ${index + 1}`],
      days: (numberOf(month.length) ?? 0) + (hasOneRule ? 0 : added),
      leapDays: hasOneRule ? added : 0,
      festival: month.type === "intercalary",
    };
  });
  const isBuiltIn = [GREGORIAN, HARPTOS].some((known) => known.months[0]?.names[0] === months[0]?.names[0]);
  if (isBuiltIn || months.length === 0 || !months.every(({ days }) => Number.isInteger(days) && days >= 0)) return [];
  const leap = (hasOneRule && rules[0]) || NO_LEAP;
  return [
    { name: textOf(entry.name) ?? "Calendarium", months, leap, eras: recordsIn(data.eras).flatMap(toEra), seasons: {} },
  ];
}

/** Gives `previous` itself while nothing has changed. Undefined if there is no calendar, or none that can be read. */
export async function loadCalendarium(
  storage: Storage,
  configFolder: string,
  previous?: CalendarSettings,
): Promise<CalendarSettings | undefined> {
  const read = (plugin: string): Promise<unknown> => readJson(storage, `${configFolder}/plugins/${plugin}/data.json`);
  // Calendarium was once called Fantasy Calendar, and kept the same data.
  const data = (await read("calendarium")) ?? (await read("fantasy-calendar"));
  const entries = isRecord(data) ? recordsIn(data.calendars) : [];
  const chosen = entries.find(({ id }) => isRecord(data) && id === data.defaultCalendar) ?? entries[0];
  const [main] = chosen ? toCalendar(chosen) : [];
  const own = [...(main ? [main] : []), ...entries.filter((entry) => entry !== chosen).flatMap(toCalendar)];
  if (own.length === 0) return undefined;
  // With festivals between its months, it cannot be told which month a number means.
  const settings = { own, main: main?.months.some(({ festival }) => festival) ? undefined : main };
  return JSON.stringify(settings) === JSON.stringify(previous) ? previous : settings;
}
