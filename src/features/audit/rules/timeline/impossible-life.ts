import { groupBy, memo } from "../../../../basics/collections";
import { isBefore } from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import type { Attribute, Claim, Subject } from "../../../../campaign/claims/claim";
import { inPerson } from "../../../../campaign/claims/lifetimes";
import { groupsIn, KINSHIPS } from "../../../../campaign/claims/sentences/words";
import { claimsOf, isStated } from "../../../../campaign/claims/table";
import { momentOf, withDate, type Dated } from "../../../../campaign/claims/when";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { readAge } from "../../reading/differences";
import type { Fault, Rule } from "../../rule";

/** A child may be born some months after its father's death. */
const PREGNANCY_DAYS = 300;

function dated(campaign: Campaign, subject: Subject, wanted: Attribute): Dated | undefined {
  const claims = claimsOf(campaign).about(subject);
  return claims.flatMap((claim) => (claim.attribute === wanted && isStated(claim) ? withDate(campaign, claim) : []))[0];
}

function fault(subject: string, title: string, places: Parameters<typeof evidenceAt>[0][]): Fault[] {
  return [{ subject, severity: "critical", title, evidence: places.map((place) => evidenceAt(place)) }];
}

function beforeBirth(campaign: Campaign, subject: Subject): Fault[] {
  const [born, died] = [dated(campaign, subject, "born"), dated(campaign, subject, "died")];
  if (!born) return [];
  const isBorn = `and is born in ${born.date.text}`;
  if (died && isBefore(died.date, born.date))
    return fault(subject.key, `${subject.name} dies in ${died.date.text}, ${isBorn}`, [died, born]);
  const early = inPerson(campaign, subject).find(({ date }) => date && isBefore(date, born.date));
  return early
    ? fault(subject.key, `${subject.name} is seen in ${early.date?.text}, ${isBorn}`, [early.spot, born])
    : [];
}

const setAtEachPlace = memo((campaign: Campaign) =>
  groupBy([...claimsOf(campaign).of("happened"), ...claimsOf(campaign).of("birthplace")], ({ other }) => other?.key),
);

/** A thing, a place or a group that is used, visited or acts before it is made or after its end. */
function outOfItsTime(campaign: Campaign, subject: Subject): Fault[] {
  const [made, fell] = [dated(campaign, subject, "founded"), dated(campaign, subject, "fell")];
  const table = claimsOf(campaign);
  const inUse = [
    ...table.about(subject).filter(({ attribute }) => attribute === "used" || attribute === "acts"),
    ...(setAtEachPlace(campaign).get(subject.key) ?? []),
  ];
  const isRemade = table.about(subject).some(({ attribute }) => attribute === "returns");
  if (made && fell && isBefore(fell.date, made.date)) {
    // A place may have been built anew, and then two sentences give the dates of two lives.
    const title = `${subject.name} ends in ${fell.date.text}, and begins in ${made.date.text}`;
    return subject.kind === "event" || (made.field && fell.field) ? fault(subject.key, title, [fell, made]) : [];
  }
  return inUse.filter(isStated).flatMap((use) => {
    const date = momentOf(campaign, use)?.date;
    if (!date || isRemade) return [];
    const isThere = `${subject.name} is there in ${date.text}`;
    if (made && isBefore(date, made.date))
      return fault(subject.key, `${isThere}, but dates from ${made.date.text}`, [use, made]);
    const isLate = fell && isBefore(fell.date, date);
    return isLate ? fault(subject.key, `${isThere}, after its end in ${fell.date.text}`, [use, fell]) : [];
  });
}

/** Nobody is older than their own parent, whatever their people. */
function olderThanParent(campaign: Campaign, kin: Claim, parent: Subject, child: Subject): Fault[] {
  const [old, young] = [parent, child].map((subject) =>
    claimsOf(campaign)
      .about(subject)
      .find((claim) => claim.attribute === "age" && isStated(claim)),
  );
  const [[, most = NaN] = [], [least = NaN] = []] = [old, young].map((age) => age && readAge(age.value));
  if (!old || !young || !(least >= most)) return [];
  const title = `${child.name} is ${young.value}, and their parent ${parent.name} is ${old.value}`;
  return fault(`${parent.key} ${child.key}`, title, [young, old, kin]);
}

function generations(campaign: Campaign, kin: Claim): Fault[] {
  const [kinship] = groupsIn(KINSHIPS, kin.value);
  if (!kin.other || !isStated(kin) || (kinship !== "parent" && kinship !== "child")) return [];
  const [parent, child] = kinship === "parent" ? [kin.subject, kin.other] : [kin.other, kin.subject];
  const birth = dated(campaign, child, "born");
  if (!birth) return olderThanParent(campaign, kin, parent, child);
  const [born, died] = [dated(campaign, parent, "born"), dated(campaign, parent, "died")];
  const [subject, isBorn] = [`${parent.key} ${child.key}`, `${child.name} is born in ${birth.date.text}`];
  if (born && isBefore(birth.date, born.date))
    return fault(subject, `${isBorn}, before their parent ${parent.name}`, [birth, born, kin]);
  const isLate = died && isBefore({ ...died.date, last: died.date.last + PREGNANCY_DAYS }, birth.date);
  return isLate ? fault(subject, `${isBorn}, after their parent ${parent.name} died`, [birth, died, kin]) : [];
}

export const impossibleLife: Rule = {
  name: "impossible-life",
  mode: "timeline",
  why: "A player who keeps dates will take it for a clue.",
  check: (campaign) => [
    ...claimsOf(campaign)
      .of("born")
      .flatMap(({ subject }) => beforeBirth(campaign, subject)),
    ...claimsOf(campaign)
      .of("kin")
      .flatMap((kin) => generations(campaign, kin)),
    ...[...claimsOf(campaign).of("founded"), ...claimsOf(campaign).of("fell")].flatMap(({ subject }) =>
      outOfItsTime(campaign, subject),
    ),
  ],
};

export const docs = (): RuleDocs => ({
  finds:
    "Someone who dies or is seen before they are born, or is born before a parent or long after a parent's death. Also a place, a group or a thing that is there before it is made or after its end.",
  examples: [
    {
      when: "she dies before she is born",
      notes: { "NPCs/Maud": note({ born: "1790-03-02" }), "Places/Saltmere": "Maud died in 1770." },
      quiet: { "it is a legend": { "Places/Saltmere": "Legend has it that Maud died in 1770." } },
    },
    {
      when: "a timeline has him act before his birth",
      notes: { Timeline: "31 DR - Osk Tarrow opens the lighthouse\n40 DR - Osk Tarrow is born" },
      quiet: {
        "the era counts backwards": { Timeline: "31 BC - Osk Tarrow opens the lighthouse\n40 BC - Osk Tarrow is born" },
      },
    },
    {
      when: "a horn is blown before it is made",
      notes: { "Items/Tide Horn": "Made in 780 AF by the sea-priests.", Wars: "Maud blew the Tide Horn in 764 AF." },
      quiet: { "the two eras differ": { Wars: "Maud blew the Tide Horn in 764 SA." } },
    },
    {
      when: "a daughter's age is above her father's",
      notes: { "NPCs/Osk": "Osk is 38. His daughter Idony, 45, keeps the books." },
      quiet: { "she is his sister": { "NPCs/Osk": "Osk is 38. His sister Idony, 45, keeps the books." } },
    },
    {
      when: "a son is older than his mother",
      notes: { "NPCs/Maud": "She was born in 1790.", "NPCs/Osk": "He was born in 1771. He is the son of Maud." },
      quiet: { "he is her father": { "NPCs/Osk": "He was born in 1771. He is the father of Maud." } },
    },
  ],
});
