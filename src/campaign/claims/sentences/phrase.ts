// A phrase is one way of saying something in English, as a pattern over a sentence's shape.
import { isPastTense } from "../../../text/english";
import { IS_DATE, type Attribute, type Subject, type SubjectKind, type TextClaim } from "../claim";
import { asWritten, dateFor, HAS_YEAR } from "./dates";
import { NAME, nameAt } from "./marks";
import type { Sentence } from "./sentence";
import { voiceAt } from "./voice";
import { REFERRED_TO } from "./words";

export type SentenceExtractor = (sentence: Sentence) => TextClaim[];

export interface Phrases {
  attribute: Attribute;
  /** What the subject may be. One of unknown kind always may. */
  about: SubjectKind[];
  /** What the other party may be, if not anything. */
  other?: SubjectKind[];
  /**
   * `<who>` is the subject, `<other>` the other party and `<name>` anyone. The group `value` is the value, and
   * `verb` gives the tense. Where the value is a date and there is no such group, it is the date that goes with the
   * matched words. A pattern starts where the words that could deny or report it end.
   */
  patterns: string[];
  /** A sentence without one of these words cannot match, and is spared the slower patterns. */
  cue?: RegExp;
  value?: string;
  /** Set if it counts only in a sentence that gives its date. */
  needsDate?: boolean;
  accepts?: (match: RegExpExecArray, sentence: Sentence) => boolean;
}

export const PEOPLE: SubjectKind[] = ["pc", "person"];
/** Some words with no name among them, within one sentence. */
export const GAP = "[^\ue000-\ue0ff;]{0,70}?";
/** What may stand between a name and its verb: ", the miller,", "who" or an adverb. */
export const ASIDE =
  "(?:, [^,]{1,40},| \\([^)]{1,40}\\)| the [a-z]+|,? (?:who|which)|,(?= (?:is|was|has|die[sd]) ))?(?: (?:then|also|finally|sadly|suddenly|later|just|still|now))?";
export const ACTOR = "{actor}<who>";
/** The name itself, and not what belongs to it. */
export const ITSELF = "<who>(?!'s|s')";

const CHANGE =
  /\b(now|new(ly)?|becomes?|became|these days|no longer|anymore|t(akes?|ook) over|elected|crowned|succeed\w+|turn(s|ed)(?! \w+ty)|dye[sd]?|multiclass\w*|remarrie[sd]|reincarnat\w+|polymorph\w*|actually|really|reveal\w*)\b/;

/** A word of change that is more characters away than this is about something else. */
const NEARBY = 25;

/** A pattern that opens with one of these in braces does not count after such words. Older iPhones have no lookbehind. */
const NOT_AFTER: Record<string, RegExp> = {
  // The object of a preposition is not the subject of the verb that follows it.
  actor: /\b(of|with|for|to|by|from|about|at|in|on|near|like|behind|beside|outside|under|above) (the )?$/,
  unreferred: REFERRED_TO,
  alone: /\b(and|of|with|for|to) $/,
  unlisted: new RegExp(`(${NAME},? (and )?|\\b(of|and|g[ai]ves?|hands?|shows?|sells?) )$`),
  active: /\b(is|was|were|been|gets?|got) $/,
};

function compile(written: string): { pattern: RegExp; notAfter?: RegExp } {
  const [, guard = "", rest = ""] = /^(?:\{(\w+)\})?(.*)$/s.exec(written) ?? [];
  const source = rest.replace(/<(who|other)>/g, `(?<$1>${NAME})`).replaceAll("<name>", NAME);
  const opensWithWord = /^(\(\?:|\(\?<value>)*[a-z\\]/.test(rest);
  return { pattern: new RegExp(opensWithWord ? `\\b${source}` : source, "g"), notAfter: NOT_AFTER[guard] };
}

export const fits = (subject: Subject | undefined, kinds?: SubjectKind[]): subject is Subject =>
  subject !== undefined && (!subject.kind || !kinds || kinds.includes(subject.kind));

function claimOf(phrases: Phrases, match: RegExpExecArray, sentence: Sentence): TextClaim[] {
  const { attribute, about, accepts } = phrases;
  const { who, other: second, value: written, verb = "" } = match.groups ?? {};
  const [name, otherName] = [nameAt(sentence, who), nameAt(sentence, second)];
  const [subject, other] = [name?.subject, otherName?.subject];
  if (!name || !fits(subject, about) || (second && (!fits(other, phrases.other) || other.key === subject.key)))
    return [];
  const voice = accepts?.(match, sentence) === false ? undefined : voiceAt(sentence, match.index);
  if (!voice) return [];
  const { shape } = sentence;
  const matched = match.index + match[0].length;
  const words = { start: match.index, end: verb ? shape.indexOf(verb, matched) + verb.length : matched };
  const date = dateFor(sentence, words);
  const isChange = CHANGE.test(shape.slice(Math.max(0, words.start - NEARBY), words.end + NEARBY));
  const isPast = isPastTense(verb);
  const claim = { subject, attribute, other, voice, isChange, isPast, when: date?.text };
  const said = written === undefined ? (IS_DATE.test(attribute) ? date : undefined) : asWritten(sentence, written);
  const { start, end } = name;
  if (said) return [{ ...claim, value: said.text, span: said.span ?? { start, end }, plain: said.span !== undefined }];
  if (IS_DATE.test(attribute) || (phrases.needsDate && !date)) return [];
  if (!otherName || !other || phrases.value !== undefined)
    return [{ ...claim, value: phrases.value ?? "", span: { start, end }, plain: false }];
  const span = { start: otherName.start, end: otherName.end };
  return [{ ...claim, value: other.link ?? other.name, span, plain: span.end - span.start < sentence.written.length }];
}

/** Gives at most one claim of each attribute for a subject, and one of kinship or relationship for each other party. */
export function fromPhrases(all: readonly Phrases[]): SentenceExtractor {
  const compiled = all.map((phrases) => ({ phrases, patterns: phrases.patterns.map(compile) }));
  return (sentence) => {
    const claims: TextClaim[] = [];
    const isDated = sentence.when !== undefined || HAS_YEAR.test(sentence.shape);
    const isNew = ({ subject, attribute, other, when }: TextClaim): boolean =>
      !claims.some(
        (known) =>
          known.attribute === attribute &&
          known.subject.key === subject.key &&
          (known.when !== undefined || when === undefined) &&
          ((attribute !== "kin" && attribute !== "related") || known.other === other),
      );
    for (const { phrases, patterns } of sentence.names.length > 0 ? compiled : []) {
      if (phrases.cue?.test(sentence.shape) === false) continue;
      if (!isDated && (phrases.needsDate ?? IS_DATE.test(phrases.attribute))) continue;
      for (const { pattern, notAfter } of patterns) {
        for (let match = pattern.exec(sentence.shape); match; match = pattern.exec(sentence.shape)) {
          if (notAfter?.test(sentence.shape.slice(0, match.index))) pattern.lastIndex = match.index + 1;
          else claims.push(...claimOf(phrases, match, sentence).filter(isNew));
        }
      }
    }
    return claims;
  };
}
