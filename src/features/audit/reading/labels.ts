// Lines that state a fact: `**Age:** 62`, `Age:: 62` or `| Age | 62 |`.
import { memo } from "../../../basics/collections";
import type { Entity } from "../../../campaign/entity";
import { wordsOf } from "../../../text/fold";
import type { Span } from "../../../text/spans";
import { matchesIn } from "./notes";

export interface Labelled extends Span {
  /** The label in lower case, without accents or punctuation. */
  label: string;
  labelStart: number;
  /** The text of the value, which is what the span covers. */
  value: string;
}

const LABELLED =
  /(?:^[ \t>]*(?:[-*+] +)?(?:\*\*|__)?|\*\*)([A-Za-z][A-Za-z -]{1,22})(?:\*\*|__)?::?(?:\*\*|__)? +|^\| *\**([A-Za-z][A-Za-z -]{1,22}?):?\** *\| */gm;
const VALUE = /(?:\[\[[^\]\n]*\]\]|(?!\*\*[^*\n]+(?::\*\*|\*\*:)|<!--|%%)[^|\r\n·•]){1,200}/y;

export function labelledLines(entity: Entity): Labelled[] {
  return entity.note.bodyHas(":") || entity.note.bodyHas("|") ? readLabelledLines(entity) : [];
}

const readLabelledLines = memo((entity: Entity): Labelled[] => {
  const { text } = entity.note;
  return matchesIn(entity, LABELLED).flatMap((match) => {
    const start = (VALUE.lastIndex = match.index + match[0].length);
    const value = VALUE.exec(text)?.[0].replace(/[\s,;.—–-]+$/, "");
    const isTableHeader =
      match[2] !== undefined && /^.*\r?\n[\s|:]*-[\s|:-]*$/m.exec(text.slice(start, start + 400))?.index === 0;
    if (!value || isTableHeader) return [];
    return {
      label: wordsOf(match[1] ?? match[2] ?? ""),
      labelStart: match.index,
      value,
      start,
      end: start + value.length,
    };
  });
});

export interface Cell extends Span {
  value: string;
}

/** The rows of a note's tables, each cell under the folded words of its column's heading. */
export function tableRows(entity: Entity): Map<string, Cell>[] {
  return entity.note.bodyHas("|") ? readTableRows(entity) : [];
}

const readTableRows = memo((entity: Entity): Map<string, Cell>[] => {
  const rows: Map<string, Cell>[] = [];
  let header: string[] = [];
  let above: { cells: Cell[]; end: number } | undefined;
  for (const { 0: line, index } of matchesIn(entity, /^[ >]*\|.*/gm)) {
    const cells = [...line.matchAll(/\|( *)((?:\[\[[^\]]*\]\]|\\\||[^|])*)/g)].map((cell): Cell => {
      const [start, value] = [index + cell.index + 1 + (cell[1]?.length ?? 0), cell[2]?.trimEnd() ?? ""];
      return { start, end: start + value.length, value };
    });
    if (!above || index > above.end + 2) header = [];
    if (/^[\s>|:-]+$/.test(line) && header.length === 0) header = above?.cells.map(({ value }) => wordsOf(value)) ?? [];
    else if (header.length > 0)
      rows.push(new Map(cells.slice(0, header.length).map((cell, i) => [header[i] ?? "", cell])));
    above = { cells, end: index + line.length };
  }
  return rows;
});

export function cellUnder(row: Map<string, Cell>, heading: RegExp): Cell | undefined {
  return [...row].find(([title]) => heading.test(title))?.[1];
}
