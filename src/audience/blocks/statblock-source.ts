// Where the Fantasy Statblocks plugin finds a creature's figures, and which of them it shows.
import { isRecord, memo } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { itemsOf, keyOf, textOf, textsOf } from "../../vault/values";
import { parseYaml, YamlError, type Properties } from "../../vault/yaml";
import type { BlockContext, Scope } from "./context";
import { indexOf } from "./dataview/notes";
import { blocksIn } from "./find";

/** The properties that the plugin's own fifth edition layout shows, and two common misspellings of them. */
const FIFTH_EDITION =
  /^(name|image|size|type|subtype|alignment|ac|acclass|hp|hitdice|speed|stats|initiative|saves|skillsaves|skills|damage\w+|conditionimmunities|gear|senses|languages|cr|traits|spells|(bonus|legendary|mythic|lair)?actions|reactions|regionaleffects|(legendary|mythic)description)$/;
const OPTION =
  /^(layout|monster|creature|extends|note|path|source|bestiary|statblock|dice|render|export|player|modifier|columns|column\w+|forcecolumns|mtime|tags|aliases|token)$/;
/** A value that opens with a link, which YAML would take for a list. */
const UNQUOTED_LINK = /^([ \t-]*[\w"]+: +)(!?\[\[.*)$/gm;
/** Any value that is plain text. A colon in it, or a comma before it, is the usual slip. */
const UNQUOTED_TEXT = /^([ \t-]*\w+: +)[, ]*([^\s"'[{|>].*)$/gm;

const quoting = (source: string, values: RegExp): string =>
  source.replace(values, (_, key: string, value: string) => key + JSON.stringify(value.trim()));

/** Undefined if it is not YAML, even with its texts put in quotes. */
export function parseStatBlock(source: string): Properties | undefined {
  const yaml = quoting(source, UNQUOTED_LINK);
  for (const attempt of [yaml, quoting(yaml, UNQUOTED_TEXT)]) {
    try {
      return parseYaml(attempt);
    } catch (error) {
      if (!(error instanceof YamlError)) throw error;
    }
  }
  return undefined;
}

/** The creatures that the open text of published notes spells out, by name. */
const publishedCreatures = memo((scope: Scope) => {
  const creatures = new Map<string, Properties>();
  for (const { entity } of indexOf(scope).values()) {
    const open = scope.audience.body(entity);
    for (const { name, source, start, end } of open.length > 0 ? blocksIn(entity.note) : []) {
      const isOpen = name === "statblock" && open.some((span) => span.start <= start && end <= span.end);
      const creature = isOpen && source ? parseStatBlock(source) : undefined;
      const key = wordsOf(textOf(creature?.name) ?? "");
      if (creature && key && !baseOf(creature) && !creatures.has(key)) creatures.set(key, creature);
    }
  }
  return creatures;
});

/** The name of the creature that a block starts from. */
export function baseOf({ monster, creature, extends: parent }: Properties): string | undefined {
  return textOf(monster ?? creature ?? parent);
}

export function creatureNamed({ scope, entity }: BlockContext, name: string): Properties | undefined {
  const published = publishedCreatures(scope).get(wordsOf(name));
  if (published) return published;
  // The bestiary keeps copies of what notes say, and such a note may be hidden.
  const note = scope.audience.follow(name, entity.path);
  if (note && note.note !== entity.note && scope.audience.access.levelOf(note) !== "full") return undefined;
  const entries = itemsOf(scope.campaign.plugins.statblocks().monsters).filter(Array.isArray) as unknown[][];
  return entries.find(([key]) => key === name)?.find(isRecord);
}

/** A block may replace what it starts from, add to a list with `actions+`, and take from one with `actions-`. */
export function extended(base: Properties, own: Properties): Properties {
  const all = { ...base };
  const nameOf = (entry: unknown): unknown => (isRecord(entry) ? entry.name : entry);
  for (const [key, value] of Object.entries(own)) {
    const [, field = key, sign] = /^(.+)([+-])$/.exec(key) ?? [];
    const kept = itemsOf(all[field]).filter((entry) => !itemsOf(value).map(nameOf).includes(nameOf(entry)));
    all[field] = sign ? [...kept, ...(sign === "+" ? itemsOf(value) : [])] : value;
  }
  return all;
}

function propertiesIn(layout: unknown): string[] {
  if (Array.isArray(layout)) return layout.flatMap(propertiesIn);
  return isRecord(layout) ? [...textsOf(layout.properties), ...Object.values(layout).flatMap(propertiesIn)] : [];
}

/** A property that a block's layout leaves out is out of sight in Obsidian, and so it is here. */
export function shownByLayout({ campaign }: Scope, layoutName: string | undefined): (key: string) => boolean {
  const settings = campaign.plugins.statblocks();
  const layouts = itemsOf(settings.layouts).filter(isRecord);
  const own = layouts.find(({ name, id }) => (layoutName ? name === layoutName : id === settings.default));
  const listed = own && propertiesIn(own).map(keyOf);
  if (listed) return (key) => listed.includes(keyOf(key)) && !OPTION.test(keyOf(key));
  if (!layoutName || /\b5e\b/i.test(layoutName)) return (key) => FIFTH_EDITION.test(keyOf(key));
  return (key) => !OPTION.test(keyOf(key));
}
