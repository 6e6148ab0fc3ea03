// A roll as a row of a table. Its id is the roller's tag, a letter for its kind, and what makes it that roll.
import { cached, groupBy } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { writeDice } from "../../../campaign/stats/dice-cell";
import { tableCells } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import type { Export, LoggedRoll } from "../export";
import type { Filing } from "../merging/filing";
import { toRow } from "../merging/row-tables";
import { TAG_LENGTH, tagOf } from "../people/roster";

export const HEADER = ["Time", "Roll", "Dice", "Total"];

/** By its time, by its chat message, by its line in a text log, or by its cells in a spreadsheet: one with dates, or with session numbers. */
const KINDS = { time: "t", message: "m", line: "l", dated: "d", numbered: "n" };

export const tagIn = (id: string): string => id.slice(0, TAG_LENGTH);
export const kindIn = (id: string): string => id.charAt(TAG_LENGTH);
export const isNumbered = (id: string): boolean => kindIn(id) === KINDS.numbered;
export const isFromSpreadsheet = (id: string): boolean => isNumbered(id) || kindIn(id) === KINDS.dated;
export const isTimed = (id: string): boolean => kindIn(id) === KINDS.time;

/** A chat message is the same whatever its speaker has since been renamed to. */
export function identityOf(id: string): string {
  return kindIn(id) === KINDS.message ? id.slice(TAG_LENGTH) : id;
}

export interface OfferedRow {
  id: string;
  line: string;
  roll: LoggedRoll;
  from: Export;
  /** The id under which the first release filed it, if that differs. */
  formerId?: string;
}

const digest = (text: string): string => hash(text).slice(-10);

const CELLS_MARK_LENGTH = 5;
const cellsMark = (cells: readonly string[]): string => hash(cells.join()).slice(-CELLS_MARK_LENGTH);

/** A spreadsheet row's id holds a mark of its cells, which tells whether the GM has edited it. */
export function cellsMarkIn(id: string): string {
  return id.slice(TAG_LENGTH + 1, TAG_LENGTH + 1 + CELLS_MARK_LENGTH);
}

export function isUnedited(line: string, id: string): boolean {
  return cellsMarkIn(id) === cellsMark(tableCells(line).slice(0, -1));
}

function rowsOf(from: Export, labelCell: (label: string) => string): OfferedRow[] {
  const repeats = new Map<string, number>();
  function bodyOf({ identity, time = "", session, roller }: LoggedRoll, cells: string[]): string {
    if (identity === "time") return KINDS.time + Date.parse(time).toString(36);
    if (identity !== "cells")
      return "line" in identity ? KINDS.line + digest(identity.line) : KINDS.message + digest(identity.message);
    // Two identical rows are two rolls.
    const key = `${tagOf(roller)} ${session} ${cells.join()}`;
    repeats.set(key, (repeats.get(key) ?? 0) + 1);
    const kind = session === undefined ? KINDS.dated : KINDS.numbered;
    return kind + cellsMark(cells) + digest(`${key} ${repeats.get(key)}`).slice(-6);
  }
  return (from.rolls ?? []).map((roll) => {
    const { time = "", label = "", dice, total = "" } = roll;
    const cells = [time.slice(0, 19).replace("T", " "), labelCell(label), writeDice(dice), String(total)];
    const id = tagOf(roll.roller) + bodyOf(roll, cells);
    return { id, line: toRow(cells, id), roll, from };
  });
}

function withFormerIds(rows: OfferedRow[], from: Export, labelCell: (label: string) => string): OfferedRow[] {
  if (!rows.some(({ roll }) => roll.ownCells)) return rows;
  const former = rowsOf({ ...from, rolls: rows.map(({ roll }) => ({ ...roll, ...roll.ownCells })) }, labelCell);
  return rows.map((row, index) => (row.roll.ownCells ? { ...row, formerId: former[index]?.id } : row));
}

/** One roller's rolls of one session. */
function groupOf({ id, roll }: OfferedRow): string {
  return `${tagIn(id)} ${roll.session ?? roll.time?.slice(0, 10)}`;
}

/** An older spreadsheet's rows give way to a newer one that repeats most of them, since the rest were corrected. */
function withoutOutdated(files: OfferedRow[][]): OfferedRow[] {
  const later = new Map<string, Export>();
  const groupsIn = new Map<Export | undefined, Set<string>>();
  const current: OfferedRow[][] = [];
  for (const rows of [...files].reverse()) {
    const [first] = rows;
    if (!first) continue;
    const repeats = groupBy(rows, ({ id }) => later.get(id));
    const edition = [...repeats].find(([file, shared]) => file && shared.length * 2 >= rows.length)?.[0];
    current.unshift(rows.filter((row) => !groupsIn.get(edition)?.has(groupOf(row))));
    for (const { id } of rows) if (!later.has(id)) later.set(id, first.from);
    groupsIn.set(first.from, new Set(rows.map(groupOf)));
  }
  return current.flat();
}

/** Every roll of the exports, once, by its identity. */
export async function offeredRows(
  { cell }: Filing,
  exports: readonly Export[],
  pace: Pace,
): Promise<Map<string, OfferedRow>> {
  const labelCell = cached(cell);
  const offered = new Map<string, OfferedRow>();
  const spreadsheets: OfferedRow[][] = [];
  for (const file of exports) {
    await pace();
    const rows = rowsOf(file, labelCell);
    if (isFromSpreadsheet(rows[0]?.id ?? "")) spreadsheets.push(withFormerIds(rows, file, labelCell));
    else for (const row of rows) offered.set(identityOf(row.id), row);
  }
  for (const row of withoutOutdated(spreadsheets)) offered.set(row.id, row);
  return offered;
}
