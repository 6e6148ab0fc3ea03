// Writes what the exports say into notes, and keeps what the GM has said there.
import { follow, type Campaign } from "../../../campaign/campaign";
import { keepOwnership } from "../../../campaign/editing/draft-ledger";
import { addFile, linkTo } from "../../../campaign/editing/relink";
import type { Entity } from "../../../campaign/entity";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { headingAnchor, writtenNumberOf } from "../../../campaign/sessions/references";
import { type Session } from "../../../campaign/sessions/sessions";
import { readRealDate } from "../../../conventions/real-dates";
import { inertValue } from "../../../markdown/inert";
import { asLink } from "../../../markdown/links";
import { escapeMarkdown, oneLine } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import { fold } from "../../../text/fold";
import type { ChangeSet } from "../../../vault/changes";
import { createDraft } from "../../../vault/draft";
import { ID_FIELD, markOf, mergeProperties, recall, remember, saveLedger, type Conflict } from "../../../vault/ledger";
import { stemOf } from "../../../vault/paths";
import { composeNote } from "../../../vault/properties";
import { isEmpty, textOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { withSecretsKept } from "../secrets";
import { PLACE_SLOT, withDisplaced, type PendingChanges, type Move } from "./moves";

/** A note as the exports describe it. */
export interface NoteSpec {
  id: string;
  type: string;
  /** Where it goes if it is new. */
  folder: string;
  name: string;
  /** What its folder depends on. If this or its name changes, the note is moved, unless the GM has moved it. */
  anchor?: string;
  /** The note to use if none has the id: one that the GM wrote by hand. */
  existing?: Entity;
  /** Written once, into a new note, and the GM's from then on. */
  initial?: Properties;
  body?: string;
  /** Kept current, unless the GM changes them. */
  properties?: Properties;
}

/** One step of an ingest, which writes notes into one change set. */
export interface Filing extends PendingChanges {
  /** Creates or updates the note, and gives its path. Undefined if the GM has deleted it or it cannot be read. */
  file(wanted: NoteSpec): string | undefined;
  noteWithId(id: string): Entity | undefined;
  /** The note's id, which is written into it if it has none yet. */
  identify(entity: Entity): string;
  link(path: string, label?: string): string;
  /** The `session` property of a note that belongs to a session: a link, or for a heading its number if it has one. */
  sessionProperty(session: Session | undefined): string | number | undefined;
  /** An export's text without real names, as one cell of a table. */
  cell: (text?: string) => string;
  finish(): ChangeSet;
}

function inert(properties: Properties): Properties {
  return Object.fromEntries(Object.entries(properties).map(([key, value]) => [key, inertValue(value)]));
}

function describe({ path, slot, kept, offered }: Conflict): string {
  const [here, there] = [kept ?? "", offered].map((value) => JSON.stringify(value));
  return `CONFLICT ${path}: ${slot} is ${here} here and ${there} in the export. Yours is kept.`;
}

/** `[[Maud]]` and `[[Maud Tarrow|Maud]]` are no conflict, and nor are two spellings of a date. */
function saysTheSame(campaign: Campaign, from: string, current: unknown, offered: unknown): boolean {
  if (typeof offered !== "string" || isEmpty(current)) return false;
  const link = asLink(offered);
  if (!link) return fold(textOf(current) ?? "") === fold(offered) || readRealDate(current) === offered;
  const meant = follow(campaign, link.target, from);
  return meant !== undefined && meant === follow(campaign, asLink(current)?.target ?? textOf(current) ?? "", from);
}

/** If two notes have one id, the one with the longer path is taken to be a copy. */
function notesById({ entities }: Campaign): Map<string | undefined, Entity> {
  const byId = new Map<string | undefined, Entity>();
  for (const entity of entities) {
    const id = entity.id ?? (entity.note.problem && /^vault_id: *"?([\w-]+)/m.exec(entity.note.text)?.[1]);
    if (id && entity.path.length < (byId.get(id)?.path.length ?? Infinity)) byId.set(id, entity);
  }
  return byId;
}

export function startFiling(campaign: Campaign): Filing {
  const { ledger } = campaign;
  const draft = createDraft(campaign.vault);
  const byId = notesById(campaign);
  const created: Move[] = [];
  const given = new Map<Entity, string>();

  function create({ id, type, folder, name, initial, body }: NoteSpec): string {
    const path = draft.freePath(folder, name);
    const spelling = stemOf(path) === name ? undefined : name;
    addFile(draft, path, composeNote(inert({ type, [ID_FIELD]: id, name: spelling, ...initial }), body));
    ledger.notes.set(id, {});
    return path;
  }

  function keepInPlace({ id, folder, name, anchor }: NoteSpec, path: string, isNew: boolean): void {
    if (anchor === undefined) return;
    const [where, why] = recall(ledger, id, PLACE_SLOT)?.split(" ") ?? [];
    const reason = markOf(name + anchor);
    const move = { id, from: path, folder, name, reason };
    if (where === markOf(path) && why !== reason) filing.moves.push(move);
    if (!isNew) return;
    remember(ledger, id, PLACE_SLOT, `${markOf(path)} ${reason}`);
    created.push(move);
  }

  function update({ id, properties = {} }: NoteSpec, path: string, found?: Entity): void {
    const offered = inert(properties);
    for (const [slot, value] of Object.entries(offered)) {
      const current = found?.note.data[slot];
      const base = recall(ledger, id, slot);
      if (markOf(current) === markOf(value) || !saysTheSame(campaign, path, current, value)) continue;
      // A link that Obsidian rewrote on a rename is still the plugin's.
      if (base && asLink(value)) remember(ledger, id, slot, markOf(current));
      if (asLink(value) || base !== markOf(current)) delete offered[slot];
    }
    filing.warnings.push(...mergeProperties(draft, ledger, id, path, offered).map(describe));
  }

  const filing: Filing = {
    campaign,
    draft,
    warnings: [],
    moves: [],
    file(wanted) {
      const found = byId.get(wanted.id) ?? wanted.existing;
      if (!found && ledger.notes.has(wanted.id)) return undefined;
      if (found?.note.problem) {
        filing.warnings.push(`${found.path} was not updated. ${found.note.problem.message}`);
        return undefined;
      }
      const path = found?.path ?? create(wanted);
      keepInPlace(wanted, path, !found);
      update(wanted, path, found);
      return path;
    },
    noteWithId: (id) => byId.get(id),
    identify(entity) {
      // A session under a heading has nowhere to keep an id, so it is known by its note and its heading.
      if (entity.part) return `session-${hash(entity.note.path + headingAnchor(entity))}`;
      const id = entity.id ?? given.get(entity) ?? `${entity.type ?? "note"}-${hash(entity.path)}`;
      if (!entity.id && !given.has(entity) && !entity.note.problem)
        draft.setProperties(entity.path, { [ID_FIELD]: id });
      given.set(entity, id);
      return id;
    },
    link: (path, label) => linkTo(draft, path, label),
    sessionProperty: (session) =>
      session && (session.entity.part ? writtenNumberOf(session) : linkTo(draft, session.entity.path)),
    cell(text = "") {
      const line = oneLine(replaceRealNames(text, realNamesIn(campaign)));
      return /%%|</.test(line) ? withSecretsKept(campaign, line, escapeMarkdown) : escapeMarkdown(line);
    },
    finish() {
      filing.moves = withDisplaced(filing.moves, created);
      keepOwnership(draft, () => ledger);
      saveLedger(draft, ledger);
      return draft.changeSet("File the table's exports");
    },
  };
  return filing;
}
