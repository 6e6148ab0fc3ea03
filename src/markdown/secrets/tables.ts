// In a table, a secret label hides its column if it is in the header, its row if it opens the row, and else its cell.
import { isSecretLabel } from "../../text/secret-words";
import { isWithin, spanAt, type Span } from "../../text/spans";
import { findTables } from "../writing";
import { labelIn, withoutEmphasis } from "./labels";
import { lineFrom, type Line, type Source } from "./lines";

interface Cell extends Span {
  text: string;
}

function cellsOf({ start, prefix, rest }: Line): Cell[] {
  const pipes = [...rest.matchAll(/\\.|\[\[[^[\]]*\]\]|\|/g)].flatMap(({ 0: mark, index }) =>
    mark === "|" ? index : [],
  );
  const edges = [...(pipes[0] === 0 ? [] : [-1]), ...pipes, ...(pipes.at(-1) === rest.length - 1 ? [] : [rest.length])];
  return edges.slice(1).map((to, i) => {
    const from = (edges[i] ?? 0) + 1;
    return { start: start + prefix.length + from, end: start + prefix.length + to, text: rest.slice(from, to).trim() };
  });
}

function secretsInTable({ text, isSecretHeading }: Source, table: Span): Span[] {
  const isName = (cell: Cell): boolean => isSecretLabel(withoutEmphasis(cell.text)) && isSecretHeading(cell.text);
  const hasLabel = (cell: Cell): boolean => labelIn(cell.text, isSecretHeading) !== undefined;
  const header = lineFrom(text, table.start);
  const titles = cellsOf(header);
  const columns = titles.flatMap((cell, i) => (isName(cell) || hasLabel(cell) ? i : []));
  const [firstColumn = Infinity] = columns;
  if (firstColumn === 0) return [table];

  const spans: Span[] = titles.filter((_, i) => columns.includes(i));
  // The line below the header only divides it from the rows.
  for (let start = lineFrom(text, header.end).end; start < table.end;) {
    const row = lineFrom(text, start);
    const cells = cellsOf(row);
    const [first, ...others] = cells;
    if (first && (isName(first) || hasLabel(first))) {
      const headsRowsBelow =
        others.every((cell) => cell.text === "") && labelIn(first.text, isSecretHeading)?.isAlone !== false;
      spans.push({ start, end: headsRowsBelow ? table.end : row.end });
    }
    // In a row with a pipe too many or too few, any later cell may be the secret one.
    const isInColumn = (i: number): boolean =>
      cells.length === titles.length ? columns.includes(i) : i >= firstColumn;
    // A label alone in its cell speaks of the next cell.
    const followsLabel = (i: number): boolean =>
      /:[*_]*$/.test(cells[i - 1]?.text ?? "") && hasLabel(cells[i - 1] as Cell);
    spans.push(...cells.filter((cell, i) => isInColumn(i) || hasLabel(cell) || followsLabel(i)));
    start = row.end;
  }
  return spans;
}

export function tableSecrets(source: Source): Span[] {
  const { text, blocks } = source;
  // What only looks like a table, as in HTML or with a column too few, is shown as text and needs the same care.
  const illFormed = (text.includes("|") ? findTables(text) : []).filter(
    ({ start }) => start >= blocks.start && !spanAt(blocks.tables, start) && !isWithin(blocks.code, start),
  );
  return [...blocks.tables, ...illFormed].flatMap((table) => secretsInTable(source, table));
}
