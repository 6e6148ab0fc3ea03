// Whom or what a question names, and where the sessions name them.
import { groupBy, memo, unique } from "../../../../basics/collections";
import type { Pace } from "../../../../basics/pace";
import { flatMapPaced } from "../../../../basics/paced";
import { withoutNote } from "../../../../campaign/claims/subjects";
import { createMatcher } from "../../../../campaign/names/mentions";
import { FUNCTION_WORDS, singularsOf, withoutTitles, WORD_NAMES } from "../../../../text/english";
import { wordsOf } from "../../../../text/fold";
import { capitalize } from "../../../../text/phrasing";
import { editsBetween } from "../../../../text/spelling";
import { sentencesIn } from "../../facts/prose";
import type { Source } from "../answer";
import type { Known, PlayedSession, Topic } from "./known";

/** One subject may have several notes: a handout, a stat block and the GM's own. A name in the sessions may have none. */
export interface Asked {
  name: string;
  topics: Topic[];
  /** The keys of its claims. */
  keys: string[];
}

export interface Sighting {
  session: PlayedSession;
  /** It quotes one sentence. */
  source: Source;
}

export interface Naming extends Sighting {
  /** Where each mention of the subject ends in the quote. */
  ends: number[];
}

const KIND_OF_NOTE = /\s*\([^)]*\)|\s+(?:stat ?block|stats|handout)$/gi;

const keyOf = (name: string): string => wordsOf(name.replace(KIND_OF_NOTE, "")).replace(/^the /, "");

export const mayBePerson = ({ kind }: Topic): boolean => !kind || kind === "pc" || kind === "person";
export const isPerson = (topic: Topic): boolean => topic.kind !== undefined && mayBePerson(topic);

/** "Fiend - Imp" is an imp, and "Vorak, the Blight" is Vorak. */
function fullNamesOf({ name, aliases }: Topic): string[] {
  return unique([name, ...aliases, name.split(" - ").at(-1) ?? "", name.split(", ")[0] ?? ""].map(keyOf));
}

/** A person goes by a given name or a surname too, and a thing by its last word: "the bell". */
function shortNamesOf(topic: Topic): string[] {
  const words = withoutTitles(keyOf(topic.name)).split(" ");
  const [first = "", last = ""] = [words[0], words.at(-1)];
  if (isPerson(topic)) return unique([words.join(" "), first, words.includes("of") ? first : last]);
  return topic.kind === "thing" && !words.includes("of") ? [last] : [];
}

const indexOf = memo(({ topics }: Known) => {
  const by = (namesOf: (topic: Topic) => string[]): Map<string, { topic: Topic }[]> =>
    groupBy(
      topics.flatMap((topic) => namesOf(topic).map((name) => ({ name, topic }))),
      ({ name }) => name,
    );
  return { full: by(fullNamesOf), short: by(shortNamesOf) };
});

/** None if the name is short for several. A typed name has lost its apostrophe, so "osks" may be Osk's. */
export function topicsCalled(known: Known, typed: string): Topic[] {
  const { full, short } = indexOf(known);
  for (const name of unique([keyOf(typed), ...singularsOf(keyOf(typed)), withoutTitles(keyOf(typed))])) {
    const [inFull = [], inShort = []] = [full, short].map((index) => index.get(name)?.map(({ topic }) => topic));
    const isOne = unique(inShort.map((topic) => keyOf(topic.name))).length === 1;
    const isKindOfNote = (topic: Topic): boolean => topic.isReference || topic.name.search(KIND_OF_NOTE) > 0;
    // "Osk Statblock" and the person whom "Osk" is short for are one subject.
    const topics = unique([...(isOne && inFull.every(isKindOfNote) ? inShort : []), ...inFull]);
    const isOwnName = (topic: Topic): number => Number(keyOf(topic.name) === name);
    if (topics.length > 0 || inShort.length > 0) return topics.sort((a, b) => isOwnName(b) - isOwnName(a));
  }
  return [];
}

const sentencesOfSession = memo((session: PlayedSession): Sighting[] =>
  session.records.flatMap((record) =>
    sentencesIn(record.quote).map((quote) => ({ session, source: { ...record, quote } })),
  ),
);

const sentencesOfPlay = memo(({ sessions }: Known) => sessions.flatMap(sentencesOfSession));

/** Reads the sessions one at a time, so that the app can draw in between. Looking for a name is then quick. */
export async function readSessions({ sessions }: Known, pace: Pace): Promise<void> {
  await flatMapPaced(sessions, pace, sentencesOfSession);
}

/** A name with no note counts if the sessions write it with capitals within a sentence. */
function nameInPlay(known: Known, typed: string): string | undefined {
  if (typed.split(" ").every((word) => FUNCTION_WORDS.has(word))) return undefined;
  const find = createMatcher([[typed.split(" ").map(capitalize).join(" "), true]]);
  for (const { source } of sentencesOfPlay(known)) {
    const mention = find(source.quote).find(({ start }) => start > 0);
    if (mention) return source.quote.slice(mention.start, mention.end);
  }
  return undefined;
}

/** The one person whose name is a slip of the finger away. */
function misspelt(known: Known, typed: string): Topic[] {
  const near = [...indexOf(known).short.keys()].filter(
    (name) => name[0] === typed[0] && editsBetween(name, typed) === 1,
  );
  return typed.length > 4 && near.length === 1 ? topicsCalled(known, near[0] ?? "").filter(isPerson) : [];
}

export function askedAbout(known: Known, typed: string): Asked | undefined {
  const called = topicsCalled(known, typed).filter(({ isReference }) => !isReference);
  if (called.length === 0 && indexOf(known).short.has(keyOf(typed))) return undefined;
  const written = called.length > 0 ? undefined : nameInPlay(known, keyOf(typed));
  const topics = called.length > 0 || written ? called : misspelt(known, typed);
  const name = topics[0]?.name ?? written;
  return name ? { name, topics, keys: [...topics.map(({ path }) => path), withoutNote(name).key] } : undefined;
}

/** In haste a name loses its capital. It keeps it here only if it is an everyday word too. */
function asMatched(name: string): string {
  return WORD_NAMES.has(name) || FUNCTION_WORDS.has(name) ? capitalize(name) : name;
}

/** The sentences of play that name the subject, the latest first. "The Tome of Osk" does not name Osk. */
export function sightingsOf(known: Known, { name, topics }: Asked): Naming[] {
  const isOwn = (short: string): boolean => topicsCalled(known, short).some((topic) => topics.includes(topic));
  const own = [...topics.flatMap(fullNamesOf), ...topics.filter(isPerson).flatMap(shortNamesOf).filter(isOwn)];
  const others = known.topics.filter(({ isReference }) => !isReference).flatMap(fullNamesOf);
  const find = createMatcher([
    ...(topics.length > 0 ? own.map(asMatched) : [name]).map((one) => [one, true] as const),
    ...others.filter((other) => other.includes(" ")).map((other) => [other, false] as const),
  ]);
  return sentencesOfPlay(known)
    .flatMap((sentence) => {
      const mentions = find(sentence.source.quote).filter(({ matches }) => matches.includes(true));
      return mentions.length > 0 ? { ...sentence, ends: mentions.map(({ end }) => end) } : [];
    })
    .reverse();
}
