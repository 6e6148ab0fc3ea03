// A kind of question that is asked at every table, and that the campaign's own data answers better than a search.
import { unique } from "../../../../basics/collections";
import { shorten } from "../../../../markdown/writing";
import { asOneText } from "../../facts/prose";
import type { Source } from "../answer";
import type { Sighting } from "./asked";
import type { Known, Statement } from "./known";

export interface Answered {
  /** Absent if the data does not settle the question, and the sources are only the best places to look. */
  answer?: string;
  sources: Source[];
}

export interface UsualQuestion {
  /** They are tried on the question's plain wording. Their named groups are the `parts`. */
  patterns: RegExp[];
  /** Undefined if the data does not say, and a search may do better. */
  answer(known: Known, parts: Record<string, string | undefined>): Promise<Answered | undefined> | Answered | undefined;
}

/** The part of a pattern that takes a name. */
export const NAME = "(?:the |an? |our )?(?<name>.+?)";
const QUOTE_LENGTH = 400;

/** Each pattern must match the whole question. */
export const whole = (...patterns: string[]): RegExp[] => patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));

export function inWords(markdown: string | string[], most = QUOTE_LENGTH): string {
  return shorten(asOneText([markdown].flat()), most);
}

/** An answer quotes a sentence and never puts it in other words, so the reader can judge what it shows. */
export function told(lead: string, { session, source }: Sighting): Answered {
  return { answer: `${lead} ${session.called}: ${inWords(source.quote)}`, sources: [source] };
}

export function stated({ source, session, value }: Statement): Answered {
  if (session) return told("In", { session, source });
  const isSentence = /[.!]$/.test(source.quote);
  return {
    answer: `The note ${source.name} says: ${inWords(isSentence ? source.quote : `${value}.`)}`,
    sources: [source],
  };
}

/** One part to a line, less any that quotes what an earlier one does. */
export function together(parts: (Answered | undefined | false)[]): Answered | undefined {
  const quoteOf = ({ answer, sources }: Answered): string => inWords(sources[0]?.quote ?? answer ?? "");
  const given = parts
    .filter((part) => !!part)
    .filter((part, i, all) => all.findIndex((other) => quoteOf(other) === quoteOf(part)) === i);
  if (given.length === 0) return undefined;
  return { answer: given.map(({ answer }) => answer).join("\n"), sources: given.flatMap(({ sources }) => sources) };
}

export function onlyLeads(...sightings: (Sighting | undefined)[]): Answered | undefined {
  const sources = unique(sightings.flatMap((sighting) => sighting?.source ?? []));
  return sources.length > 0 ? { sources } : undefined;
}

/** The last that the story tells. */
export function latest({ sessions }: Known, statements: readonly Statement[]): (Statement & Sighting) | undefined {
  return sessions
    .flatMap((session) => statements.filter((one) => one.session === session).map((one) => ({ ...one, session })))
    .at(-1);
}

/** What the notes say outside the story. The subject's own note comes first. */
export function standing(statements: readonly Statement[], keys: readonly string[]): Statement | undefined {
  const timeless = statements.filter(({ session }) => !session);
  return timeless.find(({ source }) => keys.includes(source.path)) ?? timeless[0];
}

export function only(statements: readonly Statement[], ...attributes: Statement["attribute"][]): Statement[] {
  return statements.filter(({ attribute }) => attributes.includes(attribute));
}
