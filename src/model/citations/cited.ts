// A sentence that comes with the words of its source: its shape in an answer, and what the model is told about it.
import type { SchemaObject } from "ajv";
import { isRecord } from "../../basics/collections";
import { objectOf, TEXT, TEXTS } from "../schemas";

export interface Cited {
  quotes: string[];
  text: string;
}

/** The quotes come first, so that the model has chosen them before it writes. */
export const CITED_PROPERTIES = { quotes: TEXTS, text: TEXT };
export const CITED = objectOf(CITED_PROPERTIES);

/** Code adds this to a prompt, so that it is there even if the GM has replaced the prompt. */
export function citingRule(source: string): string {
  return (
    "Where the schema pairs `quotes` with `text`, the `text` is one sentence of yours, and `quotes` are the places in " +
    `${source} that it rests on: a few words from each, copied exactly. Code looks them up, and turns down a sentence ` +
    "whose names, numbers, speech or deaths are not in the sentences that it quotes, or that changes who did what. " +
    "So quote every place that you draw on, including the one that says who “he” or “she” is, and keep its key words."
  );
}

export function joinCited(sentences: readonly Cited[]): string {
  return sentences.map(({ text }) => text.trim()).join(" ");
}

/** Whether an answer has bare text where its schema wants cited sentences, as answers to version 0.1.0 do. */
export function lacksCitations(schema: SchemaObject | undefined, value: unknown): boolean {
  const { items, properties } = (schema ?? {}) as { items?: SchemaObject; properties?: Record<string, SchemaObject> };
  if (items) return [value].flat().some((item) => lacksCitations(items, item));
  if (properties === CITED_PROPERTIES) return typeof value === "string";
  return isRecord(value) && Object.entries(value).some(([key, inner]) => lacksCitations(properties?.[key], inner));
}
