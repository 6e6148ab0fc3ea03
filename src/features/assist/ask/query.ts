// Turns a question into the things to look for, allowing for misspellings and aliases.
import { memo } from "../../../basics/collections";
import { editsBetween } from "../../../text/spelling";
import type { SearchIndex } from "./search-index";
import SYNONYMS from "./synonyms.txt?raw";
import { splitWords, termOf, termsOf } from "./terms";

/** One thing to look for: a word of the question, or the words that mean much the same. */
export interface Concept {
  /** The terms that may stand for it, each with the share of a true match that it earns. */
  terms: Map<number, number>;
  weight: number;
}

export interface Query {
  /** The question's own words come first, in order. */
  concepts: Concept[];
  /** The words that no note has, in any spelling. */
  unknown: string[];
}

const MOST_WORDS = 60;
const MISSPELT = 0.9;
const BY_ALIAS = 0.7;
const BY_SYNONYM = 0.4;
/** The weight of a near spelling of a name, since notes taken at the table spell names in several ways. */
const RESPELT_NAME = 0.6;

/** Words that frame a question, and that its answer need not hold. */
const FRAMING = new Set(
  termsOf("happen tell call name know mean describe explain please remind use need get kind thing"),
);
const BY_FRAMING = 0.25;

const SYNONYM_GROUPS = SYNONYMS.split("\n").map(termsOf);

/** How often each term occurs. The lexicon may also know terms of notes that are gone. */
const frequencies = memo(({ documents, lexicon }: SearchIndex): Uint32Array => {
  const counts = new Uint32Array(lexicon.ids.size);
  const add = (terms: Uint32Array): void => {
    for (const id of terms) counts[id] = (counts[id] ?? 0) + 1;
  };
  for (const { names, passages } of documents) {
    names.forEach(add);
    for (const { terms, headingTerms } of passages) [terms, headingTerms].forEach(add);
  }
  return counts;
});

/** The terms nearest in spelling, if any is near enough.  */
function respellings(index: SearchIndex, term: string, mostSlips: number): number[] {
  if (term.length < 4 || /\d/.test(term)) return [];
  let fewest = mostSlips;
  let nearest: number[] = [];
  for (const [known, id] of index.lexicon.ids) {
    if (known === term || Math.abs(known.length - term.length) > fewest || !frequencies(index)[id]) continue;
    if (known[0] !== term[0] && term.length < 6) continue;
    const slips = editsBetween(term, known);
    if (slips < fewest) [fewest, nearest] = [slips, []];
    if (slips === fewest) nearest.push(id);
  }
  return nearest;
}

/** A note that the question calls by an alias is looked for under its own name too. */
function addAliases({ documents }: SearchIndex, concepts: Concept[]): void {
  const conceptOf = new Map(concepts.flatMap((concept) => [...concept.terms.keys()].map((id) => [id, concept])));
  for (const { names } of documents) {
    const [own, , ...aliases] = names;
    const asked = aliases.find((alias) => alias.length > 0 && alias.every((id) => conceptOf.has(id)));
    if (!own || !asked || asked.every((id) => own.includes(id))) continue;
    for (const id of own.filter((term) => !conceptOf.has(term))) conceptOf.get(asked[0] ?? -1)?.terms.set(id, BY_ALIAS);
  }
}

const weighted = (ids: number[], weight: number): [number, number][] => ids.map((id) => [id, weight]);

export function readQuestion(index: SearchIndex, question: string): Query {
  const known = (term: string | undefined): number[] => {
    const id = index.lexicon.ids.get(term ?? "");
    return id !== undefined && frequencies(index)[id] ? [id] : [];
  };
  // "Has" is normally ignored, but in "who has the bell" it asks for the holder.
  const words = splitWords(question.replace(/\bwho has (?:got )?(?=the )/i, "who holds ")).slice(0, MOST_WORDS);
  const names = new Set(splitWords(question.match(/ \p{Lu}\p{L}+/gu)?.join("") ?? ""));
  const own = new Map<string, Concept>();
  const akin: Concept[] = [];
  const unknown: string[] = [];
  for (const [i, word] of words.entries()) {
    const term = termOf(word);
    if (term === undefined || own.has(term)) continue;
    // "Ice house" finds "icehouse".
    const compounds = [`${words[i - 1] ?? ""}${word}`, `${word}${words[i + 1] ?? ""}`].filter(
      ({ length }) => length > 7,
    );
    const exact = [term, ...compounds.map(termOf)].flatMap(known);
    const synonyms = SYNONYM_GROUPS.filter((group) => group.includes(term))
      .flat()
      .filter((other) => other !== term)
      .flatMap(known);
    const isMisspelt = exact.length === 0 && synonyms.length === 0;
    const near = isMisspelt ? respellings(index, term, term.length < 7 ? 1 : 2) : [];
    const variants = names.has(word) && term.length > 5 ? respellings(index, term, 1) : [];
    const terms = new Map([...weighted(variants, RESPELT_NAME), ...weighted(near, MISSPELT), ...weighted(exact, 1)]);
    own.set(term, { terms, weight: FRAMING.has(term) && !names.has(word) ? BY_FRAMING : 1 });
    if (synonyms.length > 0) akin.push({ terms: new Map(weighted(synonyms, 1)), weight: BY_SYNONYM });
    else if (terms.size === 0 && !FRAMING.has(term)) unknown.push(word);
  }
  addAliases(index, [...own.values()]);
  return { concepts: [...own.values(), ...akin], unknown };
}
