// The suggestions that a model can add to weave and dissect. Each must quote the note, or it is dropped.
import { bodyWithout, secretsOf } from "../../audience/open-parts";
import { inParts } from "../../basics/collections";
import { named, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import type { ModelRequest } from "../../model/model";
import { oneOf, TEXT, WHOLE, listOf, objectOf } from "../../model/schemas";
import { hash } from "../../text/bytes";
import { wordsOf } from "../../text/fold";
import type { Document, Suggestion } from "./dissect/read";
import type { Excerpt } from "./dissect/subjects";
import { canJoin, relationshipEnds, type StatedRelationship } from "./weave/relationships";

/** A request, and how to read its answer. Undefined stands for a suggestion that the text does not bear out. */
export interface Question<Answer, Found> {
  request: ModelRequest<Answer>;
  read(answer: Answer): (Found | undefined)[];
}

const SHORTEST_QUOTE = 12;
const BATCH_LENGTH = 24_000;

const RELATIONSHIPS_PROMPT = `You read notes from a tabletop role-playing campaign and list the relationships that they state.
The slice holds numbered notes. The context lists the relationship types, each read as "from TYPE to".
Give "from" and "to" as the names of notes or as the text names them. Give the number of the note that says so, and as \
"quote" the words that say so, copied exactly, marks included. List only what the words state, and nothing that you guess.`;

interface RelationshipsAnswer {
  relationships: { from: string; type: string; to: string; note: number; quote: string }[];
}

export function relationshipQuestions(
  campaign: Campaign,
  notes: Entity[],
): Question<RelationshipsAnswer, StatedRelationship>[] {
  const openParts = (entity: Entity): { start: number; text: string }[] => {
    const spans = bodyWithout(entity, secretsOf(campaign, entity));
    return spans.map(({ start, end }) => ({ start, text: entity.note.text.slice(start, end) }));
  };
  const clean = (text: string): string => replaceRealNames(text, realNamesIn(campaign));
  const only = (name: string): Entity | undefined =>
    named(campaign, name).length === 1 ? named(campaign, name)[0] : undefined;
  const schema = objectOf({
    relationships: listOf(objectOf({ from: TEXT, type: TEXT, to: TEXT, note: WHOLE, quote: TEXT })),
  });
  return inParts(notes, BATCH_LENGTH, ({ note }) => note.body.length).map((batch) => ({
    request: {
      id: `weave/${hash(batch.map(({ path }) => path).join())}`,
      tier: "fast",
      prompt: RELATIONSHIPS_PROMPT,
      context: [...relationshipEnds(campaign).keys()],
      slice: batch.map((entity, note) => ({
        note,
        name: clean(entity.name),
        text: clean(
          openParts(entity)
            .map(({ text }) => text)
            .join(""),
        ),
      })),
      schema,
    },
    read: ({ relationships }) =>
      relationships.map(({ note, quote, ...stated }): StatedRelationship | undefined => {
        const [source, from, to] = [batch[note], only(stated.from), only(stated.to)];
        const part = source && openParts(source).find(({ text }) => text.includes(quote));
        const type = from && to && canJoin(campaign, from, to, stated.type) && stated.type;
        if (!source || !from || !to || !part || !type || quote.trim().length < SHORTEST_QUOTE) return undefined;
        const offset = part.start + part.text.indexOf(quote);
        const reader = "The model read it so.";
        return {
          from,
          to,
          type,
          source,
          offset,
          quote: quote.replace(/\s+/g, " "),
          plain: false,
          reader,
          confidence: "possible",
        };
      }),
  }));
}

const ENTITIES_PROMPT = `You read part of a document for a tabletop role-playing campaign and list the people, places and things that it names.
The slice holds its passages. The context lists the types to choose from.
Give each name as the text writes it. As "quotes" give the sentences that describe it, copied exactly, marks included. \
Leave out rules terms and whatever has no name of its own.`;

interface EntitiesAnswer {
  entities: { name: string; type: string; quotes: string[] }[];
}

export function entityQuestions(campaign: Campaign, source: Document): Question<EntitiesAnswer, Suggestion>[] {
  const types = [...campaign.schema.types.values()]
    .filter(({ lineage, folder }) => folder && lineage.includes("entity"))
    .map(({ name }) => name);
  const schema = objectOf({
    entities: listOf(objectOf({ name: TEXT, type: oneOf(types), quotes: listOf(TEXT) })),
  });
  const open = source.passages.filter(({ hasSecret, isProse, heading }) => !hasSecret && (isProse || heading));
  return inParts(open, BATCH_LENGTH, ({ text }) => text.length).map((batch, index) => ({
    request: {
      id: `dissect/${hash(source.note.path)}-${index + 1}`,
      tier: "fast",
      prompt: ENTITIES_PROMPT,
      context: types,
      slice: batch.map(({ text }) => replaceRealNames(text, realNamesIn(campaign))),
      schema,
    },
    read: ({ entities }) =>
      entities.map(({ name, type, quotes: given }) => {
        const quotes = given.flatMap((quote): Excerpt[] => {
          const passage = batch.find(({ text, isProse }) => isProse && text.includes(quote));
          return passage && quote.trim().length >= SHORTEST_QUOTE ? [{ ...passage, text: quote, source }] : [];
        });
        const isNamed = quotes.some(({ text }) => ` ${wordsOf(text)}`.includes(` ${wordsOf(name)}`));
        return isNamed && wordsOf(name) ? { name: name.replace(/\s+/g, " ").trim(), type, quotes } : undefined;
      }),
  }));
}
