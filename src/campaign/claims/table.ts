// The table of claims: what all the notes say, by subject and by attribute.
import { addTo, memo } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { flatMapping, grouping, memoInSteps, paced, type Steps } from "../../basics/paced";
import { headingKey, kindOfHeading } from "../../conventions/sessions/headings";
import { mergeSpans, spanAt, subtractSpans } from "../../text/spans";
import { isInEnglish, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { asidesOf, prepIn } from "../sessions/record";
import { entityAt } from "../sessions/references";
import type { Attribute, Claim, Subject } from "./claim";
import { modelClaimsIn } from "./model-readings";
import { claimsInNote, claimsInStory } from "./note-claims";
import { isEverydayWord } from "./reading/everyday-words";
import { auditedNotes, headingsAt, isNamedAsTimeline } from "./reading/notes";
import { plansOf, recordsOf } from "./reading/play";
import { isRecollection } from "./reading/status";

export interface ClaimsTable {
  /** In the order of the notes. */
  all: Claim[];
  about(subject: Pick<Subject, "key">): readonly Claim[];
  of(attribute: Attribute): readonly Claim[];
  /** What one note says, or one session under a heading. */
  in(source: Entity): readonly Claim[];
}

const notesWithPlay = memo((campaign: Campaign) => new Set([...recordsOf(campaign).keys()].map(({ note }) => note)));

/** A world's timeline is often filed with the reference notes, which are otherwise not read. */
const notesToRead = memo((campaign: Campaign): Entity[] => [
  ...auditedNotes(campaign),
  ...campaign.entities.filter((entity) => entity.type === "reference" && isNamedAsTimeline(entity)),
]);

const plans = memo((campaign: Campaign) => new Set(plansOf(campaign)));

/** A task that is for later and names someone belongs to the story. Others in the prep are the GM's own chores. */
function isStoryTask({ attribute, other, source, span }: Claim): boolean {
  if (attribute !== "opens" || !other || !span) return false;
  return kindOfHeading(headingKey(headingsAt(source, span.start)[0] ?? "")) === "later";
}

/** A note's claims. Those in a record of play get its session, and those in the prep around it are only plans. */
const claimsOfNote = memo((campaign: Campaign) =>
  memo((whole: Entity): Claim[] => {
    const hasPlay = notesWithPlay(campaign).has(whole.note);
    const extracted = (hasPlay || plans(campaign).has(whole) ? claimsInStory : claimsInNote)(campaign, whole);
    const claims = [...extracted, ...modelClaimsIn(campaign, whole, extracted)];
    if (!hasPlay) return claims;
    // Within an account, a sentence's own words tell whether it is a plan.
    const asides = mergeSpans(asidesOf(campaign, whole));
    const prep = mergeSpans(prepIn(campaign, whole)).flatMap((span) => subtractSpans(span, asides));
    return claims.map((claim) => {
      const at = claim.span?.start ?? -1;
      const source = entityAt(campaign, whole, at);
      const session = recordsOf(campaign).get(source);
      const frame =
        spanAt(prep, at) && !isStoryTask(claim) ? "plan" : session && isRecollection(source) ? "memory" : "narration";
      return { ...claim, source, session, voice: claim.voice === "narration" ? frame : claim.voice };
    });
  }),
);

/** A name is rare beside one that is used this many times as often. */
const RARE = 20;
const OF_PEOPLE = /^(dies|vanishes|acts|age|ancestry|role|born)$/;

/** Settles who is meant where there is no note: "Orla" is "Orla Venn" if nobody else is, and "Guard" is nobody. */
function* creatingResolver(
  campaign: Campaign,
  claims: readonly Claim[],
): Steps<(subject: Subject) => Subject | undefined> {
  const sure = new Map<string, Subject>();
  const people = new Set<string>();
  const uses = new Map<string, number>();
  for (const { subject, other, attribute } of claims) {
    yield;
    if (attribute === "named" && !subject.link) uses.set(subject.key, (uses.get(subject.key) ?? 0) + 1);
    if (OF_PEOPLE.test(attribute)) people.add(subject.key);
    for (const one of [subject, other])
      if (one && !one.link && !one.doubtful && !one.isWording && !sure.get(one.key)?.kind) sure.set(one.key, one);
  }
  const fuller = new Map<string, Subject[]>();
  for (const subject of sure.values()) {
    const words = subject.key.slice(1).split(" ");
    if (words.length === 2 && subject.kind !== "thing") for (const word of words) addTo(fuller, `?${word}`, subject);
  }
  return (subject) => {
    if (subject.link ?? subject.isWording) return subject;
    const isWord = (word: string): boolean => !isInEnglish(campaign) || isEverydayWord(campaign, word);
    if (subject.doubtful && !sure.has(subject.key) && subject.key.slice(1).split(" ").every(isWord)) return undefined;
    // Beside a name that is used all the time, a rare longer one is a chance run of capitals: "Orla Slowed".
    const isInUse = (key: string): boolean => (uses.get(key) ?? 1) * RARE > (uses.get(subject.key) ?? 0);
    const [only, second] = fuller.get(subject.key)?.filter(({ key }) => people.has(key) && isInUse(key)) ?? [];
    return second ? undefined : (only ?? sure.get(subject.key) ?? subject);
  };
}

export const claimsOf = memoInSteps(function* (campaign: Campaign): Steps<ClaimsTable> {
  const read = yield* flatMapping(notesToRead(campaign), claimsOfNote(campaign));
  const resolve = yield* creatingResolver(campaign, read);
  const all = yield* flatMapping(read, (claim) => {
    const [subject, other] = [resolve(claim.subject), claim.other && (resolve(claim.other) ?? claim.other)];
    if (!subject) return [];
    return subject === claim.subject && other === claim.other ? claim : { ...claim, subject, other };
  });
  const bySubject = yield* grouping(all, ({ subject }) => subject.key);
  const byAttribute = yield* grouping(all, ({ attribute }) => attribute);
  const bySource = yield* grouping(all, ({ source }) => source);
  return {
    all,
    about: ({ key }) => bySubject.get(key) ?? [],
    of: (attribute) => byAttribute.get(attribute) ?? [],
    in: (source) => bySource.get(source) ?? [],
  };
});

/** Reads the notes one at a time, so that the app can draw in between. `claimsOf` is then quick. */
export async function readClaims(campaign: Campaign, pace: Pace): Promise<void> {
  await paced(claimsOf.steps(campaign), pace);
}

/** Whether the GM states it openly as so. Only such claims can contradict each other. */
export const isStated = ({ voice, secret }: Claim): boolean => voice === "narration" && !secret;

/** Whether `a` is told after `b`, within one series of sessions. */
export function isToldAfter(a: Claim, b: Claim): boolean {
  if (!a.session || !b.session || a.session.aside !== b.session.aside) return false;
  return a.source === b.source ? (a.span?.start ?? 0) > (b.span?.start ?? 0) : a.session.number > b.session.number;
}
