// Where a note names another, by link or in plain words.
import { countWhile } from "../../../basics/collections";
import { FUNCTION_WORDS, isPastTense, withoutTitles, WORD_NAMES } from "../../../text/english";
import { fold, wordsOf } from "../../../text/fold";
import { spanAt, type Span } from "../../../text/spans";
import { follow, hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { untilNamesChange } from "../../name-cache";
import { createMatcher } from "../../names/mentions";
import { perNote } from "./caches";
import { isInText, isUnderHeading, notesOfType } from "./notes";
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

/** Words that show that a dead character is only remembered or imagined, wherever they stand in the sentence. */
const RECALLED = String.raw`remember\w*|memor(y|ies|ial)|recall\w*|recount\w*|flashbacks?|dream\w*|visions?|ghost\w*|spectr\w+|seance|undead|corpse|funeral|illusion|impost[eo]r|disguised?|ago|used to|formerly|posthumous\w*|before (his|her|their) death|before (he|she|they) died|last words`;
/**
 * Words that show it only if they come just before the name: "a letter from Osk", but not "Osk hands them a letter".
 */
const REMAINS = String.raw`spirit|shade|body|remains|wake|grave|tomb|buri(ed|al)|mourn\w*|late|dead|death|died|murder\w*|aveng\w+|diary|journal|letters?|recording|portrait|statue|earlier|once|missing|disappear\w*|search\w*|rumou?rs?`;
export const NOT_IN_PERSON = new RegExp(`\\b(${RECALLED}|${REMAINS}|victim|deceased|mentioned)\\b`);
const IS_RECALLED = new RegExp(`\\b(${RECALLED})\\b`);
const AFTER_REMAINS = new RegExp(`\\b(${REMAINS})( \\w+)?$`);
const REPORTED = /\b(that|how|why|what|whether|where|if|about|of|for|like|since|before)\s+(the )?$/i;
const MET =
  /\b(me(et|ets|t)|sees?|saw|greet(s|ed)?|ask(s|ed)?|question(s|ed)|interview(s|ed)?|visit(s|ed)?|(spoke|speaks?|talk(s|ed)?|dine[sd]|dr[ai]nks?|met|meets?|meeting|argue[sd]) (to|with)|(joined|led|greeted|met|attacked|guided|accompanied) by)\s+$/i;
const NOT_A_DEED =
  /^(was|were|is|has|had|lay|lies|as|his|its|this|thus|perhaps|always|\w+ss|left|owned|owed|knew|wrote|loved|lived|kept|seemed|seems|die[sd]|perished|fell|vanishe[sd]|disappear(s|ed)|remain(s|ed)|rests|haunts|drowned)$/;

/** Whether the sentence has them there in person, doing something or being met. */
export function isInPerson(entity: Entity, mention: Span): boolean {
  const { before, after } = wordsAround(entity, mention);
  if (/^['’]s/.test(after) || IS_RECALLED.test(wordsOf(`${before} ${after}`))) return false;
  if (AFTER_REMAINS.test(wordsOf(before)) || /^ (once|(goes|went) missing|wr\w+ in)\b/.test(after)) return false;
  if (isUnderHeading(entity, mention.start, /\b(flashbacks?|memor(y|ies)|dreams?|visions?|previously|background)\b/))
    return false;
  if (MET.test(before) || /^ (is|was) (seen|spotted|present|there|here|waiting|\w+ing)\b/.test(after)) return true;
  const verb =
    /^(?:,[^,]{1,40},| and [^,.]{1,30}?[\p{Lu}\]]\S*)? (?:\p{Ll}+ly |then |also )?(\p{Ll}+)/u.exec(after)?.[1] ?? "";
  return !REPORTED.test(before) && !NOT_A_DEED.test(verb) && (isPastTense(verb) || /^(\w{2,}s|will)$/.test(verb));
}
