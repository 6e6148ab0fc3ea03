// XP awards, as rows of one note.
import { ofType, type Campaign } from "../../campaign/campaign";
import { writtenNumberOf } from "../../campaign/sessions/references";
import { rowsIn } from "../../campaign/stats/rows";
import { readRealDate } from "../../conventions/real-dates";
import { tableCells, unescapeMarkdown } from "../../markdown/writing";
import { wordsOf } from "../../text/fold";
import { markOf, recall, remember } from "../../vault/ledger";
import { readRegion, writeRegion } from "../../vault/regions";
import { numberOf } from "../../vault/values";
import type { Export, LoggedAward } from "./export";
import {
  filedEntries,
  newestEntries,
  orphanWarning,
  reconcile,
  rememberEntry,
  type EntryKind,
  type FiledEntry,
  type Keys,
} from "./merging/entries";
import type { Filing } from "./merging/filing";
import { addRows, idOfRow, readSections, toRow, writeSections, type Section } from "./merging/row-tables";
import { sessionFor } from "./session-times";

const [NOTE_ID, REGION, ROW_SLOT] = ["experience", "awards", "@row"];
const HEADER = ["Date", "Session", "Award", "Kind", "For", "XP"];

/** An export's ids, such as "a", may start again in another file, so an id alone does not identify an award. */
const AWARD: EntryKind = {
  name: "xp",
  sure: [["key", "at", "title", "xp"], ["at", "title", "xp"], ["key", "title"], ["key", "at"], ["written"]],
  loose: [["key"], ["at", "title"], ["title", "xp"], ["at", "xp"]],
};

function keysOf({ key, date, title, xp }: LoggedAward): Keys {
  return { key: key && markOf(key), at: date ?? "-", title: markOf(wordsOf(title)), xp: String(xp) };
}

/** An award that the GM typed is the export's if it has the same date and amount. */
const writtenKey = (date: string | undefined, xp: number | undefined): string | undefined => date && `${date} ${xp}`;

function knownAwards(campaign: Campaign): FiledEntry[] {
  const rows = ofType(campaign, "experience").flatMap(({ note }) => rowsIn(note.text));
  const filed = filedEntries(campaign.ledger, AWARD);
  const ids = new Set(filed.map(({ id }) => id));
  const written = rows.flatMap(({ cell }): FiledEntry[] => {
    const id = cell("id")?.replaceAll("`", "") ?? "";
    const [date, xp] = [readRealDate(cell("date")), numberOf(cell("xp", "xp each"))];
    return ids.has(id) ? [] : [{ id, keys: { written: writtenKey(date, xp) } }];
  });
  return [...filed, ...written];
}

function cellsOf({ campaign, cell }: Filing, { date = "", session, title, kind, reason, xp }: LoggedAward): string[] {
  const played = sessionFor(campaign, { date });
  const number = (played ? writtenNumberOf(played) : session) ?? "";
  return [date, String(number), cell(title), cell(kind), cell(reason), String(xp)];
}

const rowMark = (line: string): string => markOf(tableCells(line));

export function fileAwards(filing: Filing, exports: readonly Export[]): void {
  const { campaign, draft, warnings } = filing;
  const { ledger } = campaign;
  const newest = newestEntries<LoggedAward>(exports, AWARD, ({ awards = [] }) =>
    awards.map((award) => [award, keysOf(award)]),
  );
  const offers = newest.map((offer) => ({
    ...offer,
    keys: { ...offer.keys, written: writtenKey(offer.value.date, offer.value.xp) },
  }));
  const { updates, orphans } = reconcile(ledger, AWARD, { offers, known: knownAwards(campaign), files: exports });
  const ours = updates.filter(({ match }) => !match || match.from);
  if (ours.length === 0 && orphans.length === 0) return;
  // A note that the GM deleted comes back only for new awards, and holds only those.
  if (!filing.noteWithId(NOTE_ID) && ours.some(({ match }) => !match)) ledger.notes.delete(NOTE_ID);
  const path = filing.file({
    id: NOTE_ID,
    type: "experience",
    folder: campaign.config.campaign_folder,
    name: "Experience",
  });
  if (!path) return;

  const sections = readSections(readRegion(draft.read(path) ?? "", REGION));
  const rows = new Map(
    sections.flatMap(({ lines }) => lines.map((line, index) => [idOfRow(line), { line, lines, index }])),
  );
  const added: string[] = [];
  for (const { offer, match, id } of ours) {
    const line = toRow(cellsOf(filing, offer.value), id);
    const [row, base] = [rows.get(id), recall(ledger, id, ROW_SLOT)];
    if (!match) added.push(line);
    if (row && rowMark(line) !== base && rowMark(line) !== rowMark(row.line)) {
      if (rowMark(row.line) === base) row.lines[row.index] = line;
      else
        warnings.push(
          `CONFLICT ${path}: you changed an award, and the export now has "${unescapeMarkdown(tableCells(line).slice(0, -1).join(", "))}". Yours is kept.`,
        );
    }
    rememberEntry(ledger, AWARD, id, { ...offer, keys: { ...offer.keys, written: undefined } });
    remember(ledger, id, ROW_SLOT, rowMark(line));
  }
  addRows(sections.at(-1) as Section, HEADER, added);
  draft.edit(path, (text) =>
    readRegion(text, REGION) === undefined && added.length === 0
      ? text
      : writeRegion(text, REGION, writeSections(sections)),
  );
  for (const row of orphans.flatMap(({ id }) => rows.get(id) ?? []))
    warnings.push(
      orphanWarning(path, `the award "${unescapeMarkdown(tableCells(row.line)[HEADER.indexOf("Award")] ?? "")}"`),
    );
}
