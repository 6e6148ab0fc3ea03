// A model's quotation is believed only once code has found it.
import { unique } from "../../basics/collections";
import { wordsIn, type Word } from "../../campaign/names/mentions";
import { fold } from "../../text/fold";

/** Replaces the targets of links with spaces, so that only the visible words remain and offsets still hold. */
function asRead(markdown: string): string {
  return markdown.replace(/\[\[[^[\]|\n]*\||\]\([^)\n]*\)/g, (hidden) => " ".repeat(hidden.length));
}

/** The source's own spelling of a quotation, which may differ from it in case, punctuation and markup alone. */
export function findQuote(source: string, quote: string): string | undefined {
  const wanted = wordsIn(asRead(quote)).map(({ text }) => fold(text));
  const words = wordsIn(asRead(source));
  const folded = words.map(({ text }) => fold(text));
  const first = folded.findIndex((_, at) => wanted.every((word, i) => folded[at + i] === word));
  if (wanted.length === 0 || first === -1) return undefined;
  const end = (words[first + wanted.length - 1] as Word).end;
  const closing = /^(\]\])?[.!?…]*/.exec(source.slice(end, end + 6))?.[0] ?? "";
  return source.slice((words[first] as Word).start, end) + closing;
}

/** The longest stretch of a quotation that stands letter for letter in a text. */
export function verbatimPart(text: string, quote: string): string {
  if (text.includes(quote)) return quote;
  const words = wordsIn(quote);
  let best = "";
  let first = 0;
  for (const [last, { end }] of words.entries()) {
    const stretch = (): string => quote.slice(words[first]?.start, end);
    while (first <= last && !text.includes(stretch())) first++;
    if (first <= last && stretch().length > best.length) best = stretch();
  }
  return best;
}

/** A fault for each number in a model's text that its source does not hold. */
export function inventedNumbers(text: string, source: string): string[] {
  const numbersIn = (some: string): string[] => some.replace(/(\d),(?=\d{3})/g, "$1").match(/\d+/g) ?? [];
  const known = new Set(numbersIn(source));
  return unique(numbersIn(text))
    .filter((number) => !known.has(number))
    .map((number) => `The number ${number} is not in the data. Give it as the data does, or leave it out.`);
}
