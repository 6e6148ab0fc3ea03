// The names of the notes that the GM hid on purpose. Text that is written for players may still say such a name, but a
// kill, a pack or a property is data, which is often imported or was filled in before the note was hidden.
import { cached } from "../basics/collections";
import { hasType, named, ofType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { createMatcher } from "../campaign/names/mentions";
import type { Passage } from "../campaign/sessions/record";
import { srdCreature } from "../campaign/stats/bestiary";
import { replaceLinks } from "../markdown/links";
import { withoutTitles } from "../text/english";
import { wordsOf } from "../text/fold";
import { openNames } from "./open-fields";
import { textForPlayers } from "./open-text";
import { isMarkedHidden, publishChoicesIn } from "./publish-choice";

/** Each gives the hidden note that some words would give away, if there is one. */
export interface SecretNames {
  /** For what a kill calls its victim. */
  ofVictim: (words: string) => Entity | undefined;
  /** For any other value, such as a weapon, an item or an award. */
  ofValue: (words: string) => Entity | undefined;
}

export const NO_SECRET_NAMES: SecretNames = { ofVictim: () => undefined, ofValue: () => undefined };

const namesOf = (entity: Entity): string[] => [...openNames(entity), entity.note.name];

/** What a sheet or a log adds to a name: "Kingsbane (cursed)", "Kingsbane +1". */
const SUFFIX = /\s*(\([^()]*\)|,? ?\+\d)$/;
const OWNER = /\p{L}+(?=['’](s\b| ))/gu;

/** "lucan" and "vey", of "Captain Lucan Vey". */
function shortForms({ name }: Entity): string[] {
  const words = wordsOf(withoutTitles(name)).split(" ");
  return [words.join(" "), ...words.slice(0, 1), ...(words.includes("of") ? [] : words.slice(-1))];
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** `records` are those that the reader may read. Nothing is worked out until a name is asked about. */
export function secretNamesIn(campaign: Campaign, records: Passage[], sees: (entity: Entity) => boolean): SecretNames {
  const isPerson = (entity: Entity): boolean => hasType(campaign, entity, "character");

  /** A hidden folder of monsters or gear keeps their figures back, and a hidden Goblin is still just a goblin. */
  function isKeptBack(entity: Entity): boolean {
    if (entity.type === "reference" || !publishChoicesIn(campaign)(entity).hiddenReason) return false;
    const isOnPurpose = isMarkedHidden(entity) || isPerson(entity) || entity.type === null;
    return isOnPurpose && !srdCreature(entity.name) && !named(campaign, entity.name).some(sees);
  }

  const people = once(() => {
    const hidden = ofType(campaign, "character").filter(isKeptBack);
    return {
      byShortForm: new Map(hidden.flatMap((one) => shortForms(one).map((form) => [form, one] as const))),
      match: createMatcher(hidden.flatMap((one) => namesOf(one).map((name) => [name, one] as const))),
    };
  });
  const recordWords = once(() => {
    const texts = records.map(({ entity, spans }) => textForPlayers(campaign, entity.note, spans, () => false));
    return ` ${texts.map((text) => wordsOf(replaceLinks(text))).join(" ")} `;
  });
  const isTold = cached((name) => recordWords().includes(` ${wordsOf(name)} `));

  // An alias that is no part of the name is a disguise, and gives nothing away.
  const called = (name: string): Entity[] =>
    named(campaign, name).filter((one) => namesOf(one).map(wordsOf).includes(wordsOf(name)) && isKeptBack(one));
  const bare = (words: string): string => (named(campaign, words).length > 0 ? words : words.replace(SUFFIX, ""));

  function personWithin(words: string, counts: (name: string) => boolean): Entity | undefined {
    const tells = (name: string): boolean => counts(name) && !isTold(name);
    const { match, byShortForm } = people();
    const owner = words.match(OWNER)?.find((name) => byShortForm.has(wordsOf(name)) && !isTold(name));
    if (owner) return byShortForm.get(wordsOf(owner));
    return match(words).find(({ start, end }) => tells(words.slice(start, end)))?.matches[0];
  }

  return {
    ofVictim: cached((words) => {
      if (srdCreature(words)) return undefined;
      const name = bare(words);
      const victim = called(name)[0] ?? people().byShortForm.get(wordsOf(withoutTitles(name)));
      if (!victim) return personWithin(words, () => true);
      // Players may know a person by name, and still not know who was behind the mask.
      return (isPerson(victim) && isMarkedHidden(victim)) || !isTold(name) ? victim : undefined;
    }),
    ofValue: cached((words) => {
      const thing = called(bare(words)).find((one) => hasType(campaign, one, "entity"));
      // A person called Frost is not given away by a Ray of Frost.
      return thing && !isTold(bare(words)) ? thing : personWithin(words, (name) => name.includes(" "));
    }),
  };
}
