// The relationships that the notes' own words state, from the table of claims.
import { plainText } from "../../../audience/player-text";
import { groupBy, memo } from "../../../basics/collections";
import { follow, type Campaign } from "../../../campaign/campaign";
import { labelledLines } from "../../../campaign/claims/reading/labels";
import { sentenceAround, textIn } from "../../../campaign/claims/reading/place";
import { relatedIn, type Related } from "../../../campaign/claims/relationships";
import type { Entity } from "../../../campaign/entity";
import { spanAt, type Span } from "../../../text/spans";
import type { JudgedMention } from "./judge";
import { isDisguise } from "./links";
import { canJoin, inverseOf, type StatedRelationship } from "./relationships";

const inWords = memo((campaign: Campaign) =>
  groupBy(
    relatedIn(campaign).filter(({ span, voice }) => span && voice === "narration"),
    ({ source }) => source.note,
  ),
);

/** Whether a sentence names a note beyond doubt and openly, and not by a disguise. */
function namesOpenly(
  campaign: Campaign,
  source: Entity,
  mentions: JudgedMention[],
  sentence: Span,
  named: Entity,
): boolean {
  const isThere = ({ start }: Span): boolean => spanAt([sentence], start) !== undefined;
  return (
    named === source ||
    source.note.links.some((link) => isThere(link) && follow(campaign, link.target, source.path) === named) ||
    mentions.some(
      (one) => isThere(one) && one.target.entity === named && one.confidence === "explicit" && !isDisguise(one),
    )
  );
}

/** A line such as `**Location:** Saltmere`, with nothing after the name. */
function isField({ source, span }: Related): boolean {
  const line = labelledLines(source).find(({ start }) => start === span?.start);
  return line !== undefined && /^[*_]*(\[\[[^\]]+\]\]|[^,;()[\]?]+)[*_]*$/.test(line.value);
}

export function statedRelationships(
  campaign: Campaign,
  source: Entity,
  mentions: JudgedMention[],
): StatedRelationship[] {
  return (inWords(campaign).get(source.note) ?? []).flatMap((claim): StatedRelationship[] => {
    const [subject, other] = [campaign.byPath.get(claim.subject.key), campaign.byPath.get(claim.other.key)];
    if (!subject || !other || !claim.span) return [];
    // It is written in the note that says so, where that is one of its ends.
    const inverse = other === source ? inverseOf(campaign, claim.value) : undefined;
    const [from, to] = inverse ? [other, subject] : [subject, other];
    const type = inverse ?? claim.value;
    if (!canJoin(campaign, from, to, type)) return [];
    const sentence = sentenceAround(source.note, claim.span.start);
    const plain = [from, to].every((named) => namesOpenly(campaign, source, mentions, sentence, named));
    const confidence =
      from !== source || claim.byModel ? "possible" : plain && isField(claim) ? "explicit" : "inferred";
    const quote = plainText(textIn(source.note, sentence));
    return [{ from, to, type, source, offset: claim.span.start, quote, plain, confidence }];
  });
}
