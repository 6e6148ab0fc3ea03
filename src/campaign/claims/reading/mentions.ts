// Where a note names another, by link or in plain words.
import { countWhile } from "../../../basics/collections";
import { FUNCTION_WORDS, withoutTitles, WORD_NAMES } from "../../../text/english";
import { fold } from "../../../text/fold";
import { spanAt, type Span } from "../../../text/spans";
import { follow, hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { untilNamesChange } from "../../name-cache";
import { createMatcher } from "../../names/mentions";
import { perNote } from "./caches";
import { isInText, notesOfType } from "./notes";
import { sentenceAround, textIn } from "./place";

export interface Mention extends Span {
  path: string;
}

/** Names and aliases, and for people also the name without its titles and the given name alone. */
export const knownNames = untilNamesChange((campaign) => {
  const entities = notesOfType(campaign, "entity");
  const names: [name: string, path: string][] = [];
  for (const { name, aliases, path } of entities) for (const own of [name, ...aliases]) names.push([own, path]);
  const taken = new Set(names.map(([name]) => fold(name)));
  for (const entity of entities) {
    const isPerson = hasType(campaign, entity, "character");
    const bare = isPerson ? withoutTitles(entity.name) : entity.name.replace(/^The /, "");
    const given = isPerson && !/^the /i.test(entity.name) ? bare.split(" ", 1) : [];
    for (const short of bare === entity.name ? given : [bare, ...given]) {
      const key = fold(short);
      if (short.length > 2 && !taken.has(key) && !WORD_NAMES.has(key) && !FUNCTION_WORDS.has(key))
        names.push([short, entity.path]);
    }
  }
  return names;
});

export const matcherOf = untilNamesChange((campaign) => createMatcher(knownNames(campaign)));

/** In order, secrets included. A name that two notes share is a mention of neither. */
export function mentionsIn(campaign: Campaign, entity: Entity): Mention[] {
  const whole = entity.part && campaign.byPath.get(entity.note.path);
  return whole && entity.part ? mentionsWithin(campaign, whole, entity.part) : mentionsInNote(campaign, entity);
}

const mentionsInNote = perNote((campaign, entity): Mention[] => {
  const { links, body, bodyStart } = entity.note;
  const mentions: Mention[] = [];
  for (const { target, start, end } of links) {
    const path = follow(campaign, target, entity.path)?.path;
    if (path) mentions.push({ path, start, end });
  }
  for (const { matches, start, end } of matcherOf(campaign)(body)) {
    if (matches.length === 1 && matches[0] && !spanAt(links, bodyStart + start))
      mentions.push({ path: matches[0], start: bodyStart + start, end: bodyStart + end });
  }
  return mentions.filter(({ start }) => isInText(entity, start)).sort((a, b) => a.start - b.start);
});

export function mentionsWithin(campaign: Campaign, entity: Entity, { start, end }: Span): Mention[] {
  const mentions = mentionsIn(campaign, entity);
  const first = countWhile(mentions, (mention) => mention.start < start);
  let last = first;
  while ((mentions[last]?.end ?? Infinity) <= end) last++;
  return mentions.slice(first, last);
}

/** The rest of a mention's sentence, to each side, without emphasis. */
export function wordsAround({ note }: Entity, { start, end }: Span): { before: string; after: string } {
  const sentence = sentenceAround(note, start);
  const plain = (span: Span): string => textIn(note, span).replace(/[*_]/g, "");
  return { before: plain({ start: sentence.start, end: start }), after: plain({ start: end, end: sentence.end }) };
}
