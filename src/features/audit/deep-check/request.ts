// What the deep check asks: the claims of a few notes at a time, each read once.
import { inParts, memo } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { sightingsOf } from "../../../campaign/claims/cast";
import { VOICES } from "../../../campaign/claims/claim";
import type { ModelClaim } from "../../../campaign/claims/model-readings";
import { notesOfType } from "../../../campaign/claims/reading/notes";
import type { Entity } from "../../../campaign/entity";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, oneOf, TEXT, WHOLE } from "../../../model/schemas";
import { hash } from "../../../text/bytes";
import PROMPT from "./prompt.md?raw";

export interface Answer {
  claims: (ModelClaim & { note: number })[];
}

/** A note, or a piece of a long one. The model sees each by its number in a request, and never by path. */
export interface Piece {
  entity: Entity;
  name: string;
  text: string;
}

/** The characters in one request. An answer is often half as long. */
const REQUEST_LENGTH = 20_000;
const MOST_NAMES = 300;
const NOT_STORY = /^(`{3,})(?!ad-)[^]*?^\1|<!-- QA-DISMISSED.*?-->/gm;

const ASKED =
  `age ancestry role class eyes kin birthplace place allegiance leader owner born died founded fell happened dies vanishes
  returns acts gained given lost destroyed used opens`.split(/\s+/);
const CLAIM = {
  note: WHOLE,
  subject: TEXT,
  attribute: oneOf(ASKED),
  value: TEXT,
  other: TEXT,
  when: TEXT,
  voice: oneOf(VOICES),
  quote: TEXT,
};
const SCHEMA = objectOf({ claims: listOf(objectOf(CLAIM)) });

/** The body without blocks of code and dismissals, which tell no story. */
export const textToRead = ({ note }: Entity): string => note.body.replace(NOT_STORY, "").replace(/\s*\n/g, "\n").trim();

export const markOf = memo((entity: Entity): string => hash(textToRead(entity)));

/** The pieces of the notes, in groups that each make one request. */
export function batchesOf(campaign: Campaign, notes: readonly Entity[]): Piece[][] {
  const clean = (text: string): string => replaceRealNames(text, realNamesIn(campaign));
  const pieces = notes.flatMap((entity) =>
    inParts(clean(textToRead(entity)).split("\n"), REQUEST_LENGTH, (line) => line.length + 1).map((lines) => ({
      entity,
      name: clean(entity.name),
      text: lines.join("\n").slice(0, REQUEST_LENGTH),
    })),
  );
  return inParts(pieces, REQUEST_LENGTH, ({ text }) => text.length);
}

/** The names that have notes, so that every request spells one person in one way. Those in the story come first. */
export function rosterOf(campaign: Campaign): string[] {
  return notesOfType(campaign, "character", "location", "faction", "item")
    .map((entity) => ({ name: entity.name, uses: sightingsOf(campaign, entity).length }))
    .sort((a, b) => b.uses - a.uses)
    .slice(0, MOST_NAMES)
    .map(({ name }) => replaceRealNames(name, realNamesIn(campaign)))
    .sort();
}

export function requestFor(batch: readonly Piece[], roster: string[]): ModelRequest<Answer> {
  const notes = batch.map(({ entity, name, text }, note) => ({ note, name, type: entity.type, text }));
  const sent = JSON.stringify(notes);
  return {
    id: `deep-check/${hash(sent)}`,
    tier: "fast",
    prompt: PROMPT,
    context: roster,
    slice: { notes },
    schema: SCHEMA,
    expectedTokens: Math.ceil(sent.length / 6),
  };
}
