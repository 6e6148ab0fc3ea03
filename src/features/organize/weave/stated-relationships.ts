// Reads relationships from the notes' own words.
import { plainText } from "../../../audience/player-text";
import { follow, hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { wordsOf } from "../../../text/fold";
import { sentenceStarts } from "../../../text/sentences";
import { spanAt, type Span } from "../../../text/spans";
import { formsOfEntity } from "../names/forms";
import { cueBefore } from "./cues";
import type { JudgedMention } from "./judge";
import { isDisguise } from "./links";
import { fittingType, type StatedRelationship } from "./relationships";

/** A link or an unlinked mention of a note. */
interface Reference extends Span {
  entity: () => Entity | undefined;
  /** Whether it is beyond doubt, and names the note openly. */
  plain: boolean;
}

/** What may stand between a subject and its cue: "Maud is the eldest ", "Maud, a ". */
const JOINT = /(?:^|,? |, )(?:(?:is|are|was|who|still|now|secretly|also) )*(?:(?:an?|the) (?:[\p{Ll}-]+ )?)?$/iu;
const UNSURE = /\b(not|never|no|former|false|ex|late|if|whether|claims?|rumou?red)\b/i;

function referencesIn(campaign: Campaign, { note, path }: Entity, mentions: JudgedMention[]): Reference[] {
  const links = note.links.filter(({ embed }) => !embed);
  return [
    ...links.map(({ start, end, target }) => ({
      start,
      end,
      entity: () => follow(campaign, target, path),
      plain: true,
    })),
    ...mentions
      .filter(({ confidence }) => confidence !== "possible")
      .map((mention) => ({
        ...mention,
        entity: () => mention.target.entity,
        plain: mention.confidence === "explicit" && !isDisguise(mention),
      })),
  ].sort((a, b) => a.start - b.start);
}

/** Whether the words at this place can be taken as said of the note itself, and not of something that it lists. */
function speaksOfItself(campaign: Campaign, source: Entity, offset: number): boolean {
  const section = source.note.blocks.sections.findLast(({ start }) => start < offset);
  return hasType(campaign, source, "entity") && (section?.level ?? 0) <= 2;
}

/** The part of the last line and sentence of `before` that leads up to a name. */
function sentenceLeadingTo(before: string): string {
  const line = before.slice(before.lastIndexOf("\n") + 1);
  // The letter stands in for the name, which may itself open a sentence.
  return line.slice(sentenceStarts(`${line}A`).at(-1));
}

function subjectOf(
  campaign: Campaign,
  source: Entity,
  lead: string,
  at: Reference,
  previous?: Reference,
): Entity | undefined {
  const sentence = sentenceLeadingTo(lead).split("; ").at(-1) ?? "";
  const subject = sentence.replace(JOINT, "");
  if (UNSURE.test(sentence)) return undefined;
  const words = wordsOf(plainText(subject));
  if (/^(he|she|they|it)?$/.test(words)) return speaksOfItself(campaign, source, at.start) ? source : undefined;
  if (formsOfEntity(campaign, source).some(({ text }) => wordsOf(text) === words)) return source;
  const written = previous && source.note.text.slice(previous.start, previous.end);
  return written && wordsOf(plainText(written)) === words ? previous.entity() : undefined;
}

function lineAround(text: string, { start, end }: Span): { quote: string; rest: string } {
  const before = sentenceLeadingTo(text.slice(Math.max(0, start - 200), start));
  const rest = /^.*/.exec(text.slice(end, end + 200))?.[0] ?? "";
  return { quote: plainText(before + text.slice(start, end)), rest };
}

export function statedRelationships(
  campaign: Campaign,
  source: Entity,
  mentions: JudgedMention[],
): StatedRelationship[] {
  const { text, blocks } = source.note;
  const hasCue = ({ start }: Span): boolean => cueBefore(text, start) !== undefined;
  if (!source.note.links.some(hasCue) && !mentions.some(hasCue)) return [];
  const references = referencesIn(campaign, source, mentions);
  return references.flatMap((reference, index): StatedRelationship[] => {
    const { start } = reference;
    const cue = cueBefore(text, start);
    if (!cue || spanAt(blocks.comments, start)) return [];
    const { quote, rest } = lineAround(text, reference);
    const own = speaksOfItself(campaign, source, start) ? source : undefined;
    const from = cue.lead === undefined ? own : subjectOf(campaign, source, cue.lead, reference, references[index - 1]);
    const to = reference.entity();
    const type = from && to && fittingType(campaign, from, to, cue.types);
    // "Lives in Maud's shadow" says nothing of Maud.
    if (!from || !to || !type || /^['’]s\b/.test(rest)) return [];
    const isField = cue.lead === undefined && reference.plain && /^[\s.*_]*$/.test(rest);
    const confidence = from === source ? "inferred" : "possible";
    return [
      {
        from,
        to,
        type,
        source,
        offset: start,
        quote,
        plain: reference.plain,
        confidence: isField ? "explicit" : confidence,
      },
    ];
  });
}
