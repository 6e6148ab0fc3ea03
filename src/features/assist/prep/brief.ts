// What the vault holds that bears on one beat of a session.
import { unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { linkedFrom } from "../../../campaign/read-ahead";
import { bullets, escapeMarkdown, paragraphs, section } from "../../../markdown/writing";
import { search } from "../ask/search";
import type { SearchIndex } from "../ask/search-index";
import { detail, factionOf, summaryOf, motiveOf, placeOf, related, stateOf } from "../facts/details";
import { clueEntry, current, deadlines, described, isDiscovered, isOpen, looseEnds } from "../facts/story";
import { linkTo, storyNamesIn } from "../linking";
import { labelled } from "../text";

export interface Brief {
  npcs: Entity[];
  places: Entity[];
  /** Factions, items, creatures, scenes and the like. */
  others: Entity[];
  threads: Entity[];
  clues: Entity[];
  /** As Markdown, soonest first. */
  deadlines: string[];
}

const MOST_OF_A_KIND = 8;
/** A search hit counts if it scores this share of the best one. */
const CLOSE_ENOUGH = 0.5;

export function voiceOf(npc: Entity): string | undefined {
  return detail(npc, ["voice", "speech", "speech patterns", "mannerisms"], 500);
}

export async function briefFor(campaign: Campaign, index: SearchIndex, beat: string, pace: Pace): Promise<Brief> {
  const named = storyNamesIn(campaign)(beat).flatMap(({ matches }) => matches);
  const { hits } = await search(index, beat, pace);
  const close = hits.slice(0, MOST_OF_A_KIND).filter(({ score }) => score >= (hits[0]?.score ?? 0) * CLOSE_ENOUGH);
  const found = close.flatMap(({ document }) => campaign.byPath.get(document.path) ?? []);
  const around = (named.length > 0 ? named : found.slice(0, 2)).flatMap((entity) =>
    related(campaign, entity, "location_of", "located_at", "led_by", "ruled_by", "headquartered_at", "headquarters_of"),
  );
  const relevant = unique([...named, ...found, ...around]).filter(({ canon }) => canon !== "SUPERSEDED");
  const ofKind = (...types: string[]): Entity[] =>
    relevant
      .filter((entity) => types.some((type) => hasType(campaign, entity, type)))
      .filter((entity, i) => i < MOST_OF_A_KIND || named.includes(entity));

  const isRelevant = new Set(relevant);
  const touching = (entities: Entity[]): Promise<Entity[]> =>
    flatMapPaced(entities, pace, (entity) =>
      [entity, ...linkedFrom(campaign, entity)].some((other) => isRelevant.has(other)) ? entity : [],
    );
  const open = await flatMapPaced(current(campaign, "thread"), pace, (thread) => (isOpen(thread) ? thread : []));
  const toFind = current(campaign, "clue").filter((clue) => !isDiscovered(clue));
  return {
    npcs: ofKind("npc"),
    places: ofKind("location"),
    others: ofKind("faction", "item", "creature", "document", "event", "scene", "lore", "conclusion"),
    threads: unique([...(await touching(open)), ...(open.length <= MOST_OF_A_KIND ? open : [])]).slice(
      0,
      MOST_OF_A_KIND,
    ),
    clues: (await touching(toFind)).slice(0, MOST_OF_A_KIND),
    deadlines: await deadlines(campaign, pace),
  };
}

function npcEntry(campaign: Campaign, npc: Entity): string {
  const said = (label: string, text?: string): string | undefined => text && `${label}${escapeMarkdown(text)}`;
  const [state, place, faction] = [stateOf(npc), placeOf(campaign, npc), factionOf(campaign, npc)];
  return labelled(
    linkTo(campaign, npc),
    state && !/^(alive|active)/i.test(state) && `**${escapeMarkdown(state)}**`,
    said("", summaryOf(npc)),
    place && `at ${place}`,
    faction && `of ${faction}`,
    said("wants: ", motiveOf(npc)),
    said("voice: ", voiceOf(npc)),
    said("secret: ", detail(npc, ["gm notes", "dm notes", "secret", "secrets"])),
  );
}

export function briefText(campaign: Campaign, brief: Brief): string {
  const { npcs, places, others, threads, clues } = brief;
  const about = (entity: Entity): string => described(campaign, entity);
  const lists = {
    NPCs: npcs.map((npc) => npcEntry(campaign, npc)),
    Places: places.map(about),
    "Also in play": others.map(about),
    "Open threads": [...threads.map(about), ...looseEnds(campaign).slice(0, MOST_OF_A_KIND)],
    "Undiscovered clues": clues.map((clue) => clueEntry(campaign, clue)),
    Deadlines: brief.deadlines.slice(0, MOST_OF_A_KIND),
  };
  const text = paragraphs(...Object.entries(lists).map(([title, items]) => section(title, bullets(items), 3)));
  return text || "No note bears on this beat. Name a person or a place in it.";
}
