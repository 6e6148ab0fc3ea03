import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, TEXT, unless, WHOLE } from "../../../model/schemas";
import { hash } from "../../../text/bytes";
import { findQuote, inventedNumbers } from "../quotes";
import type { Clean } from "../real-names";
import PROMPT from "./answer.md?raw";
import type { SearchResult } from "./search";
import type { Document, Passage } from "./search-index";

export const NOT_SAID = "The vault does not say.";

export interface Source {
  path: string;
  name: string;
  /** The nearest one above the quote. */
  heading?: string;
  quote: string;
}

export interface ModelAnswer {
  found: boolean;
  answer: string;
  citations: { number: number; quote: string }[];
}

const MOST_SOURCES = 8;
/** After the first three, a source is shown only if it scores this share of the best. */
const WORTH_SHOWING = 0.4;
const PASSAGES_A_NOTE = 3;
const MOST_SENT = 3000;

const SCHEMA = objectOf({
  found: { type: "boolean" },
  answer: TEXT,
  citations: listOf(objectOf({ number: WHOLE, quote: TEXT })),
});

function sourceOf({ path, name }: Document, { headings }: Passage, quote: string): Source {
  return { path, name, heading: headings.at(-1), quote };
}

/** The best few lines of each of the best notes. */
export function excerpts(found: SearchResult): Source[] {
  const floor = (found.hits[0]?.score ?? 0) * WORTH_SHOWING;
  const shown = found.hits.slice(0, MOST_SOURCES).filter(({ score }, i) => i < 3 || score >= floor);
  return shown.flatMap(({ document }) => {
    const [best] = found.passagesOf(document);
    return best ? [sourceOf(document, best, found.excerpt(document, best))] : [];
  });
}

/** What a model is given to answer from. */
export function evidence(found: SearchResult, clean: Clean): Source[] {
  return found.hits.slice(0, MOST_SOURCES).flatMap(({ document }) => {
    const best = found.passagesOf(document).slice(0, PASSAGES_A_NOTE);
    const textOf = (passage: Passage): string =>
      passage.text.length > MOST_SENT ? found.excerpt(document, passage) : passage.text;
    return best.map((passage) => sourceOf(document, passage, clean(textOf(passage))));
  });
}

/** Each citation with its quote as the note spells it, or undefined where it is false. */
export function citedSources({ citations }: ModelAnswer, given: readonly Source[]): (Source | undefined)[] {
  return citations.map((citation) => {
    const source = given[citation.number - 1];
    const quote = source && findQuote(source.quote, citation.quote);
    return source && quote ? { ...source, quote } : undefined;
  });
}

export function answerRequest(question: string, given: readonly Source[]): ModelRequest<ModelAnswer> {
  const passages = given.map(({ name, heading, quote }, i) => ({ number: i + 1, note: name, heading, text: quote }));
  const readable = [question, ...given.flatMap(({ name, heading, quote }) => [name, heading, quote])].join("\n");
  return {
    id: `ask/${hash(question)}`,
    tier: "fast",
    prompt: PROMPT,
    slice: { question, passages },
    schema: SCHEMA,
    expectedTokens: 250,
    check(answer) {
      if (!answer.found) return [];
      return [
        ...unless(answer.answer.trim() && answer.citations.length > 0, "Give an answer and at least one citation."),
        ...citedSources(answer, given).flatMap((source, i) =>
          unless(source, `The quote of citation ${i + 1} is not in the passage that it names. Copy it exactly.`),
        ),
        ...inventedNumbers(answer.answer, readable),
      ];
    },
  };
}
