// The distances, travel times and speeds that the vault gives.
import { groupBy, isRecord, memo, unique } from "../../../basics/collections";
import { follow, hasType, type Campaign } from "../../../campaign/campaign";
import { perNote } from "../../../campaign/claims/reading/caches";
import { targetsIn } from "../../../campaign/claims/reading/fields";
import { tableRows } from "../../../campaign/claims/reading/labels";
import { mentionsWithin } from "../../../campaign/claims/reading/mentions";
import { matchesIn } from "../../../campaign/claims/reading/notes";
import { sentenceAround, textIn, type NotePlace } from "../../../campaign/claims/reading/place";
import type { Entity } from "../../../campaign/entity";
import { itemsOf, keyOf, textsOf } from "../../../vault/values";
import { withParents } from "./places";

/** The fewest days that a journey can take, and where the vault says so. */
export interface TravelTime {
  days: number;
  spot: NotePlace;
}

interface Route extends NotePlace {
  key: string;
  miles?: number;
  days?: number;
}

/** A stretch of a note that may give a distance or a speed, with the notes that it names. */
interface Passage extends NotePlace {
  text: string;
  named: Entity[];
}

const NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split(" ");
/** By the unit's first two letters. */
const IN_MILES: Record<string, number> = { mi: 1, km: 0.6214, ki: 0.6214, le: 3 };
const IN_DAYS: Record<string, number> = { da: 1, we: 7, te: 10 };
const AMOUNT = String.raw`\b(\d[\d,]*(?:\.\d+)?|${NUMBER_WORDS.join("|")})[ -]?`;
const MEASURE = new RegExp(
  String.raw`${AMOUNT}(?:(miles?|mi\b|km\b|kilomet\w+|leagues?)( ?(?:a|per|each|/) ?day)?|(days?|weeks?|tendays?))`,
  "gi",
);
const OF_TRAVEL =
  /\b(ride|walk|march|sail|journey|travel\w*|trip|voyage|distances?|away|apart|from|by (road|sea|river|horse|coach|boat|ship|foot)|on foot|north|south|east|west)\b/i;

function measuresIn(text: string): Record<"miles" | "days" | "speeds", number[]> {
  const found: ReturnType<typeof measuresIn> = { miles: [], days: [], speeds: [] };
  for (const [, written = "", length, daily, time = ""] of text.toLowerCase().matchAll(MEASURE)) {
    const amount = /\d/.test(written) ? Number(written.replace(/,/g, "")) : NUMBER_WORDS.indexOf(written);
    if (length) found[daily ? "speeds" : "miles"].push(amount * (IN_MILES[length.slice(0, 2)] ?? 1));
    else found.days.push(amount * (IN_DAYS[time.slice(0, 2)] ?? 1));
  }
  return found;
}

/** A bare number takes its unit from its key or column: `miles: 40`, `travel_days: 3`. */
function withUnit(key: string, value: string): string {
  if (!/^[\d.,]+$/.test(value)) return value;
  const unit = /km|league/.exec(key)?.[0] ?? "miles";
  if (/travel.?(speed|pace)|(miles|km|leagues).?(per|a)?.?day/.test(key)) return `${value} ${unit} a day`;
  if (/days|time/.test(key)) return `${value} days`;
  return /distance|miles|km|league/.test(key) ? `${value} ${unit}` : "";
}

function passageOf(campaign: Campaign, spot: NotePlace, cells: [key: string, value: unknown][]): Passage {
  const names = cells.flatMap(([key, value]) => [key, ...textsOf(value)]).flatMap(targetsIn);
  return {
    ...spot,
    text: cells.flatMap(([key, value]) => textsOf(value).map((text) => withUnit(key, text))).join(" "),
    named: names.flatMap((name) => follow(campaign, name, spot.source.path) ?? []),
  };
}

function inProperties(campaign: Campaign, source: Entity): Passage[] {
  return Object.entries(source.note.data).flatMap(([field, value]) => {
    const key = keyOf(field);
    if (!/distance|travel|route|perday|relationships|connections/.test(key)) return [];
    // `distances: { Saltmere: 40 miles }` holds a route a line, and a list holds a route an item.
    const items = isRecord(value)
      ? Object.entries(value).map(([name, inner]) => ({ name, [key]: inner }))
      : itemsOf(value);
    return items.map((item) =>
      passageOf(campaign, { source, field }, isRecord(item) ? Object.entries(item) : [[key, item]]),
    );
  });
}

function inBody(campaign: Campaign, source: Entity): Passage[] {
  const inTables = tableRows(source)
    .filter((row) => [...row.keys()].some((title) => /distance|miles|km|leagues|days|travel/.test(title)))
    .map((row) =>
      passageOf(
        campaign,
        { source, span: [...row.values()][0] },
        [...row].map(([title, { value }]) => [title, value]),
      ),
    );
  const inSentences = matchesIn(source, MEASURE).flatMap((match) => {
    const span = sentenceAround(source.note, match.index);
    const text = textIn(source.note, span);
    const isMereTime =
      match[4] !== undefined && (!OF_TRAVEL.test(text) || /\b(ago|later|after|before|spent)\b/.test(text));
    const named = mentionsWithin(campaign, source, span).flatMap(({ path }) => campaign.byPath.get(path) ?? []);
    return isMereTime ? [] : { source, span, text, named };
  });
  return [...inTables, ...inSentences];
}

const keyOfEnds = (ends: Entity[]): string =>
  ends
    .map(({ path }) => path)
    .sort()
    .join("\n");
const least = (values: number[]): number | undefined => (values.length > 0 ? Math.min(...values) : undefined);

const travelIn = perNote((campaign, source): { routes: Route[]; speeds: number[] } => {
  const travel: ReturnType<typeof travelIn> = { routes: [], speeds: [] };
  for (const { text, named, field, span } of [...inProperties(campaign, source), ...inBody(campaign, source)]) {
    const { miles, days, speeds } = measuresIn(text);
    const places = unique(named.filter((entity) => hasType(campaign, entity, "location")));
    const ends = places.length === 1 && hasType(campaign, source, "location") ? unique([source, ...places]) : places;
    travel.speeds.push(...speeds);
    if (ends.length === 2)
      travel.routes.push({ source, field, span, key: keyOfEnds(ends), miles: least(miles), days: least(days) });
  }
  return travel;
});

const ABOUT_TRAVEL = /travel|journey|distance|movement|overland|\bpace\b|mounts|vehicles|transport/i;

/** Travel rules are often kept in `_meta` or among the rules. Of those, only notes named for travel are read. */
function mayGiveTravel({ type, canon, path }: Entity): boolean {
  if (type === "reference") return ABOUT_TRAVEL.test(path);
  return type !== "report" && type !== "template" && canon !== "SUPERSEDED";
}

const travelOf = memo((campaign: Campaign) => {
  const sources = campaign.entities.filter(mayGiveTravel);
  const all = sources.map((source) => travelIn(campaign, source));
  return {
    routes: groupBy(
      all.flatMap(({ routes }) => routes),
      ({ key }) => key,
    ),
    fastest: all.flatMap(({ speeds }) => speeds).reduce((a, b) => Math.max(a, b), 0),
  };
});

/**
 * The quickest stated journey between two places, or between the regions that hold them. Journeys are never chained.
 */
export function travelTimeBetween(campaign: Campaign, a: Entity, b: Entity): TravelTime | undefined {
  const { routes, fastest } = travelOf(campaign);
  const [around, aroundOther] = [withParents(campaign, a), withParents(campaign, b)];
  const here = around.filter((place) => !aroundOther.includes(place));
  const there = aroundOther.filter((place) => !around.includes(place));
  return here
    .flatMap((one) => there.flatMap((other) => routes.get(keyOfEnds([one, other])) ?? []))
    .flatMap((spot) => {
      const days = spot.days ?? (fastest > 0 && spot.miles ? spot.miles / fastest : undefined);
      return days === undefined ? [] : { days, spot };
    })
    .sort((one, other) => one.days - other.days)[0];
}
