import { findTables, type Table } from "../../markdown/writing";

/** A row of one of a note's tables. */
export interface Row {
  table: Table;
  /** The heading that its table stands under. */
  heading: string;
  /** The cell of the first of these columns that the table has, unless it is empty. */
  cell: (...columns: string[]) => string | undefined;
}

function headingAbove(text: string, start: number): string {
  const at = text.lastIndexOf("\n#", start);
  const line = at === -1 ? "" : text.slice(at + 1, text.indexOf("\n", at + 1));
  return line.replace(/^#+/, "").trim();
}

export function rowsIn(text: string): Row[] {
  return findTables(text).flatMap((table) => {
    const toRow = (cells: string[], heading: string): Row => ({
      table,
      heading,
      cell: (...columns) => cells[table.header.findIndex((name) => columns.includes(name))] || undefined,
    });
    const heading = headingAbove(text, table.start);
    return [
      ...table.rows.map((cells) => toRow(cells, heading)),
      ...table.strayRows.map(({ cells, start }) => toRow(cells, headingAbove(text, start))),
    ];
  });
}

/**
 * Makes a `rowsIn` for several notes, which passes over an ingested row that an earlier one held: the rolls and XP in a
 * copy of a note must not count twice.
 */
export function createRowReader(): (text: string) => Row[] {
  const byId = new Map<string, Row>();
  return (text) => {
    const rows = rowsIn(text).filter(({ table, cell }) => {
      const earlier = byId.get(cell("id") ?? "");
      return !earlier || table.header.some((column) => cell(column) !== earlier.cell(column));
    });
    for (const row of rows) {
      const id = row.cell("id");
      if (id?.startsWith("`")) byId.set(id, row);
    }
    return rows;
  };
}
