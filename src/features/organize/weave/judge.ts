// Decides whether a mention means the note, and how surely.
import { secretsOf } from "../../../audience/open-parts";
import { unique } from "../../../basics/collections";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { isCapitalized, opensSentence, wordsIn, type Mention } from "../../../campaign/names/mentions";
import { FUNCTION_WORDS, TITLES } from "../../../text/english";
import { fold } from "../../../text/fold";
import { spanAt, type Span } from "../../../text/spans";
import type { Proposal } from "../../../vault/draft";
import { withoutArticle } from "../names/forms";
import type { VaultMentions, Target } from "./mentions";

export type Verdict = Pick<Proposal, "confidence" | "reason">;

export interface JudgedMention extends Span, Verdict {
  target: Target;
}

export const RANK = { explicit: 0, inferred: 1, possible: 2 };

const inferred = (reason: string): Verdict => ({ confidence: "inferred", reason });
const possible = (reason: string): Verdict => ({ confidence: "possible", reason });

interface Context {
  written: string;
  before: string;
  after: string;
  opening: boolean;
}

/** Part of a path, a file name, an identifier, "O'Brien" or "Don't"; or a place where a link would become other syntax. */
function isFragment({ written, before, after }: Context): boolean {
  const inKatakana = (text: string): boolean => /^[\p{sc=Katakana}ー]{2}$/u.test(text);
  return (
    /([\\![]|\p{L}[_.]|\b[OD]['’]|(^|\s)\.*\/\S*)$/u.test(before) ||
    /^([(\]]|_\p{L}|\.\p{Ll}|\/\S*\.\w|['’](?!(s|d|ll|ve)\b)\p{L})/u.test(after) ||
    inKatakana(before.slice(-1) + written.charAt(0)) ||
    inKatakana(written.slice(-1) + after.charAt(0))
  );
}

const NAME_PREFIX = /^(new|old|north|south|east|west|upper|lower|little|great|port|fort|mount|lake|castle|house)$/;

/** "Ironhold Smiths" and "New Ironhold" may be other things than Ironhold. */
function isInLongerName({ before, after, opening }: Context, isPerson: boolean): boolean {
  const next = /^ (?:\[\[[^\]|]*\||\[+)?(\p{Lu}[\p{L}]*)/u.exec(after)?.[1];
  if (next && !FUNCTION_WORDS.has(fold(next))) return true;
  const previous = /(\p{Lu}\p{L}*)(?:\]\]|\]\([^)]*\))? $/u.exec(before);
  if (opening || !previous?.[1]) return false;
  const word = fold(previous[1]);
  if (FUNCTION_WORDS.has(word) || (isPerson && (TITLES.has(word) || /(master|keeper)$/.test(word)))) return false;
  return NAME_PREFIX.test(word) || !opensSentence(before, previous.index);
}

/** Two capitalised words are taken for a name without further checks. */
const PLAIN_NAME = /^[A-Z][a-z]{3,} [A-Z][a-z]+$/;

/** Why the words may not be a name at all. Null if they surely are not. */
function doubtOfWording(target: Target, context: Context, vaultMentions: VaultMentions): Verdict | null | undefined {
  const { written, before, opening } = context;
  if (written === target.text && PLAIN_NAME.test(written)) return undefined;
  const [own = [], found = []] = [target.text, written].map((text) =>
    wordsIn(withoutArticle(text)).map((word) => word.text),
  );
  const marks = (text: string): string => text.replace(/[^,.&]/g, "");
  if (marks(written).length > marks(target.text).length) return null;
  if (written.toLowerCase() === written.toUpperCase()) {
    return [...written].length > 1 ? undefined : possible("A name of one character may be part of a word.");
  }
  const [word = ""] = found;
  if (found.length > 1) {
    const capitals = (words: string[]): number => words.filter(isCapitalized).length;
    if (capitals(found) < capitals(own) && !isCapitalized(word)) return null;
    const isPhrase = !found.slice(opening ? 1 : 0).some(isCapitalized) && /\p{L}$/u.test(written);
    return isPhrase ? inferred("Without capitals, the words may be just a phrase.") : undefined;
  }

  const isOrdinary = word.length < 3 || vaultMentions.isOrdinary(word);
  if (!isCapitalized(word)) {
    if (written !== word) return inferred("Without capitals, the words may be just a phrase.");
    return isOrdinary || target.kind === "short" ? null : possible("It is written without a capital.");
  }
  // "The Widow" is a name though "widow" is a word, unless it only labels a list.
  if (isOrdinary && written !== word && !/^[*_]*:/.test(context.after) && target.kind === "alias") return undefined;
  const needsCapital = written === word && (opening || /\p{Lu}\p{L}{3,} $/u.test(before));
  if (isOrdinary) return needsCapital ? null : inferred(`"${word}" is also an ordinary word.`);
  const isCounted = /(^|\s)(an?|ein|eine[mnrs]?|une?|una|uma?) $/i.test(before);
  return isCounted ? inferred("After such an article it may mean a kind of thing.") : undefined;
}

function isInSecretLabel(campaign: Campaign, from: Entity, offset: number): boolean {
  const secret = spanAt(secretsOf(campaign, from), offset);
  if (!secret) return false;
  const { text } = from.note;
  const before = text.slice(Math.max(secret.start, offset - 80), offset);
  const label =
    before.slice(before.lastIndexOf("\n") + 1) + text.slice(offset, offset + 80).split(/[:\n]|\*\*|__|<\//)[0];
  return !/:/.test(label) && label.length < 60 && campaign.schema.isSecretHeading(label);
}

function baseVerdict({ kind, entity }: Target): Verdict {
  if (kind === "short") return inferred(`It is part of the name ${entity.name}.`);
  const reasons = {
    name: "It is the note's name.",
    alias: "It is an alias of the note.",
    trimmed: "It is the note's name, in short.",
  };
  return { confidence: "explicit", reason: reasons[kind] };
}

/** Of several notes that answer, those that answer best: by a whole name, and as a person, place or thing. */
function bestTargets(campaign: Campaign, matches: Target[]): Target[] {
  if (matches.length === 1) return matches;
  const weight = ({ kind, entity }: Target): number =>
    (kind === "short" ? 0 : 4) + (hasType(campaign, entity, "entity") ? 2 : 0) + (kind === "trimmed" ? 0 : 1);
  const most = matches.reduce((best, target) => Math.max(best, weight(target)), 0);
  return matches.filter((target) => weight(target) === most);
}

export function judgeMention(
  campaign: Campaign,
  vaultMentions: VaultMentions,
  from: Entity,
  mention: Mention<Target>,
): JudgedMention | undefined {
  const targets = bestTargets(campaign, mention.matches);
  const [target] = targets;
  if (!target || targets.some(({ entity }) => entity === from)) return undefined;
  const { text } = from.note;
  const { start, end } = mention;
  const context: Context = {
    written: text.slice(start, end),
    before: text.slice(Math.max(0, start - 120), start),
    after: text.slice(end, end + 120),
    opening: opensSentence(text, start),
  };
  // A link in the label of "**GM note:** …" would stop it from hiding anything.
  const isMarker = isInSecretLabel(campaign, from, start);
  const wording = isMarker || isFragment(context) ? null : doubtOfWording(target, context, vaultMentions);
  const rivals = unique(targets.map(({ entity }) => entity.path));
  const inLongerName = isInLongerName(context, hasType(campaign, target.entity, "character"));
  const isWeak = target.kind === "short" || wording !== undefined;
  if (wording === null || (isWeak && (inLongerName || rivals.length > 1))) return undefined;

  const isTopic =
    !hasType(campaign, target.entity, "entity") &&
    wordsIn(target.text).every((word) => vaultMentions.isOrdinary(word.text) || /^\d/.test(word.text));
  const doubts = [
    rivals.length > 1 && possible(`${rivals.length} notes go by this name, and this is ${target.entity.path}.`),
    inLongerName && possible("It may be part of a longer name."),
    wording,
    (/\p{L}-$/u.test(context.before) || /^-\p{L}/u.test(context.after)) && inferred("It is part of a compound word."),
    isTopic && inferred("The note's title is made of ordinary words."),
  ];
  return { start, end, target, ...(doubts.find((doubt) => doubt) || baseVerdict(target)) };
}
