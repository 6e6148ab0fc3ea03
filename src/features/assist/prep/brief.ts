// What the vault holds that bears on one beat of a session.
import { unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { follow, hasType, type Campaign } from "../../../campaign/campaign";
import { subjectsOf } from "../../../campaign/claims/subjects";
import type { Entity } from "../../../campaign/entity";
import { linkedFrom } from "../../../campaign/read-ahead";
import { findLinks } from "../../../markdown/links";
import { bullets, escapeMarkdown, paragraphs, section } from "../../../markdown/writing";
import { search } from "../ask/search";
import type { SearchIndex } from "../ask/search-index";
import { termsOf } from "../ask/terms";
import { detail, factionOf, summaryOf, motiveOf, placeOf, related, stateOf } from "../facts/details";
import { readable } from "../facts/readable";
import { clueEntry, current, deadlines, described, isDiscovered, isOpen } from "../facts/story";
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
const THE_PARTY = /\b(party|players|pcs|group)\b/gi;

export function voiceOf(npc: Entity): string | undefined {
  return detail(npc, ["voice", "speech", "speech patterns", "mannerisms"], 500);
}

/** The notes that a text links or names, in its order. */
export function namedIn(campaign: Campaign, markdown: string, from: string): Entity[] {
  const linked = findLinks(markdown).flatMap(({ target }) => follow(campaign, target, from) ?? []);
  return unique([...linked, ...storyNamesIn(campaign)(readable(markdown)).flatMap(({ matches }) => matches)]);
}

/** One word in common is chance, unless it is all that the beat has. */
async function foundFor(campaign: Campaign, index: SearchIndex, beat: string, pace: Pace): Promise<Entity[]> {
  const words = unique(termsOf(beat.replace(THE_PARTY, "")));
  const shares = (text: string): boolean =>
    words.filter((word) => termsOf(text).includes(word)).length >= Math.min(2, words.length);
  const { hits } = await search(index, beat, pace);
  return hits
    .slice(0, MOST_OF_A_KIND)
    .filter(({ score }) => score >= (hits[0]?.score ?? 0) * CLOSE_ENOUGH)
    .filter(({ document }) => document.passages.some(({ text }) => shares(`${document.name} ${text}`)))
    .flatMap(({ document }) => campaign.byPath.get(document.path) ?? []);
}

export async function briefFor(campaign: Campaign, index: SearchIndex, beat: string, pace: Pace): Promise<Brief> {
  const byShortName = subjectsOf(campaign)
    .findIn(beat)
    .flatMap(({ matches }) => matches.flatMap(({ key }) => campaign.byPath.get(key) ?? []));
  const named = unique([...namedIn(campaign, beat, ""), ...byShortName]);
  return briefOn(campaign, named, await foundFor(campaign, index, beat, pace), pace);
}

export async function briefOn(campaign: Campaign, named: Entity[], found: Entity[], pace: Pace): Promise<Brief> {
  const around = (named.length > 0 ? named : found.slice(0, 2)).flatMap((entity) =>
    related(campaign, entity, "location_of", "located_at", "led_by", "ruled_by", "headquartered_at", "headquarters_of"),
  );
  const relevant = unique([...named, ...found, ...around]).filter(({ canon }) => canon !== "SUPERSEDED");
  const ofKind = (...types: string[]): Entity[] =>
    relevant
      .filter((entity) => types.some((type) => hasType(campaign, entity, type)))
      .filter((entity, i) => i < MOST_OF_A_KIND || named.includes(entity));

  // Every thread has to do with the party.
  const isRelevant = new Set(relevant.filter((entity) => !hasType(campaign, entity, "pc")));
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
    "Open threads": threads.map(about),
    "Undiscovered clues": clues.map((clue) => clueEntry(campaign, clue)),
    Deadlines: brief.deadlines.slice(0, MOST_OF_A_KIND),
  };
  return paragraphs(...Object.entries(lists).map(([title, items]) => section(title, bullets(items), 3)));
}
