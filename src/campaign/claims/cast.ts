// Who and what is in the played sessions and in the plans.
import { groupBy, memo, unique } from "../../basics/collections";
import { hasType, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import type { Session } from "../sessions/sessions";
import type { Claim } from "./claim";
import { plansOf } from "./reading/play";
import { isUntypedName } from "./subjects";
import { claimsOf } from "./table";

export type Sighting = Claim & { session: Session };

/** Where a session or a plan lists or names something that has a note. */
export function castOf(campaign: Campaign, source: Entity): Claim[] {
  return claimsOf(campaign)
    .in(source)
    .filter(({ attribute, subject }) => (attribute === "named" || attribute === "listed") && subject.link);
}

/** Where played sessions list or name it outside their secrets and their prep, in order of play. */
export function sightingsOf(campaign: Campaign, { path }: Entity): Sighting[] {
  const isSighting = (claim: Claim): claim is Sighting =>
    (claim.attribute === "named" || claim.attribute === "listed") &&
    claim.session !== undefined &&
    claim.voice !== "plan" &&
    !claim.secret;
  return claimsOf(campaign)
    .about({ key: path })
    .filter(isSighting)
    .sort((a, b) => a.session.number - b.session.number);
}

export function sessionsWith(campaign: Campaign, entity: Entity): number[] {
  return unique(sightingsOf(campaign, entity).map(({ session }) => session.number));
}

const plannedByPath = memo((campaign: Campaign) =>
  groupBy(
    plansOf(campaign).flatMap((plan) => castOf(campaign, plan)),
    ({ subject }) => subject.key,
  ),
);

/** Whether something still to be played names it. */
export function isPlanned(campaign: Campaign, { path }: Entity): boolean {
  return plannedByPath(campaign).has(path);
}

/** A note of no type is taken for a person's once a session has its subject do something. */
export function isPersonsNote(campaign: Campaign, entity: Entity): boolean {
  if (!isUntypedName(entity)) return hasType(campaign, entity, "character");
  return claimsOf(campaign)
    .about({ key: entity.path })
    .some(({ attribute, session }) => (attribute === "acts" && session) || attribute === "ancestry");
}
