// The shape of a model's answer to a task, and the prose in it.
import type { SchemaObject } from "ajv";
import { CITED, joinCited, type Cited } from "../../model/citations/cited";
import { listOf, objectOf } from "../../model/schemas";
import type { Task } from "./tasks";
import type { Field, Prose } from "./transformer";

/** A model's answer: the prose, anything that it cites, and `no_change` if it would leave things as they are. */
export type Answer = Record<string, string | string[] | Cited[] | boolean | undefined>;

export const fieldsOf = ({ missing, outdated }: Task): string[] => [...missing, ...outdated];

export const citedFields = (task: Task): string[] =>
  fieldsOf(task).filter((field) => task.transformer.fields[field]?.cited);

function fieldSchema({ longest, mostItems, choices, cited }: Field): SchemaObject {
  if (cited) {
    const description = `At most ${longest} characters of text ${mostItems ? "each" : "in all"}.`;
    return { ...listOf(CITED, mostItems), description };
  }
  const text = choices ? { type: "string", enum: choices } : { type: "string", maxLength: longest };
  return mostItems ? listOf(text, mostItems) : text;
}

export function schemaOf(task: Task): SchemaObject {
  const { transformer, subject } = task;
  const properties: Record<string, SchemaObject> = task.missing.length === 0 ? { no_change: { type: "boolean" } } : {};
  const required = new Set(Object.keys(properties));
  for (const [name, field] of Object.entries(transformer.fields).filter(([each]) => fieldsOf(task).includes(each))) {
    // What is cited comes first, so that the model has chosen it before it writes.
    const added = { ...transformer.citations?.(subject.slice, name), [name]: fieldSchema(field) };
    Object.assign(properties, added);
    if (task.missing.includes(name)) for (const key of Object.keys(added)) required.add(key);
  }
  return { ...objectOf(properties), required: [...required] };
}

/** What an answer says to write, without its quotes. A field that is left out stays as it is. */
export function proseIn(task: Task, { no_change, ...prose }: Answer): Prose {
  if (no_change) return {};
  for (const field of citedFields(task).filter((each) => prose[each] !== undefined)) {
    const sentences = prose[field] as Cited[];
    prose[field] = task.transformer.fields[field]?.mostItems ? sentences.map(({ text }) => text) : joinCited(sentences);
  }
  return prose as Prose;
}

/** A list can do without any of its items. A paragraph that loses half of its sentences no longer tells its story. */
export function withoutFaulty(task: Task, answer: Answer, faultsOf: (sentence: Cited) => string[]): Answer {
  const kept = { ...answer };
  for (const field of citedFields(task).filter((each) => answer[each] !== undefined)) {
    const sentences = answer[field] as Cited[];
    const sound = sentences.filter((sentence) => faultsOf(sentence).length === 0);
    if (task.transformer.fields[field]?.mostItems || sound.length > sentences.length / 2) kept[field] = sound;
  }
  return kept;
}
