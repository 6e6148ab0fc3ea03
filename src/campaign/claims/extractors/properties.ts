// What a note's properties say.
import { unique } from "../../../basics/collections";
import { fieldOf, flagOf, textsOf } from "../../../vault/values";
import { dateTextOf } from "../../calendar/game-dates";
import { follow, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { relationshipsOf, writtenRelationships, type Relationship } from "../../graph";
import { IS_DATE, type Claim, type Fact } from "../claim";
import { keyIn, linkedIn, wordsIn } from "../reading/fields";
import { hasAnyType } from "../reading/notes";
import { textIn } from "../reading/place";
import { statusPlace } from "../reading/status";
import { subjectOf } from "../subjects";
import { canHave, STATED, statedBy } from "./keys";

/** The chronicle keeps a stance toward the party under `allegiance`, and that is no faction. */
const STANCE = /^(with|against|unknown)$/;
const KIN_OF_TARGET: Record<string, string> = {
  parent_of: "child",
  child_of: "parent",
  sibling_of: "sibling",
  spouse_of: "spouse",
};
const OF_RELATIONSHIP: Record<string, Fact> = {
  located_at: "place",
  current_holder: "holder",
  member_of: "allegiance",
};

function ownFacts(campaign: Campaign, source: Entity): Claim[] {
  const { data } = source.note;
  const listed = writtenRelationships(campaign, source).filter(({ details }) => details && !details.era);
  const present = unique([
    ...Object.keys(data).flatMap((key) => statedBy(key).map(([fact]) => fact)),
    ...listed.flatMap(({ type }) => OF_RELATIONSHIP[type] ?? []),
  ]);
  return STATED.flatMap((row): Claim[] => {
    const [attribute, keys] = row;
    if (!present.includes(attribute) || !canHave(campaign, source, row)) return [];
    const claim = { source, subject: subjectOf(campaign, source), attribute, voice: "narration" } as const;
    const isStance = attribute === "allegiance" && STANCE.test(wordsIn(source, attribute));
    const field = keyIn(source, ...keys.slice(Number(isStance)));
    const given = field && fieldOf(data, field);
    const values = IS_DATE.test(attribute) ? textsOf(dateTextOf(given)) : textsOf(given);
    const stated = values.length > 0 ? [{ ...claim, field, value: values.join(", "), plain: values.length === 1 }] : [];
    const targets = listed.filter(({ type }) => OF_RELATIONSHIP[type] === attribute);
    // One may belong to several factions, so a membership cannot contradict an allegiance.
    if (!targets[0] || (attribute === "allegiance" && field)) return stated;
    return [
      ...stated,
      { ...claim, field: targets[0].field, value: targets.map(({ target }) => `[[${target}]]`).join(", ") },
    ];
  });
}

/** `holds: "[[Tide Key]]"` and `sibling_of: "[[Maud]]"` are about the other note. */
function factsOfOthers(campaign: Campaign, source: Entity): Claim[] {
  const claims: Claim[] = [];
  const add = (target: string, field: string, attribute: Fact, value: string): void => {
    const about = follow(campaign, target, source.path);
    if (!about || !hasAnyType(campaign, about, ...(attribute === "kin" ? ["character"] : ["item", "document"]))) return;
    const [subject, other] = [subjectOf(campaign, about), subjectOf(campaign, source)];
    claims.push({ source, subject, other, attribute, field, value, voice: "narration" });
  };
  for (const { type, target, field, details } of writtenRelationships(campaign, source)) {
    if (details?.era) continue;
    if (type === "holds") add(target, field, "holder", `[[${source.note.name}]]`);
    else if (type in KIN_OF_TARGET) add(target, field, "kin", KIN_OF_TARGET[type] ?? "");
  }
  return claims;
}

/** Calendarium's `fc-date` under the category of birthdays, and a clue that is marked as found. */
function markedFacts(campaign: Campaign, source: Entity): Claim[] {
  const claim = (attribute: Claim["attribute"], field: string | undefined): Claim[] => {
    const value = field && (dateTextOf(source.note.data[field]) ?? field);
    return value ? [{ source, subject: subjectOf(campaign, source), attribute, field, value, voice: "narration" }] : [];
  };
  if (hasAnyType(campaign, source, "character") && /birth|born/.test(wordsIn(source, "fc-category")))
    return claim("born", keyIn(source, "fc-date"));
  if (!hasAnyType(campaign, source, "clue", "document") && !source.note.tags.includes("clue")) return [];
  const flag = keyIn(source, "discovered", "revealed", "found");
  if (flag) return flagOf(source.note.data[flag]) ? claim("known", flag) : [];
  const place = statusPlace(source);
  const status = place.span ? textIn(source.note, place.span) : wordsIn(source, "status");
  return /^(found|discovered|revealed|given|known)(\.|$| by| in| to)/i.test(status)
    ? [{ ...place, subject: subjectOf(campaign, source), attribute: "known", value: status, voice: "narration" }]
    : [];
}

/** Each relationship with another note. One of another era, or one that is said to be over, is a memory. */
function relationships(campaign: Campaign, source: Entity): Claim[] {
  const field = keyIn(source, "leader", "leadership", "ruler");
  const leaders = field ? linkedIn(campaign, source, field).map((to) => ({ to, field, type: "led_by" })) : [];
  const all: Pick<Relationship, "to" | "field" | "type" | "details">[] = [
    ...relationshipsOf(campaign, source),
    ...leaders,
  ];
  return all.flatMap(({ to, field, type, details }): Claim[] => {
    if (!to) return [];
    const [subject, other] = [subjectOf(campaign, source), subjectOf(campaign, to)];
    const isOver = details && (details.era ?? /\b(former|was|until|once)\b/i.test(JSON.stringify(details)));
    return [
      { source, field, subject, other, attribute: "related", value: type, voice: isOver ? "memory" : "narration" },
    ];
  });
}

export function fromProperties(campaign: Campaign, source: Entity): Claim[] {
  return [ownFacts, factsOfOthers, markedFacts, relationships].flatMap((extract) => extract(campaign, source));
}
