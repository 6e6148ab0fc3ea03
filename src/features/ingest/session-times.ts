// Which session a roll, a kill or an award belongs to.
import { groupBy, memo } from "../../basics/collections";
import type { Campaign } from "../../campaign/campaign";
import { playedSessions, sessionOnOrBefore, sessionsOf, type Session } from "../../campaign/sessions/sessions";
import { addDays } from "../../conventions/real-dates";

const HOUR = 3_600_000;
const SITTING_GAP = 6 * HOUR;
const EVENING = 18;

const indexOf = memo((campaign: Campaign) => ({
  byNumber: new Map([...sessionsOf(campaign), ...playedSessions(campaign)].map((session) => [session.number, session])),
  byDate: groupBy(playedSessions(campaign), ({ date }) => date),
}));

function sessionsAround(campaign: Campaign, date: string): Session[] {
  return [-1, 0, 1].flatMap((days) => indexOf(campaign).byDate.get(addDays(date, days)) ?? []);
}

export function sessionFor(
  campaign: Campaign,
  { session, date }: { session?: number; date?: string },
): Session | undefined {
  if (session !== undefined) return indexOf(campaign).byNumber.get(session);
  return date ? sessionOnOrBefore(sessionsAround(campaign, date), date) : undefined;
}

interface Sitting {
  start: number;
  /** The sessions within a day of it. Times may be UTC, so a game may fall on the next date or the one before. */
  near: Session[];
}

const hoursInto = ({ date }: Session, moment: number): number => (moment - Date.parse(`${date}T00:00Z`)) / HOUR;

/**
 * When this table starts to play, in UTC hours from the start of a session's date. No export gives a time zone, so it is
 * learnt from the sittings that can belong to one session alone.
 */
function usualHour(sittings: readonly Sitting[]): number {
  const hours = sittings.flatMap(({ start, near: [only, other] }) => (only && !other ? hoursInto(only, start) : []));
  return hours.sort((a, b) => a - b)[Math.floor(hours.length / 2)] ?? EVENING;
}

/** Two sessions on one date take that date's two sittings in turn. */
function shareOutDates(sittings: readonly Sitting[]): void {
  for (const [date, ofDate] of groupBy(sittings, ({ near }) => near[0]?.date)) {
    const sessions = ofDate[0]?.near.filter((session) => session.date === date) ?? [];
    if (sessions.length !== ofDate.length) continue;
    for (const [index, sitting] of ofDate.entries()) sitting.near = sessions.slice(index);
  }
}

/** Groups moments into sittings by the gaps between them. The result gives the session of a moment's sitting. */
export function sessionsAtMoments(
  campaign: Campaign,
  moments: readonly number[],
): (moment: number) => Session | undefined {
  // No two sittings share a stretch of time as short as the gap, so one entry for each stretch is enough.
  const stretchOf = (moment: number): number => Math.floor(moment / SITTING_GAP);
  const byStretch = new Map<number, Sitting | undefined>();
  const sittings: Sitting[] = [];
  let last = -Infinity;
  for (const moment of Float64Array.from(moments).sort()) {
    if (moment - last > SITTING_GAP)
      sittings.push({ start: moment, near: sessionsAround(campaign, new Date(moment).toISOString().slice(0, 10)) });
    byStretch.set(stretchOf(moment), sittings.at(-1));
    last = moment;
  }
  const usual = usualHour(sittings);
  for (const { start, near } of sittings)
    near.sort((a, b) => Math.abs(hoursInto(a, start) - usual) - Math.abs(hoursInto(b, start) - usual));
  shareOutDates(sittings);
  return (moment) => byStretch.get(stretchOf(moment))?.near[0];
}
