// Reveals that the GM has set, but that open nothing.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { entityAt } from "../campaign/sessions/references";
import { campaignHolding } from "../campaign/several";
import { spanAt } from "../text/spans";
import { keyOf } from "../vault/values";
import type { Reveal } from "./cues";
import { revealedSpans } from "./open-parts";
import { asReadBy, cuedCallouts, revealOfNote } from "./revealed";
import { playerAccess } from "./visibility";

export interface StuckReveal {
  /** It completes "because …". */
  reason: string;
  /** That of a callout's mark, or else the property that asks for the reveal. */
  offset?: number;
  field?: string;
}

function whyStuck(
  table: Campaign,
  whole: Entity,
  { problem, isDue, pcs }: Reveal,
  offset?: number,
): string | undefined {
  if (!isDue) return problem;
  const campaign = asReadBy(table, pcs[0]?.path);
  const entity = offset === undefined ? whole : entityAt(campaign, whole, offset);
  const access = playerAccess(campaign);
  const { level, reason } = access.of(entity);
  if (level === "hidden" && !access.passages.some((record) => record.entity === entity))
    return `the note is hidden: ${reason}`;
  return offset === undefined || spanAt(revealedSpans(campaign, entity), offset)
    ? undefined
    : "it stands within another secret: move it out";
}

export function stuckReveals(vault: Campaign, entity: Entity): StuckReveal[] {
  const { note } = entity;
  const campaign = campaignHolding(vault, entity);
  const ofNote = revealOfNote(campaign, note);
  const field = ofNote && Object.keys(note.data).find((key) => /^reveal(to|from)$/.test(keyOf(key)));
  const reveals = [
    ...(ofNote ? [{ reveal: ofNote, offset: undefined }] : []),
    ...cuedCallouts(campaign, note).map(({ reveal, mark }) => ({ reveal, offset: mark.start })),
  ];
  const stuck = new Map<string, StuckReveal>();
  for (const { reveal, offset } of reveals) {
    // A callout for the table in a note that waits for its own cue is only waiting too.
    const reason = ofNote && offset !== undefined ? reveal.problem : whyStuck(campaign, entity, reveal, offset);
    if (reason && !stuck.has(reason)) stuck.set(reason, { reason, offset, field });
  }
  return [...stuck.values()];
}
