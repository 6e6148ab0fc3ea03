// A slice is the part of the players' view that one request sends to the model. These are the parts that slices share.
import { factText, type PlayerView, type SessionView } from "../../audience/player-view";
import { killerOf, isA, isOwnNumber } from "../../audience/prose/lookups";
import type { NamingSentence } from "../../audience/prose/naming-sentences";
import { sentencesIn, wholeText, type Sentence } from "../../audience/prose/sentences";
import { clipped, keySentences } from "../../audience/prose/story";
import { groupBy, memo, sum, unique } from "../../basics/collections";
import type { Kill } from "../../campaign/stats/records";
import { spellLabel } from "../../conventions/sessions/names";

/** The first and the latest items, so that a slice does not grow with the campaign. */
export function firstAndLast<T>(items: readonly T[], first: number, last: number): T[] {
  return items.length <= first + last ? [...items] : [...items.slice(0, first), ...items.slice(-last)];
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

const LONGEST_SENTENCE = 500;
export const sentenceToSend = (sentence: Sentence): string => clipped(wholeText(sentence), LONGEST_SENTENCE);

/** What a model is told that a session is called: the GM's own number, or else their label or its name. */
export function sessionName(session: SessionView): number | string {
  return isOwnNumber(session) ? session.number : (spellLabel(session.label) ?? session.page.name);
}

export interface Excerpt {
  session: number | string;
  says: string[];
}

/** Some of a session's sentences, for a slice, with their sources. */
export interface Excerpts {
  excerpts: Excerpt[];
  sources: string[];
}

function toExcerpts(parts: [session: SessionView, sentences: Sentence[]][]): Excerpts {
  return {
    excerpts: parts.map(([session, sentences]) => ({
      session: sessionName(session),
      says: sentences.map(sentenceToSend),
    })),
    sources: parts.flatMap(([, sentences]) => sentences.map(wholeText)),
  };
}

export function namingExcerpts(naming: readonly NamingSentence[]): Excerpts {
  const goesOn = (next: Sentence | undefined): boolean => /^(he|she|they|his|her|their)\b/i.test(next?.text ?? "");
  const said = ({ previous, sentence, next }: NamingSentence): Sentence[] =>
    [previous, sentence, goesOn(next) ? next : undefined].filter((each) => each !== undefined);
  const bySession = [...groupBy(naming, ({ session }) => session)];
  return toExcerpts(bySession.map(([session, some]) => [session, unique(some.flatMap(said))]));
}

/** `most` says how many sentences each session gets. */
export function sessionExcerpts(sessions: readonly SessionView[], most: (session: SessionView) => number): Excerpts {
  return toExcerpts(sessions.map((session) => [session, keySentences(session, most(session))]));
}

/** This is about 25,000 tokens. A longer record is a transcript, and only its key sentences are sent. */
const LONGEST_RECORD = 80_000;

/** A session's record as lines, whole unless it is very long. */
export function recordExcerpt(session: SessionView): { record: string[]; sources: string[] } {
  const all = sentencesIn(session);
  const sentences = session.record.markdown.length > LONGEST_RECORD ? keySentences(session, 300) : all;
  return {
    record: sentences.map((sentence) => (sentence.kind === "heading" ? "# " : "") + clipped(wholeText(sentence), 4000)),
    sources: sentences.map(wholeText),
  };
}
