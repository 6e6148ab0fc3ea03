// When someone died or disappeared, and when they are there in person.
import type { Campaign } from "../campaign";
import type { Attribute, Claim, Subject } from "./claim";
import { sessionInField } from "./reading/play";
import { statusOf, statusPlace } from "./reading/status";
import { claimsOf, isStated } from "./table";
import { byTime, momentOf, type Moment } from "./when";

function momentsOf(campaign: Campaign, subject: Subject, test: (claim: Claim) => boolean): Moment[] {
  return claimsOf(campaign)
    .about(subject)
    .filter((claim) => test(claim) && isStated(claim))
    .flatMap((claim) => momentOf(campaign, claim) ?? [])
    .sort(byTime);
}

/** What their own note says comes first, and then what the story tells. */
export function endOf(campaign: Campaign, subject: Subject): Moment | undefined {
  const entity = campaign.byPath.get(subject.key);
  const status = entity && statusOf(entity);
  const endings: Attribute[] = status === "missing" ? ["vanishes"] : ["dies", "died"];
  const ends = momentsOf(
    campaign,
    subject,
    ({ attribute, source }) => endings.includes(attribute) || (attribute === "vanishes" && source === entity),
  );
  // A hero may fall several times, and only the last is for good.
  const told = subject.kind === "pc" ? ends.at(-1) : ends[0];
  if (!entity || status === "alive" || status === "active") return told;
  const asOf = status === "dead" || status === "missing" ? sessionInField(campaign, entity, "asOfSession") : undefined;
  return (
    ends.find(({ spot }) => spot.source === entity) ??
    told ??
    (asOf === undefined ? undefined : { spot: statusPlace(entity), session: asOf })
  );
}

export const isInPerson = ({ attribute, value }: Claim): boolean =>
  attribute === "acts" || (attribute === "listed" && value === "present");

/** Where they act or are met in play, are listed as present, or take part in something that has a date. */
export function inPerson(campaign: Campaign, subject: Subject): Moment[] {
  return momentsOf(campaign, subject, isInPerson);
}

/** Whether their own note tells of a return from the dead, or a session does that is no earlier than `since`. */
export function cameBack(campaign: Campaign, key: string, since = -Infinity): boolean {
  return claimsOf(campaign)
    .about({ key })
    .some(
      ({ attribute, session, source, value, byModel }) =>
        attribute === "returns" &&
        (session ? session.number >= since : (source.path === key && value === "raised") || byModel),
    );
}
