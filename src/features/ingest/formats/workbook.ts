// An Excel workbook, each of whose tabs may be a sheet of rolls or kills.
import { UserError } from "../../../basics/errors";
import { readRealDate } from "../../../conventions/real-dates";
import { listed } from "../../../text/phrasing";
import type { Contents, ExportFile, Format } from "../export";
import { readSessionNumber } from "../reading/numbers";
import { spreadsheet } from "./spreadsheet";

/** Such a tab adds up the others, and would count all a second time. */
const SUMMARY = /\b(summar(y|ies)|totals?|stats|statistics|pivot|overview|dashboard|averages?|leaderboard)\b/i;
const SESSION = /^(s|e|ep\.?|session|episode|game|c\d+\s*e)?[\s#_-]*\d/i;

/** A tab called "Session 4" or "2026-03-15" gives that session or date to the rows that have none. */
function datedBy(name: string, { rolls = [], kills = [], ...rest }: Contents): Contents {
  const date = readRealDate(name);
  const session = SESSION.test(name) && !/^\d+[-./ ]\d/.test(name) ? readSessionNumber(name) : undefined;
  return {
    ...rest,
    rolls: rolls.map((roll) => ({ ...roll, session: roll.session ?? session, time: roll.time ?? date })),
    kills: kills.map((kill) => ({ ...kill, session: kill.session ?? session, date: kill.date ?? date })),
  };
}

export const workbook: Format = {
  // It shares the id, so that a sheet saved now as CSV and now as a workbook is one sheet.
  id: spreadsheet.id,
  recognises: ({ tabs }) => tabs !== undefined,
  async read({ path, tabs = [], pace }) {
    const filled = tabs
      .filter(({ text }) => /[^\s,]/.test(text))
      .map(({ name, text }): ExportFile & { name: string } => ({ name, text, pace, path: `${path}, tab "${name}"` }));
    const sheets = filled.filter((tab) => spreadsheet.recognises(tab));
    const records = sheets.filter(({ name }) => !SUMMARY.test(name));
    const chosen = records.length > 0 ? records : sheets;
    if (chosen.length === 0)
      throw new UserError(
        `${path} has no tab with a column of characters and one of rolls or kills. Check its headers.`,
      );

    const parts: Contents[] = [];
    for (const tab of chosen) parts.push(datedBy(tab.name, await spreadsheet.read(tab)));
    const others = filled.filter((tab) => !chosen.includes(tab)).map(({ name }) => `"${name}"`);
    const passedOver = `${path}: ${listed(others)} did not count, being no list of single rolls or kills.`;
    return {
      rolls: parts.flatMap(({ rolls = [] }) => rolls),
      kills: parts.flatMap(({ kills = [] }) => kills),
      people: parts.flatMap(({ people = [] }) => people),
      warnings: [...parts.flatMap(({ warnings = [] }) => warnings), ...(others.length > 0 ? [passedOver] : [])],
    };
  },
};
