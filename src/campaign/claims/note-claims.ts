// The claims of one note. They are kept until the note changes, or the name of any note does.
import { mergeSpans, spanAt } from "../../text/spans";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import type { Claim } from "./claim";
import { fromCastLists, fromMentions } from "./extractors/cast";
import { fromLabels, isAboutOthers } from "./extractors/labels";
import { fromOwnEnd } from "./extractors/own-end";
import { fromProperties } from "./extractors/properties";
import { TIE_WORDS } from "./extractors/ties";
import { fromTimelines, timelineEntries } from "./extractors/timelines";
import { perNote } from "./reading/caches";
import { hasAnyType, headingsAt, secretsIn } from "./reading/notes";
import { linesOf } from "./sentences/lines";
import { ANCESTRY, HEAD_OF, KIN, TRADE } from "./sentences/words";
import { canBeSubject, linkedSubject, subjectOf, subjectsOf } from "./subjects";
import { claimsInLines } from "./text-claims";

type Extractor = (campaign: Campaign, source: Entity) => Claim[];

/** Outside the record of play, a line without one of these words states no fact, and is not searched for names. */
const CUE = new RegExp(
  `\\b(?:${ANCESTRY}|${TRADE}|${KIN}|${HEAD_OF} of|${TIE_WORDS}|years?[ -]old|aged? \\w+|eyes|born|die[ds]|dead|death|destroyed|drowned|killed|slain|slew|murdered|executed|perished|alive|lives|resides|member of|loyal to|holds|held by|carries|carried by|wields|leads|led by|rules|ruled|governs|owns|owned|owner|runs|run by|proprietor|founded|built|married|ally|allied|enemy|at war|already|(?:players|party|pcs)(?:\\]\\])? (?:ha(?:s|ve)|knows?|learn(?:ed|t)|found|discovered)|(?:in|last) (?:\\[\\[)?session|(?:in|on|of) (?:\\S+ ){0,3}?\\d{3,4}|in (?:the )?year \\d+)\\b|(?:[,(]|is) ?\\d\\d[,.)]|\\d{3}-\\d\\d-|^\\W*\\d{3,4}\\b`,
  "im",
);

function fromSentences(campaign: Campaign, source: Entity, cue?: RegExp): Claim[] {
  // A handout may lie.
  if (hasAnyType(campaign, source, "document")) return [];
  // In a note about two people, "he" may be either.
  const own =
    canBeSubject(campaign, source) && !/ (&|and) /.test(source.name) ? subjectOf(campaign, source) : undefined;
  const subjects = subjectsOf(campaign);
  const entries = timelineEntries(source).flatMap(({ entry }) => entry ?? []);
  const lines = linesOf(source.note, cue, entries).map((line) => {
    const [heading] = headingsAt(source, line.start);
    const headed = heading === undefined ? undefined : subjects.named(heading);
    const isOwn =
      own?.kind && headed === undefined && !/^[ \t]+[-*+]/.test(line.text) && !isAboutOthers(source, line.start);
    return { ...line, topic: isOwn ? own : headed?.kind ? headed : undefined };
  });
  const linked = (target: string): ReturnType<typeof linkedSubject> => linkedSubject(campaign, target, source);
  // What a clue says may be a lie, but it is the GM who notes that the players have it.
  const isClue = hasAnyType(campaign, source, "clue", "conclusion");
  return claimsInLines(lines, { subjects, linked })
    .filter(({ attribute }) => !isClue || attribute === "known")
    .map((claim) => ({ ...claim, source }));
}

function readWith(...extractors: Extractor[]): Extractor {
  return perNote((campaign, source) => {
    const claims = extractors.flatMap((extract) => extract(campaign, source));
    const secrets = claims.some(({ span }) => span) ? mergeSpans(secretsIn(campaign, source)) : [];
    return claims.map((claim) =>
      claim.span && spanAt(secrets, claim.span.start) ? { ...claim, secret: true } : claim,
    );
  });
}

const STRUCTURED = [fromProperties, fromLabels, fromTimelines, fromCastLists, fromOwnEnd];

/** For a note that tells of play or plans it, of which every sentence and every name is read. */
export const claimsInStory = readWith(...STRUCTURED, fromMentions, fromSentences);

export const claimsInNote = readWith(...STRUCTURED, (campaign, source) =>
  fromSentences(
    campaign,
    source,
    hasAnyType(campaign, source, "event") || /timeline|chronolog/i.test(source.name) ? undefined : CUE,
  ),
);
