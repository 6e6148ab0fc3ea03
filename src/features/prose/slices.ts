// Parts that several slices are built from. All of it comes from the player view.
import { factText, type Page, type PlayerView, type SessionView } from "../../audience/player-view";
import { sentencesIn, wholeText, type Sentence } from "../../audience/prose/sentences";
import { SOURCE, SOURCE_FIELDS } from "../../audience/prose/sources";
import { addTo, groupBy, memo, sum, unique } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { atOnce, paced, takenOnce, type Steps } from "../../basics/paced";
import { createMatcher, isCapitalized } from "../../campaign/names/mentions";
import { srdCreature } from "../../campaign/stats/bestiary";
import type { Kill } from "../../campaign/stats/records";
import { findLinks, displayOf } from "../../markdown/links";
import { FUNCTION_WORDS, withoutTitles } from "../../text/english";
import { fold } from "../../text/fold";
import { escapeRegExp } from "../../text/strings";
import { clipped, extract } from "./extract";

export const isA = (page: Page | undefined, type: string): boolean => page?.lineage.includes(type) ?? false;

/** The first and the latest items, so that a slice does not grow with the campaign. */
export function firstAndLast<T>(items: readonly T[], first: number, last: number): T[] {
  return items.length <= first + last ? [...items] : [...items.slice(0, first), ...items.slice(-last)];
}

export const sessionsById = memo(
  (view: PlayerView) => new Map(view.sessions.map((session) => [session.page.id, session])),
);

export function cardOf(page: Page): Record<string, string | undefined> {
  return { name: page.name, ...Object.fromEntries(SOURCE_FIELDS.map((field) => [field, factText(page, field)])) };
}

export function cardSources({ name, facts }: Page): string[] {
  return SOURCE_FIELDS.flatMap((field) => facts[field] ?? []).map(({ text }) => SOURCE.fact(name, text));
}

export const rosterOf = memo((view: PlayerView) =>
  view.party.map((pc) => ({
    name: pc.name,
    pronouns: factText(pc, "pronouns"),
    ancestry: factText(pc, "race") ?? factText(pc, "ancestry"),
    class: factText(pc, "class"),
  })),
);

/** Who and what a session names, the party aside. */
export function castOf({ cast }: SessionView): { name: string; kind: string | null; pronouns?: string }[] {
  return cast
    .filter((page) => !isA(page, "pc"))
    .map((page) => ({ name: page.name, kind: page.type, pronouns: factText(page, "pronouns") }));
}

export const killsIn = memo((view: PlayerView) => groupBy(view.kills, ({ session }) => session));
export const killsBy = memo((view: PlayerView) => groupBy(view.kills, ({ by }) => by));
export const killsOf = memo((view: PlayerView) => groupBy(view.kills, ({ creatureId }) => creatureId));

export const killerOf = (view: PlayerView, { by }: Kill): string => view.pages.get(by)?.name ?? "";
export const killSource = (view: PlayerView, kill: Kill): string => SOURCE.kill(killerOf(view, kill), kill);

export interface KillLine {
  killer: string;
  victim?: string;
  method?: string;
  count: number;
}

/** Like kills are counted here, so that the model need not count. */
export function killLines(view: PlayerView, kills: readonly Kill[]): KillLine[] {
  const alike = groupBy(kills, ({ by, creature, method }) => JSON.stringify([by, creature, method]));
  return [...alike.values()].map((group) => {
    const [kill] = group as [Kill];
    const count = sum(group.map((each) => each.count));
    return { killer: killerOf(view, kill), victim: kill.creature, method: kill.method, count };
  });
}

/** The words by which a text may name someone: "Maud" and "Tarrow" for "Captain Maud Tarrow". */
export function nameWords(name: string): string[] {
  return withoutTitles(name)
    .split(/\s+/)
    .filter((word) => word.length > 2 && isCapitalized(word) && !FUNCTION_WORDS.has(fold(word)));
}

export interface Moment {
  session: number;
  sentence: Sentence;
  /** The sentence before it, which often says where they were. */
  previous?: Sentence;
  /** The sentence after it, which often goes on with "she" or "it". */
  next?: Sentence;
}

function namesIn({ cast, record }: SessionView, party: Page[]): [string, string][] {
  const pages = unique([...cast, ...party]);
  const people = pages.filter((page) => isA(page, "character"));
  const labels = findLinks(record.markdown).map((link): [string, string] => [displayOf(link), link.target]);
  return [
    ...pages.flatMap(({ id, name, aliases }) => [name, ...aliases].map((each): [string, string] => [each, id])),
    ...people.flatMap(({ id, name }) => nameWords(name).map((word): [string, string] => [word, id])),
    ...labels.filter(([label]) => !FUNCTION_WORDS.has(fold(label))),
  ];
}

function* findingMoments(view: PlayerView): Steps<Map<string, Moment[]>> {
  const moments = new Map<string, Moment[]>();
  for (const session of view.sessions) {
    yield;
    const match = createMatcher(namesIn(session, view.party));
    const sentences = sentencesIn(session);
    for (const [index, sentence] of sentences.entries()) {
      // A word that two of them share, such as a family name, points to neither.
      const named = match(wholeText(sentence)).filter(({ matches }) => new Set(matches).size === 1);
      for (const id of unique(named.flatMap(({ matches }) => matches)))
        addTo(moments, id, {
          session: session.number,
          sentence,
          previous: sentences[index - 1],
          next: sentences[index + 1],
        });
    }
  }
  return moments;
}

const stepsToMoments = memo((view: PlayerView) => takenOnce(findingMoments(view)));

/** The sentences that name each page, by its id, in order of play. */
export const momentsOf = memo((view: PlayerView) => atOnce(stepsToMoments(view)()));

/** Has them found in steps, which the first slice would otherwise do at once. */
export async function readMoments(view: PlayerView, pace: Pace): Promise<void> {
  await paced(stepsToMoments(view)(), pace);
}

const LONGEST_SENTENCE = 500;
export const shown = (sentence: Sentence): string => clipped(wholeText(sentence), LONGEST_SENTENCE);

export interface Excerpt {
  session: number;
  says: string[];
}

/** Some of a session's sentences, for a slice, with their sources. */
export interface Excerpts {
  excerpts: Excerpt[];
  sources: string[];
}

function toExcerpts(parts: [session: number, sentences: Sentence[]][]): Excerpts {
  return {
    excerpts: parts.map(([session, sentences]) => ({ session, says: sentences.map(shown) })),
    sources: parts.flatMap(([, sentences]) => sentences.map(wholeText)),
  };
}

export function momentExcerpts(moments: readonly Moment[]): Excerpts {
  const goesOn = (next: Sentence | undefined): boolean => /^(he|she|they|his|her|their)\b/i.test(next?.text ?? "");
  const said = ({ previous, sentence, next }: Moment): Sentence[] =>
    [previous, sentence, goesOn(next) ? next : undefined].filter((each) => each !== undefined);
  const bySession = [...groupBy(moments, ({ session }) => session)];
  return toExcerpts(bySession.map(([session, some]) => [session, unique(some.flatMap(said))]));
}

/** `most` says how many sentences each session gets. */
export function sessionExcerpts(sessions: readonly SessionView[], most: (session: SessionView) => number): Excerpts {
  return toExcerpts(sessions.map((session) => [session.number, extract(session, most(session))]));
}

// About 25,000 tokens. A longer record is no summary of play but a transcript.
const LONGEST_RECORD = 80_000;

/** A session's record as lines, whole unless it is very long. */
export function recordExcerpt(session: SessionView): { record: string[]; sources: string[] } {
  const all = sentencesIn(session);
  const sentences = session.record.markdown.length > LONGEST_RECORD ? extract(session, 300) : all;
  return {
    record: sentences.map((sentence) => (sentence.kind === "heading" ? "# " : "") + clipped(wholeText(sentence), 4000)),
    sources: sentences.map(wholeText),
  };
}

/** Whether a kill's victim is someone, as Maud Tarrow is, and not one of a kind. A creature's note may be either. */
export function isSomeone(view: PlayerView, { creature = "", creatureId = "" }: Kill): boolean {
  if (isA(view.pages.get(creatureId), "character")) return true;
  const meeting = new RegExp(`\\b(met|meets?|named|called) ${escapeRegExp(creature)}(?!\\p{L})`, "u");
  const isMet = ({ sentence }: Moment): boolean => meeting.test(sentence.text);
  return !srdCreature(creature) && (momentsOf(view).get(creatureId) ?? []).slice(0, 5).some(isMet);
}
