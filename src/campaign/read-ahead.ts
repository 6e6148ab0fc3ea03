import type { Pace } from "../basics/pace";
import { flatMapPaced } from "../basics/paced";
import { follow, storyNotes, type Campaign } from "./campaign";
import type { Entity } from "./entity";
import { relationshipsOf } from "./graph";

/** Has each note's tags and relationships worked out in steps, so that a later question about all of them is quick. */
export async function readAhead(campaign: Campaign, pace: Pace): Promise<void> {
  await flatMapPaced(storyNotes(campaign), pace, (entity) => [entity.note.tags, relationshipsOf(campaign, entity)]);
}

/** The notes that one links to, in its body or its properties. */
export function linkedFrom(campaign: Campaign, { note, path }: Entity): Entity[] {
  return [...note.links, ...note.propertyLinks].flatMap(({ target }) => follow(campaign, target, path) ?? []);
}
