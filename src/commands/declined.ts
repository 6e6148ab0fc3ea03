// The proposals that the GM turned down. The ledger keeps fingerprints of them, so it names no note and no person.
import type { Campaign } from "../campaign/campaign";
import { ledgerOf } from "../campaign/editing/draft-ledger";
import { hash } from "../text/bytes";
import type { Proposal } from "../vault/draft";
import { LEDGER_PATH, recall, remember } from "../vault/ledger";

/** The note's name stands for it wherever that is unique, so that moving the note brings nothing back. */
function placeOf({ vault }: Campaign, { path, title }: Proposal): [id: string, slot: string] {
  return [`declined-${hash(vault.notes.has(path) ? vault.targetFor(path) : path)}`, `@${hash(title)}`];
}

export function wasDeclined(campaign: Campaign, proposal: Proposal): boolean {
  return recall(campaign.ledger, ...placeOf(campaign, proposal)) !== undefined;
}

/** Applied with the accepted proposals, so that one Undo takes back the whole review. */
export function recordOfReview(campaign: Campaign, accepted: Proposal[], declined: Proposal[]): Proposal[] {
  const takenUp = accepted.filter((one) => wasDeclined(campaign, one));
  if (takenUp.length + declined.length === 0) return [];
  const record: Proposal = {
    title: "Remember what you declined",
    reason: "It is not proposed again.",
    confidence: "explicit",
    path: LEDGER_PATH,
    apply(draft) {
      const ledger = ledgerOf(draft, campaign);
      for (const one of takenUp) remember(ledger, ...placeOf(campaign, one), undefined);
      for (const one of declined) remember(ledger, ...placeOf(campaign, one), "declined");
    },
  };
  return [record];
}
