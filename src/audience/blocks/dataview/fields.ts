// What a query may read of one note.
import { addTo, memo } from "../../../basics/collections";
import { parseBlocks } from "../../../markdown/blocks";
import { findTags } from "../../../markdown/tags";
import { folderOf } from "../../../vault/paths";
import { fieldOf, keyOf, textOf } from "../../../vault/values";
import { inlineFieldKeysIn } from "../../open-text";
import { plainText, type PlayerText } from "../../player-text";
import type { Fact } from "../../view";
import type { Scope } from "../context";
import { indexOf, type IndexedNote } from "./notes";
import { Fields, LinkValue, typed, UNKNOWN, type Value } from "./values";

export interface Reading {
  scope: Scope;
  /** Whether the value only picks rows. Then a published note's folder, tags and type count, which are never shown. */
  isChoosing: boolean;
  /** The names that were asked for in vain, to tell the GM of. */
  withheld: Set<string>;
}

export interface Task {
  /** With its links, as the view has it. */
  markdown: string;
  isDone: boolean;
  status: string;
}

export const tasksIn = memo(({ markdown }: PlayerText): Task[] =>
  (/\[.\]/.test(markdown) ? parseBlocks(markdown).leaves : []).flatMap(({ task, start, end }) => {
    const [, status = " ", text] = /\[(.)\] +(.*?)(?: \^[\w-]+)?$/m.exec(markdown.slice(start, end)) ?? [];
    return task && text ? { markdown: text, isDone: task === "done", status } : [];
  }),
);

function linkValue({ scope }: Reading, id: string): LinkValue {
  return new LinkValue(scope.view.pages.get(id)?.name ?? "", id);
}

function fromFacts(facts: Fact[], isList: boolean): Value {
  const values = facts.map(({ text, page }) => (page ? new LinkValue(text, page) : typed(text)));
  return isList || values.length > 1 ? values : (values[0] ?? null);
}

/** The `key:: value` lines that the note's shown text has kept. */
const inlineFacts = memo(({ entity, texts }: IndexedNote) => {
  const shown = entity.note.bodyHas("::") ? texts.map(({ markdown }) => markdown).join("\n") : "";
  const keys = new Set(shown ? inlineFieldKeysIn(entity.note.body) : []);
  const facts = new Map<string, Fact[]>();
  for (const [, key = "", value = ""] of shown.matchAll(/^[\s>*+-]*([^:\n]{1,60}):(.+)$/gm)) {
    const page = /^\[\[([^[\]#|\\]+)[^[\]]*\]\]$/.exec(value.trim())?.[1];
    const isLinked = texts.some(({ links }) => links.includes(page ?? ""));
    if (keys.has(keyOf(key))) addTo(facts, keyOf(key), { text: plainText(value), page: isLinked ? page : undefined });
  }
  return facts;
});

function fileField(note: IndexedNote, name: string, reading: Reading): Value {
  const { page, entity, session } = note;
  const choosesByPlace = reading.isChoosing && (page.level === "full" || session !== undefined);
  const key = keyOf(name);
  if (key === "name") return page.name;
  if (key === "link") return linkValue(reading, page.id);
  if (key === "aliases") return page.aliases;
  if (key === "outlinks" || key === "inlinks") return note[key].map((id) => linkValue(reading, id));
  if (key === "frontmatter") return noteFields(note, reading);
  if (key === "day") return session?.date ?? /\d{4}-\d\d-\d\d/.exec(page.name)?.[0] ?? null;
  if (key === "tasks") return note.texts.flatMap(tasksIn).map((task) => taskFields(task, note, reading));
  if ((key === "tags" || key === "etags") && reading.isChoosing) return note.tags().map((tag) => `#${tag}`);
  if (key === "path" && choosesByPlace) return entity.note.path;
  if (key === "folder" && choosesByPlace) return folderOf(entity.note.path);
  return UNKNOWN;
}

function property(note: IndexedNote, name: string, reading: Reading): Value {
  const { page, entity, session } = note;
  const { audience, isGm } = reading.scope;
  const key = keyOf(name);
  const written = entity.part ? undefined : fieldOf(entity.note.data, name);
  const isKey = (field: string): boolean => keyOf(field) === key;
  const facts = Object.entries(page.facts).find(([field]) => isKey(field))?.[1] ?? note.relationships.get(key);
  if (facts) return fromFacts(facts, Array.isArray(written));
  if (key === "aliases") return page.aliases;
  if (session?.date && /^(play)?date$/.test(key)) return session.date;
  if (!audience.withholds(name)) {
    const type = key === "type" ? (textOf(written) ?? page.type ?? "") : "";
    if (type && (note.isOwnKind(type) || (reading.isChoosing && page.level === "full"))) return audience.clean(type);
    if (key === "tags" && reading.isChoosing) return note.tags();
  }
  if (isGm || audience.fields(entity).some(isKey)) return fromFacts(inlineFacts(note).get(key) ?? [], false);
  if (written !== undefined && page.level === "full") reading.withheld.add(name);
  return UNKNOWN;
}

export function noteFields(note: IndexedNote, reading: Reading): Fields {
  const file = new Fields((name) => fileField(note, name, reading));
  return new Fields((name) => (name === "file" ? file : property(note, name, reading)));
}

export function pageFields(id: string | undefined, reading: Reading): Fields | typeof UNKNOWN {
  const note = indexOf(reading.scope).get(id ?? "");
  return note ? noteFields(note, reading) : UNKNOWN;
}

/** A task also has the properties of its note. */
export function taskFields({ markdown, isDone, status }: Task, note: IndexedNote, reading: Reading): Fields {
  const text = plainText(markdown);
  const own = new Map<string, Value>([
    ["text", text],
    ["status", status],
    ["checked", isDone],
    ["completed", /x/i.test(status)],
    ["fullycompleted", /x/i.test(status)],
    ["link", linkValue(reading, note.page.id)],
    ["tags", findTags(text, 0, () => false).map(({ name }) => `#${name}`)],
  ]);
  return new Fields((name) => own.get(keyOf(name)) ?? noteFields(note, reading).get(name));
}
