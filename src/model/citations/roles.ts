// Who does a verb and who dies, as far as English word order tells. Where it does not tell, the answer is nobody.
import { FUNCTION_WORDS, isPastTense } from "../../text/english";
import { stemOf } from "../../text/stems";
import { isContent, wordSet, type Term } from "./words";

export const stemSet = (words: string): ReadonlySet<string> => new Set([...wordSet(words)].map(stemOf));

const BEING = wordSet("was were is are been being be got");
const FILLERS = wordSet(
  "had has have then also only just finally soon already still first alone who did do does not never",
);
const KILLING = stemSet("kill slay murder behead slaughter assassinate");
const DYING = stemSet("die dead death perish corpse lifeless drown");

export const isKilling = ({ stem, name }: Term): boolean => !name && KILLING.has(stem);
export const isDeath = (term: Term): boolean => isKilling(term) || (!term.name && DYING.has(term.stem));

export function isVerb(term: Term): boolean {
  return !term.name && !FUNCTION_WORDS.has(term.word) && (isPastTense(term.word) || isKilling(term));
}

export function isFiller({ word, name }: Term): boolean {
  return !name && (FILLERS.has(word) || /..ly$/.test(word));
}

/** The index of the nearest word before `at` that is not to be skipped, or -1. */
function before(terms: readonly Term[], at: number, skips: (term: Term) => boolean = isFiller): number {
  return terms.findLastIndex((term, i) => i < at && term.clause >= 0 && !skips(term));
}

function isPassive(terms: readonly Term[], at: number): boolean {
  return BEING.has(terms[before(terms, at)]?.word ?? "") && !terms[at]?.word.endsWith("ing");
}

/** The name at an index, and those that "and" joins to it within its clause. */
function namesEndingAt(terms: readonly Term[], at: number): Term[] {
  const term = terms[at];
  if (!term?.name || term.owns) return [];
  // In "Ann met Bo and Cy ran", Bo does not run.
  const isJoined = terms[at - 1]?.word === "and" && (at === 2 || terms[at - 3]?.clause !== terms[at - 2]?.clause);
  return [term, ...(isJoined ? namesEndingAt(terms, at - 2) : [])];
}

/** The names of those who do the verb at an index. */
export function doersOf(terms: readonly Term[], at: number): Term[] {
  if (isPassive(terms, at) || terms[at + 1]?.word === "by") {
    const by = terms.findIndex(({ word, clause }, i) => i > at && word === "by" && clause === terms[at]?.clause);
    return by === -1 ? [] : namesEndingAt(terms, by + 1);
  }
  const subject = before(terms, at);
  if (!/^(and|but)$/.test(terms[subject]?.word ?? "")) return namesEndingAt(terms, subject);
  const earlier = terms.findLastIndex((term, i) => i < subject && isVerb(term));
  // In "I took the plan that Ann drew and ran", word order does not say who ran.
  const isAside = terms.slice(Math.max(0, earlier - 2), earlier).some(({ word }) => /^(that|who|which)$/.test(word));
  return earlier === -1 || isAside ? [] : doersOf(terms, earlier);
}

const ARTICLES = wordSet("a an the of");
const isLink = (term: Term): boolean =>
  isFiller(term) || BEING.has(term.word) || /^(found|lay|lies|fell|falls|dropped|drops|left)$/.test(term.word);

/** The word for whoever dies, for the word of death at an index. */
export function victimOf(terms: readonly Term[], at: number): Term | undefined {
  const term = terms[at] as Term;
  const follows = isKilling(term) ? !isPassive(terms, at) : terms[at + 1]?.word === "of" && !isVerb(term);
  const victim = follows
    ? terms.find((next, i) => i > at && !ARTICLES.has(next.word))
    : terms[before(terms, at, isLink)];
  return victim && (victim.name || isContent(victim)) && !isVerb(victim) && victim.clause === term.clause
    ? victim
    : undefined;
}
