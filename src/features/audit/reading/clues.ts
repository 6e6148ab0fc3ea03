// The web of clues: where each is found, and what it leads to.
import { addTo, memo, unique } from "../../../basics/collections";
import { follow, hasType, type Campaign } from "../../../campaign/campaign";
import { perNote } from "../../../campaign/claims/reading/caches";
import { linkedIn, notesNamed, targetsOf } from "../../../campaign/claims/reading/fields";
import { labelledLines } from "../../../campaign/claims/reading/labels";
import { hasAnyType, isAudited, notesAt, notesOfType } from "../../../campaign/claims/reading/notes";
import { textIn } from "../../../campaign/claims/reading/place";
import { isCut } from "../../../campaign/claims/reading/play";
import type { Entity } from "../../../campaign/entity";
import { writtenRelationships } from "../../../campaign/graph";
import { outerListItems } from "../../../markdown/lists";
import { wordsOf } from "../../../text/fold";
import { fieldOf, flagOf } from "../../../vault/values";
import { linkedPaths } from "./links";

export interface Clue {
  entity: Entity;
  /** What it leads to, as the note writes it. */
  leadsTo: string[];
  /** The scenes, places and people where it is found, as written. */
  foundAt: string[];
  /** The scenes that hold it. */
  scenes: Entity[];
  /** Whether it has not been found, and every scene that holds it is cut. */
  lost: boolean;
  discovered: boolean;
}

export interface Conclusion {
  name: string;
  /** Undefined if clues lead to it and it has no note. */
  entity?: Entity;
  clues: Clue[];
  /** Other conclusions and scenes that lead to it, and the bare bullets of its own Clues section. */
  otherLeads: number;
}

const LEADS = ["leads_to", "points_to", "supports", "reveals", "conclusion", "conclusions"];
const FOUND = ["found_at", "found_in", "location", "scene", "located_at"];

/** The targets of one kind of relationship, from properties, the `relationships` list or a labelled line. */
function statedTargets(campaign: Campaign, entity: Entity, keys: string[]): string[] {
  const listed = writtenRelationships(campaign, entity).filter(({ type, details }) => details && keys.includes(type));
  const lines = labelledLines(entity).filter(({ label }) => keys.includes(label.replace(/ /g, "_")));
  const stated = [...keys.map((key) => fieldOf(entity.note.data, key)), ...lines.map(({ value }) => value)].filter(
    Boolean,
  );
  return unique([...stated.flatMap(targetsOf), ...listed.map(({ target }) => target)]);
}

const leadsIn = perNote((campaign, entity) =>
  statedTargets(campaign, entity, [...LEADS, "next", "next_scene", "next_scenes"]),
);
const placesIn = perNote((campaign, entity) => statedTargets(campaign, entity, FOUND));

export function leadsOf(campaign: Campaign, entity: Entity): Entity[] {
  return notesNamed(campaign, entity, leadsIn(campaign, entity));
}

/** For each clue, the notes of a type that link to it. */
function holdersOf(campaign: Campaign, type: string): Map<Entity, Entity[]> {
  const holders = new Map<Entity, Entity[]>();
  for (const holder of notesOfType(campaign, type)) {
    const linked = [...notesAt(campaign, linkedPaths(campaign, holder)), ...linkedIn(campaign, holder, "clues")];
    for (const clue of unique(linked)) if (hasType(campaign, clue, "clue")) addTo(holders, clue, holder);
  }
  return holders;
}

export const cluesOf = memo((campaign: Campaign): Clue[] => {
  const [inScenes, inConclusions] = [holdersOf(campaign, "scene"), holdersOf(campaign, "conclusion")];
  return notesOfType(campaign, "clue").map((entity) => {
    const foundAt = placesIn(campaign, entity);
    const places = notesNamed(campaign, entity, foundAt);
    const stated = places.filter((place) => hasType(campaign, place, "scene"));
    const scenes = unique([...stated, ...(inScenes.get(entity) ?? [])]);
    const discovered = flagOf(fieldOf(entity.note.data, "discovered", "found", "revealed")) === true;
    const hasOtherPlace = stated.length > 0 && stated.length < foundAt.length;
    const lost = !discovered && !hasOtherPlace && scenes.length > 0 && scenes.every(isCut);
    const leadsTo = [...leadsIn(campaign, entity), ...(inConclusions.get(entity) ?? []).map(({ path }) => path)];
    return { entity, leadsTo, foundAt, scenes, lost, discovered };
  });
});

function bareBullets({ note }: Entity): number {
  const section = note.blocks.sections.find(({ title }) => /^(clues|evidence)\b/.test(wordsOf(title)));
  return section ? outerListItems(note.blocks, section).filter((item) => /\p{L}/u.test(textIn(note, item))).length : 0;
}

/** The conclusion notes. In a vault that keeps none, whatever its clues lead to. */
export const conclusionsOf = memo((campaign: Campaign): Conclusion[] => {
  const written = notesOfType(campaign, "conclusion");
  const found = new Map<Entity | string, Conclusion>(
    written.map((entity) => [entity, { name: entity.name, entity, clues: [], otherLeads: 0 }]),
  );
  for (const clue of cluesOf(campaign)) {
    for (const target of clue.leadsTo) {
      const entity = follow(campaign, target, clue.entity.path);
      const key = entity ?? wordsOf(target);
      const isImplied =
        written.length === 0 && !hasAnyType(campaign, entity, "clue", "session") && (!entity || isAudited(entity));
      if (!found.has(key) && isImplied)
        found.set(key, { name: entity?.name ?? target, entity, clues: [], otherLeads: 0 });
      const clues = found.get(key)?.clues;
      if (clues && clues.at(-1) !== clue) clues.push(clue);
    }
  }
  for (const source of [...written, ...notesOfType(campaign, "scene").filter((scene) => !isCut(scene))]) {
    for (const conclusion of leadsOf(campaign, source).flatMap((entity) => found.get(entity) ?? []))
      conclusion.otherLeads++;
  }
  for (const conclusion of found.values()) {
    if (conclusion.entity)
      conclusion.otherLeads += Math.max(0, bareBullets(conclusion.entity) - conclusion.clues.length);
  }
  return [...found.values()];
});
