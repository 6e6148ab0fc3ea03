// Each character's moves from one dated place to the next.
import { addTo, groupBy, memo, unique } from "../../../basics/collections";
import { compareGameDates } from "../../../campaign/calendar/game-dates";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Claim } from "../../../campaign/claims/claim";
import { isInPerson } from "../../../campaign/claims/lifetimes";
import { textIn } from "../../../campaign/claims/reading/place";
import { isRecollection } from "../../../campaign/claims/reading/status";
import { claimsOf, isStated } from "../../../campaign/claims/table";
import { dateAround, datesOf, type Dated } from "../../../campaign/claims/when";
import type { Entity } from "../../../campaign/entity";
import { evidenceAt } from "../evidence";
import type { Evidence } from "../finding";
import { overlap } from "./places";
import { travelTimeBetween, type TravelTime } from "./routes";

interface Stop {
  happening: Dated;
  place: Entity;
}

export interface Move {
  travellers: Entity[];
  from: Stop;
  to: Stop;
  way?: TravelTime;
}

const MAGIC = /teleport|portal|\bfl(y|ies|ew)\b|airship|projection|simulacrum|disguis/i;

/** Whether the text about either end of a move matches a pattern. */
export function moveMentions({ from, to }: Pick<Move, "from" | "to">, words: RegExp): boolean {
  return [from, to].some(({ happening: { source, entry } }) =>
    words.test(entry ? textIn(source.note, entry) : source.note.text),
  );
}

/** The paths of the people who are there: those who are listed, or else those who act. */
function presentAt(campaign: Campaign, claims: readonly Claim[]): string[] {
  const people = claims.filter(({ subject }) => hasType(campaign, campaign.byPath.get(subject.key), "character"));
  const listed = people.filter(({ field }) => field);
  return unique((listed.length > 0 ? listed : people).map(({ subject }) => subject.key));
}

function stopsByTraveller(campaign: Campaign): Map<string, Stop[]> {
  const placed = datesOf(campaign).filter(({ other }) => other);
  const there = unique(placed.map(({ source }) => source))
    .flatMap((source) => claimsOf(campaign).in(source))
    .filter((claim) => isInPerson(claim) && isStated(claim));
  const stops = new Map<string, Stop[]>();
  for (const [happening, claims] of groupBy(there, (claim) => dateAround(campaign, claim))) {
    const place = campaign.byPath.get(happening?.other?.key ?? "");
    if (!happening || !place || (!happening.entry && isRecollection(happening.source))) continue;
    const stop = { happening, place };
    for (const path of presentAt(campaign, claims)) addTo(stops, path, stop);
  }
  return stops;
}

/** Every move between two dated places. Characters who make the same move share one entry. */
export const movesOf = memo((campaign: Campaign): Move[] => {
  const moves = new Map<Stop, Move[]>();
  for (const [path, stops] of stopsByTraveller(campaign)) {
    stops.sort((a, b) => compareGameDates(a.happening.date, b.happening.date));
    for (const [index, to] of stops.entries()) {
      const [from, traveller] = [stops[index - 1], campaign.byPath.get(path)];
      if (!from || !traveller || from.happening.date.calendar !== to.happening.date.calendar) continue;
      if (overlap(campaign, from.place, to.place) || moveMentions({ from, to }, MAGIC)) continue;
      const shared = moves.get(to)?.find((move) => move.from === from);
      if (shared) shared.travellers.push(traveller);
      else
        addTo(moves, to, { travellers: [traveller], from, to, way: travelTimeBetween(campaign, from.place, to.place) });
    }
  }
  return [...moves.values()].flat();
});

export function describeMove({ travellers, from, to }: Move): { subject: string; cause: string; evidence: Evidence[] } {
  const subject = [from, to]
    .map(({ happening, place }) => `${happening.source.path} ${place.path} ${happening.date.text}`)
    .join(" ");
  const evidence = [evidenceAt(to.happening), evidenceAt(from.happening), ...travellers.map(({ path }) => ({ path }))];
  return { subject, cause: subject, evidence };
}
