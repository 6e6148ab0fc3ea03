// Who or what a name stands for. Short names, titles and aliases lead to one subject, or to none when in doubt.
import { cached, memo } from "../../basics/collections";
import { FUNCTION_WORDS, withoutTitles, WORD_NAMES } from "../../text/english";
import { wordsOf } from "../../text/fold";
import type { Span } from "../../text/spans";
import { follow, hasType, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { untilNamesChange } from "../name-cache";
import { createMatcher } from "../names/mentions";
import type { Subject, SubjectKind } from "./claim";
import { auditedNotes } from "./reading/notes";

export interface Subjects {
  /** Null if several go by the name, and undefined if none does. */
  named(name: string): Subject | null | undefined;
  /** The known names in a text, whether or not they have their capitals. */
  findIn(text: string): (Span & { matches: Subject[] })[];
}

export const isPerson = ({ kind }: Subject): boolean => kind === "pc" || kind === "person";

const keyOfName = (name: string): string => wordsOf(name).replace(/^the /, "");

export function withoutNote(name: string): Subject {
  const isTitled = withoutTitles(name) !== name.replace(/^the /i, "") && !/^(old|the) /i.test(name);
  return { key: `?${keyOfName(withoutTitles(name))}`, name, kind: isTitled ? "person" : undefined };
}

/** A thread or an entry of a timeline has no name, so its words stand for one. Said twice, it is then one subject. */
export function fromWords(text: string): Subject {
  return { key: `?${wordsOf(text)}`, name: text, isWording: true };
}

/** A person's name without its titles, the given name and the surname. */
function shortNamesOf({ name }: Subject): string[] {
  if (/^the | (&|and) /i.test(name)) return [];
  const bare = withoutTitles(name.replace(/\s*[(,].*/, ""));
  const words = bare.split(" ");
  const surname = /\b(of|the)\b/.test(bare) ? [] : words.slice(-1);
  return [bare, ...words.slice(0, 1), ...surname].filter((short) => short.length > 2);
}

export function createSubjects(
  known: readonly (Subject & { aliases: readonly string[]; mayBePerson?: boolean })[],
): Subjects {
  const newIndex = (): Map<string, Subject | null> => new Map();
  const [whole, short, guessed] = [newIndex(), newIndex(), newIndex()];
  const add = (index: typeof whole, name: string, subject: Subject): void => {
    const key = keyOfName(name);
    if (key && !FUNCTION_WORDS.has(key)) index.set(key, index.has(key) && index.get(key) !== subject ? null : subject);
  };
  for (const { aliases, mayBePerson, ...subject } of known) {
    for (const name of [subject.name, ...aliases]) add(whole, name, subject);
    if (isPerson(subject)) for (const name of shortNamesOf(subject)) add(short, name, subject);
    else if (mayBePerson) for (const name of shortNamesOf(subject)) add(guessed, name, subject);
  }
  const byKey = new Map([...[...guessed].filter(([, subject]) => subject), ...short, ...whole]);
  // Without its capital, one word is taken for a name only if it is a person's and no everyday word.
  const inAnyCase = [...byKey].flatMap(([key, subject]) =>
    subject?.kind && (key.includes(" ") || (isPerson(subject) && !WORD_NAMES.has(key)))
      ? [[key, subject] as const]
      : [],
  );
  let findIn: Subjects["findIn"] | undefined;
  return {
    named: cached((name) => byKey.get(byKey.has(keyOfName(name)) ? keyOfName(name) : keyOfName(withoutTitles(name)))),
    findIn: (text) => (findIn ??= createMatcher(inAnyCase))(text),
  };
}

/** The first type that a note has decides. */
const KINDS: [type: string, kind: SubjectKind][] = [
  ["pc", "pc"],
  ["character", "person"],
  ["location", "place"],
  ["faction", "group"],
  ["item", "thing"],
  ["document", "thing"],
  ["event", "event"],
];

export function kindOfType(has: (type: string) => boolean): SubjectKind | undefined {
  return KINDS.find(([type]) => has(type))?.[1];
}

const knownSubjects = untilNamesChange((campaign) =>
  memo((entity: Entity): Subject => ({
    key: entity.path,
    name: entity.name,
    kind: kindOfType((type) => hasType(campaign, entity, type)),
    link: `[[${campaign.vault.targetFor(entity.path)}]]`,
  })),
);

export function subjectOf(campaign: Campaign, entity: Entity): Subject {
  return knownSubjects(campaign)(entity);
}

/** A note of no known type may be about anyone. Sessions, plans and the like are about nobody. */
export function canBeSubject(campaign: Campaign, entity: Entity): boolean {
  return entity.type === null || hasType(campaign, entity, "entity");
}

export const FULL_NAME = /^\p{Lu}[\p{Ll}'’-]+(?: (?:of (?:the )?)?\p{Lu}[\p{Ll}'’-]+){0,2}$/u;
const NAME_OF_A_LIST = /\b(\w+[^su]s|list|timeline|lore|\w*story|log|prep|ideas?)$/i;

/** Many vaults never say what their notes are. One that has the look of a name is taken to be about its bearer. */
export function isUntypedName({ type, name }: Entity): boolean {
  return type === null && FULL_NAME.test(name) && !NAME_OF_A_LIST.test(name);
}

export const subjectsOf = untilNamesChange((campaign) =>
  createSubjects(
    auditedNotes(campaign)
      .filter((entity) => canBeSubject(campaign, entity))
      .map((entity) => ({
        ...subjectOf(campaign, entity),
        aliases: entity.aliases,
        mayBePerson: isUntypedName(entity),
      })),
  ),
);

/** What a link in a note stands for. Null if it opens a note that is about nobody. */
export function linkedSubject(campaign: Campaign, target: string, from: Entity): Subject | null | undefined {
  const entity = follow(campaign, target, from.path);
  return entity && (canBeSubject(campaign, entity) ? subjectOf(campaign, entity) : null);
}
