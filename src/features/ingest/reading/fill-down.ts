// A sheet may give the session or the date only on a night's first row, as merged cells are saved, or in a row above it.
import type { Row } from "./grid";

type Dated = Row<"session" | "date">;

const DIVIDER = /^\W*(session|episode|game)\s*#?\s*\d/i;

/** Makes a row that says only "Session 4", in whichever column, give the session. */
function withDividerRead<R extends Dated>(row: R): R {
  const [only, ...others] = Object.values(row.cells);
  const session = only && others.length === 0 && DIVIDER.test(only) ? only.replace(/^\W+|\W+$/g, "") : undefined;
  return session ? { ...row, cells: { session } } : row;
}

/**
 * A blank stands for the value above it if the sheet never repeats a value on the next row, or if the same value comes
 * next. A row with a date of its own is of another night than a row with another date.
 */
function fillColumn<R extends Dated>(rows: R[], column: "session" | "date"): R[] {
  const other = column === "session" ? "date" : "session";
  const values = rows.map(({ cells }) => cells[column]);
  const isWrittenOnce = !values.some((value, index) => value !== undefined && value === values[index - 1]);
  const below = [...values];
  for (let index = below.length - 2; index >= 0; index--) below[index] ??= below[index + 1];
  const nightOf = (cell?: string): string | undefined => cell?.replace(/[T\s,]+\d\d?:\d\d.*/, "");

  let above: R["cells"] | undefined;
  return rows.map((row, index) => {
    const { cells, unknown } = row;
    if (cells[column] !== undefined) above = cells;
    if (cells[column] !== undefined || !above || unknown.includes(column)) return row;
    const isOtherNight = cells[other] && above[other] && nightOf(cells[other]) !== nightOf(above[other]);
    if (isOtherNight || !(isWrittenOnce || below[index] === above[column])) return row;
    const value = column === "date" ? nightOf(above.date) : above.session;
    return { ...row, cells: { ...cells, [column]: value }, written: row.written ?? cells };
  });
}

export function filledDown<R extends Dated>(rows: R[]): R[] {
  return fillColumn(fillColumn(rows.map(withDividerRead), "session"), "date");
}
