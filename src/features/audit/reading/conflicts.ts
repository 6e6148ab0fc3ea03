// Finds the claims of one fact that cannot all be true.
import { unique } from "../../../basics/collections";
import { flatMapping, grouping, memoInSteps, type Steps } from "../../../basics/paced";
import type { Campaign } from "../../../campaign/campaign";
import { sessionsWith } from "../../../campaign/claims/cast";
import { IS_DATE, type Attribute, type Claim } from "../../../campaign/claims/claim";
import { cameBack } from "../../../campaign/claims/lifetimes";
import { hasAnyType, isAudited } from "../../../campaign/claims/reading/notes";
import { lineKey } from "../../../campaign/claims/reading/place";
import { currentAsOf, plansOf } from "../../../campaign/claims/reading/play";
import { isGone, readStatus } from "../../../campaign/claims/reading/status";
import { claimsOf, isStated, isToldAfter } from "../../../campaign/claims/table";
import type { Entity } from "../../../campaign/entity";
import { readRealDate } from "../../../conventions/real-dates";
import { fieldOf } from "../../../vault/values";
import { differ } from "./differences";
import { factKey, factsIn } from "./facts";

export interface Conflict {
  /** The first is what the subject's own note says, if it says anything. */
  claims: [Claim, ...Claim[]];
  /** Whether the subject's note is authoritative, and everything that contradicts it is newer. */
  outdated: boolean;
}

/** What stays true however long ago it was said. */
const LASTING: Attribute[] = [
  "ancestry",
  "eyes",
  "birthplace",
  "kin",
  "mother",
  "father",
  "born",
  "died",
  "founded",
  "fell",
  "founder",
  "siblings",
];
/** What changes so seldom that the story would tell of it. */
const SETTLED: Attribute[] = ["age", "role", "class", "hair", "leader", "owner", "spouse", "stance"];
/** So many claims of one fact are each compared with all the others. */
const MOST_TRIED = 5;

const asOf = (campaign: Campaign, { session, source }: Claim): number | undefined =>
  session?.number ?? currentAsOf(campaign, source);

/** Things change, so what a session or an event says may be true of its time and no longer. */
function stillHolds(campaign: Campaign, own: Entity | undefined, claim: Claim): boolean {
  const { source, subject, attribute, value, session } = claim;
  if (source === own || LASTING.includes(attribute)) return true;
  // A one-shot or a side series may be set at any time.
  if (session?.aside !== undefined) return false;
  const isPlan = !session && hasAnyType(campaign, source, "session", "session-plan", "scene");
  const isHistory =
    session !== undefined ||
    hasAnyType(campaign, source, "event", "lore", "character-story", "kill") ||
    /timeline/i.test(source.name);
  if (SETTLED.includes(attribute)) return session !== undefined || !isHistory;
  if (!own) return attribute === "place" && !isHistory;
  if (isPlan) return claim.plain === true && plansOf(campaign).includes(source);
  if (attribute === "status" && isGone(readStatus(value))) {
    // In most games a hero's death is undone without a word in the log.
    if (cameBack(campaign, subject.key, session?.number) || (subject.kind === "pc" && actsAfter(campaign, claim)))
      return false;
    if (readStatus(value) !== "missing") return true;
  }
  const [said, current] = [asOf(campaign, claim), currentAsOf(campaign, own)];
  if (said !== undefined && current !== undefined)
    return said >= current && (attribute !== "status" || said > current || !isHistory);
  return (
    !isHistory ||
    (attribute !== "status" && session !== undefined && sessionsWith(campaign, own).at(-1) === session.number)
  );
}

function actsAfter(campaign: Campaign, death: Claim): boolean {
  return claimsOf(campaign)
    .about(death.subject)
    .some((claim) => claim.attribute === "acts" && isStated(claim) && isToldAfter(claim, death));
}

function isNewer(campaign: Campaign, claim: Claim, own: Entity): boolean {
  if (claim.source === own) return false;
  const [said, current] = [asOf(campaign, claim), currentAsOf(campaign, own)];
  if (said !== undefined && current !== undefined) return said > current;
  const [theirs, ours] = [claim.source, own].map(({ note }) => readRealDate(fieldOf(note.data, "lastUpdated")));
  return theirs && ours ? theirs > ours : claim.session !== undefined;
}

/** Two holders of one office who are named in one line of a session may well have passed it on there. */
function hasChangedHands(campaign: Campaign, claims: readonly Claim[]): boolean {
  const holders = claims.flatMap(({ attribute, other }) =>
    attribute === "leader" || attribute === "owner" ? (other?.key ?? []) : [],
  );
  const [first, ...rest] = unique(holders).map((key) =>
    claimsOf(campaign)
      .about({ key })
      .filter(({ session, span }) => session && span)
      .map(lineKey),
  );
  return rest.length > 0 && rest.every((lines) => lines.some((line) => first?.includes(line)));
}

/** Whether the story tells of a change: "the new mayor", or the death of the old one. */
function hasChanged(campaign: Campaign, claims: readonly Claim[]): boolean {
  // A date does not change, and someone may have several classes.
  const isChange = ({ attribute, value, isChange }: Claim): boolean =>
    !IS_DATE.test(attribute) && (isChange === true || (attribute === "class" && /[/,]/.test(value)));
  const isGoneNow = ({ other, attribute }: Claim): boolean =>
    other !== undefined &&
    SETTLED.includes(attribute) &&
    claimsOf(campaign)
      .about(other)
      .some((death) => death.attribute === "dies" && death.voice === "narration");
  return claims.some((claim) => isChange(claim) || isGoneNow(claim)) || hasChangedHands(campaign, claims);
}

function conflictAmong(campaign: Campaign, all: Claim[]): Conflict[] {
  const [{ subject, attribute }] = all as [Claim];
  const note = campaign.byPath.get(subject.key);
  // Relationships in properties have a rule of their own.
  if ((note && !isAudited(note)) || (attribute === "kin" && all.every(({ field }) => field))) return [];
  const endures = LASTING.includes(attribute) || SETTLED.includes(attribute);
  if (endures && attribute !== "age" && hasChanged(campaign, all)) return [];
  const holding = all.filter((claim) => stillHolds(campaign, note, claim));
  const own = holding.filter(({ source }) => source === note);
  const told = holding
    .filter(({ session }) => session)
    .sort((a, b) => (a.session?.number ?? 0) - (b.session?.number ?? 0));
  const others = holding.filter(({ source, session }) => source !== note && !session);
  // A note that gives a fact three times over is listing other people.
  const ownLines = own.filter(({ span }) => span);
  const claims = [
    ...(ownLines.length > 2 ? own.filter(({ span }) => !span) : own),
    ...others,
    ...(endures && (attribute !== "age" || own.length + others.length === 0) ? told : told.slice(-1)),
  ];
  // A value that cannot be read, such as an age of "old", contradicts nothing.
  const first = claims.slice(0, MOST_TRIED).find((one) => claims.some((other) => differ(campaign, one, other)));
  if (!first) return [];
  const against = claims.filter((other) => differ(campaign, first, other));
  const agreeing = claims.filter((other) => other !== first && other.source === note && other.value === first.value);
  const outdated =
    first.source === note && note.canon === "AUTHORITATIVE" && against.every((claim) => isNewer(campaign, claim, note));
  return [{ claims: [first, ...against, ...agreeing], outdated }];
}

export const conflictsOf = memoInSteps(function* (campaign: Campaign): Steps<Conflict[]> {
  const stated = yield* flatMapping(claimsOf(campaign).all, (claim) => (isStated(claim) ? factsIn(claim) : []));
  const facts = yield* grouping(stated, factKey);
  return yield* flatMapping(facts.values(), (claims) => (claims.length > 1 ? conflictAmong(campaign, claims) : []));
});
