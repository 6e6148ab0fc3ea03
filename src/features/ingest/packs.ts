import { groupBy } from "../../basics/collections";
import type { Entity } from "../../campaign/entity";
import { playedIn } from "../../campaign/people/players";
import type { PackItem } from "../../campaign/stats/records";
import { toTable } from "../../markdown/writing";
import { lineEndingOf } from "../../text/strings";
import { recall, remember } from "../../vault/ledger";
import { Note } from "../../vault/note";
import { findRegion, regionBlock } from "../../vault/regions";
import { pcsBySheet } from "./characters";
import type { Export } from "./export";
import type { Filing } from "./merging/filing";
import { fileRegion } from "./merging/passages";
import type { Roster } from "./people/roster";

const HEADER = ["Item", "Count", "Weight", "Category", "Rarity"];
const DATE_SLOT = "@packed";

interface Pack {
  items: PackItem[];
  asOf: string;
}

/** A character may have several inventories in one backup, most of them empty. */
function packsIn(
  { campaign }: Filing,
  roster: Roster,
  { packs = [], sheets = [], asOf }: Export,
): [Entity | undefined, Pack][] {
  const pcOf = pcsBySheet(campaign);
  const byOwner = groupBy(packs, ({ owner }) => playedIn(roster.ownersOf(owner))?.pc);
  const fullest = (theirs: typeof packs): PackItem[] =>
    theirs.map(({ items }) => items).sort((a, b) => b.length - a.length)[0] ?? [];
  return [
    ...[...byOwner].map(([pc, theirs]): [Entity | undefined, Pack] => [pc, { items: fullest(theirs), asOf }]),
    ...sheets.flatMap(({ key, name, pack, changedAt = asOf }): [Entity | undefined, Pack][] =>
      pack?.length ? [[pcOf(key, name), { items: pack, asOf: changedAt }]] : [],
    ),
  ];
}

/** A note made from the template has an empty section for it already. */
function withRegionUnderHeading(text: string): string {
  if (findRegion(text, "pack")) return text;
  const block = `\n\n${regionBlock("pack", "")}`.replaceAll("\n", lineEndingOf(text));
  const section = new Note("", text).blocks.sections.find(({ title, level }) => level === 2 && title === "Pack");
  if (!section || text.slice(section.contentStart, section.end).trim()) return text;
  const at = text.slice(0, section.contentStart).trimEnd().length;
  return text.slice(0, at) + block + text.slice(at);
}

/** The newest pack of each character goes into their note. */
export function filePacks(filing: Filing, exports: readonly Export[], roster: Roster): void {
  const { campaign, cell } = filing;
  const newest = new Map<Entity, Pack>();
  const files = exports.filter(({ packs, sheets }) => packs ?? sheets);
  for (const [pc, pack] of files.flatMap((file) => packsIn(filing, roster, file))) {
    if (pc && !pc.note.problem && pack.asOf >= (newest.get(pc)?.asOf ?? "")) newest.set(pc, pack);
  }
  const rowOf = ({ name, count, weight, category, rarity }: PackItem): string[] => [
    cell(name),
    String(count),
    weight === undefined ? "" : String(Math.round(weight * 1e4) / 1e4),
    cell(category),
    cell(rarity),
  ];
  for (const [pc, { items, asOf }] of newest) {
    const id = filing.identify(pc);
    if (asOf && asOf < (recall(campaign.ledger, id, DATE_SLOT) ?? "")) continue;
    const content = items.length > 0 ? toTable(HEADER, items.map(rowOf)) : "";
    if (content && !recall(campaign.ledger, id, "#pack")) filing.draft.edit(pc.path, withRegionUnderHeading);
    fileRegion(filing, id, pc.path, { name: "pack", heading: "Pack", content });
    remember(campaign.ledger, id, DATE_SLOT, asOf || undefined);
  }
}
