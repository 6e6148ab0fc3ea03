import { compareGameDates, readGameDate, writtenDateOf, type GameDate } from "../campaign/calendar/game-dates";
import type { Campaign } from "../campaign/campaign";
import type { Audience } from "./audience";
import type { Moment, Page, SessionView } from "./view";

export function timelineOf(campaign: Campaign, audience: Audience, sessions: SessionView[], events: Page[]): Moment[] {
  const moments: Moment[] = sessions.flatMap(({ page, inGameDate }) => (inGameDate ? { page, date: inGameDate } : []));
  const ofSessions = moments.length;
  for (const page of events) {
    const entity = campaign.byPath.get(page.id);
    const isOpen = entity && page.level === "full" && !audience.withholds("in_game_date");
    const written = isOpen ? writtenDateOf(campaign, entity) : undefined;
    const date = written && !audience.withholds(written.field) && audience.clean(written.text);
    if (date) moments.push({ page, date });
  }

  // The calendar may be guessed from the dates, and those of hidden notes must have no say in it.
  const known = { ...campaign, entities: moments.flatMap(({ page }) => campaign.byPath.get(page.id) ?? []) };
  let last: GameDate | undefined;
  const placed = moments.map((moment, index) => {
    // A session whose date cannot be read keeps its place after the one before it.
    last = readGameDate(known, moment.date) ?? (index < ofSessions ? last : undefined);
    return { ...moment, when: last };
  });
  return placed.sort((a, b) => compareGameDates(a.when, b.when)).map(({ page, date }) => ({ page, date }));
}
