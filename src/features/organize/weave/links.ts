import { openNames } from "../../../audience/open-fields";
import { isPrivate, linkWouldReveal, isReadByPlayers } from "../../../audience/questions";
import { addTo } from "../../../basics/collections";
import { follow, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { spanAt, type Span } from "../../../text/spans";
import type { Proposal } from "../../../vault/draft";
import type { Note } from "../../../vault/note";
import { regionsIn } from "../note-text/regions";
import { RANK, type JudgedMention, type Verdict } from "./judge";
import { writeLink, type LinkStyle } from "./link-style";

interface Stretch extends Span {
  title?: string;
}

/** A note cut at each heading. */
function stretchesOf({ blocks, text }: Note): Stretch[] {
  const heads = [{ start: 0, title: undefined }, ...blocks.sections];
  return heads.map(({ start, title }, index) => ({ start, end: heads[index + 1]?.start ?? text.length, title }));
}

/** In each section, the first of the surest mentions of each note that the section does not link yet. */
function firstMentions(campaign: Campaign, from: Entity, mentions: JudgedMention[]): [JudgedMention, Stretch][] {
  const stretches = stretchesOf(from.note);
  const keyOf = (offset: number, to: Entity | undefined): string => `${spanAt(stretches, offset)?.start} ${to?.path}`;
  const named = new Set(mentions.map(({ start }) => spanAt(stretches, start)));
  const linked = new Set(
    from.note.links
      .filter(({ start }) => named.has(spanAt(stretches, start)))
      .map(({ start, target }) => keyOf(start, follow(campaign, target, from.path))),
  );
  const regions = regionsIn(from.note);
  const candidates = new Map<string, JudgedMention[]>();
  for (const mention of mentions) {
    const key = keyOf(mention.start, mention.target.entity);
    if (!linked.has(key) && !spanAt(regions, mention.start)) addTo(candidates, key, mention);
  }
  return [...candidates.values()].map((group) => {
    const best = group.reduce((a, b) => (RANK[b.confidence] < RANK[a.confidence] ? b : a));
    return [best, spanAt(stretches, best.start) as Stretch];
  });
}

/** Whether the words are an alias that players need not know to belong to the note. */
export function isDisguise({ target }: JudgedMention): boolean {
  return target.kind === "alias" && !openNames(target.entity).includes(target.text);
}

/** A link that would tell players something new is never rated explicit, so it is made only if the GM picks it. */
function withDisclosure(campaign: Campaign, from: Entity, mention: JudgedMention): Verdict {
  const { start, target, confidence, reason } = mention;
  const to = target.entity;
  const warned = (warning: string): Verdict => ({
    confidence: confidence === "explicit" ? "inferred" : confidence,
    reason: `${reason} ${warning}`,
  });
  if (linkWouldReveal(campaign, from, start, to)) return warned(`The link would reveal ${to.name} to players.`);
  if (isDisguise(mention) && isReadByPlayers(campaign, from, start) && !isPrivate(campaign, to)) {
    return warned(`The link would reveal to players that "${target.text}" is ${to.name}.`);
  }
  return { confidence, reason };
}

export function linkProposals(
  campaign: Campaign,
  style: LinkStyle,
  from: Entity,
  mentions: JudgedMention[],
): Proposal[] {
  if (mentions.length === 0) return [];
  const { path, note } = from;
  return firstMentions(campaign, from, mentions).map(([mention, { title }]) => {
    const { start, end, target } = mention;
    const label = note.text.slice(start, end);
    const { confidence, reason } = withDisclosure(campaign, from, mention);
    return {
      title: label === target.entity.name ? `Link ${label}` : `Link "${label}" to ${target.entity.name}`,
      reason: title ? `${reason} Under "${title}".` : reason,
      confidence,
      path,
      apply(draft) {
        const link = {
          from: path,
          to: target.entity.path,
          label,
          inTable: spanAt(note.blocks.tables, start) !== undefined,
        };
        draft.replace(path, { start, end }, writeLink(campaign.vault, style, link));
      },
    };
  });
}
