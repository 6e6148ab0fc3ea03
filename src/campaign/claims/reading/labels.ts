// Lines that state a fact: `**Age:** 62`, `Age:: 62` or `| Age | 62 |`.
import { groupBy, memo } from "../../../basics/collections";
import { wordsOf } from "../../../text/fold";
import { spanAt, type Span } from "../../../text/spans";
import type { Entity } from "../../entity";
import { matchesIn } from "./notes";

export interface Labelled extends Span {
  /** The label in lower case, without accents or punctuation. */
  label: string;
  labelStart: number;
  /** The text of the value, which is what the span covers. */
  value: string;
}

const LABEL = "([A-Za-zÀ-ɏ][A-Za-zÀ-ɏ _-]{0,21}[A-Za-zÀ-ɏ])";
/** An infobox may put an icon before a label, as an emoji or by its code: ":FasUser: Race". */
const ICON = String.raw`(?::\w+: |[^\x00-\u024f]{1,4} ?)?`;
/** A label before a colon, a label in bold before a number, or the first cell of a row, as in an infobox. */
const LABELLED = new RegExp(
  String.raw`(?:^[ \t>]*(?:[-*+] +)?(?:\*\*|__)?|\*\*)${LABEL}(?:(?:\*\*|__)? ?::?(?:\*\*|__)? +|\*\* +(?=\d))|^[ \t>]*\|? *${ICON}\**${LABEL}:?\** *\| *`,
  "gm",
);
const OVER_DASHES = /.*\r?\n[ \t>|]*:?-+:? *\|/y;
const VALUE = /(?:\[\[[^\]\n]*\]\]|(?!\*\*[^*\n]+(?::\*\*|\*\*:)|<!--|%%)[^|\r\n·•]){1,200}/y;

export const labelledLines = memo((entity: Entity): Labelled[] => {
  const { text } = entity.note;
  return matchesIn(entity, LABELLED).flatMap((match) => {
    const start = (VALUE.lastIndex = match.index + match[0].length);
    const value = VALUE.exec(text)?.[0].replace(/[\s,;.—–-]+$/, "");
    OVER_DASHES.lastIndex = start;
    const isTableHeader = match[2] !== undefined && OVER_DASHES.test(text);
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

/** Most notes have no row of dashes, and need not be parsed to find their tables. */
const MAY_HAVE_TABLE = /\| *:?-|-:? *\|/;
/** A pipe inside a link does not end a cell, even if the GM did not escape it. */
const CELL = /(^[ \t>]*\|?|\|)( *)((?:\[\[[^\]]*\]\]|\\\||[^|])*)/g;

function cellsIn(text: string, { start, end }: Span): Cell[] {
  const line = text.slice(start, end).replace(/\|?\s*$/, "");
  return [...line.matchAll(CELL)].map(({ 1: pipe = "", 2: spaces = "", 3: written = "", index }) => {
    const [from, value] = [start + index + pipe.length + spaces.length, written.trimEnd()];
    return { start: from, end: from + value.length, value };
  });
}

/** The rows of a note's tables, each cell under the folded words of its column's heading. */
export const tableRows = memo(({ note }: Entity): Map<string, Cell>[] => {
  if (!MAY_HAVE_TABLE.test(note.text)) return [];
  const lines = note.blocks.leaves.filter(({ kind }) => kind === "table row");
  return [...groupBy(lines, ({ start }) => spanAt(note.blocks.tables, start)).values()].flatMap((table) => {
    const [header = [], ...rows] = table.map((line) => cellsIn(note.text, line));
    const titles = header.map(({ value }) => wordsOf(value));
    return rows.map((cells) => new Map(cells.slice(0, titles.length).map((cell, i) => [titles[i] ?? "", cell])));
  });
});

export function cellUnder(row: Map<string, Cell>, heading: RegExp): Cell | undefined {
  return [...row].find(([title]) => heading.test(title))?.[1];
}
