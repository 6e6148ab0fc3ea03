// Tells the GM why the players' site has no session on it, and what to do about that.
import type { Campaign } from "../campaign/campaign";
import { everyPlayedSession } from "../campaign/sessions/sessions";
import type { Reveal } from "../conventions/schema/config";
import { count } from "../text/phrasing";
import { playerAccess } from "./visibility";

export function whyNoSession(campaign: Campaign, reveal: Reveal): string {
  const [hidden] = everyPlayedSession(campaign);
  if (hidden) {
    const { reason } = playerAccess(campaign, reveal).of(hidden.entity);
    return `No session is on the site, though some were played. ${hidden.entity.note.path} is hidden because ${reason}.`;
  }
  const nights = campaign.conventions.series.flatMap((series) => series.nights);
  const having = (is: string): number => nights.filter(({ verdict }) => verdict.is === is).length;
  const write =
    'After a game, write what happened in a note such as "Session 1", or under a heading "Summary" in your prep.';
  if (having("unsure") > 0) {
    return `No session is on the site yet: it is not clear whether ${count(having("unsure"), "note is a plan or a record", "notes are plans or records")} of play, so nothing of them is shown until you say which.`;
  }
  if (having("prep") > 0) {
    return `No session is on the site, since no note tells what happened: ${count(having("prep"), "note is", "notes are")} prep, which players never see. ${write}`;
  }
  return `No session is on the site, since no note tells what happened at the table. ${write}`;
}
