// The game dates in a sentence, and which of them a claim is set at.
import type { Span } from "../../../text/spans";
import { LONG_AGO } from "../claim";
import { NAME, spelledOut } from "./marks";
import type { Sentence } from "./sentence";

const MONTH = `(?:(?!the |year|room|level|in |on |of |and )[a-z]{3,}|${NAME})`;
const ERA = " (?!in|at|by|to|on|of|or|as|so|he|it|we|is|an|up|[gschx]p|ft)[a-z]{2}\\b";
const YEAR = `\\d{3,4}(?:${ERA})?`;
/** A small number is a year only with its era or the word "year". "Year 3 of the war" is of another count. */
const SHORT_YEAR = `\\d\\d?${ERA}|year \\d\\d?\\b(?!${ERA}| of (?:the|his|her|their|our|${NAME}))`;
const DAY_AND_MONTH = `\\d\\d?(?:st|nd|rd|th)? (?:of )?${MONTH},? |${MONTH} \\d\\d?(?:st|nd|rd|th)?,? |${MONTH} (?:of )?`;
const AN_AMOUNT = "[\\d,]\\d|s\\b| (?:years|days|gold|feet|miles|men|people|soldiers|[gscp]p|xp|ft)";

export const DATE = `(?<value>\\d{3,4}-\\d\\d-\\d\\d|(?:${DAY_AND_MONTH})?${YEAR}|${SHORT_YEAR})(?!\\d|${AN_AMOUNT})`;
export const HAS_YEAR = new RegExp(`\\d{3}|year \\d|\\d${ERA}`);

const ORIGIN = "born|died|founded|established|built|made|forged|written|dated|signed|[bd]\\.";
/** A number is a date if it opens the sentence or follows one of these words. */
const DATES = new RegExp(
  `(?:^(?=\\d|\\S+ \\d)|\\b(?:in|on|from|it is|it was|${ORIGIN}|(?:battle|siege|blockade|war|fire|flood) of) (?:the )?(?:year )?)${DATE}`,
  "g",
);
/** Between a claim and a later date, these show that the date is of something else. */
const OTHER_TIME = new RegExp(
  `;|\\b(?:since|until|before|after|ago|when|who|which|where|that|but|whose)\\b|\\b(?:${ORIGIN})(?= |$)|, and `,
);

export interface WrittenDate {
  text: string;
  /** Undefined if it is not in the sentence itself. */
  span?: Span;
}

/** As the sentence writes it, where that can be told. */
export function asWritten(sentence: Sentence, piece: string): WrittenDate {
  const spelled = spelledOut(sentence, piece);
  const [text, wanted] = [sentence.written.toLowerCase(), spelled.toLowerCase()];
  const at = text.indexOf(wanted);
  // A fix writes over the span, and must not leave half a word, as of "30th".
  const isWhole = !/\p{L}/u.test(text.charAt(at + wanted.length));
  if (at === -1 || at !== text.lastIndexOf(wanted) || !isWhole) return { text: spelled };
  const start = sentence.start + at;
  return { text: sentence.written.slice(at, at + spelled.length), span: { start, end: start + spelled.length } };
}

/** The date that follows a stretch of the shape, or else the one that opens the sentence or heads its entry. */
export function dateFor(sentence: Sentence, { start, end }: Span): WrittenDate | undefined {
  const { shape, when } = sentence;
  const dates = HAS_YEAR.test(shape) ? [...shape.matchAll(DATES)] : [];
  const atOf = ({ 0: whole, index, groups }: RegExpExecArray): number => index + whole.lastIndexOf(groups?.value ?? "");
  // In "Osk (born 1301) sailed in 1350", the remark has a date of its own.
  const between = (date: RegExpExecArray): string =>
    shape.slice(end, atOf(date)).replace(/\([^)]*\)|^, born [^,]*,/g, "");
  const following = dates.find((date) => atOf(date) >= end && !OTHER_TIME.test(between(date)));
  const isOpening = (date: RegExpExecArray): boolean =>
    atOf(date) < start &&
    /^(?:back |at the )?$/.test(shape.slice(0, date.index)) &&
    !/\b(?:since|until|before|after|ago|memory|honou?r)\b/.test(shape.slice(date.index, start));
  const piece = (following ?? dates.find(isOpening))?.groups?.value;
  if (piece) return asWritten(sentence, piece);
  if (/^[^;]{0,40}?\b(?:years|decades|centuries|long) ago\b/.test(shape.slice(end))) return { text: LONG_AGO };
  return when && dates.length === 0 ? { text: when } : undefined;
}
