// Ranks notes by BM25, of their best passage and of the whole, with credit for a matching name and for being linked
// from other good matches. There is no inverted index: one pass over the notes' integer arrays is quick enough, and
// an edit then costs the rereading of one note.
import { addTo, sum, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { sentencesOf } from "../../../text/sentences";
import { compareText } from "../../../text/strings";
import { readQuestion, type Concept } from "./query";
import type { Document, SearchIndex, Passage } from "./search-index";

export interface Hit {
  document: Document;
  score: number;
}

export interface SearchResult {
  hits: Hit[];
  /** The words of the question that no note has. */
  unknown: string[];
  /** A document's passages, the best match first. */
  passagesOf(document: Document): Passage[];
  /** The few lines of a passage that bear most on the question, as they stand in it. */
  excerpt(document: Document, passage: Passage): string;
}

const K1 = 1.2;
const B = 0.75;

const NAME = 2;
const PHRASE = 0.3;
const NEIGHBOUR = 0.1;

const SEEDS = 5;
const EXCERPT_LENGTH = 320;

/** By concept: how often it occurs, and whether it directly follows the concept before it. */
interface Tally {
  counts: number[];
  follows: boolean[];
}

type Counter = (terms: Uint32Array, tally?: Tally) => Tally | undefined;

function createCounter(concepts: readonly Concept[], termCount: number): Counter {
  const meanings = new Map<number, { concept: number; weight: number }[]>();
  const wanted = new Uint8Array(termCount);
  for (const [concept, { terms }] of concepts.entries()) {
    for (const [id, weight] of terms) {
      addTo(meanings, id, { concept, weight });
      wanted[id] = 1;
    }
  }
  return (terms, given) => {
    let tally = given;
    for (let at = 0; at < terms.length; at++) {
      if (!wanted[terms[at] as number]) continue;
      tally ??= { counts: concepts.map(() => 0), follows: [] };
      for (const { concept, weight } of meanings.get(terms[at] as number) ?? []) {
        tally.counts[concept] = (tally.counts[concept] ?? 0) + weight;
        tally.follows[concept] ||= concepts[concept - 1]?.terms.has(terms[at - 1] ?? -1) ?? false;
      }
    }
    return tally;
  };
}

interface Match {
  document: Document;
  length: number;
  whole: Tally;
  passages: { passage: Passage; tally: Tally }[];
}

const lengthOf = ({ passages }: Document): number => sum(passages.map(({ terms }) => terms.length));

function matchOf(document: Document, count: Counter): Match | undefined {
  const passages: Match["passages"] = [];
  const [name = new Uint32Array()] = document.names;
  let whole: Tally | undefined;
  for (const each of document.names) whole = count(each, whole);
  for (const passage of document.passages) {
    const tally = count(passage.headingTerms, count(passage.terms));
    if (!tally) continue;
    // A passage need not repeat whom its note is about.
    count(name, tally);
    passages.push({ passage, tally });
    whole = count(passage.headingTerms, count(passage.terms, whole));
  }
  if (whole && passages.length === 0)
    for (const passage of openingOf(document)) passages.push({ passage, tally: whole });
  return whole && { document, length: lengthOf(document), whole, passages };
}

function rarities(concepts: readonly Concept[], tallies: readonly Tally[], total: number): number[] {
  return concepts.map(({ weight }, concept) => {
    const holders = sum(tallies.map(({ counts }) => Math.min(1, counts[concept] ?? 0)));
    return weight * Math.log(1 + (total - holders + 0.5) / (holders + 0.5));
  });
}

function bm25({ counts, follows }: Tally, rarity: readonly number[], relativeLength: number): number {
  // Very short passages get no further advantage from their length.
  const damping = K1 * (1 - B + B * Math.max(0.5, relativeLength));
  const worth = (count: number, i: number): number =>
    (count * (K1 + 1)) / (count + damping) + (follows[i] ? PHRASE : 0);
  return sum(counts.map((count, i) => (rarity[i] ?? 0) * worth(count, i)));
}

/** The credit for a matching name, which is highest if the question holds all of it. */
function nameScore({ names }: Document, count: Counter, rarity: readonly number[]): number {
  const scores = names.map((name) => {
    const matched = count(name)?.counts.map((times) => Math.min(1, times)) ?? [];
    const share = Math.min(1, sum(matched) / Math.max(1, name.length));
    return sum(matched.map((weight, i) => weight * (rarity[i] ?? 0))) * share;
  });
  return Math.max(0, ...scores);
}

const byScore = (a: Hit, b: Hit): number => b.score - a.score || compareText(a.document.path, b.document.path);

/** What the best notes link to gains a share of their score, so a neighbour is found without a word in common. */
function withNeighbours(index: SearchIndex, ranked: Hit[]): Hit[] {
  const gains = new Map<string, number>();
  for (const { document, score } of ranked.slice(0, SEEDS)) {
    for (const path of index.linksOf(document.path))
      if (path !== document.path) gains.set(path, Math.max(gains.get(path) ?? 0, score * NEIGHBOUR));
  }
  const hits = new Map(ranked.map((hit) => [hit.document, hit]));
  for (const document of index.documents) {
    const gain = gains.get(document.path);
    if (!gain) continue;
    hits.set(document, { document, score: (hits.get(document)?.score ?? 0) + gain });
  }
  return [...hits.values()].sort(byScore);
}

/** For a note that was found by its name or by a link: its first words, in preference to its properties. */
function openingOf({ passages }: Document): Passage[] {
  const opening = passages.find(({ text }) => !/^([\w -]+:|!\[|\[[^\]]*\]\(|- [\w/-]+$)/m.test(text)) ?? passages[0];
  return opening ? [opening] : [];
}

function excerptOf(text: string, worth: (piece: string) => number): string {
  const pieces = text.split("\n").flatMap((line) => (line.length > EXCERPT_LENGTH ? sentencesOf(line) : [line]));
  let from = 0;
  const spans = pieces.map((piece) => {
    const start = text.indexOf(piece, from);
    from = start + piece.length;
    return { start, end: from, worth: worth(piece) };
  });
  const best = spans.reduce((leader, span) => (span.worth > leader.worth ? span : leader));
  const last = spans.findLast(({ end }) => end - best.start <= EXCERPT_LENGTH && end >= best.end) ?? best;
  const first = spans.find(({ start }) => last.end - start <= EXCERPT_LENGTH && start <= best.start) ?? best;
  return text.slice(first.start, Math.min(last.end, first.start + 3 * EXCERPT_LENGTH)).trim();
}

/** Once a note is chosen, its own name says little about which of its passages holds the answer. */
function beyondName({ names }: Document, count: Counter, rarity: readonly number[]): number[] {
  const inName = names.reduce<Tally | undefined>((tally, name) => count(name, tally), undefined);
  return rarity.map((worth, i) => (inName?.counts[i] ? 0 : worth));
}

export async function search(index: SearchIndex, question: string, pace: Pace): Promise<SearchResult> {
  const { documents, lexicon } = index;
  const { concepts, unknown } = readQuestion(index, question);
  const count = createCounter(concepts, lexicon.ids.size);
  const matches = await flatMapPaced(documents, pace, (document) => matchOf(document, count) ?? []);

  const words = Math.max(1, sum(documents.map(lengthOf)));
  const passageCount = sum(documents.map(({ passages }) => passages.length));
  const tallies = matches.flatMap(({ passages }) => passages.map(({ tally }) => tally));
  const inPassages = rarities(concepts, tallies, passageCount);
  const wholes = matches.map(({ whole }) => whole);
  const inNotes = rarities(concepts, wholes, documents.length);

  const ranked = ({ passages }: Match, rarity: readonly number[]): { passage: Passage; score: number }[] =>
    passages
      .map(({ passage, tally }) => ({
        passage,
        score: bm25(tally, rarity, (passage.terms.length * passageCount) / words),
      }))
      .sort((a, b) => b.score - a.score);
  const hits = await flatMapPaced(matches, pace, (match): Hit => {
    const { document, length, whole } = match;
    const score =
      (ranked(match, inPassages)[0]?.score ?? 0) +
      bm25(whole, inNotes, (length * documents.length) / words) +
      NAME * nameScore(document, count, inPassages);
    return { document, score: score * document.weight };
  });

  const matchesByDocument = new Map(matches.map((match) => [match.document, match]));
  return {
    hits: withNeighbours(index, hits.sort(byScore)).filter(({ document }) => document.passages.length > 0),
    unknown,
    passagesOf(document) {
      const match = matchesByDocument.get(document);
      const telling = match ? ranked(match, beyondName(document, count, inPassages)) : [];
      const best = telling.filter(({ score }) => score > 0).map(({ passage }) => passage);
      return unique([...best, ...openingOf(document), ...document.passages]);
    },
    excerpt(document, { text }) {
      const rarity = beyondName(document, count, inPassages);
      const worth = (piece: string): number =>
        sum(count(lexicon.encode(piece))?.counts.map((times, i) => Math.min(1, times) * (rarity[i] ?? 0)) ?? []);
      return excerptOf(text, worth);
    },
  };
}
