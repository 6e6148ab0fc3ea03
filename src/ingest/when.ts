// Which session a roll, a kill or an award belongs to.
import type { Campaign } from "../campaign/campaign";
import { addDays } from "../campaign/real-dates";
import { playedSessions, sessionOnOrBefore, sessionsOf, type Session } from "../campaign/sessions";
import { groupBy, memo } from "../vault/collections";

const HOUR = 3_600_000;
const SITTING_GAP = 6 * HOUR;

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

/** Times may be UTC, so an evening's game may fall on the next date, or on two. */
function sessionOfSitting(campaign: Campaign, start: number): Session | undefined {
  const distance = ({ date }: Session): number => Math.abs(start - Date.parse(`${date}T18:00Z`));
  return sessionsAround(campaign, new Date(start).toISOString().slice(0, 10)).sort(
    (a, b) => distance(a) - distance(b),
  )[0];
}

/** Groups moments into sittings by the gaps between them. The result gives the session of a moment's sitting. */
export function sessionsAtMoments(
  campaign: Campaign,
  moments: readonly number[],
): (moment: number) => Session | undefined {
  // No two sittings share a stretch of time as short as the gap, so one entry for each stretch is enough.
  const stretchOf = (moment: number): number => Math.floor(moment / SITTING_GAP);
  const sessions = new Map<number, Session | undefined>();
  let last = -Infinity;
  let session: Session | undefined;
  for (const moment of Float64Array.from(moments).sort()) {
    if (moment - last > SITTING_GAP) session = sessionOfSitting(campaign, moment);
    sessions.set(stretchOf(moment), session);
    last = moment;
  }
  return (moment) => sessions.get(stretchOf(moment));
}
