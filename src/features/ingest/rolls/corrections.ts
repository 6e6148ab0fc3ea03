// A spreadsheet's rows have no ids, so a corrected row looks like one that vanished and one that is new.
import { groupBy } from "../../../basics/collections";
import { count } from "../../../text/phrasing";
import type { Filing } from "../merging/filing";
import type { FiledRow, RollsNote } from "./notes";
import { cellsMarkIn, isFromSpreadsheet, isUnedited, tagIn, type OfferedRow } from "./rows";

export interface Placed extends OfferedRow {
  note: RollsNote;
  /** It corrects a row that the GM has edited. */
  isRefused?: boolean;
}

/** The spreadsheet rows of a note that its spreadsheets, read again, no longer have. `read` pairs origins with note ids. */
export function vanishedFrom(
  note: RollsNote,
  rows: FiledRow[],
  offered: Map<string, OfferedRow>,
  read: Set<string>,
): FiledRow[] {
  const own = rows.filter(({ id }) => isFromSpreadsheet(id) && note.ids.has(id));
  const gone = own.filter(({ id }) => !offered.has(id));
  const isReadAgain =
    gone.length * 2 <= own.length || [...note.origins].every((origin) => read.has(`${origin} ${note.id}`));
  return isReadAgain ? gone : [];
}

/** A vanished row is replaced by a new one that differs only in its values, or only in its roller or session. */
export function replaceCorrected(filing: Filing, vanished: FiledRow[], fresh: Placed[]): void {
  const passes = [(id: string, note: RollsNote): string => tagIn(id) + note.id, cellsMarkIn];
  const open = new Set(fresh.filter(({ id }) => isFromSpreadsheet(id)));
  let left = vanished;
  for (const keyOf of passes) {
    const candidates = groupBy(open, ({ id, note }) => keyOf(id, note));
    left = left.filter(({ id, line, note }) => {
      const correction = candidates.get(keyOf(id, note))?.shift();
      if (!correction) return true;
      open.delete(correction);
      if (isUnedited(line, id)) note.leaving.add(id);
      else {
        correction.isRefused = true;
        filing.warnings.push(
          `CONFLICT ${note.path}: you changed the roll ${id}, and so has the spreadsheet. Yours is kept.`,
        );
      }
      note.ids.delete(id);
      return false;
    });
  }
  for (const [note, rows] of groupBy(left, (row) => row.note)) {
    const ids = rows
      .slice(0, 5)
      .map(({ id }) => id)
      .join(", ");
    filing.warnings.push(
      `ORPHAN ${note.path}: the spreadsheet no longer has ${count(rows.length, "roll")} (${ids}). They are kept; delete them if they should go.`,
    );
  }
}

/** A row that was filed without its session or date gives way to the same row with them, unless the GM has changed it. */
export function replaceUndated(notes: Iterable<RollsNote>, filed: FiledRow[], fresh: Placed[]): void {
  const successors = new Map(fresh.flatMap((row) => (row.formerId ? [[row.formerId, row]] : [])));
  if (successors.size === 0) return;
  const lines = new Map(filed.map(({ id, line }) => [id, line]));
  for (const note of notes) {
    for (const [id, successor] of successors) {
      if (!note.ids.delete(id)) continue;
      if (isUnedited(lines.get(id) ?? "", id)) note.leaving.add(id);
      else successor.isRefused = true;
    }
  }
}
