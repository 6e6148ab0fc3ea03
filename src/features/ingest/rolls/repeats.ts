// A table may log one roll in two tools, such as a dice roller and a spreadsheet. Their rows share no id, and any one
// may equal another by chance. A long run of equal rolls in the same order is no chance.
import { diffArrays } from "diff";
import { groupBy } from "../../../basics/collections";
import { IGNORED } from "../../../campaign/people/players";
import { readDice } from "../../../campaign/stats/dice-cell";
import { tableCells } from "../../../markdown/writing";
import { count, listed } from "../../../text/phrasing";
import { compareText } from "../../../text/strings";
import type { Filing } from "../merging/filing";
import { firstCell } from "../merging/row-tables";
import { NOT_COUNTED, type OwnedRow, type RollsNote } from "./notes";
import { isFromSpreadsheet } from "./rows";

/** Two lists must share this much to count as repeats. Fair d20s do so by chance less than once in a thousand times. */
const SURE = { rolls: 5, shareOfShorter: 0.75, shareOfLonger: 0.5 };
/** Bounds the time that two long, unlike lists can take. */
const MOST_DIFFERENCES = 1000;

interface Shown {
  row: OwnedRow;
  label?: string;
  faces: string[];
  total?: string;
}

function shownIn(row: OwnedRow): Shown {
  const [, label, dice = "", total] = tableCells(row.line);
  const faces = readDice(dice).flatMap(({ sides, value, state }) => (state === "dropped" ? [] : `${sides} ${value}`));
  return { row, label, faces, total };
}

const isBlank = ({ faces, total }: Shown): boolean => faces.length === 0 && !total;

/** A spreadsheet may give only the total, only one face, or neither. */
function agree(a: Shown, b: Shown): boolean {
  if (isBlank(a) && isBlank(b)) return a.label === b.label;
  const facesAgree = a.faces.some((face) => b.faces.includes(face));
  if (!a.total || !b.total) return facesAgree;
  return a.total === b.total && (facesAgree || a.faces.length * b.faces.length === 0);
}

/** The pairs of rows that are the same roll. There are none unless the match is beyond doubt. */
function repeatedPairs(first: OwnedRow[], second: OwnedRow[]): [OwnedRow, OwnedRow][] {
  const inOrder = (rows: OwnedRow[]): Shown[] =>
    rows.sort((a, b) => compareText(firstCell(a.line), firstCell(b.line))).map(shownIn);
  const parts = diffArrays(inOrder(first), inOrder(second), { comparator: agree, maxEditLength: MOST_DIFFERENCES });
  let at = 0;
  const pairs = (parts ?? []).flatMap(({ added, removed, value }) => {
    if (removed) at += value.length;
    return added || removed ? [] : value.map(({ row }): [OwnedRow, OwnedRow] => [first[at++] as OwnedRow, row]);
  });
  const [shorter, longer] = [Math.min(first.length, second.length), Math.max(first.length, second.length)];
  return pairs.length >= Math.max(SURE.rolls, shorter * SURE.shareOfShorter, longer * SURE.shareOfLonger) ? pairs : [];
}

export interface Lookups {
  sourceOf: (row: OwnedRow) => string;
  /** Whose roll it is, even if it is not counted. */
  rollerOf: (row: OwnedRow) => string | undefined;
}

/**
 * Puts each roll that repeats another source's under "Not counted", and gives the warnings. It acts only on what arrives
 * in this run, so a row that the GM moves back stays there.
 */
export function setRepeatsAside(
  filing: Filing,
  note: RollsNote,
  staying: OwnedRow[],
  { sourceOf, rollerOf }: Lookups,
): string[] {
  const arriving = new Set(note.arriving);
  const all = [...staying, ...arriving];
  if (arriving.size === 0 || new Set(all.map(sourceOf)).size < 2) return [];
  let repeated = 0;
  const unsure: string[] = [];
  for (const [roller, rows] of groupBy(all, rollerOf)) {
    if (!roller || roller === IGNORED || !rows.some((row) => arriving.has(row))) continue;
    // A dice roller's rows say more than a spreadsheet's, so those are the ones that count.
    rows.sort((a, b) => Number(isFromSpreadsheet(a.id)) - Number(isFromSpreadsheet(b.id)));
    const [first = [], ...others] = groupBy(rows, sourceOf).values();
    const repeats = others
      .flatMap((other) => repeatedPairs(first, other))
      .filter((pairs) => pairs.every(({ owner }) => owner === roller) && pairs.some((row) => arriving.has(row)));
    for (const [, row] of repeats) {
      row.owner = IGNORED;
      if (arriving.has(row)) continue;
      note.leaving.add(row.id);
      note.arriving.push(row);
    }
    repeated += repeats.length;
    const counted = new Set(rows.filter(({ owner }) => owner === roller).map(sourceOf));
    if (counted.size > 1) unsure.push(filing.campaign.byPath.get(roller)?.name ?? roller);
  }
  return [
    repeated > 0 && `another export repeats ${count(repeated, "roll")}. The repeats are under "${NOT_COUNTED}".`,
    unsure.length > 0 && `rolls from two exports count for ${listed(unsure)}. Delete any row that repeats another.`,
  ].filter((warning) => warning !== false);
}
