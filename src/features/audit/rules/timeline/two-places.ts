import type { Campaign } from "../../../../campaign/campaign";
import { wordsIn } from "../../../../campaign/claims/reading/fields";
import type { Entity } from "../../../../campaign/entity";
import { listed } from "../../../../text/phrasing";
import { note, type RuleDocs } from "../../example";
import { askFor } from "../../fixes";
import { describeMove, movesOf, moveMentions, type Move } from "../../reading/journeys";
import { withParents } from "../../reading/places";
import type { Fault, Rule } from "../../rule";

const kindOf = (place: Entity): string => wordsIn(place, "location_type", "category", "kind");
const WIDE = /\b(region|realm|kingdom|country|nation|province|continent|world|empire|duchy|county)\b/;
const SMALL = /\b(inn|tavern|pub|shop|building|room|house|street|district|temple|church|market)\b/;

/** Whether one could well be in both in a day. */
function areClose(campaign: Campaign, a: Entity, b: Entity): boolean {
  const [around, aroundOther] = [withParents(campaign, a), withParents(campaign, b)];
  const isUnplaced = (wholes: Entity[]): boolean => wholes.every((place) => SMALL.test(kindOf(place)));
  return (
    isUnplaced(around) ||
    isUnplaced(aroundOther) ||
    around.some((whole) => aroundOther.includes(whole) && !WIDE.test(kindOf(whole)))
  );
}

function isAtOnce(campaign: Campaign, { from, to, way }: Move): boolean {
  const [a, b] = [from.happening.date, to.happening.date];
  if (a.first !== b.last || a.last !== b.first) return false;
  if (a.hour !== undefined && b.hour !== undefined) return a.hour === b.hour;
  if (way) return way.days > 1;
  const tellsOfTravel = moveMentions(
    { from, to },
    /\b(arriv|depart|leav|travel|return|reach)\w*|\b(rides?|rode|left)\b/i,
  );
  return !tellsOfTravel && !areClose(campaign, from.place, to.place);
}

export const twoPlaces: Rule = {
  name: "two-places",
  mode: "timeline",
  why: "It hands players an alibi, or breaks one, that you did not intend.",
  check: (campaign) =>
    movesOf(campaign)
      .filter((move) => isAtOnce(campaign, move))
      .map((move): Fault => {
        const { travellers, from, to, way } = move;
        const who = `${listed(travellers.map(({ name }) => name))} ${travellers.length > 1 ? "are" : "is"}`;
        return {
          ...describeMove(move),
          severity: way || (from.happening.date.hour ?? NaN) === to.happening.date.hour ? "critical" : "warning",
          title: `${who} in two places on ${to.happening.date.text}: ${from.place.name} and ${to.place.name}`,
          fixes: [askFor([to.happening], "Date", `Give another date for ${to.place.name}`)],
        };
      }),
};

export const docs = (): RuleDocs => ({
  finds:
    "Someone in two places on one day, by events, scenes, sessions or timeline entries, with no sign that they could get from one to the other.",
  examples: [
    {
      when: "two events on one day share a guest",
      notes: {
        "NPCs/Maud": "",
        "Places/Saltmere": "",
        "Places/Highgate": "",
        "Events/Regatta": note({ date: "1814-08-11", location: "[[Saltmere]]", participants: ["[[Maud]]"] }),
        Timeline: "- **August 11, 1814:** [[Maud]] testifies in [[Highgate]].",
      },
      quiet: {
        "one place is in the other": { "Places/Highgate": note({ parent_location: "[[Saltmere]]" }) },
        "they are a short ride apart": { "Places/Highgate": "One day's ride from [[Saltmere]]." },
      },
      answer: "August 20, 1814",
    },
  ],
});
