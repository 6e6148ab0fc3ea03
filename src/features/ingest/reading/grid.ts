// A spreadsheet saved as text: finds its separator and its header, and names its columns.
import { parse } from "papaparse";
import { wordsOf } from "../../../text/fold";
import type { ExportFile } from "../export";
import { mistake } from "./limits";

/** Each column's usual headers, the likeliest first, as lower-case words. */
export type Columns<Name extends string> = Record<Name, string[]>;

export interface Header<Name extends string> {
  separator: string;
  /** The index of its row. */
  row: number;
  width: number;
  positions: Partial<Record<Name, number>>;
}

export interface Row<Name extends string> {
  line: number;
  cells: Partial<Record<Name, string>>;
  /** The columns whose cell says that the value is not known, which is not the same as a blank. */
  unknown: string[];
  /** The cells as they stand in the sheet, if some were filled in from above. */
  written?: Partial<Record<Name, string>>;
}

const SEPARATORS = [",", "\t", ";", "|"];
const ROWS_ABOVE_HEADER = 20;
const UNKNOWN = /^(unknown|null|none|nan|n\/?a|#n\/a|\?+|[-–—]+)$/i;
const BLANK_OR_DITTO = /^(["〃”^]|''|ditto)?$/i;

function positionsIn<Name extends string>(cells: string[], columns: Columns<Name>): Header<Name>["positions"] {
  const headers = cells.map((cell) => wordsOf(cell).replaceAll(" ", ""));
  const found = Object.entries<string[]>(columns).flatMap(([name, usual]) => {
    const position = usual.map((header) => headers.indexOf(header.replaceAll(" ", ""))).find((at) => at !== -1);
    return position === undefined ? [] : [[name, position]];
  });
  return Object.fromEntries(found) as Header<Name>["positions"];
}

/** The first row near the top whose columns are `enough`. A title or notes may stand above it. */
export function findHeader<Name extends string>(
  text: string,
  columns: Columns<Name>,
  enough: (positions: Header<Name>["positions"]) => boolean,
): Header<Name> | undefined {
  for (const separator of SEPARATORS) {
    const { data } = parse<string[]>(text.slice(0, 50_000), {
      delimiter: separator,
      newline: "\n",
      preview: ROWS_ABOVE_HEADER,
    });
    for (const [row, cells] of data.entries()) {
      const positions = positionsIn(cells, columns);
      if (enough(positions)) return { separator, row, width: cells.length, positions };
    }
  }
  return undefined;
}

/** The rows below the header that hold something, with cells that say "unknown" left out. */
export async function readRows<Name extends string>(
  { path, text, pace }: ExportFile,
  header: Header<Name>,
): Promise<Row<Name>[]> {
  const { data, errors } = parse<string[]>(text, { delimiter: header.separator, newline: "\n" });
  const positions = Object.entries(header.positions) as [Name, number][];
  const repeatsHeader = (row: string[]): boolean => positions.every(([, at]) => row[at] === data[header.row]?.[at]);
  const rows: Row<Name>[] = [];
  let line = 1;
  for (const [index, row] of data.entries()) {
    await pace();
    if (errors[0]?.row === index)
      throw mistake(path, `line ${line}`, "expected a quote to close the cell that opens with one");
    if (index > header.row && !repeatsHeader(row) && !row[0]?.startsWith("# ")) {
      if (row.slice(header.width).some((cell) => cell.trim()))
        throw mistake(
          path,
          `line ${line}`,
          `expected ${header.width} cells, as in the header, but there are ${row.length}`,
        );
      const filled = positions.map(([name, at]) => [name, row[at]?.replace(/\s+/g, " ").trim() ?? ""] as const);
      const cells = Object.fromEntries(
        filled.filter(([, cell]) => !UNKNOWN.test(cell) && !BLANK_OR_DITTO.test(cell)),
      ) as Row<Name>["cells"];
      const unknown = filled.flatMap(([name, cell]) => (UNKNOWN.test(cell) ? name : []));
      if (Object.keys(cells).length > 0) rows.push({ line, cells, unknown });
    }
    line += row.join("").split("\n").length;
  }
  return rows;
}
