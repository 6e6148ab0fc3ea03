// The five grounding notes, as code can build them from the vault.
import { groupBy } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { compareGameDates, gameDateOf, writtenDateOf } from "../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { sessionsOf } from "../../../campaign/sessions/sessions";
import { bullets, escapeMarkdown, paragraphs, section, shorten, toTable } from "../../../markdown/writing";
import { detail, factionOf, summaryOf, motiveOf, placeOf, related, stateOf } from "../facts/details";
import { looseEndEntry, looseEnds } from "../facts/loose-ends";
import {
  acceptedSessions,
  clueEntry,
  current,
  deadlines,
  described,
  entry,
  gameToday,
  isDiscovered,
  isOpen,
  linked,
  recordOf,
  type LabelledRelationship,
} from "../facts/story";
import { linkTo } from "../linking";
import { isLogistics, joinLines } from "../text";

export interface Grounding {
  /** Its name on the command line, and its draft's key. */
  key: string;
  name: string;
  /** What a model should keep when it condenses the note. Without this, the note is not condensed. */
  focus?: string;
  build(campaign: Campaign, pace: Pace): string | Promise<string>;
}

const GONE = /^(dead|deceased|destroyed|retired)/i;
const isActive = (entity: Entity): boolean => !GONE.test(stateOf(entity) ?? "");
const listing = (title: string, items: readonly string[]): string => section(title, bullets(items));

async function whoIsWhere(campaign: Campaign, pace: Pace): Promise<string[]> {
  const placed = await flatMapPaced(current(campaign, "character"), pace, (person) => {
    const place = placeOf(campaign, person);
    return place && isActive(person) ? [{ person, place }] : [];
  });
  return [...groupBy(placed, ({ place }) => place)]
    .map(([place, here]) => `${place}: ${here.map(({ person }) => linkTo(campaign, person)).join(", ")}`)
    .sort();
}

/** The start of a record, without logistics or the short lines that are probably headings. */
function openingOf(record: string): string {
  const lines = record.split("\n").filter((line) => !isLogistics(line) && (line.length > 50 || /[.!?]$/.test(line)));
  return shorten(joinLines(lines.join("\n") || record), 400);
}

async function campaignState(campaign: Campaign, pace: Pace): Promise<string> {
  const about = (type: string, isWanted: (entity: Entity) => boolean): Promise<string[]> =>
    flatMapPaced(current(campaign, type), pace, (one) => (isWanted(one) ? described(campaign, one) : []));
  const done = await flatMapPaced(acceptedSessions(campaign), pace, (session) =>
    entry(campaign, session.entity, detail(session.entity, ["summary"], 400) ?? openingOf(recordOf(session))),
  );
  const today = gameToday(campaign);
  const ends = (await looseEnds(campaign, pace)).map((end) => looseEndEntry(campaign, end));
  return paragraphs(
    today && `The last session's date in the game is ${escapeMarkdown(today)}.`,
    listing("What is done", done),
    listing("Open threads", [...(await about("thread", isOpen)), ...ends]),
    listing("Closed threads", await about("thread", (thread) => !isOpen(thread))),
    listing("Clues found", await about("clue", isDiscovered)),
    listing("Who is where", await whoIsWhere(campaign, pace)),
  );
}

async function worldState(campaign: Campaign, pace: Pace): Promise<string> {
  const all = (type: string, ...relationships: LabelledRelationship[]): Promise<string[]> =>
    flatMapPaced(current(campaign, type), pace, (entity) => described(campaign, entity, ...relationships));
  const events = await flatMapPaced(current(campaign, "event"), pace, (event) => ({
    date: gameDateOf(campaign, event),
    line: entry(campaign, event, writtenDateOf(campaign, event)?.text, summaryOf(event)),
  }));
  const history = events.sort((a, b) => compareGameDates(a.date, b.date)).map(({ line }) => line);
  const gone = await flatMapPaced(current(campaign, "npc"), pace, (npc) =>
    isActive(npc) ? [] : entry(campaign, npc, stateOf(npc)),
  );
  return paragraphs(
    listing("Places", await all("location", ["in", "part_of"], ["ruled by", "ruled_by"])),
    listing("Factions", await all("faction", ["led by", "led_by"], ["based at", "headquartered_at"])),
    listing("Things", await all("item", ["held by", "current_holder"])),
    listing("Lore", await all("lore")),
    listing("Events", history),
    listing("Dead or gone", gone),
  );
}

const SHEET_LINES = {
  Ancestry: ["race", "ancestry", "species", "heritage"],
  Class: ["class"],
  Subclass: ["subclass"],
  Level: ["level"],
  AC: ["ac"],
  HP: ["hp"],
  Background: ["background"],
  State: ["status"],
};

export function partyState(campaign: Campaign): string {
  const members = current(campaign, "pc").map((pc) => {
    const sheet = Object.entries(SHEET_LINES).flatMap(([label, keys]) => {
      const value = detail(pc, keys);
      return value ? [`${label}: ${escapeMarkdown(value)}`] : [];
    });
    const [motive, place] = [motiveOf(pc), placeOf(campaign, pc)];
    const more = [
      motive && `Wants: ${escapeMarkdown(motive)}`,
      place && `Where: ${place}`,
      linked(campaign, "Holds:", related(campaign, pc, "holds", "owns")),
      linked(campaign, "Belongs to:", related(campaign, pc, "member_of", "leads")),
    ];
    return section(
      linkTo(campaign, pc),
      bullets([...sheet, ...more.filter((line) => line !== undefined)]) || "No details yet.",
    );
  });
  return paragraphs(...members);
}

async function planning(campaign: Campaign, pace: Pace): Promise<string> {
  const goals = (type: string): Promise<string[]> =>
    flatMapPaced(current(campaign, type), pace, (entity) => {
      const motive = motiveOf(entity);
      return motive && isActive(entity) ? entry(campaign, entity, motive) : [];
    });
  const toFind = await flatMapPaced(current(campaign, "clue"), pace, (clue) =>
    isDiscovered(clue) ? [] : clueEntry(campaign, clue),
  );
  const sessions = sessionsOf(campaign);
  // One that is unplayed before the last night was skipped, and no longer lies ahead.
  const unplayed = sessions.slice(sessions.findLastIndex(({ played }) => played) + 1).map(({ entity }) => entity);
  const scenes = await flatMapPaced(current(campaign, "scene"), pace, (scene) =>
    /^(played|cut)/i.test(stateOf(scene) ?? "") ? [] : scene,
  );
  const ahead = await flatMapPaced([...unplayed, ...scenes], pace, (next) =>
    entry(campaign, next, detail(next, ["objective"]) ?? summaryOf(next)),
  );
  return paragraphs(
    listing("Clocks and deadlines", await deadlines(campaign, pace)),
    listing("What factions want", await goals("faction")),
    listing("What NPCs want", await goals("npc")),
    listing("Clues still to find", toFind),
    listing("Prepared and not yet played", ahead),
  );
}

async function npcTable(campaign: Campaign, pace: Pace): Promise<string> {
  const rows = await flatMapPaced(current(campaign, "npc"), pace, (npc) => [
    [
      linkTo(campaign, npc),
      factionOf(campaign, npc) ?? "",
      escapeMarkdown(stateOf(npc) ?? ""),
      escapeMarkdown(motiveOf(npc) ?? ""),
    ],
  ]);
  return rows.length > 0 ? toTable(["Name", "Faction", "State", "Motive"], rows) : "";
}

export const CAMPAIGN_STATE: Grounding = {
  key: "campaign",
  name: "Campaign state",
  focus: "what is finished and must not be offered again, what is still open, and where things stand now",
  build: campaignState,
};

export const GROUNDINGS: Grounding[] = [
  CAMPAIGN_STATE,
  {
    key: "world",
    name: "World state",
    focus: "who holds power where, and what has changed for good",
    build: worldState,
  },
  { key: "party", name: "Party state", focus: "who each character is, wants and carries", build: partyState },
  {
    key: "planning",
    name: "Planning state",
    focus: "who wants what, whose aims collide, and which clock runs out first",
    build: planning,
  },
  { key: "npcs", name: "NPC table", build: npcTable },
];
