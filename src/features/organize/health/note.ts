import { tally } from "../../../basics/collections";
import type { Entity } from "../../../campaign/entity";
import { bullets, paragraphs, section, toTable } from "../../../markdown/writing";
import { count } from "../../../text/phrasing";
import type { NoteText } from "../generated/note-text";
import { STALE, type Health } from "./measure";

const MOST_LISTED = 40;
const ACTIONS = 5;

/** What is most worth doing. Each fault is weighed by how many notes it touches and by how much it hurts at the table. */
export function healthActions(health: Health): string[] {
  const { unreadable, broken, stubs, orphans, untyped, islands, stale, untagged, notes, tags } = health;
  const rare = tags.filter(([, uses]) => uses === 1);
  // A vault that does without tags lacks none.
  const lacking = untagged.length * 2 < notes.length ? untagged : [];
  const candidates: [amount: number, weight: number, action: string][] = [
    [
      unreadable.length,
      50,
      `Repair the properties of ${count(unreadable.length, "note")}: until then they are hidden and never updated.`,
    ],
    [
      broken.length,
      3,
      `Mend or fill ${count(broken.length, "broken link")}. "Audit campaign" suggests targets, and "New note from a template" makes the missing notes.`,
    ],
    [stubs.length, 2, `Fill in ${count(stubs.length, "stub")}, the best linked first.`],
    [orphans.length, 2, `Link ${count(orphans.length, "orphan")}. "Link unlinked names" finds where they are named.`],
    [islands.length, 4, `Link ${count(islands.length, "disconnected part")} to the rest.`],
    [
      untyped.length,
      1,
      `Give ${count(untyped.length, "note")} a type, with "Say what a folder holds" or "Add types of note".`,
    ],
    [stale.length, 1, `Reread ${count(stale.length, "stale note")}.`],
    [lacking.length, 0.5, `Tag ${count(lacking.length, "note")}, as most others are.`],
    [rare.length, 0.1, `Merge or drop ${count(rare.length, "tag")} that only one note has.`],
  ];
  return candidates
    .filter(([amount]) => amount > 0)
    .sort((a, b) => b[0] * b[1] - a[0] * a[1])
    .slice(0, ACTIONS)
    .map(([, , action]) => action);
}

export function healthTotals(health: Health): Record<string, number> {
  const { notes, links, orphans, broken, stubs, stale, untagged, untyped, tags, clusters, islands } = health;
  const lists = { orphans, broken, stubs, stale, untagged, untyped, tags, clusters, disconnected: islands };
  return {
    notes: notes.length,
    links,
    ...Object.fromEntries(Object.entries(lists).map(([key, { length }]) => [key, length])),
  };
}

function list<T>(heading: string, meaning: string, items: readonly T[], line: (item: T) => string): string {
  const more = items.length > MOST_LISTED ? [`and ${items.length - MOST_LISTED} more`] : [];
  const lines = bullets([...items.slice(0, MOST_LISTED).map(line), ...more]);
  return `## ${heading} (${items.length})\n\n${items.length > 0 ? `${meaning}\n\n${lines}` : "None."}`;
}

/** Broken links and tags are written as text, so that this note adds none of either. */
export function healthContent(health: Health, { link, text }: NoteText): string {
  const one = (entity: Entity): string => link(entity);
  const some = (notes: Entity[]): string =>
    notes.slice(0, 4).map(one).join(", ") + (notes.length > 4 ? ` and ${notes.length - 4} more` : "");
  const byType = tally(health.notes.map(({ type }) => type ?? "no type"));
  const totals =
    `${count(health.notes.length, "note")}, and ${count(health.links, "pair")} of them linked. ` +
    "Templates, rules reference, the inbox, the archive and the plugin's own lists and drafts are left out.\n\n" +
    toTable(
      ["Type", "Notes"],
      byType.map(([type, notes]) => [text(type), String(notes)]),
    );
  const actions = healthActions(health).map((action, index) => `${index + 1}. ${action}`);
  const staleness = `Stamped as updated over ${STALE.days} days or at least ${STALE.sessions} sessions ago.`;
  return paragraphs(
    section("Most worth doing", actions.join("\n") || "Nothing."),
    section("Totals", totals),
    section("Unreadable properties", bullets(health.unreadable.map(one))),
    list("Orphans", "No link leads to or from them.", health.orphans, one),
    list(
      "Broken links",
      "No note has this name or alias.",
      health.broken,
      ({ target, from }) => `${text(target)}, in ${some(from)}`,
    ),
    list("Stubs", "Named, but not yet written.", health.stubs, one),
    list("Stale notes", staleness, health.stale, one),
    list("Notes without a known type", "They get no card on the site.", health.untyped, one),
    list("Untagged notes", "No tag in their properties or text.", health.untagged, one),
    list("Tags", "With the number of notes that have each.", health.tags, ([tag, uses]) => `${text(tag)}: ${uses}`),
    list(
      "Hubs",
      "With the number of notes linked to each.",
      health.hubs,
      (hub) => `${link(hub)}: ${health.degree(hub)}`,
    ),
    list("Clusters", "Notes that link mostly among themselves.", health.clusters, some),
    list("Disconnected parts", "Linked to each other, but not to the rest.", health.islands, some),
  );
}
