// A proposal is applied to many drafts: one for each preview, and one in the end. So it must not touch the campaign's
// own ledger.
import type { Draft } from "../vault/draft";
import { saveLedger, type Ledger } from "../vault/ledger";
import type { Campaign } from "./campaign";

const copies = new WeakMap<Draft, Ledger>();

/** The draft's own copy of the ledger, which `propose` saves with it. */
export function ledgerOf(draft: Draft, { ledger }: Campaign): Ledger {
  let copy = copies.get(draft);
  if (!copy) {
    copy = { source: ledger.source, notes: new Map([...ledger.notes].map(([id, slots]) => [id, { ...slots }])) };
    copies.set(draft, copy);
  }
  return copy;
}

export function saveLedgerOf(draft: Draft): void {
  const copy = copies.get(draft);
  if (copy) saveLedger(draft, copy);
}
