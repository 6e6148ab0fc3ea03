// A note may say that its prose is generated while the ledger knows nothing of it, as on a device to which the ledger
// has not synced. Nothing then tells what the prose was written from, or whether the GM has edited it since. So it is
// neither shown nor overwritten, and the plain writer's lines stand in for it.
import type { Campaign } from "../../campaign/campaign";
import { markOf, recall, remember, type Ledger } from "../../vault/ledger";
import { isEmpty } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import type { Page, View } from "../view";
import { PLACE_SLOT, PROSE_FIELDS, proseFieldsOf, WRITER_FIELD } from "./fields";

const slotOf = (field: string): string => `@unchecked:${field}`;

export function isUnchecked(ledger: Ledger, id: string, data: Properties, field: string): boolean {
  if (isEmpty(data[WRITER_FIELD]) || isEmpty(data[field])) return false;
  return recall(ledger, id, PLACE_SLOT) === undefined || recall(ledger, id, slotOf(field)) === markOf(data[field]);
}

/** Call it before prose is first written to a note, after which the ledger knows the note. Gives the fields that stay unchecked. */
export function rememberUnchecked(ledger: Ledger, id: string, data: Properties, written: readonly string[]): string[] {
  const fields = PROSE_FIELDS.filter((field) => !written.includes(field) && isUnchecked(ledger, id, data, field));
  for (const field of PROSE_FIELDS)
    remember(ledger, id, slotOf(field), fields.includes(field) ? markOf(data[field]) : undefined);
  return fields;
}

export function uncheckedFields({ ledger, byPath }: Campaign, page: Page): string[] {
  const { id = "", note } = byPath.get(page.id) ?? {};
  if (note?.data[WRITER_FIELD] === undefined) return [];
  return Object.keys(proseFieldsOf(page.lineage)).filter((field) => isUnchecked(ledger, id, note.data, field));
}

export function withholdUncheckedProse(campaign: Campaign, view: View): void {
  for (const page of view.pages.values()) for (const field of uncheckedFields(campaign, page)) delete page.facts[field];
}
