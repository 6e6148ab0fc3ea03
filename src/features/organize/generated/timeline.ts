// The timeline only grows. An entry that is in it is never changed, and one that the GM removed is not added again.
import type { PlayerView } from "../../../audience/player-view";
import { entityWithId } from "../../../audience/visibility";
import { compareGameDates, gameDateOf, type GameDate } from "../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../campaign/campaign";
import { ledgerOf } from "../../../campaign/editing/draft-ledger";
import type { Entity } from "../../../campaign/entity";
import { headingAnchor } from "../../../campaign/sessions/references";
import { findLinks } from "../../../markdown/links";
import { hash } from "../../../text/bytes";
import { lineEndingOf } from "../../../text/strings";
import type { Draft } from "../../../vault/draft";
import { recall, remember } from "../../../vault/ledger";
import { findRegion, writeRegion } from "../../../vault/regions";
import { gmOnly } from "../note-text/add-text";
import { noteTextFor } from "./note-text";

const NAME = "timeline";

export interface TimelineEntry {
  entity: Entity;
  label: string;
  date?: GameDate;
  /** The real date on which the session was played. */
  played?: string;
}

/** Played sessions in their order, each dated event before the first session that is later. */
export function timelineEntries(campaign: Campaign, view: PlayerView): TimelineEntry[] {
  const entryFor = (id: string, label: string, played?: string): TimelineEntry => {
    const entity = entityWithId(campaign, id) as Entity;
    return { entity, label, played, date: gameDateOf(campaign, entity) };
  };
  const events = [...view.pages.values()]
    .filter(({ lineage }) => lineage.includes("event"))
    .map(({ id, name }) => entryFor(id, name))
    .filter(({ date }) => date)
    .sort((a, b) => compareGameDates(a.date, b.date));

  const entries: TimelineEntry[] = [];
  for (const { page, date } of view.sessions) {
    const session = entryFor(page.id, page.name, date);
    while (session.date && events[0] && compareGameDates(events[0].date, session.date) < 0)
      entries.push(...events.splice(0, 1));
    entries.push(session);
  }
  return [...entries, ...events];
}

/** Where the line starts that first links each note. */
function linesByNote(campaign: Campaign, path: string, text: string): Map<string | undefined, number> {
  const lines = new Map<string | undefined, number>();
  for (const { target, start } of findLinks(text).reverse()) {
    lines.set(campaign.vault.resolve(target, path), text.lastIndexOf("\n", start) + 1);
  }
  return lines;
}

export function withTimeline(
  campaign: Campaign,
  draft: Draft,
  path: string,
  text: string,
  entries: TimelineEntry[],
): string {
  const { link, text: plain } = noteTextFor(campaign, draft);
  const ledger = ledgerOf(draft, campaign);
  const slotOf = ({ entity }: TimelineEntry): string => hash(entity.note.name + headingAnchor(entity));
  const region = findRegion(text, NAME);
  const listed = linesByNote(campaign, path, campaign.vault.notes.get(path)?.text ?? "");
  const isNew = (entry: TimelineEntry): boolean =>
    !listed.has(entry.entity.path) && !(region && recall(campaign.ledger, NAME, slotOf(entry)));
  const lineOf = (entry: TimelineEntry): string => {
    const { entity, label, date, played } = entry;
    remember(ledger, NAME, slotOf(entry), "listed");
    return `- ${date ? `**${plain(date.text)}** ` : ""}${link(entity, label)}${played ? `, played ${played}` : ""}`;
  };
  if (!entries.some(isNew)) return text;
  if (!region) return writeRegion(text, NAME, gmOnly(entries.filter(isNew).map(lineOf).join("\n")));

  const inner = text.slice(region.start, region.end);
  const eol = lineEndingOf(text);
  const closing = inner.search(/\s*(<!-- \/gm-only -->\s*)?$/);
  const existing = linesByNote(campaign, path, inner);
  // From the last entry up, so that each new one goes above the one that follows it and no offset goes stale.
  let [edited, at] = [`${inner.slice(0, closing)}${eol}`, closing + eol.length];
  for (const entry of [...entries].reverse()) {
    if (isNew(entry)) edited = `${edited.slice(0, at)}${lineOf(entry)}${eol}${edited.slice(at)}`;
    else at = Math.min(at, existing.get(entry.entity.path) ?? at);
  }
  return text.slice(0, region.start) + edited.slice(0, -eol.length) + inner.slice(closing) + text.slice(region.end);
}
