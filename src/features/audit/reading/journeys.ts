// Each character's moves from one dated place to the next.
import { addTo, memo, unique } from "../../../basics/collections";
import { compareGameDates } from "../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../campaign/campaign";
import { distinctHappenings, placeOf, presentAt, type Happening } from "../../../campaign/claims/happenings";
import { textIn } from "../../../campaign/claims/reading/place";
import { isRecollection } from "../../../campaign/claims/reading/status";
import type { Entity } from "../../../campaign/entity";
import { evidenceAt } from "../evidence";
import type { Evidence } from "../finding";
import { overlap } from "./places";
import { travelTimeBetween, type TravelTime } from "./routes";

interface Stop {
  happening: Happening;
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

function stopsByTraveller(campaign: Campaign): Map<string, Stop[]> {
  const stops = new Map<string, Stop[]>();
  for (const happening of distinctHappenings(campaign)) {
    const place = placeOf(campaign, happening);
    if (!place || (!happening.entry && isRecollection(happening.source))) continue;
    const stop = { happening, place };
    for (const path of unique(presentAt(campaign, happening).map((one) => one.path))) addTo(stops, path, stop);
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
