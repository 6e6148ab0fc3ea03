// A rolls note holds a table for each character. The ledger lists the ids that the plugin put there, so that a row
// which the GM deleted or moved stays so.
import { groupBy, unique } from "../../../basics/collections";
import { ofType, type Campaign } from "../../../campaign/campaign";
import { pcMeant } from "../../../campaign/people/party";
import { GM, IGNORED, isGm } from "../../../campaign/people/players";
import { sessionInFileName } from "../../../campaign/sessions/references";
import { sessionOf, type Session } from "../../../campaign/sessions/sessions";
import { folderFor } from "../../../conventions/schema/schema";
import { asLink } from "../../../markdown/links";
import { compareText } from "../../../text/strings";
import { recall, remember } from "../../../vault/ledger";
import { folderOf } from "../../../vault/paths";
import { findRegion, readRegion, regionBlock, writeRegion } from "../../../vault/regions";
import type { Filing } from "../merging/filing";
import { addRows, idOfRow, readSections, writeSections, type Section } from "../merging/row-tables";
import { HEADER } from "./rows";

const [REGION, ROWS_SLOT, ORIGINS_SLOT] = ["rolls", "@rows", "@origins"];
export const NOT_COUNTED = "Not counted";

export interface RollsNote {
  id: string;
  /** Undefined if it is new, or the GM deleted it. */
  path?: string;
  session?: Session;
  sections: Section[];
  /** The ids that the plugin put here, and the spreadsheets that gave some of them. */
  ids: Set<string>;
  origins: Set<string>;
  /** What this run takes out, by id, and puts in. */
  leaving: Set<string | undefined>;
  arriving: OwnedRow[];
}

export interface OwnedRow {
  id: string;
  line: string;
  /** A PC's path, GM or IGNORED. Empty under a heading that names none of them. */
  owner: string;
}

export interface FiledRow extends OwnedRow {
  note: RollsNote;
}

/** The owner that a heading or a remembered name stands for. */
export function ownerNamed(campaign: Campaign, name: string, from = ""): string | undefined {
  if (name === NOT_COUNTED || name === IGNORED) return IGNORED;
  return pcMeant(campaign, name, from)?.path ?? (isGm(name) ? GM : undefined);
}

export function rollsNote(filing: Filing, id: string): RollsNote {
  const entity = filing.noteWithId(id);
  const listed = (slot: string): Set<string> => new Set(recall(filing.campaign.ledger, id, slot)?.split(" "));
  const sections = readSections(readRegion(entity?.note.text ?? "", REGION));
  return {
    id,
    path: entity?.path,
    session: entity && sessionOf(filing.campaign, entity),
    sections,
    ids: listed(ROWS_SLOT),
    origins: listed(ORIGINS_SLOT),
    leaving: new Set(),
    arriving: [],
  };
}

export function idsOfRollsNotes(campaign: Campaign): string[] {
  const inLedger = [...campaign.ledger.notes].flatMap(([id, slots]) => (ROWS_SLOT in slots ? id : []));
  const withRegion = ofType(campaign, "rolls").filter(({ note }) => findRegion(note.text, REGION));
  return unique([...inLedger, ...withRegion.flatMap(({ id }) => id ?? [])]);
}

export function rowsIn(campaign: Campaign, note: RollsNote): FiledRow[] {
  return note.sections.flatMap(({ heading, lines }) => {
    const owner = ownerNamed(campaign, heading, note.path) ?? "";
    return lines.flatMap((line) => {
      const id = idOfRow(line);
      return id ? { id, line, note, owner } : [];
    });
  });
}

function headingOf(filing: Filing, owner: string): string {
  if (owner === IGNORED) return NOT_COUNTED;
  return owner === GM ? GM : filing.link(owner);
}

function editedSections(filing: Filing, { sections, leaving, arriving, path }: RollsNote): Section[] {
  const { campaign } = filing;
  const byOwner = new Map<string | undefined, Section>();
  const edited = sections.map(({ heading, lines }) => {
    const owner = ownerNamed(campaign, heading, path);
    const section = {
      heading,
      lines: leaving.size > 0 ? lines.filter((line) => !leaving.has(idOfRow(line))) : [...lines],
    };
    // A PC's note that was renamed outside Obsidian leaves its old name here.
    const link = asLink(heading);
    const isBroken = owner && link && !campaign.vault.resolve(link.target, path ?? "");
    if (isBroken) section.lines[0] = `## ${headingOf(filing, owner)}`;
    byOwner.set(owner, section);
    return section;
  });
  for (const [owner, rows] of [...groupBy(arriving, (row) => row.owner)].sort(([a], [b]) => compareText(a, b))) {
    const heading = headingOf(filing, owner);
    const section = byOwner.get(owner) ?? { heading, lines: [`## ${heading}`] };
    if (!byOwner.has(owner)) edited.push(section);
    addRows(
      section,
      HEADER,
      rows.map(({ line }) => line),
    );
  }
  return edited;
}

/** Gives a path unless the note cannot be written. One that the GM deleted comes back for new rolls alone. */
function fileNote(filing: Filing, { id, path, session, arriving }: RollsNote): string | undefined {
  const { ledger, schema } = filing.campaign;
  if (!path && arriving.length > 0) ledger.notes.delete(id);
  if (path && !session) return filing.file({ id, type: "rolls", folder: "", name: "" });
  const named = filing.sessionProperty(session);
  return filing.file({
    id,
    type: "rolls",
    folder: session ? folderOf(session.entity.note.path) : folderFor(schema, "rolls"),
    name: session ? `${sessionInFileName(session)} Rolls` : "Rolls between sessions",
    anchor: `chapter ${session?.chapter?.number}`,
    // A session that has neither a note nor a number is found by its date.
    properties: named === undefined && session?.date ? { date: session.date } : { session: named },
  });
}

/** Writes a rolls note and gives its path, or undefined if it cannot be written. */
export function writeRollsNote(filing: Filing, note: RollsNote): string | undefined {
  const { campaign, draft } = filing;
  const path = fileNote(filing, note);
  if (!path) return undefined;
  const content = writeSections(editedSections(filing, note));
  const before = campaign.byPath.get(path)?.note;
  const region = readRegion(before?.text ?? "", REGION);
  const holdsOnlyRolls = before?.body.replace(/\r/g, "").trim() === regionBlock(REGION, region ?? "");
  if (!content && note.leaving.size > 0 && holdsOnlyRolls && Object.keys(before.data).length <= 3) {
    draft.remove(path);
    filing.moves = filing.moves.filter(({ id }) => id !== note.id);
  } else if (content !== (region ?? "")) draft.edit(path, (text) => writeRegion(text, REGION, content));
  remember(campaign.ledger, note.id, ROWS_SLOT, [...note.ids].join(" ") || undefined);
  remember(campaign.ledger, note.id, ORIGINS_SLOT, [...note.origins].join(" ") || undefined);
  return path;
}
