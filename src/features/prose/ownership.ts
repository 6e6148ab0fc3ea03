// The ledger records who wrote each property of prose. This reads that record, and updates it with every write.
import { PLACE_SLOT, PROSE_FIELDS, proseFieldsOf, WRITER_FIELD } from "../../audience/prose/fields";
import { rememberSources } from "../../audience/prose/sources";
import { rememberUnchecked } from "../../audience/prose/unchecked";
import { groupBy, memo, unique } from "../../basics/collections";
import { storyNotes, type Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import type { Entity } from "../../campaign/entity";
import { inertValue } from "../../markdown/inert";
import { hash } from "../../text/bytes";
import { compareText } from "../../text/strings";
import type { Draft } from "../../vault/draft";
import { readFrontmatter } from "../../vault/frontmatter";
import { ID_FIELD, isOurs, markOf, recall, remember, type Ledger } from "../../vault/ledger";
import { sameValue } from "../../vault/properties";
import { fieldOf, isEmpty, keyOf, textOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";

export const PLAIN = "plain";

const writerSlot = (field: string): string => `@by:${field}`;
export const inputsSlot = (transformer: string): string => `@inputs:${transformer}`;

/** `declined`: a model was asked, and had nothing to say. `withheld`: the GM keeps the property from players. */
export type Owner = "nobody" | "gm" | "plain" | "model" | "declined" | "withheld";

export function ownerOf({ ledger, config }: Campaign, entity: Entity | undefined, field: string): Owner {
  if (config.hidden_fields.some((hidden) => keyOf(hidden) === keyOf(field))) return "withheld";
  const { id = "", note } = entity ?? {};
  const byModel = recall(ledger, id, writerSlot(field)) !== undefined;
  if (!note || isEmpty(fieldOf(note.data, field))) return byModel && !recall(ledger, id, field) ? "declined" : "nobody";
  if (!isOurs(ledger, id, field, note.data[field])) return "gm";
  return byModel ? "model" : "plain";
}

export function hasModelProse(campaign: Campaign): boolean {
  const written = storyNotes(campaign).filter(({ note }) => note.data[WRITER_FIELD] !== undefined);
  const others = written.filter(({ note }) => note.data[WRITER_FIELD] !== PLAIN);
  return others.some((entity) => PROSE_FIELDS.some((field) => ownerOf(campaign, entity, field) === "model"));
}

const idsInUse = memo((campaign: Campaign) => new Set(campaign.entities.map(({ id }) => id)));

function dataOf(draft: Draft, path: string): Properties {
  const [text, note] = [draft.read(path) ?? "", draft.vault.notes.get(path)];
  return text === note?.text ? note.data : readFrontmatter(text).data;
}

/** The note's id, or the one that it will be given. */
export function idFor(draft: Draft, campaign: Campaign, path: string): string {
  const own = textOf(dataOf(draft, path)[ID_FIELD]);
  if (own) return own;
  // A note that was renamed away from this path still has the id that the path gave.
  let id = `note-${hash(path)}`;
  while (idsInUse(campaign).has(id) || campaign.ledger.notes.has(id)) id = `note-${hash(id)}`;
  return id;
}

export interface ProseValue {
  field: string;
  /** Undefined takes the property out. */
  value: string | string[] | undefined;
  /** Who wrote it: PLAIN, a model's name, or "import". */
  by: string;
  sources: string[];
  /** The name of a list of further sources, which it shares with the other fields of the same answer. */
  group?: string;
}

function writersOf(ledger: Ledger, id: string, data: Properties): string[] {
  const ours = PROSE_FIELDS.filter((field) => isOurs(ledger, id, field, data[field]));
  return unique(ours.map((field) => recall(ledger, id, writerSlot(field)) ?? PLAIN)).sort(compareText);
}

/** The caller has made sure that these fields may be written. */
export function writeProseValues(draft: Draft, campaign: Campaign, path: string, values: ProseValue[]): void {
  if (values.length === 0) return;
  const ledger = ledgerOf(draft, campaign);
  const [id, data] = [idFor(draft, campaign, path), dataOf(draft, path)];
  const wanted: Properties = { [ID_FIELD]: textOf(data[ID_FIELD]) ? data[ID_FIELD] : id };
  const unchecked = rememberUnchecked(
    ledger,
    id,
    data,
    values.map(({ field }) => field),
  );
  for (const { field, value: given, by, sources, group } of values) {
    const value = inertValue(given);
    if (value !== undefined || !isEmpty(data[field])) wanted[field] = value;
    remember(ledger, id, field, markOf(value) || undefined);
    remember(ledger, id, writerSlot(field), by === PLAIN ? undefined : by);
    rememberSources(ledger, id, field, value === undefined ? [] : sources, value === undefined ? undefined : group);
  }
  remember(ledger, id, PLACE_SLOT, markOf(path));
  if (unchecked.length === 0)
    wanted[WRITER_FIELD] = writersOf(ledger, id, { ...data, ...wanted }).join(", ") || undefined;
  const updates = Object.entries(wanted).filter(([field, value]) => !sameValue(data[field], value));
  if (updates.length > 0) draft.setProperties(path, Object.fromEntries(updates));
}

/** A copy of a note has the original's id, and prose that is about the original. It loses both, and starts afresh. */
export function detachCopies(draft: Draft, campaign: Campaign): void {
  const { ledger, schema } = campaign;
  const fieldsOf = ({ type }: Entity): string[] =>
    Object.keys(proseFieldsOf(schema.types.get(type ?? "")?.lineage ?? []));
  const candidates = storyNotes(campaign).filter(
    (entity) => entity.id && !entity.note.problem && fieldsOf(entity).length > 0,
  );
  for (const [id = "", notesWithId] of groupBy(candidates, (entity) => entity.id)) {
    if (notesWithId.length === 1) continue;
    // If the ledger does not say where the original is, the shorter name is the original's: a copy's ends in " 1" or " copy".
    const isAtPlace = ({ path }: Entity): number => Number(recall(ledger, id, PLACE_SLOT) === markOf(path));
    const [, ...copies] = notesWithId.sort(
      (a, b) => isAtPlace(b) - isAtPlace(a) || a.note.name.length - b.note.name.length,
    );
    for (const copy of copies) {
      const copied = fieldsOf(copy).filter((field) => isOurs(ledger, id, field, copy.note.data[field]));
      draft.setProperties(
        copy.path,
        Object.fromEntries([ID_FIELD, WRITER_FIELD, ...copied].map((key) => [key, undefined])),
      );
    }
  }
}
