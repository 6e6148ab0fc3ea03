import { findTables, type Table } from "../../vault/markdown";

/** A row of one of a note's tables. */
export interface Row {
  table: Table;
  /** The heading that its table stands under. */
  heading: string;
  /** The cell of the first of these columns that the table has, unless it is empty. */
  cell: (...columns: string[]) => string | undefined;
}

function headingAbove(text: string, { start }: Table): string {
  const at = text.lastIndexOf("\n#", start);
  const line = at === -1 ? "" : text.slice(at + 1, text.indexOf("\n", at + 1));
  return line.replace(/^#+/, "").trim();
}

export function rowsIn(text: string): Row[] {
  return findTables(text).flatMap((table) => {
    const heading = headingAbove(text, table);
    return table.rows.map((cells) => ({
      table,
      heading,
      cell: (...columns) => cells[table.header.findIndex((name) => columns.includes(name))] || undefined,
    }));
  });
}
