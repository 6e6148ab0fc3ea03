// The five grounding notes, as code can build them from the vault.
import { compareGameDates, gameDateOf, writtenDateOf } from "../../campaign/calendar";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { sessionsOf } from "../../campaign/sessions";
import { groupBy } from "../../vault/collections";
import { escapeMarkdown, toTable } from "../../vault/markdown";
import { detail, factionOf, gist, motiveOf, placeOf, related, stateOf } from "../facts/details";
import {
  clueEntry,
  current,
  deadlines,
  entry,
  gameToday,
  isDiscovered,
  isOpen,
  looseEnds,
  playSoFar,
} from "../facts/story";
import { linkTo } from "../linking";
import { blocks, bullets, labelled, isLogistics, runOn, section, shorten } from "../markdown";

export interface Grounding {
  /** Its name on the command line, and its draft's key. */
  key: string;
  name: string;
  /** What a model should keep when it condenses the note. Without this, the note is not condensed. */
  focus?: string;
  build(campaign: Campaign): string;
}

const GONE = /^(dead|deceased|destroyed|retired)/i;
const isAbout = (entity: Entity): boolean => !GONE.test(stateOf(entity) ?? "");
const listing = (title: string, items: readonly string[]): string => section(title, bullets(items));

function linked(campaign: Campaign, label: string, entities: readonly Entity[]): string | undefined {
  return entities.length > 0 ? `${label} ${entities.map((entity) => linkTo(campaign, entity)).join(", ")}` : undefined;
}

function whoIsWhere(campaign: Campaign): string[] {
  const people = current(campaign, "character").filter(isAbout);
  const byPlace = groupBy(people, (person) => placeOf(campaign, person));
  return [...byPlace].flatMap(([place, here]) => (place && linked(campaign, `${place}:`, here)) ?? []).sort();
}

/** Short lines are headings. */
function openingOf(record: string): string {
  const lines = record.split("\n").filter((line) => !isLogistics(line) && (line.length > 50 || /[.!?]$/.test(line)));
  return shorten(runOn(lines.join("\n") || record), 400);
}

function campaignState(campaign: Campaign): string {
  const threads = groupBy(current(campaign, "thread"), isOpen);
  const about = (thread: Entity): string => entry(campaign, thread, gist(thread));
  const done = playSoFar(campaign).map(({ session: { entity }, record }) =>
    entry(campaign, entity, detail(entity, ["summary"], 400) ?? openingOf(record)),
  );
  const today = gameToday(campaign);
  const found = current(campaign, "clue").filter(isDiscovered);
  return blocks(
    today && `The last session's date in the game is ${escapeMarkdown(today)}.`,
    listing("What is done", done),
    listing("Open threads", [...(threads.get(true) ?? []).map(about), ...looseEnds(campaign)]),
    listing("Closed threads", (threads.get(false) ?? []).map(about)),
    listing("Clues found", found.map(about)),
    listing("Who is where", whoIsWhere(campaign)),
  );
}

function worldState(campaign: Campaign): string {
  const described = (type: string, ...ties: [label: string, relationship: string][]): string[] =>
    current(campaign, type).map((entity) =>
      labelled(
        linkTo(campaign, entity),
        escapeMarkdown(gist(entity) ?? ""),
        ...ties.map(([label, relationship]) => linked(campaign, label, related(campaign, entity, relationship))),
      ),
    );
  const events = current(campaign, "event")
    .map((event) => ({ event, date: gameDateOf(campaign, event) }))
    .sort((a, b) => compareGameDates(a.date, b.date))
    .map(({ event }) => entry(campaign, event, writtenDateOf(campaign, event)?.text, gist(event)));
  const gone = current(campaign, "npc").filter((npc) => !isAbout(npc));
  return blocks(
    listing("Places", described("location", ["in", "part_of"], ["ruled by", "ruled_by"])),
    listing("Factions", described("faction", ["led by", "led_by"], ["based at", "headquartered_at"])),
    listing("Things", described("item", ["held by", "current_holder"])),
    listing("Lore", described("lore")),
    listing("Events", events),
    listing(
      "Dead or gone",
      gone.map((npc) => entry(campaign, npc, stateOf(npc))),
    ),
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

function party(campaign: Campaign): string {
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
  return blocks(...members);
}

function planning(campaign: Campaign): string {
  const goals = (type: string): string[] =>
    current(campaign, type).flatMap((entity) => {
      const motive = motiveOf(entity);
      return motive && isAbout(entity) ? [entry(campaign, entity, motive)] : [];
    });
  const toFind = current(campaign, "clue").filter((clue) => !isDiscovered(clue));
  const sessions = sessionsOf(campaign).flatMap(({ entity, played }) => (played ? [] : [entity]));
  const scenes = current(campaign, "scene").filter((scene) => !/^(played|cut)/i.test(stateOf(scene) ?? ""));
  const ahead = [...sessions, ...scenes].map((next) =>
    entry(campaign, next, detail(next, ["objective"]) ?? gist(next)),
  );
  return blocks(
    listing("Clocks and deadlines", deadlines(campaign)),
    listing("What factions want", goals("faction")),
    listing("What NPCs want", goals("npc")),
    listing(
      "Clues still to find",
      toFind.map((clue) => clueEntry(campaign, clue)),
    ),
    listing("Prepared and not yet played", ahead),
  );
}

function npcTable(campaign: Campaign): string {
  const rows = current(campaign, "npc").map((npc) => [
    linkTo(campaign, npc),
    factionOf(campaign, npc) ?? "",
    escapeMarkdown(stateOf(npc) ?? ""),
    escapeMarkdown(motiveOf(npc) ?? ""),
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
  { key: "party", name: "Party state", focus: "who each character is, wants and carries", build: party },
  {
    key: "planning",
    name: "Planning state",
    focus: "who wants what, whose aims collide, and which clock runs out first",
    build: planning,
  },
  { key: "npcs", name: "NPC table", build: npcTable },
];
