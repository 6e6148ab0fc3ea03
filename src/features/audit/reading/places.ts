import { addTo, memo } from "../../../basics/collections";
import { follow, type Campaign } from "../../../campaign/campaign";
import { linkedIn } from "../../../campaign/claims/reading/fields";
import { notesOfType } from "../../../campaign/claims/reading/notes";
import { relatedIn } from "../../../campaign/claims/relationships";
import type { Entity } from "../../../campaign/entity";

const wholesOf = memo((campaign: Campaign): Map<Entity, Entity[]> => {
  const wholes = new Map<Entity, Entity[]>();
  for (const { subject, value: type, other } of relatedIn(campaign)) {
    const [from, to] = [campaign.byPath.get(subject.key), campaign.byPath.get(other.key)];
    if (!from || !to) continue;
    if (type === "part_of" || (type === "located_at" && subject.kind === "place")) addTo(wholes, from, to);
    if (type === "contains") addTo(wholes, to, from);
  }
  for (const part of notesOfType(campaign, "location", "faction")) {
    const folder = follow(campaign, part.path.split("/").at(-2) ?? "", part.path);
    const stated = linkedIn(campaign, part, "parent_location", "parent", "located_in", "location", "region", "city");
    for (const whole of [...stated, folder]) if (whole && whole !== part) addTo(wholes, part, whole);
  }
  return wholes;
});

/** A place or a faction, and all that it is part of, nearest first. */
export function withParents(campaign: Campaign, part: Entity): Entity[] {
  const found = new Set([part]);
  for (const entity of found) for (const whole of wholesOf(campaign).get(entity) ?? []) found.add(whole);
  return [...found];
}

/** Whether two places or factions are the same, or one is part of the other. */
export function overlap(campaign: Campaign, a: Entity, b: Entity): boolean {
  return a === b || withParents(campaign, a).includes(b) || withParents(campaign, b).includes(a);
}
