// When notes do not fit the schema, proposes the type or the fields that they need.
import { addTo, groupBy } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { editType } from "../../../conventions/schema/edit-types";
import { META_NOTES } from "../../../conventions/schema/setup";
import { templatePath, templateText, emptyValue } from "../../../conventions/schema/templates";
import { readTypes, TYPES_PATH, type FieldKind } from "../../../conventions/schema/types";
import { bareWords, TYPE_KEYS } from "../../../conventions/schema/vocabulary";
import { asLink } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { capitalize, count, listed } from "../../../text/phrasing";
import type { Draft } from "../../../vault/draft";
import { Note } from "../../../vault/note";
import { fileNameOf, folderOf, safeFileName } from "../../../vault/paths";
import { flagOf, isEmpty, itemsOf, keyOf, numberOf } from "../../../vault/values";
import { singularOf } from "../names/everyday-words";

const FEWEST_NOTES = 3;
/** Bookkeeping, Obsidian's own keys and those that say who may see a note. */
const NOT_FIELDS =
  /^(type|tags?|alias(es)?|cssclass(es)?|name|title|heading|created|updated|modified|vaultid|prose.*|relationships|(dg)?publish|public|secret|private|hidden|gmonly|player.*|(source)?confidence|supersededby)$/;
const PARENTS: [parent: string, names: RegExp][] = [
  ["character", /\b(deity|god|goddess|patron|hireling|companion|villain|contact)$/],
  ["location", /\b(tavern|inn|shop|temple|district|plane|planet|room|building|dungeon|kingdom|nation|island|ruin)$/],
  ["item", /\b(ship|vehicle|weapon|armou?r|potion|relic|tome|gear)$/],
  ["faction", /\b(cult|house|clan|family|religion|order|gang|corporation)$/],
  ["creature", /\b(beast|undead|humanoid|dragon|fiend|mount|animal)$/],
  ["event", /\b(battle|war|festival|holiday)$/],
];

/** A new type, or more fields for one that exists. */
export interface TypeChange {
  name: string;
  parent?: string;
  folder?: string;
  fields: Record<string, FieldKind>;
}

export interface TypeSuggestion {
  change: TypeChange;
  notes: Entity[];
  title: string;
  reason: string;
  confidence: "explicit" | "inferred";
}

export const typeNameFor = (words: string): string => wordsOf(words).replace(/ /g, "-");

function kindOf(values: unknown[]): FieldKind {
  const isList = values.some((value) => Array.isArray(value) && !asLink(value));
  const items = values.flatMap(itemsOf);
  if (items.every((item) => asLink(item))) return isList ? "links" : "link";
  if (items.some((item) => typeof item === "object")) return "any";
  if (isList) return "list";
  if (items.every((item) => numberOf(item) !== undefined)) return "number";
  return items.every((item) => flagOf(item) !== undefined) ? "flag" : "text";
}

/** The properties that at least half of the notes fill in, and that `type` does not have. */
function sharedFields({ schema }: Campaign, notes: Entity[], type: string): Record<string, FieldKind> {
  const { fields = {}, card = [], public: shown = [] } = schema.types.get(type) ?? {};
  const known = new Set(
    [...Object.keys(fields), ...card, ...shown, ...schema.relationships.keys(), ...TYPE_KEYS].map(keyOf),
  );
  const values = new Map<string, unknown[]>();
  for (const { note } of notes) {
    for (const [key, value] of Object.entries(note.data)) if (!isEmpty(value)) addTo(values, key, value);
  }
  const shared = [...values].filter(
    ([key, all]) => all.length * 2 >= notes.length && !known.has(keyOf(key)) && !NOT_FIELDS.test(keyOf(key)),
  );
  return Object.fromEntries(shared.map(([key, all]) => [key, kindOf(all)]));
}

export function pluralFolder(name: string): string {
  return safeFileName(
    `${capitalize(name.replace(/-/g, " "))
      .replace(/([^aeiou])y$/, "$1ie")
      .replace(/(s|x|ch|sh)$/, "$1e")}s`,
  );
}

function newType(
  campaign: Campaign,
  name: string,
  notes: Entity[],
  folder: string,
): Pick<TypeSuggestion, "change" | "notes" | "title"> {
  const parent = PARENTS.find(([, names]) => names.test(wordsOf(name)))?.[0] ?? "entity";
  const change = { name, parent, folder, fields: sharedFields(campaign, notes, parent) };
  return { change, notes, title: titleOf(change) };
}

export function titleOf({ name, parent, folder, fields }: TypeChange): string {
  const names = listed(Object.keys(fields));
  if (!parent) return `Give the type ${name} ${names || `the folder ${folder}`}`;
  return `Add the type ${name}, a kind of ${parent}, in ${folder}${names && `, with ${names}`}`;
}

function unknownTypes(campaign: Campaign): TypeSuggestion[] {
  const byFolder = groupBy(storyNotes(campaign), ({ path }) => folderOf(path));
  const unknown = storyNotes(campaign).filter(
    ({ type }) => type !== null && !campaign.schema.types.has(type) && wordsOf(type),
  );
  return [...groupBy(unknown, ({ type }) => typeNameFor(type ?? ""))].map(([name, notes]) => {
    const home = folderOf(notes[0]?.path ?? "");
    const hasItAlone = home !== "" && byFolder.get(home)?.every((entity) => typeNameFor(entity.type ?? "") === name);
    return {
      ...newType(campaign, name, notes, hasItAlone ? home : pluralFolder(name)),
      reason: `The schema does not know this type, which ${count(notes.length, "note has", "notes have")}.`,
      confidence: notes.length > 1 ? "explicit" : "inferred",
    };
  });
}

/** A folder such as "Ships", whose notes have no type but have properties in common. */
function untypedFolders(campaign: Campaign, taken: Set<string>): TypeSuggestion[] {
  const untyped = storyNotes(campaign).filter(({ type, note }) => type === null && !note.problem);
  return [...groupBy(untyped, ({ path }) => folderOf(path))].flatMap(([folder, notes]) => {
    const plural = bareWords(fileNameOf(folder));
    const name = typeNameFor(plural.replace(/\S+$/, singularOf));
    if (notes.length < FEWEST_NOTES || !plural.endsWith("s") || taken.has(name)) return [];
    const type = newType(campaign, name, notes, folder);
    if (Object.keys(type.change.fields).length === 0 && type.change.parent === "entity") return [];
    taken.add(name);
    return [{ ...type, reason: `${count(notes.length, "note")} there fit no type.`, confidence: "inferred" as const }];
  });
}

function missingFields(campaign: Campaign, pace: Pace): Promise<TypeSuggestion[]> {
  const byType = groupBy(storyNotes(campaign), ({ type }) => type ?? "");
  return flatMapPaced(byType, pace, ([name, notes]): TypeSuggestion[] => {
    // Notes that the plugin wrote say nothing about the GM's own fields.
    const own = notes.filter(({ id }) => id === undefined);
    if (own.length < FEWEST_NOTES || !campaign.schema.types.get(name)?.lineage.includes("entity")) return [];
    const change = { name, fields: sharedFields(campaign, own, name) };
    const reason = "At least half of its notes have that, and its template does not.";
    return Object.keys(change.fields).length > 0
      ? [{ change, notes: [], title: titleOf(change), reason, confidence: "explicit" }]
      : [];
  });
}

export async function suggestTypes(campaign: Campaign, pace: Pace): Promise<TypeSuggestion[]> {
  const unknown = unknownTypes(campaign);
  await pace();
  const taken = new Set([...campaign.schema.types.keys(), ...unknown.map(({ change }) => change.name)]);
  return [...unknown, ...untypedFolders(campaign, taken), ...(await missingFields(campaign, pace))];
}

/** Writes the change into `_meta` and into the type's template. */
export function applyTypeChange(draft: Draft, campaign: Campaign, { name, parent, folder, fields }: TypeChange): void {
  // A new type reaches players only by a link, whatever its parent does: a bare name in a record is not enough.
  const players = parent && campaign.schema.types.get(parent)?.players === "named" ? "linked" : undefined;
  const given = Object.entries({
    parent,
    folder,
    fields: Object.keys(fields).length > 0 ? fields : undefined,
    players,
  });
  const updates = Object.fromEntries(given.filter(([, value]) => value !== undefined));
  if (draft.read(TYPES_PATH) === undefined) draft.create(TYPES_PATH, META_NOTES[TYPES_PATH] ?? "");
  draft.edit(TYPES_PATH, (text) => editType(text, campaign.schema, name, updates));

  const type = readTypes(new Note(TYPES_PATH, draft.read(TYPES_PATH) ?? "")).get(name);
  if (!type?.folder) return;
  const path = templatePath(campaign.config, type);
  const template = draft.read(path);
  if (template === undefined) return draft.create(path, templateText(type));
  const { data, problem } = new Note(path, template);
  const lacking = Object.entries(fields).filter(([field]) => !(field in data));
  if (!problem)
    draft.setProperties(path, Object.fromEntries(lacking.map(([field, kind]) => [field, emptyValue(kind)])));
}
