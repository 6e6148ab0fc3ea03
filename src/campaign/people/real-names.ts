// Finds real names in a text, and says what each becomes.
import { cached, groupBy, memo } from "../../basics/collections";
import { FUNCTION_WORDS, TITLES, WORD_NAMES } from "../../text/english";
import { fold, wordsOf } from "../../text/fold";
import { spanAt, type Span } from "../../text/spans";
import { hasType, ofType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { advance, createMatcher, isCapitalized, opensSentence, wordsIn } from "../names/mentions";
import { kindByWords } from "../names/sightings";
import { createGenitiveReader } from "./genitives";
import {
  isIntroduced,
  readCapitalised,
  readEverydayWord,
  readLowerCase,
  surnameAfter,
  type WordInLine,
  type Reading,
} from "./name-or-word";
import { IGNORED, playersOf, type Player } from "./players";
import { hashOfWord, hashesOf, rememberedPeople, type Person, type Spelling } from "./remembered-people";
import { characterOf, standInFor, usualStandIn, type Bearer, type StandIn } from "./stand-ins";
import { roleOf, usedAsWords } from "./vocabulary";

export interface RealName extends StandIn {
  /** It may be a word or a character instead, so it is left as it is and reported. */
  doubtful: boolean;
}

/** `session` picks among the characters of a player who has had several. */
export type RealNameFinder = (text: string, session?: number) => RealName[];

interface KnownName extends Spelling {
  /** Everyone who goes by it. */
  bearers: Bearer[];
}

/** "Player One" and "The Dark One" are handles, and have no first name. */
export function isPlainHandle(name: string): boolean {
  return /^(the|player|guest|user|new|big|little|old)\s/i.test(name);
}

/** The words of a name that is a person's own, as "Will Okafor" is and "The Dark One" is not. */
export function partsOfName(name: string): string[] | undefined {
  const parts = name
    .replace(/^([^,]+), (.+)$/, "$2 $1")
    .trim()
    .split(/\s+/);
  const isPart = (part: string): boolean => /^\p{L}[\p{L}\p{M}'’.-]*$/u.test(part);
  const isPlain = (part: string): boolean => FUNCTION_WORDS.has(fold(part)) && part.length > 2;
  return !isPlainHandle(name) && parts.length <= 5 && parts.every(isPart) && !parts.some(isPlain) ? parts : undefined;
}

/** A name whole, and if it is a person's own then its first name and surnames too. */
export function spellingsOf(name: string, kind: Spelling["kind"] = "given"): Spelling[] {
  const [first, ...rest] = partsOfName(name) ?? [];
  if (!first || rest.length === 0) return [{ marks: hashesOf(name), kind }];
  const surnames = rest.filter((part) => part.length > 3 || /^\p{Lu}\p{L}+$/u.test(part));
  // "Van der Berg" goes whole, and "van der" is not left behind.
  if (rest.length > 1) surnames.push(rest.join(" "));
  return [
    { marks: hashesOf([first, ...rest].join(" ")), kind: "given" },
    ...(TITLES.has(fold(first)) ? [] : [{ marks: hashesOf(first), kind }]),
    ...surnames.map((surname) => ({ marks: hashesOf(surname), kind: "surname" as const })),
  ];
}

/** The real names, by the hash of their first word, with the longest first. */
function knownNames(players: readonly Player[], remembered: readonly Person[]): Map<string, KnownName[]> {
  const names = new Map<string, KnownName>();
  const ofCharacters = new Set(remembered.filter(({ real }) => real.length === 0).map(({ marks }) => marks.join()));
  // A familiar whose rolls are ignored has a row in the list too, and is no real person.
  const isFamiliar = ({ handle, character }: Player): boolean =>
    character === IGNORED && ofCharacters.has(hashesOf(handle).join());
  for (const player of players.filter((each) => !isFamiliar(each))) {
    for (const spelling of spellingsOf(player.handle)) {
      const name = names.get(spelling.marks.join()) ?? { ...spelling, bearers: [] };
      names.set(spelling.marks.join(), { ...name, bearers: [...name.bearers, player] });
    }
  }
  for (const { real, character = "" } of remembered) {
    // If the list of players has rows for them, those are used, since they tell each character that they have played.
    const listed = real.flatMap(({ marks }) => names.get(marks.join())?.bearers ?? []);
    const isTheirs = listed.some((bearer) => bearer.character === character) && listed.some(({ from }) => from);
    const bearers = isTheirs ? listed : [{ character }];
    for (const spelling of real)
      if (!names.has(spelling.marks.join())) names.set(spelling.marks.join(), { ...spelling, bearers });
  }
  const longestFirst = [...names.values()].sort((a, b) => b.marks.length - a.marks.length);
  return groupBy(longestFirst, ({ marks }) => marks[0] ?? "");
}

/** The hashes of the first names whose bearer's surname is known, so that another surname means another person. */
function firstNamesWithSurname(names: readonly KnownName[]): Set<string | undefined> {
  const surnames = new Set(names.filter(({ kind }) => kind === "surname").map(({ marks }) => marks.at(-1)));
  return new Set(
    names.filter(({ marks }) => marks.length > 1 && surnames.has(marks.at(-1))).map(({ marks }) => marks[0]),
  );
}

function wordInLine(text: string, { start, end }: Span): WordInLine {
  const before = text.slice(Math.max(0, start - 60), start);
  const after = /^.*/.exec(text.slice(end, end + 120))?.[0] ?? "";
  const opens = opensSentence(text, start) || /["“(]$/.test(before);
  return { before: before.slice(before.lastIndexOf("\n") + 1), word: text.slice(start, end), after, opens };
}

function readingOf(place: WordInLine, { marks, kind }: KnownName, everyday: ReadonlySet<string>): Reading {
  if (marks.length > 1) return "name";
  const word = fold(place.word);
  if (everyday.has(word) && !WORD_NAMES.has(word)) return readEverydayWord(place);
  const isWord = WORD_NAMES.has(word) || FUNCTION_WORDS.has(word) || TITLES.has(word);
  if (isCapitalized(place.word)) return isWord ? readCapitalised(place) : "name";
  const hasNoCase = place.word === place.word.toUpperCase();
  return (isWord || kind !== "given") && !hasNoCase ? readLowerCase(place) : "name";
}

/** The characters whose names share a word with a real one, and whether any character's name has a word. */
function storyNames(characters: readonly string[], opensRealName: (word: string) => boolean) {
  let words: Set<string> | undefined;
  const hasWord = (word: string): boolean =>
    (words ??= new Set(characters.flatMap((name) => wordsIn(name).map(({ text }) => fold(text))))).has(word);
  const overlapping = characters.filter((name) => wordsIn(name).some(({ text }) => opensRealName(text)));
  // "Maud" may be Maud Tarrow, but "Hope" is not Hope's Call.
  const people = overlapping.filter((name) => !/['’]s | of /.test(name) && (kindByWords(name) ?? "npc") === "npc");
  const shortForms = new Set(people.flatMap((name) => wordsOf(name).split(" ")));
  return { hasWord, shortForms, match: createMatcher(overlapping.map((name) => [name, name] as const)) };
}

/** Where a name ends, if the text goes on with the rest of it after its first word. */
function endOfName(
  text: string,
  first: Span,
  { marks }: KnownName,
  stemOf: (word: string) => string,
): number | undefined {
  const at = { ...first };
  for (const mark of marks.slice(1)) {
    const { end } = at;
    if (!advance(text, at)) return undefined;
    const [gap, word] = [text.slice(end, at.start), stemOf(text.slice(at.start, at.end))];
    at.end = at.start + word.length;
    // "Mark's" is not "Mark S."
    const isPossessive = /^['’]s$/.test(gap + word);
    if (hashOfWord(word) !== mark || !/^[ \u00a0'’._#\\-]{0,2}$/.test(gap) || isPossessive) return undefined;
  }
  return at.end;
}

export interface FinderOptions {
  /** The code of the language in which the texts are written. */
  language?: string;
  /** Folded names that this vault also uses as everyday words. */
  everyday?: ReadonlySet<string>;
}

/** `characters` are the names of the story's own people and places, which are never taken for real ones. */
export function createRealNameFinder(
  players: readonly Player[],
  characters: readonly string[],
  remembered: readonly Person[] = [],
  { language = "en", everyday = new Set() }: FinderOptions = {},
): RealNameFinder {
  const names = knownNames(players, remembered);
  if (names.size === 0) return () => [];
  const namesOpenedBy = cached((word) => names.get(hashOfWord(word)) ?? []);
  const story = storyNames(characters, (word) => namesOpenedBy(word).length > 0);
  const all = [...names.values()].flat();
  const withSurname = firstNamesWithSurname(all);
  const marks = new Set(all.flatMap((name) => name.marks));
  const stemOf = createGenitiveReader(
    language,
    (word) => marks.has(hashOfWord(word)),
    (word) => story.hasWord(fold(word)),
  );

  function judge(text: string, span: Span, name: KnownName, session?: number): RealName | undefined {
    const place = wordInLine(text, span);
    const { bearers } = name;
    const isCharactersToo = wordsOf(characterOf({ bearers, session })).split(" ").includes(fold(place.word));
    let reading = readingOf(place, name, everyday);
    if (reading === "word" || isCharactersToo) return undefined;

    const next = name.marks.length === 1 && name.kind !== "surname" ? surnameAfter(place) : undefined;
    const surname = next && !story.hasWord(fold(next.trim())) ? next : "";
    if (
      surname &&
      place.opens &&
      reading === "doubtful" &&
      readCapitalised({ ...place, after: place.after.slice(surname.length) }) === "name"
    )
      reading = "name";
    const isAnother = surname ? withSurname.has(name.marks[0]) : story.shortForms.has(fold(place.word));
    const doubtful = reading === "doubtful" || isAnother || (name.marks.length === 1 && isIntroduced(place, surname));
    if (doubtful) return { ...span, replacement: usualStandIn({ bearers, session, language }), doubtful };

    // The stop after an initial goes with it, unless it ends the sentence too.
    const stop = / \p{L}$/u.test(place.word) && /^\.(,| \p{Ll})/u.test(place.after) ? 1 : 0;
    // The list of players holds only first names, so there a surname that follows one is expected.
    const mayBeNamesake = surname !== "" && bearers.every(({ isUnlisted }) => isUnlisted);
    const end = span.end + surname.length + stop;
    return {
      ...standInFor({ text, start: span.start, end, bearers, session, language, mayBeNamesake }),
      doubtful,
    };
  }

  return (text, session) => {
    const found: RealName[] = [];
    let inStory: Span[] | undefined;
    for (const word = { start: 0, end: 0 }; advance(text, word);) {
      const { start } = word;
      const stem = stemOf(text.slice(start, word.end));
      const endOf = (one: KnownName): number | undefined =>
        endOfName(text, { start, end: start + stem.length }, one, stemOf);
      const name = namesOpenedBy(stem).find(endOf);
      if (!name || start < (found.at(-1)?.end ?? 0)) continue;
      const span = { start, end: endOf(name) ?? start };
      const character = spanAt((inStory ??= story.match(text)), start);
      if (character && character.end - character.start > span.end - start) continue;
      const real = judge(text, span, name, session);
      if (!real) continue;
      // A line that goes as a whole takes the place of what was found in it.
      while ((found.at(-1)?.end ?? 0) > real.start) found.pop();
      const isCharactersName = character?.end === span.end && real.replacement !== "";
      found.push({ ...real, doubtful: real.doubtful || isCharactersName });
    }
    return found;
  };
}

/** The words on either side of a piece of text, such as the labels of the links that it stands between. */
export type Surroundings = () => { before: string; after: string };

/** A finder for such a piece. The surroundings may change what a name becomes, but never let one stay. */
export function findingAmong(find: RealNameFinder, surroundings: Surroundings): RealNameFinder {
  return (text, session) => {
    const alone = find(text, session);
    if (alone.length === 0) return alone;
    const { before, after } = surroundings();
    const informed = find(before + text + after, session)
      .map((name) => ({ ...name, start: name.start - before.length, end: name.end - before.length }))
      .filter(({ start, end, doubtful }) => !doubtful && start >= 0 && end <= text.length);
    const isCovered = (name: Span): boolean => informed.some(({ start, end }) => start < name.end && name.start < end);
    return [...informed, ...alone.filter((name) => !isCovered(name))].sort((a, b) => a.start - b.start);
  };
}

export function replaceRealNames(text: string, find: RealNameFinder, session?: number): string {
  const names = find(text, session);
  if (names.length === 0) return text;
  let replaced = "";
  let from = 0;
  for (const { start, end, replacement, doubtful } of names) {
    if (doubtful) continue;
    replaced += text.slice(from, start) + replacement;
    from = end;
  }
  return replaced + text.slice(from);
}

/** The story's people, places and things. A note about a player, which a PC's `player` links to, is none of them. */
export function storyEntities(campaign: Campaign): Entity[] {
  const linked = ofType(campaign, "pc").flatMap(({ note, path }) => {
    const links = Object.entries(note.data).filter(
      ([key, value]) => roleOf(key) === "player" && JSON.stringify(value ?? "").includes("[["),
    );
    return links.flatMap(([, value]) => referredTo(campaign, value, path));
  });
  return ofType(campaign, "entity").filter((entity) => !linked.includes(entity) || hasType(campaign, entity, "pc"));
}

/** Returns false only if no text can hold a real name, because the vault knows of none. */
export const knowsRealNames = memo(
  (campaign: Campaign): boolean => playersOf(campaign).length + rememberedPeople(campaign.ledger).size > 0,
);

export const realNamesIn = memo((campaign: Campaign): RealNameFinder => {
  const [players, remembered] = [playersOf(campaign), [...rememberedPeople(campaign.ledger).values()]];
  const characters = players.length + remembered.length > 0 ? storyEntities(campaign).map(({ name }) => name) : [];
  const texts = [...ofType(campaign, "session"), ...ofType(campaign, "pc")].map(({ note }) => note.text);
  const everyday = usedAsWords(
    players.map(({ handle }) => handle),
    texts,
  );
  return createRealNameFinder(players, characters, remembered, {
    everyday,
    language: campaign.conventions.language?.code,
  });
});
