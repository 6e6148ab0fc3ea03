// What the vault hides, as the passages that hold it and as the phrases that a site is searched for.
import { sum } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { flatMapPaced, type Steps } from "../../basics/paced";
import type { Entity } from "../../campaign/entity";
import type { Span } from "../../text/spans";
import { utf8 } from "../../text/utf8";
import type { Note } from "../../vault/note";
import type { Material } from "./material";
import { addPhrase, createPhraseSet, type PhraseSet } from "./phrase-set";
import { eachPhrase } from "./phrases";

type Passage = Span & { note: Note };

export function hiddenPassages({ hiddenIn }: Material, entities: readonly Entity[], pace: Pace): Promise<Passage[]> {
  return flatMapPaced(entities, pace, (entity) =>
    hiddenIn(entity).map(({ start, end }) => ({ note: entity.note, start, end })),
  );
}

export async function hiddenTexts(material: Material, entities: readonly Entity[], pace: Pace): Promise<string[]> {
  return (await hiddenPassages(material, entities, pace)).map(({ note, start, end }) => note.text.slice(start, end));
}

/** The texts' phrases, added to those `known`. A phrase that is no longer hidden does no harm there. */
export function* gatherPhrases(texts: string[], known?: PhraseSet): Steps<PhraseSet> {
  const hidden = known ?? createPhraseSet(sum(texts.map(({ length }) => length)));
  const add = (key: number): void => addPhrase(hidden, key);
  for (const text of texts) {
    eachPhrase(utf8(text), false, add);
    yield;
  }
  return hidden;
}

/** Has `gatherPhrases` run elsewhere, while the caller goes on. Undefined if that is not worth it. */
export type Gatherer = (texts: string[]) => Promise<PhraseSet> | undefined;
