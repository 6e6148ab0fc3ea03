// What the played sessions say of a person, a place or a thing, in their own words.
import { claimsFor } from "../../audience/claims";
import type { Page, SessionView, View } from "../../audience/player-view";
import { isA, sessionsById } from "../../audience/prose/lookups";
import { sentencesNaming, type NamingSentence } from "../../audience/prose/naming-sentences";
import { isRunningText, wholeText, type Sentence } from "../../audience/prose/sentences";
import { quoted } from "../../audience/prose/story";
import { addTo, groupBy, memo, unique } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { decodeEntities } from "../teasers";

export interface Sighting {
  session: SessionView;
  /** Plain text. There are none if the session only lists the name. */
  quotes: string[];
}

const MOST_QUOTES = 5;
const MOST_COMPANIONS = 4;
const GOES_ON = /^(he|she|his|her|er|il|elle|él|ella|lui|lei|ele|ela|hij|ona)\s/i;

/** The ids of the pages that each sentence names. */
const namedIn = memo((view: View) => {
  const named = new Map<Sentence, string[]>();
  for (const [id, namings] of sentencesNaming(view)) for (const { sentence } of namings) addTo(named, sentence, id);
  return named;
});

/** A line with nothing but the name, as in a list of the cast, tells nothing. */
function tellsSomething(sentence: Sentence, { name }: Page): boolean {
  const own = new Set(wordsOf(name).split(" "));
  const words = wordsOf(wholeText(sentence)).split(" ");
  return words.some((word) => !own.has(word)) && (isRunningText(sentence) || sentence.kind === "aside");
}

/** "She lent them a punt" comes along, if the sentence before it names nobody else whom it could mean. */
function quoteOf(view: View, page: Page, { sentence, next }: NamingSentence): string {
  const people = (namedIn(view).get(sentence) ?? []).filter((id) => isA(view.pages.get(id), "character"));
  const isOnlyOne = people.length === 1 && people[0] === page.id;
  const goesOn =
    isOnlyOne && next && isRunningText(next) && GOES_ON.test(next.text) && !namedIn(view).get(next)?.includes(page.id);
  const own = quoted({ ...sentence, text: wholeText(sentence) });
  return decodeEntities(goesOn ? `${own} ${quoted(next)}` : own);
}

/** Of a long list, the sentences that say what it is or what became of it, and then the first and the last ones. */
function mostTelling(view: View, page: Page, all: NamingSentence[]): NamingSentence[] {
  if (all.length <= MOST_QUOTES) return all;
  const telling = all.filter(({ sentence }) =>
    claimsFor(view, wholeText(sentence)).some(
      ({ subject, attribute }) => subject.key === page.id && attribute !== "acts",
    ),
  );
  const kept = new Set(unique([...telling, ...all.slice(0, 1), ...all.slice(-2), ...all]).slice(0, MOST_QUOTES));
  return all.filter((naming) => kept.has(naming));
}

/** One for each session that it appears in, in order of play. */
export function sightingsOf(view: View, page: Page): Sighting[] {
  const telling = (sentencesNaming(view).get(page.id) ?? []).filter(({ sentence }) => tellsSomething(sentence, page));
  const bySession = groupBy(telling, ({ session }) => session);
  return page.appearances
    .flatMap((id) => sessionsById(view).get(id) ?? [])
    .map((session) => {
      const all = bySession.get(session) ?? [];
      const kept = mostTelling(view, page, all);
      return { session, quotes: unique(kept.map((naming) => quoteOf(view, page, naming))) };
    });
}

/** The people and factions that most often share a sentence with it. */
export function companionsOf(view: View, page: Page): Page[] {
  const together = (sentencesNaming(view).get(page.id) ?? [])
    .filter(({ sentence }) => isRunningText(sentence))
    .flatMap(({ sentence }) => namedIn(view).get(sentence) ?? []);
  return [...groupBy(together, (id) => id)]
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([id]) => view.pages.get(id) ?? [])
    .filter((other) => other !== page && (isA(other, "character") || isA(other, "faction")))
    .slice(0, MOST_COMPANIONS);
}
