// Files each roll once, under its character, beside its session. What is filed stays filed though its export be gone,
// and moves when a session or a mapping comes later.
import type { Campaign } from "../../campaign/campaign";
import { IGNORED, playedIn } from "../../campaign/players";
import { isoDate } from "../../campaign/real-dates";
import { rememberedPeople } from "../../campaign/remembered-people";
import { sessionOf, type Session } from "../../campaign/sessions";
import { groupBy } from "../../vault/collections";
import { recall, remember } from "../../vault/ledger";
import type { Pace } from "../../vault/pace";
import { count } from "../../vault/text";
import type { Filing } from "../merging/filing";
import { firstCell } from "../merging/row-tables";
import { TAG_LENGTH, tagOf, type Owner, type Roster } from "../people/roster";
import type { Export } from "../table";
import { sessionFor, sessionsAtMoments } from "../when";
import { idsOfRollsNotes, ownerNamed, rollsNote, rowsIn, writeRollsNote, type FiledRow, type RollsNote } from "./notes";
import {
  identityOf,
  isFromSpreadsheet,
  isNumbered,
  isTimed,
  isUnedited,
  offeredRows,
  tagIn,
  type OfferedRow,
} from "./rows";

/** The ledger's record of the characters that each roller's rows were last put under. */
const ROLLERS_ID = "@rollers";

interface Roller {
  owners: Owner[];
  /** A row under anyone else was put there by the GM. */
  usual: Set<string | undefined>;
}

const ownerKey = ({ pc, character }: Owner): string => pc?.path ?? character;

function rollersOf(campaign: Campaign, roster: Roster, tags: Set<string>): Map<string, Roller> {
  const present = new Map(roster.everyone.map((someone) => [tagOf(someone), someone]));
  const remembered = rememberedPeople(campaign.ledger);
  const rollers = new Map<string, Roller>();
  for (const tag of tags) {
    const [someone, person] = [present.get(tag), remembered.get(tag)];
    const owners = someone ? roster.ownersOf(someone) : person && roster.ownersOfPerson(tag, person);
    if (!owners?.length) continue;
    const before = recall(campaign.ledger, ROLLERS_ID, tag)?.split("\n") ?? [];
    rollers.set(tag, { owners, usual: new Set(before.map((name) => ownerNamed(campaign, name))) });
    remember(campaign.ledger, ROLLERS_ID, tag, owners.map(({ character }) => character).join("\n"));
  }
  return rollers;
}

/** Makes the function that gives a row's session from its Time cell. Sittings are found among all rolls together. */
function createTiming(
  campaign: Campaign,
  rows: readonly { id: string; line: string }[],
): (line: string) => Session | undefined {
  const momentOf = (cell: string): number => (cell.length === 19 ? Date.parse(`${cell.replace(" ", "T")}Z`) : NaN);
  const moments = rows.filter(({ id }) => !isNumbered(id)).map(({ line }) => momentOf(firstCell(line)));
  const sittings = sessionsAtMoments(campaign, moments.filter(Number.isFinite));
  return (line) => {
    const cell = firstCell(line);
    if (cell.length !== 10) return sittings.get(momentOf(cell));
    const [year = 0, month = 0, day = 0] = cell.split("-").map(Number);
    return sessionFor(campaign, { date: isoDate(year, month, day) });
  };
}

/** Drops a new row that only repeats one made under another name by the same character's player. */
function withoutRenamedRepeats(fresh: OfferedRow[], filed: FiledRow[], rollers: Map<string, Roller>): OfferedRow[] {
  const ownerOf = (id: string): string | undefined => rollers.get(tagIn(id))?.owners.map(ownerKey).join();
  const cellsOf = (line: string): string => line.slice(0, line.lastIndexOf("|", line.length - 2)).replaceAll(" ", "");
  const byMoment = new Map<string, { id: string; line: string }>(filed.map((row) => [row.id.slice(TAG_LENGTH), row]));
  return fresh.filter((row) => {
    const twin = isTimed(row.id) ? byMoment.get(row.id.slice(TAG_LENGTH)) : undefined;
    if (!twin) byMoment.set(row.id.slice(TAG_LENGTH), row);
    return !twin || ownerOf(twin.id) !== ownerOf(row.id) || cellsOf(twin.line) !== cellsOf(row.line);
  });
}

/** The spreadsheet rows of a note that its spreadsheets, read again, no longer have. */
function vanishedFrom(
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
function replaceCorrected(filing: Filing, vanished: FiledRow[], fresh: Placed[]): void {
  const cellsMark = (id: string): string => id.slice(TAG_LENGTH + 1, TAG_LENGTH + 6);
  const passes = [(id: string, note: RollsNote): string => tagIn(id) + note.id, cellsMark];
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

interface Placed extends OfferedRow {
  note: RollsNote;
  isRefused?: boolean;
}

export async function fileRolls(filing: Filing, exports: readonly Export[], roster: Roster, pace: Pace): Promise<void> {
  const { campaign } = filing;
  const notes = new Map(idsOfRollsNotes(campaign).map((id) => [id, rollsNote(filing, id)]));
  const filedByNote = new Map<RollsNote, FiledRow[]>();
  const seen = new Set<string>();
  for (const note of notes.values()) {
    await pace();
    const entity = filing.noteWithId(note.id);
    note.session = entity && sessionOf(campaign, entity);
    filedByNote.set(note, rowsIn(campaign, note));
    for (const id of note.ids) seen.add(identityOf(id));
    for (const { id } of filedByNote.get(note) ?? []) seen.add(identityOf(id));
  }
  const filed = [...filedByNote.values()].flat();
  const offered = await offeredRows(campaign, exports, pace);
  const unseen = [...offered.values()].filter(({ id }) => !seen.has(identityOf(id)));
  const rollers = rollersOf(campaign, roster, new Set([...filed, ...unseen].map(({ id }) => tagIn(id))));
  const fresh = withoutRenamedRepeats(
    unseen.filter(({ id }) => rollers.has(tagIn(id))),
    filed,
    rollers,
  );
  await pace();

  const sessionAt = createTiming(campaign, [...filed, ...fresh]);
  const bySession = new Map<Session | undefined, RollsNote>();
  function noteOf(session: Session | undefined): RollsNote {
    const known = bySession.get(session);
    if (known) return known;
    const id = `rolls-${session ? filing.identify(session.entity) : "between"}`;
    const note = notes.get(id) ?? rollsNote(filing, id);
    note.session = session;
    notes.set(id, note);
    bySession.set(session, note);
    return note;
  }
  function homeOf({ id, line }: { id: string; line: string }): RollsNote | undefined {
    if (!isNumbered(id)) return noteOf(sessionAt(line));
    const roll = offered.get(id)?.roll;
    return roll && noteOf(sessionFor(campaign, roll));
  }
  function ownerIn(note: RollsNote, id: string): string | undefined {
    const owners = rollers.get(tagIn(id))?.owners ?? [];
    const owner = owners.length > 1 ? playedIn(owners, note.session?.number) : owners[0];
    return owner && ownerKey(owner);
  }

  const placed = fresh.map((row): Placed => ({ ...row, note: homeOf(row) as RollsNote }));
  const read = new Set<string>();
  for (const row of offered.values()) if (isFromSpreadsheet(row.id)) read.add(`${row.from.origin} ${homeOf(row)?.id}`);
  if (read.size > 0)
    replaceCorrected(
      filing,
      [...filedByNote].flatMap(([note, rows]) => vanishedFrom(note, rows, offered, read)),
      placed,
    );

  const isWritable = ({ id }: RollsNote): boolean => !filing.noteWithId(id)?.note.problem;
  for (const row of filed) {
    const { id, line, note } = row;
    if (!note.ids.has(id) || !row.owner) continue;
    const home = homeOf(row) ?? note;
    const owner = (rollers.get(tagIn(id))?.usual.has(row.owner) && ownerIn(home, id)) || row.owner;
    if ((home === note && owner === row.owner) || !isWritable(home) || !isWritable(note)) continue;
    note.leaving.add(id);
    note.ids.delete(id);
    home.ids.add(id);
    home.arriving.push({ line, owner });
  }
  for (const { id, line, note, from, isRefused } of placed) {
    const owner = ownerIn(note, id) ?? "";
    // The rolls of someone who is ignored are not filed at all.
    if (owner === IGNORED) continue;
    if (!isRefused) note.arriving.push({ line, owner });
    if (isFromSpreadsheet(id)) note.origins.add(from.origin);
    note.ids.add(id);
  }
  for (const note of notes.values()) {
    await pace();
    if (note.path || note.arriving.length > 0) writeRollsNote(filing, note);
  }
}
