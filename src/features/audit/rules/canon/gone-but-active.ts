import { groupBy, memo } from "../../../../basics/collections";
import type { Campaign } from "../../../../campaign/campaign";
import type { Claim, Subject } from "../../../../campaign/claims/claim";
import { cameBack, endOf, inPerson, isInPerson } from "../../../../campaign/claims/lifetimes";
import { hasAnyType } from "../../../../campaign/claims/reading/notes";
import { plansOf, recordsOf } from "../../../../campaign/claims/reading/play";
import { isGone, isRecollection, statusOf, statusPlace, type Status } from "../../../../campaign/claims/reading/status";
import { relatedIn, type Related } from "../../../../campaign/claims/relationships";
import { claimsOf } from "../../../../campaign/claims/table";
import { isLater } from "../../../../campaign/claims/when";
import { sessionOf } from "../../../../campaign/sessions/sessions";
import { evidenceAt } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { rostersOf } from "../../reading/roster";
import type { Fault, Rule } from "../../rule";

const OFFICES = ["leads", "rules", "commands", "holds"];
const HELD_OFFICES = ["led_by", "ruled_by", "commanded_by", "current_holder"];

function statusIn(campaign: Campaign, { key }: Subject): Status | undefined {
  const entity = campaign.byPath.get(key);
  const counts = hasAnyType(campaign, entity, "entity") && !hasAnyType(campaign, entity, "thread", "clue");
  return entity && counts ? statusOf(entity) : undefined;
}

/** Whoever acts or is cast in something that is still to be played, and whatever is used there. */
const castInPlans = memo((campaign: Campaign): Claim[] =>
  plansOf(campaign)
    .filter((plan) => !isRecollection(plan))
    .flatMap((plan) => claimsOf(campaign).in(plan))
    .filter(
      (claim) =>
        (isInPerson(claim) || claim.attribute === "used") &&
        !claim.isPast &&
        (claim.voice === "narration" || claim.voice === "plan"),
    ),
);

/** The end of a relationship that the other end leans on: its leader, its holder, its faction or its home. */
function leanedOn(campaign: Campaign, { subject, value: type, other, field }: Related): Subject | undefined {
  const [own, theirs] = [statusIn(campaign, subject), statusIn(campaign, other)];
  if (OFFICES.includes(type)) return isGone(theirs) ? undefined : subject;
  const isHome = /^(located|headquartered)_at$/.test(type) && subject.kind !== "place" && subject.kind !== "thing";
  const isRuin = field !== undefined && theirs === "destroyed" && (isHome || type === "member_of");
  return (HELD_OFFICES.includes(type) || isRuin) && !isGone(own) ? other : undefined;
}

/** Where someone's own note or a list shows them as active. The roster has a rule of its own. */
function shownAsActive(campaign: Campaign): Claim[] {
  const inOffice = relatedIn(campaign).flatMap((claim) => {
    const isStanding =
      claim.voice === "narration" && [claim.subject, claim.other].some(({ key }) => key === claim.source.path);
    const subject = isStanding ? leanedOn(campaign, claim) : undefined;
    // In the note of someone who is gone, a sentence may well tell what they were.
    return subject && (claim.field ?? subject.key !== claim.source.path) ? { ...claim, subject } : [];
  });
  const isList = ({ value, source }: Claim): boolean =>
    value === "active" &&
    !isGone(statusOf(source)) &&
    !recordsOf(campaign).has(source) &&
    !rostersOf(campaign).includes(source);
  return [...inOffice, ...claimsOf(campaign).of("listed").filter(isList)];
}

function faultOf(subject: Subject, status: Status, isPlanned: boolean, evidence: Fault["evidence"]): Fault {
  return {
    subject: subject.key,
    cause: `${subject.key} gone`,
    severity: isPlanned && status !== "missing" ? "critical" : "warning",
    title: `${subject.name} is ${status}, but ${isPlanned ? "takes part in what you have planned" : "is still shown as active"}`,
    evidence,
  };
}

/** Those whose own note says that they are gone. */
function byStatus(campaign: Campaign): Fault[] {
  const planned = new Set(castInPlans(campaign));
  const shown = [...planned, ...shownAsActive(campaign)].filter(({ subject }) => isGone(statusIn(campaign, subject)));
  return [...groupBy(shown, ({ subject }) => subject.key)].flatMap(([path, claims]) => {
    const entity = campaign.byPath.get(path);
    const status = entity && statusOf(entity);
    // A retired NPC can still be met, but a retired PC has left the story.
    const places = claims.filter((claim) => status !== "retired" || !planned.has(claim) || entity?.type === "pc");
    if (!entity || !status || !places[0]) return [];
    const evidence = [...places.map((place) => evidenceAt(place, entity.note.name)), evidenceAt(statusPlace(entity))];
    return faultOf(
      places[0].subject,
      status,
      places.some((place) => planned.has(place)),
      evidence,
    );
  });
}

/** Those who died in play, and are in the plan for a later session. */
function byStory(campaign: Campaign): Fault[] {
  return [...groupBy(castInPlans(campaign), ({ subject }) => subject.key).values()].flatMap((claims) => {
    const { subject } = claims[0] as Claim;
    const end = subject.kind === "pc" ? undefined : endOf(campaign, subject);
    if (end?.session === undefined || cameBack(campaign, subject.key, end.session)) return [];
    const later = claims.filter(({ source }) => (sessionOf(campaign, source)?.number ?? 0) > (end.session ?? 0));
    const isRaised = ({ attribute, source }: Claim): boolean =>
      attribute === "returns" && later.some((one) => one.source === source);
    if (later.length === 0 || claimsOf(campaign).about(subject).some(isRaised)) return [];
    if (inPerson(campaign, subject).some((moment) => isLater(moment, end))) return [];
    return faultOf(subject, "dead", true, [...later.map((claim) => evidenceAt(claim)), evidenceAt(end.spot)]);
  });
}

export const goneButActive: Rule = {
  name: "gone-but-active",
  mode: "canon",
  why: "Players remember who is gone. Take them out, or correct their status.",
  check: (campaign) => [...byStatus(campaign), ...byStory(campaign)],
};

export const docs = (): RuleDocs => ({
  finds:
    "Someone or something dead, missing, retired or destroyed that is cast in an unplayed scene or plan, still leads, rules or holds something, or is listed as active. A death in a played session counts too.",
  examples: [
    {
      when: "a dead man is cast in a scene",
      notes: {
        "NPCs/Osk": note({ status: "dead" }),
        "Scenes/Parley": note({ status: "ready", entities: ["[[Osk]]"] }),
      },
      quiet: {
        "the scene is a flashback": { "Scenes/Parley": note({ scene_type: "flashback", entities: ["[[Osk]]"] }) },
        "it was cut": { "Scenes/Parley": note({ status: "cut", entities: ["[[Osk]]"] }) },
      },
    },
    {
      when: "a plan has him act",
      notes: { "NPCs/Osk": "**Status:** Deceased", "Session 4 plan": "Osk meets the party at the gate." },
      quiet: {
        "only his body is there": { "Session 4 plan": "The body of Osk blocks the gate." },
        "it tells what he once did": { "Session 4 plan": "Osk hid the key under the gate." },
      },
    },
    {
      when: "he died in play, and the next session's plan has him act",
      notes: {
        "Session 1": played("- a wolf kills our guide Fenn"),
        "Session 2": note({ status: "planned" }, "At dawn Fenn leads the party to the ford."),
      },
      quiet: { "it is his ghost": { "Session 2": note({ status: "planned" }, "The ghost of Fenn leads the party.") } },
    },
    {
      when: "he still leads a faction",
      notes: { "NPCs/Osk": note({ status: "dead" }), "Factions/Lamplighters": note({ leadership: "[[Osk]]" }) },
      quiet: {
        "the faction is gone too": { "Factions/Lamplighters": note({ leadership: "[[Osk]]", status: "destroyed" }) },
      },
    },
  ],
});
