// A proposal is applied to many drafts: one for each preview, and a last one that is saved. So each draft gets its own
// copy of the ledger, and the campaign's is never changed.
import { memo } from "../../basics/collections";
import type { Draft } from "../../vault/draft";
import { readFrontmatter } from "../../vault/frontmatter";
import { ID_FIELD, markOf, saveLedger, type Ledger } from "../../vault/ledger";
import { readRegion } from "../../vault/regions";
import { textOf } from "../../vault/values";
import type { Campaign } from "../campaign";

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

/** A fingerprint that ignores ticked boxes, so that ticking one does not stop a list from being updated. */
export function markOfList(content: unknown): string {
  return markOf(typeof content === "string" ? content.replace(/^- \[x\]/gim, "- [ ]") : content);
}

/** The text of each note before and after the draft respelled its links. */
const respellingsOf = memo<Draft, string[][]>(() => []);

export function noteRespelling(draft: Draft, before: string, after: string): void {
  if (before !== after) respellingsOf(draft).push([before, after]);
}

/**
 * Updates the ledger's fingerprints after links were rewritten, so that generated text does not look edited by the GM.
 */
export function keepOwnership(draft: Draft, ledger: () => Ledger): void {
  for (const texts of respellingsOf(draft).splice(0)) {
    const data = texts.map((text) => readFrontmatter(text).data);
    const slots = ledger().notes.get(textOf(data[0]?.[ID_FIELD]) ?? "") ?? {};
    for (const [slot, written] of Object.entries(slots)) {
      const [before, after] = texts.map((text, i) =>
        slot.startsWith("#") ? readRegion(text, slot.slice(1)) : data[i]?.[slot],
      );
      const mark = [markOf, markOfList].find((one) => one(before) === written);
      if (mark) slots[slot] = mark(after);
    }
  }
}
