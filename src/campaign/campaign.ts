import { addTo, memo } from "../basics/collections";
import { fullSpeed, type Pace } from "../basics/pace";
import { flatMapPaced, paced } from "../basics/paced";
import { learningConventions } from "../conventions/conventions";
import { createTyper } from "../conventions/note-types/classify";
import type { TypedNote } from "../conventions/note-types/typed-note";
import { CONFIG_PATH } from "../conventions/schema/config";
import { META_FOLDER } from "../conventions/schema/meta-note";
import { isA, readSchema, SCHEMA_PATHS, type Schema } from "../conventions/schema/schema";
import { asLink } from "../markdown/links";
import { wordsOf } from "../text/fold";
import { loadLedger } from "../vault/ledger";
import type { Note } from "../vault/note";
import { isInside, isNotePath, stemOf } from "../vault/paths";
import { loadPluginData } from "../vault/plugin-data";
import type { Storage } from "../vault/storage";
import { itemsOf, textOf } from "../vault/values";
import { loadVault, readNote } from "../vault/vault";
import { loadCalendarium } from "./calendar/calendarium";
import { toEntity, type Entity } from "./entity";
import { indexNotes, namedNotes, selectNotes } from "./name-cache";
import { separatePlayerNames } from "./people/players-in-file-names";
import { type Campaign } from "./snapshot";

export type { Campaign };

export interface LoadOptions {
  today: string;
  /** What has not changed since is reused. */
  previous?: Campaign;
  /** Obsidian's own folder. Without it, other plugins' data is not read. */
  configFolder?: string;
  pace?: Pace;
}

export async function loadSchema(storage: Storage, previous?: Campaign): Promise<Schema> {
  const notes = new Map<string, Note>();
  for (const path of SCHEMA_PATHS) {
    const note = await readNote(storage, path, previous?.vault.notes.get(path));
    if (note) notes.set(path, note);
  }
  const unchanged = SCHEMA_PATHS.every((path) => notes.get(path) === previous?.vault.notes.get(path));
  return previous && unchanged ? previous.schema : readSchema(notes);
}

const typerOf = memo((schema: Schema) => {
  const typer = createTyper(schema);
  return memo((note: Note): TypedNote => ({ note, ...typer(note) }));
});

export async function loadCampaign(
  storage: Storage,
  { today, previous, configFolder, pace = fullSpeed }: LoadOptions,
): Promise<Campaign> {
  const schema = await loadSchema(storage, previous);
  const { config } = schema;
  const skip = [config.site_folder, `${config.site_folder}-gm`, config.raw_folder, "node_modules"];
  const vault = await loadVault(storage, { skip, previous: previous?.vault, pace });

  const typed = await flatMapPaced(vault.notes.values(), pace, typerOf(schema));
  const conventions = await paced(learningConventions(typed, schema, today), pace);
  const earlier = previous?.schema === schema ? previous.byPath : undefined;
  const entities = await flatMapPaced(typed, pace, ({ note, type: own }) => {
    const [known, type] = [earlier?.get(note.path), conventions.types.get(note) ?? own];
    return known?.note === note && known.type === type ? known : toEntity(note, type);
  });
  const byPath = new Map(entities.map((entity) => [entity.path, entity]));
  const notesOf = (type: string): Entity[] => entities.filter((entity) => isA(schema, entity.type, type));
  for (const pc of separatePlayerNames(notesOf("pc"), notesOf("session"))) byPath.set(pc.path, pc);
  const ledger = await loadLedger(storage);
  const plugins = await loadPluginData(storage, configFolder);
  const calendarium = configFolder ? await loadCalendarium(storage, configFolder, previous?.calendarium) : undefined;
  return {
    vault,
    schema,
    config,
    conventions,
    ledger,
    plugins,
    calendarium,
    today,
    entities: [...byPath.values()],
    byPath,
  };
}

export function isSetUp(campaign: Campaign): boolean {
  return campaign.vault.notes.has(CONFIG_PATH);
}

const NOT_STORY: Entity["type"][] = ["template", "reference"];

/** The notes that make up the campaign: all but its machinery, inbox, archive, templates and rules reference. */
export const storyNotes = selectNotes(
  namedNotes,
  ({ path, type }, { config }) =>
    !NOT_STORY.includes(type) &&
    !isInside(path, META_FOLDER) &&
    !isInside(path, config.inbox_folder) &&
    !isInside(path, config.archive_folder),
);

/** The positions of the notes of each type and of its descendants. */
export function typeIndex(notes: readonly Entity[], { schema }: Campaign): Map<string, number[]> {
  const index = new Map<string, number[]>();
  notes.forEach(({ type }, position) => {
    if (type !== null) for (const key of schema.types.get(type)?.lineage ?? [type]) addTo(index, key, position);
  });
  return index;
}

/** Story notes of a type or of its descendants. */
export const ofType = indexNotes(storyNotes, typeIndex);

/** Those of them that are not superseded. */
export function currentOfType(campaign: Campaign, type: string): Entity[] {
  return ofType(campaign, type).filter(({ canon }) => canon !== "SUPERSEDED");
}

export function hasType(campaign: Campaign, entity: Entity | undefined, type: string): boolean {
  return entity !== undefined && isA(campaign.schema, entity.type, type);
}

const byName = indexNotes(storyNotes, (notes) => {
  const index = new Map<string, number[]>();
  notes.forEach(({ name, note }, position) => {
    const key = wordsOf(name);
    addTo(index, key, position);
    if (note.name !== name && wordsOf(note.name) !== key) addTo(index, wordsOf(note.name), position);
  });
  notes.forEach(({ aliases }, position) => {
    for (const key of aliases.map(wordsOf)) if (!index.get(key)?.includes(position)) addTo(index, key, position);
  });
  index.delete("");
  return index;
});

/** Story notes that go by a name, whatever its case, accents or punctuation: by their own first, then by alias. */
export function named(campaign: Campaign, name: string): readonly Entity[] {
  return byName(campaign, wordsOf(name));
}

/** The note that a link means: the one Obsidian opens, else the only one of that name or alias. */
export function follow(campaign: Campaign, target: string, from: string): Entity | undefined {
  const path = campaign.vault.resolve(target, from);
  if (path) return campaign.byPath.get(path);
  const matches = named(campaign, isNotePath(target) ? stemOf(target) : target);
  return matches.length === 1 ? matches[0] : undefined;
}

/** The notes that a property's value refers to, by link or by bare name. */
export function referredTo(campaign: Campaign, value: unknown, from: string): Entity[] {
  return itemsOf(value).flatMap((item) => {
    const target = asLink(item)?.target ?? textOf(item);
    return (target && follow(campaign, target, from)) || [];
  });
}

/** A vault whose language could not be told is taken to be in English. */
export function isInEnglish({ conventions }: Campaign): boolean {
  return (conventions.language?.code ?? "en") === "en";
}
