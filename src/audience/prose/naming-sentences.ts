// Finds the sentences of the sessions' records in which each person, place and thing is named.
import { addTo, unique } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { memoInSteps, paced, type Steps } from "../../basics/paced";
import { createMatcher, isCapitalized } from "../../campaign/names/mentions";
import { srdCreature } from "../../campaign/stats/bestiary";
import type { Kill } from "../../campaign/stats/records";
import { displayOf, findLinks } from "../../markdown/links";
import { FUNCTION_WORDS, withoutTitles } from "../../text/english";
import { fold } from "../../text/fold";
import { escapeRegExp } from "../../text/strings";
import { everySession, type Page, type SessionView, type View } from "../player-view";
import { isA } from "./lookups";
import { sentencesIn, wholeText, type Sentence } from "./sentences";

/** The words by which a text may name someone: "Maud" and "Tarrow" for "Captain Maud Tarrow". */
export function nameWords(name: string): string[] {
  return withoutTitles(name)
    .split(/\s+/)
    .filter((word) => word.length > 2 && isCapitalized(word) && !FUNCTION_WORDS.has(fold(word)));
}

export interface NamingSentence {
  session: SessionView;
  sentence: Sentence;
  /** The sentence before it, which often says where they were. */
  previous?: Sentence;
  /** The sentence after it, which often goes on with "she" or "it". */
  next?: Sentence;
}

/** Each name that a session may use, with the id of the page that it means. */
export function namesIn({ cast, record }: SessionView, party: Page[]): [string, string][] {
  const pages = unique([...cast, ...party]);
  const people = pages.filter((page) => isA(page, "character"));
  const labels = findLinks(record.markdown).map((link): [string, string] => [displayOf(link), link.target]);
  return [
    ...pages.flatMap(({ id, name, aliases }) => [name, ...aliases].map((each): [string, string] => [each, id])),
    ...people.flatMap(({ id, name }) => nameWords(name).map((word): [string, string] => [word, id])),
    ...labels.filter(([label]) => !FUNCTION_WORDS.has(fold(label))),
  ];
}

function* findingSentences(view: View): Steps<Map<string, NamingSentence[]>> {
  const naming = new Map<string, NamingSentence[]>();
  for (const session of everySession(view)) {
    yield;
    const match = createMatcher(namesIn(session, view.party));
    const sentences = sentencesIn(session);
    for (const [index, sentence] of sentences.entries()) {
      // A word that two of them share, such as a family name, points to neither.
      const named = match(wholeText(sentence)).filter(({ matches }) => new Set(matches).size === 1);
      for (const id of unique(named.flatMap(({ matches }) => matches)))
        addTo(naming, id, {
          session,
          sentence,
          previous: sentences[index - 1],
          next: sentences[index + 1],
        });
    }
  }
  return naming;
}

/** The sentences that name each page, by its id, in order of play. */
export const sentencesNaming = memoInSteps(findingSentences);

/** Call this before `sentencesNaming` in a large campaign, so that the search does not freeze the app. */
export async function readNamingSentences(view: View, pace: Pace): Promise<void> {
  await paced(sentencesNaming.steps(view), pace);
}

/** Whether a kill's victim is someone, as Maud Tarrow is, and not one of a kind. A creature's note may be either. */
export function isNamedVictim(view: View, { creature = "", creatureId = "" }: Kill): boolean {
  if (isA(view.pages.get(creatureId), "character")) return true;
  const meeting = new RegExp(`\\b(met|meets?|named|called) ${escapeRegExp(creature)}(?!\\p{L})`, "u");
  const isMet = ({ sentence }: NamingSentence): boolean => meeting.test(sentence.text);
  return !srdCreature(creature) && (sentencesNaming(view).get(creatureId) ?? []).slice(0, 5).some(isMet);
}
