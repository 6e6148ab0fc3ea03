// Files each roll once, under its character, beside its session. What is filed stays filed though its export be gone,
// and moves when a session or a mapping comes later.
import { groupBy } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import { IGNORED, playedIn } from "../../../campaign/people/players";
import { rememberedPeople } from "../../../campaign/people/remembered-people";
import type { Session } from "../../../campaign/sessions/sessions";
import { readRealDate } from "../../../conventions/real-dates";
import { recall, remember } from "../../../vault/ledger";
import type { Export } from "../export";
import type { Filing } from "../merging/filing";
import { firstCell } from "../merging/row-tables";
import { TAG_LENGTH, tagOf, type Owner, type Roster } from "../people/roster";
import { sessionFor, sessionsAtMoments } from "../session-times";
import { replaceCorrected, replaceUndated, vanishedFrom, type Placed } from "./corrections";
import { idsOfRollsNotes, ownerNamed, rollsNote, rowsIn, writeRollsNote, type FiledRow, type RollsNote } from "./notes";
import { setRepeatsAside } from "./repeats";
import {
  identityOf,
  isFromSpreadsheet,
  isNumbered,
  isTimed,
  kindIn,
  offeredRows,
  tagIn,
  type OfferedRow,
} from "./rows";

/** The ledger's record of the characters that each roller's rows were last put under. */
const ROLLERS_ID = "@rollers";

type Row = Pick<FiledRow, "id" | "line">;

interface Roller {
  owners: Owner[];
  /** The characters that this roller's rows were last filed under. A row under anyone else was put there by the GM. */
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

/** A timed roll's id holds its moment, which is quicker to read than its Time cell. */
function momentOf({ id, line }: Row): number {
  if (isTimed(id)) return parseInt(id.slice(TAG_LENGTH + 1), 36);
  const cell = firstCell(line);
  return cell.length === 19 && !isNumbered(id) ? Date.parse(`${cell.replace(" ", "T")}Z`) : NaN;
}

/** Makes the function that gives a row's session. Sittings are found among all rolls together. */
function createTiming(campaign: Campaign, rows: readonly Row[]): (row: Row) => Session | undefined {
  const sittings = sessionsAtMoments(campaign, rows.map(momentOf).filter(Number.isFinite));
  return (row) => {
    const moment = momentOf(row);
    return Number.isNaN(moment) ? sessionFor(campaign, { date: readRealDate(firstCell(row.line)) }) : sittings(moment);
  };
}

/** Drops a new row that only repeats one made under another name by the same character's player. */
function withoutRenamedRepeats(fresh: OfferedRow[], filed: FiledRow[], rollers: Map<string, Roller>): OfferedRow[] {
  if (fresh.length === 0) return fresh;
  const ownerOf = (id: string): string | undefined => rollers.get(tagIn(id))?.owners.map(ownerKey).join();
  const cellsOf = (line: string): string => line.slice(0, line.lastIndexOf("|", line.length - 2)).replaceAll(" ", "");
  const byMoment = new Map<string, Row>(filed.map((row) => [row.id.slice(TAG_LENGTH), row]));
  return fresh.filter((row) => {
    const same = isTimed(row.id) ? byMoment.get(row.id.slice(TAG_LENGTH)) : undefined;
    if (!same) byMoment.set(row.id.slice(TAG_LENGTH), row);
    return !same || ownerOf(same.id) !== ownerOf(row.id) || cellsOf(same.line) !== cellsOf(row.line);
  });
}

/** Gives the note and the character that a row belongs to. */
interface RowPlacer {
  /** Undefined for a row that only its spreadsheet could place, if that is not at hand. */
  noteOf(row: Row): RollsNote | undefined;
  ownerIn(note: RollsNote, id: string): string | undefined;
}

interface Rolls {
  notes: Map<string, RollsNote>;
  filed: FiledRow[];
  offered: Map<string, OfferedRow>;
  fresh: OfferedRow[];
  rollers: Map<string, Roller>;
}

function createRowPlacer(filing: Filing, { notes, filed, offered, fresh, rollers }: Rolls): RowPlacer {
  const { campaign } = filing;
  const sessionAt = createTiming(campaign, [...filed, ...fresh]);
  const bySession = new Map<Session | undefined, RollsNote>();
  function noteOfSession(session: Session | undefined): RollsNote {
    const known = bySession.get(session);
    if (known) return known;
    const id = `rolls-${session ? filing.identify(session.entity) : "between"}`;
    const note = notes.get(id) ?? rollsNote(filing, id);
    note.session = session;
    notes.set(id, note);
    bySession.set(session, note);
    return note;
  }
  return {
    noteOf(row) {
      if (!isNumbered(row.id)) return noteOfSession(sessionAt(row));
      const roll = offered.get(row.id)?.roll;
      return roll && noteOfSession(sessionFor(campaign, roll));
    },
    ownerIn(note, id) {
      const owners = rollers.get(tagIn(id))?.owners ?? [];
      const owner = owners.length > 1 ? playedIn(owners, note.session?.number) : owners[0];
      return owner && ownerKey(owner);
    },
  };
}

async function gather(filing: Filing, exports: readonly Export[], roster: Roster, pace: Pace): Promise<Rolls> {
  const { campaign } = filing;
  const notes = new Map<string, RollsNote>();
  const filed: FiledRow[] = [];
  const seen = new Set<string>();
  for (const noteId of idsOfRollsNotes(campaign)) {
    await pace();
    const note = rollsNote(filing, noteId);
    notes.set(noteId, note);
    for (const id of note.ids) seen.add(identityOf(id));
    for (const row of rowsIn(campaign, note)) {
      filed.push(row);
      seen.add(identityOf(row.id));
    }
  }
  const offered = await offeredRows(filing, exports, pace);
  const unseen = [...offered.values()].filter(({ id }) => !seen.has(identityOf(id)));
  const rollers = rollersOf(campaign, roster, new Set([...filed, ...unseen].map(({ id }) => tagIn(id))));
  const fresh = withoutRenamedRepeats(
    unseen.filter(({ id }) => rollers.has(tagIn(id))),
    filed,
    rollers,
  );
  return { notes, filed, offered, fresh, rollers };
}

/** Moves the rows whose session or character has changed, unless the GM put them where they are. */
function moveFiled(filing: Filing, { filed, rollers }: Rolls, placer: RowPlacer): void {
  const isWritable = ({ id }: RollsNote): boolean => !filing.noteWithId(id)?.note.problem;
  for (const row of filed) {
    const { id, line, note } = row;
    if (!note.ids.has(id) || !row.owner) continue;
    const home = placer.noteOf(row) ?? note;
    const owner = (rollers.get(tagIn(id))?.usual.has(row.owner) && placer.ownerIn(home, id)) || row.owner;
    if ((home === note && owner === row.owner) || !isWritable(home) || !isWritable(note)) continue;
    note.leaving.add(id);
    note.ids.delete(id);
    home.ids.add(id);
    home.arriving.push({ id, line, owner });
  }
}

function addFresh(filing: Filing, { notes, filed, offered, fresh }: Rolls, placer: RowPlacer): void {
  const placed = fresh.map((row): Placed => Object.assign(row, { note: placer.noteOf(row) as RollsNote }));
  replaceUndated(
    notes.values(),
    filed,
    placed.filter(({ formerId = "" }) => !offered.has(formerId)),
  );
  const read = new Set<string>();
  for (const row of offered.values())
    if (isFromSpreadsheet(row.id)) read.add(`${row.from.origin} ${placer.noteOf(row)?.id}`);
  if (read.size > 0) {
    const vanished = [...groupBy(filed, ({ note }) => note)].flatMap(([note, rows]) =>
      vanishedFrom(note, rows, offered, read),
    );
    replaceCorrected(filing, vanished, placed);
  }
  for (const { id, line, note, from, isRefused } of placed) {
    const owner = placer.ownerIn(note, id) ?? IGNORED;
    if (owner === IGNORED) continue;
    if (!isRefused) note.arriving.push({ id, line, owner });
    if (isFromSpreadsheet(id)) note.origins.add(from.origin);
    note.ids.add(id);
  }
}

export async function fileRolls(filing: Filing, exports: readonly Export[], roster: Roster, pace: Pace): Promise<void> {
  const rolls = await gather(filing, exports, roster, pace);
  await pace();
  const placer = createRowPlacer(filing, rolls);
  await pace();
  addFresh(filing, rolls, placer);
  await pace();
  moveFiled(filing, rolls, placer);
  const filed = groupBy(rolls.filed, ({ note }) => note);
  for (const note of rolls.notes.values()) {
    await pace();
    if (!note.path && note.arriving.length === 0) continue;
    const staying = filed.get(note)?.filter(({ id }) => note.ids.has(id) && !note.leaving.has(id)) ?? [];
    const warnings = setRepeatsAside(filing, note, staying, {
      sourceOf: ({ id }) => (isFromSpreadsheet(id) && rolls.offered.get(id)?.from.origin) || kindIn(id),
      rollerOf: ({ id, owner }) => (owner === IGNORED ? placer.ownerIn(note, id) : owner),
    });
    const path = writeRollsNote(filing, note);
    if (path) filing.warnings.push(...warnings.map((warning) => `${path}: ${warning}`));
  }
}
