import { compareGameDates, readGameDate, writtenDateOf, type GameDate } from "../calendar";
import type { Campaign } from "../campaign";
import type { Audience } from "./audience";
import type { Page, SessionView } from "./player-view";

export interface Moment {
  page: Page;
  /** As the GM wrote it. */
  date: string;
}

export function timelineOf(campaign: Campaign, audience: Audience, sessions: SessionView[], events: Page[]): Moment[] {
  const moments: (Moment & { when?: GameDate })[] = [];
  let last: GameDate | undefined;
  for (const { page, inGameDate } of sessions) {
    // A date that cannot be read keeps its place after the session before it.
    last = readGameDate(campaign, inGameDate) ?? last;
    if (inGameDate) moments.push({ page, date: inGameDate, when: last });
  }
  for (const page of events) {
    const entity = campaign.byPath.get(page.id);
    const isOpen = entity && page.level === "full" && !audience.withholds("in_game_date");
    const written = isOpen ? writtenDateOf(campaign, entity) : undefined;
    const date = written && !audience.withholds(written.field) && audience.clean(written.text);
    if (date) moments.push({ page, date, when: readGameDate(campaign, date) });
  }
  return moments.sort((a, b) => compareGameDates(a.when, b.when)).map(({ page, date }) => ({ page, date }));
}
